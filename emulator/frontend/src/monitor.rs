//! The monitor, which stops the machine so that the user can look at it.

use std::io;
use std::ops::ControlFlow;

use coldstart_machine::Machine;

use crate::link::Stdio;
use crate::terminal::say;
use crate::watch::describe_cpu;

const HELP: &str = "commands: continue, registers, reset, quit";

/// Takes commands until the user lets the machine go on, or quits.
pub fn enter(machine: &mut Machine, stdio: &mut Stdio) -> io::Result<ControlFlow<()>> {
    say(format_args!("\n{HELP}"));
    while let Some(line) = stdio.read_line("monitor> ")? {
        match line.trim() {
            "c" | "continue" => return Ok(ControlFlow::Continue(())),
            "q" | "quit" => break,
            "r" | "registers" => say(describe_cpu(machine)),
            "reset" => {
                machine.reset();
                return Ok(ControlFlow::Continue(()));
            }
            _ => say(HELP),
        }
    }
    Ok(ControlFlow::Break(()))
}
