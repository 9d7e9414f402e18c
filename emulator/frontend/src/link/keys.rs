//! Turns the host's bytes into the machine's keys.

use std::collections::VecDeque;

use coldstart_devices::console::{CTRL_C, Console, Mode, RETURN};

const BACKSPACE: u8 = 0x08;
const DELETE: u8 = 0x7F;
/// More bytes than this in one read were pasted, not struck.
const LONGEST_KEYSTROKE: usize = 4;

#[derive(Debug, Default)]
pub struct Typist {
    caps: bool,
    after_return: bool,
    in_line: bool,
    /// The piped keys that the machine may not have read yet, as they were before `caps`.
    piped: VecDeque<u8>,
    /// The piped key before those.
    last_read: Option<u8>,
}

impl Typist {
    /// With `caps`, letters are typed as capitals.
    pub fn new(caps: bool) -> Self {
        Self {
            caps,
            ..Self::default()
        }
    }

    /// Types text from a pipe or a file, byte for byte apart from its line ends.
    pub fn type_text(&mut self, bytes: &[u8], mode: Mode, console: &mut Console) {
        self.forget_read_keys(console);
        let mut keys = Vec::with_capacity(bytes.len());
        for &byte in bytes {
            if let Some(key) = self.key(byte) {
                self.piped.push_back(if key == RETURN { key } else { byte });
                keys.push(key);
            }
        }
        console.type_keys(&keys, mode);
    }

    /// Takes back, as text, the piped lines that the machine has not begun to read.
    pub fn withdraw_text(&mut self, console: &mut Console) -> Vec<u8> {
        self.forget_read_keys(console);
        let kept = match self.last_read {
            None | Some(RETURN) => 0,
            _ => (self.piped.iter().position(|&key| key == RETURN))
                .map_or(self.piped.len(), |end| end + 1),
        };
        let keys = self.piped.split_off(kept);
        console.withdraw_keys(keys.len());
        let as_text = |&key: &u8| if key == RETURN { b'\n' } else { key };
        let mut text: Vec<u8> = keys.iter().map(as_text).collect();
        if let Some(last) = text.last_mut() {
            self.in_line = false;
            // The LF of a CR LF may be yet to come.
            if std::mem::take(&mut self.after_return) {
                *last = RETURN;
            }
        }
        text
    }

    fn forget_read_keys(&mut self, console: &Console) {
        let read = self.piped.len().saturating_sub(console.keys_held());
        self.last_read = self.piped.drain(..read).next_back().or(self.last_read);
    }

    /// Ends a last line that has no line end.
    pub fn end_text(&mut self, mode: Mode, console: &mut Console) {
        if self.in_line {
            self.type_text(&[RETURN], mode, console);
        }
    }

    /// Types what a person struck or pasted at a terminal.
    pub fn type_at_terminal(&mut self, bytes: &[u8], console: &mut Console) {
        for &byte in bytes {
            match self.key(if byte == DELETE { BACKSPACE } else { byte }) {
                None => {}
                Some(CTRL_C) => console.press_break(),
                Some(key) if bytes.len() <= LONGEST_KEYSTROKE => console.press_key(key),
                Some(key) => console.type_keys(&[key], Mode::ECHO),
            }
        }
    }

    fn key(&mut self, byte: u8) -> Option<u8> {
        let after_return = std::mem::replace(&mut self.after_return, byte == RETURN);
        self.in_line = !matches!(byte, b'\n' | RETURN);
        match byte {
            b'\n' if after_return => None,
            b'\n' => Some(RETURN),
            _ if self.caps => Some(byte.to_ascii_uppercase()),
            _ => Some(byte),
        }
    }
}
