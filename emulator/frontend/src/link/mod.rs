//! What the machine's console is attached to.

mod keys;
mod line_ends;
mod stdio;

use std::io;
use std::time::Duration;

use coldstart_machine::Machine;

pub use keys::Typist;
pub use stdio::Stdio;

pub trait Link {
    /// Takes the machine's output, as much as the other end will have.
    fn send(&mut self, machine: &mut Machine) -> io::Result<()>;

    /// Types what has arrived, waiting up to `patience` for something.
    fn receive(&mut self, machine: &mut Machine, patience: Duration) -> io::Result<Received>;

    /// Whether a person is at the other end.
    fn is_interactive(&self) -> bool;

    /// Sends what is still held back.
    fn finish(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Received {
    /// Keys or none, and more may come.
    Open,
    /// No more input will ever come.
    End,
    MonitorKey,
    /// The user ends the run.
    Quit,
}
