//! What the machine's console is attached to.

mod keys;
mod line_ends;
mod serial;
mod stdio;

use std::io;
use std::time::Duration;

use coldstart_machine::Machine;

pub use keys::Typist;
pub use serial::SerialArgs;
pub use stdio::Stdio;

pub trait Link {
    /// Takes the machine's output, as much as the other end will have.
    fn send(&mut self, machine: &mut Machine) -> io::Result<()>;

    /// Types what has arrived, waiting up to `patience` for something.
    fn receive(&mut self, machine: &mut Machine, patience: Duration) -> io::Result<Received>;

    /// Whether a person is at the other end.
    fn is_interactive(&self) -> bool;

    /// Whether output is waiting for the other end to take it.
    fn has_unsent(&self) -> bool {
        false
    }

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

/// Reads bytes as Latin-1, without the C1 controls, which can hang a terminal.
fn for_terminal(bytes: &[u8]) -> String {
    let shown = |&byte: &u8| match byte {
        0x80..0xA0 => char::REPLACEMENT_CHARACTER,
        _ => char::from(byte),
    };
    bytes.iter().map(shown).collect()
}
