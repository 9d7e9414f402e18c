//! Typing at a machine from a program.

use coldstart_devices::console::{Mode, Outcome, RETURN};
use coldstart_text::{Line, TypedText};

use crate::{Error, Machine, Result, Stop};

/// A ROM that is given a line to store, or has just been reset, answers well within this time.
const PATIENCE_SECONDS: u64 = 600;

/// A line of a listing that the ROM did not take.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LoadFault {
    /// The line of the file, from 1.
    pub line: usize,
    /// [`Outcome::Refused`], or [`Outcome::Failed`] if BASIC calls it an error of the program.
    pub outcome: Outcome,
    /// What the ROM said.
    pub message: Vec<u8>,
}

impl Machine {
    /// Runs until the machine waits for a key, and gives all that it printed.
    ///
    /// It gives up after ten minutes of the machine's own time.
    pub fn run_until_waiting(&mut self) -> Result<Vec<u8>> {
        let end = self.now() + PATIENCE_SECONDS * self.description().clock_hz;
        let mut printed = Vec::new();
        loop {
            let stop = self.run(end.saturating_sub(self.now()));
            printed.append(&mut self.console_mut().take_output());
            match stop {
                Stop::Waiting => return Ok(printed),
                Stop::OutputFull => {}
                _ => return Err(Error::Stopped(stop)),
            }
        }
    }

    /// Queues a line and its Return.
    pub fn type_line(&mut self, line: &[u8], mode: Mode) {
        self.console_mut().type_keys(line, mode);
        self.console_mut().type_keys(&[RETURN], mode);
    }

    /// Types a line, and gives what the machine printed until it waited again, with the echo
    /// and the next prompt. CR and NUL are left out, and bytes are read as Latin-1.
    pub fn enter(&mut self, line: &str) -> Result<String> {
        let mut text = TypedText::default();
        let keys = [text.convert(line.as_bytes()), text.flush()].concat();
        self.type_line(&keys, Mode::ECHO);
        let printed = self.run_until_waiting()?.into_iter();
        let visible = printed.filter(|&byte| byte != RETURN && byte != 0);
        Ok(visible.map(char::from).collect())
    }

    /// Types a program's lines at a ROM that waits at its prompt and uses the host port.
    /// What the ROM says of the lines that it takes is added to `printed`.
    pub fn load_listing(
        &mut self,
        lines: &[Line],
        printed: &mut Vec<u8>,
    ) -> Result<Option<LoadFault>> {
        for line in lines {
            self.type_line(&line.bytes, Mode::LISTING);
            let mut message = self.run_until_waiting()?;
            match self.console().progress().outcome() {
                Some(outcome @ (Outcome::Failed | Outcome::Refused)) => {
                    return Ok(Some(LoadFault {
                        line: line.number,
                        outcome,
                        message,
                    }));
                }
                _ => printed.append(&mut message),
            }
        }
        Ok(None)
    }
}
