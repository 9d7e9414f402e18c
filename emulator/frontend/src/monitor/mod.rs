//! The monitor, which holds the machine still so that the user can look at it and change it.
//!
//! It never runs the machine itself. To step, it sets a condition and hands back to the session,
//! so a routine that prints, waits for a key or hangs is treated like any other.

mod breaks;
mod code;
mod commands;
mod files;
mod line;
mod memory;
mod registers;
mod stepping;
mod words;

use std::time::Duration;

use anyhow::{Context, Result};
use coldstart_machine::{Machine, Trap};

use crate::ending::Ending;
use crate::link::{Link, Stdio};
use crate::show;
use crate::terminal::say;
use line::{Entry, LineEditor};

#[derive(clap::Args)]
pub struct BreakArgs {
    /// Open the monitor at this symbol or address; may be repeated
    #[arg(long = "break", value_name = "SYMBOL", help_heading = "Machine code")]
    places: Vec<String>,
}

impl BreakArgs {
    pub fn set(&self, machine: &mut Machine) -> Result<()> {
        for place in &self.places {
            let address = words::address(machine, place).context("--break")?;
            machine.breakpoints_mut().insert(address);
        }
        Ok(())
    }
}

/// How the user left the monitor.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Exit {
    Resume,
    Reset,
    End(Ending),
}

#[derive(Default)]
pub struct Monitor {
    editor: LineEditor,
    bookmarks: Bookmarks,
    /// The command that Return alone gives.
    repeat: Option<&'static str>,
    /// The registers as they were when the machine last went on.
    registers_before: Vec<String>,
    has_greeted: bool,
    protects_tapes: bool,
}

/// Where `memory` and `disassemble` left off.
#[derive(Default)]
struct Bookmarks {
    memory: Option<u32>,
    code: Option<u32>,
}

impl Monitor {
    pub fn new(protects_tapes: bool) -> Self {
        Self {
            protects_tapes,
            ..Self::default()
        }
    }

    /// Says why and where the machine has stopped.
    pub fn open(&mut self, machine: &mut Machine, stdio: &mut Stdio) {
        stdio.withdraw_keys(machine);
        if stdio.take_open_line() {
            say("");
        }
        if stdio.is_interactive() && !std::mem::replace(&mut self.has_greeted, true) {
            say("This is the monitor: help lists its commands, continue goes on, quit leaves.");
        }
        let pc = machine.cpu().pc();
        if machine.trap() == Some(Trap::Arrived) {
            registers::show_changes(machine, &self.registers_before);
        } else {
            say(reason_for_stop(machine));
            registers::show_all(machine);
        }
        code::show_line(machine, pc);
        self.bookmarks.code = None;
        self.editor.prompt();
    }

    /// Waits up to `patience` for input, and obeys a command if that completes one.
    pub fn attend(
        &mut self,
        machine: &mut Machine,
        stdio: &mut Stdio,
        patience: Duration,
    ) -> Option<Exit> {
        let line = match self.editor.read(stdio, patience)? {
            Entry::Line(line) => line,
            Entry::End if stdio.is_interactive() => return Some(Exit::End(Ending::Success)),
            Entry::End => {
                say("coldstart: the input ended with the machine stopped in the monitor");
                return Some(Exit::End(Ending::MachineStopped));
            }
        };
        let repeat = self.repeat.take().filter(|_| stdio.is_interactive());
        let line = match line.trim() {
            "" => repeat.unwrap_or_default(),
            line => line,
        };
        let exit = self.obey(line, machine, stdio).unwrap_or_else(|error| {
            say(format_args!("error: {error:#}"));
            None
        });
        match exit {
            Some(_) => self.registers_before = registers::with_flags(machine),
            None => self.editor.prompt(),
        }
        exit
    }

    fn obey(&mut self, line: &str, machine: &mut Machine, stdio: &Stdio) -> commands::Outcome {
        if line.is_empty() || line.starts_with(['#', ';']) {
            return Ok(None);
        }
        let (name, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        let command = commands::find(name)?;
        let exit = (command.action)(&mut words::Call {
            machine,
            bookmarks: &mut self.bookmarks,
            mode: stdio.mode,
            protects_tapes: self.protects_tapes,
            command,
            rest,
        })?;
        self.repeat = command.repeats().then_some(command.name);
        Ok(exit)
    }
}

fn reason_for_stop(machine: &Machine) -> String {
    let here = show::place(machine, machine.cpu().pc());
    match machine.trap() {
        Some(Trap::Breakpoint) => format!("breakpoint at {here}"),
        Some(Trap::Watchpoint { pc, access }) => format!(
            "watchpoint: {} {} ${:02X} {} {}",
            show::place(machine, pc),
            if access.is_write { "wrote" } else { "read" },
            access.value,
            if access.is_write { "to" } else { "from" },
            show::place(machine, access.address),
        ),
        _ if machine.cpu().is_idle() => format!("stopped at {here}, waiting for an interrupt"),
        _ => format!("stopped at {here}"),
    }
}
