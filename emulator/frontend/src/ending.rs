//! How a command ended, and the exit status that says so.

use coldstart_machine::{Machine, Stop};

use crate::show::describe_cpu;
use crate::terminal::say;

/// A shell reports a death by signal as this plus the signal's number.
const SIGNALLED: u8 = 128;
const SIGPIPE: u8 = 13;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Success,
    /// A BASIC error, or no more input for a program that wants some.
    ProgramFailed,
    /// The clock limit was reached, or the CPU halted.
    MachineStopped,
    Signal(u8),
    OutputClosed,
}

impl Ending {
    /// Tells the user why and where the machine stopped.
    pub fn stopped(stop: Stop, machine: &Machine) -> Self {
        let (clocks, cpu) = (machine.now(), describe_cpu(machine));
        say(format_args!("coldstart: {stop}, after {clocks} clocks"));
        say(cpu);
        Self::MachineStopped
    }

    pub fn status(self) -> u8 {
        match self {
            Self::Success => 0,
            Self::ProgramFailed => 1,
            Self::MachineStopped => 3,
            Self::Signal(number) => SIGNALLED + number,
            Self::OutputClosed => SIGNALLED + SIGPIPE,
        }
    }
}
