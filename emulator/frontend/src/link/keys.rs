//! Turns the host's bytes into the machine's keys.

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
        let keys: Vec<u8> = bytes.iter().filter_map(|&byte| self.key(byte)).collect();
        console.type_keys(&keys, mode);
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
