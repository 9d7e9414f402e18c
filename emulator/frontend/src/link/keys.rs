//! Turns the host's bytes into the machine's keys.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use coldstart_devices::console::{CTRL_C, Console, Mode, RETURN};
use coldstart_text::TypedText;

const BACKSPACE: u8 = 0x08;
const DELETE: u8 = 0x7F;
/// More keys than this in one read were pasted, not struck.
const LONGEST_KEYSTROKE: usize = 4;
/// After this long with no input, the rest of a character or of a line is not waited for.
const TERMINAL_PAUSE: Duration = Duration::from_millis(30);
const PIPE_PAUSE: Duration = Duration::from_millis(250);

/// A piped line, or a part of one.
#[derive(Debug)]
struct Piece {
    text: Vec<u8>,
    /// How many keys it became.
    keys: usize,
    starts_line: bool,
}

#[derive(Debug, Default)]
pub struct Typist {
    caps: bool,
    after_return: bool,
    in_line: bool,
    text: TypedText,
    last_input_at: Option<Instant>,
    /// What the machine may not have begun to read.
    piped: VecDeque<Piece>,
}

impl Typist {
    /// With `caps`, letters are typed as capitals.
    pub fn new(caps: bool) -> Self {
        Self {
            caps,
            ..Self::default()
        }
    }

    /// Types text from a pipe or a file. No bytes at all mark a pause.
    pub fn type_text(&mut self, bytes: &[u8], mode: Mode, console: &mut Console) {
        if bytes.is_empty() {
            let keys = self.keys_after(PIPE_PAUSE);
            return self.type_piece(&[], &keys, mode, console);
        }
        self.forget_read_pieces(console);
        let text = self.with_returns(bytes);
        for piece in text.split_inclusive(|&byte| byte == RETURN) {
            let keys = self.keys_of(piece);
            self.type_piece(piece, &keys, mode, console);
        }
    }

    /// Ends a last line that has no line end.
    pub fn end_text(&mut self, mode: Mode, console: &mut Console) {
        let keys = self.keys_after(Duration::ZERO);
        self.type_piece(&[], &keys, mode, console);
        if self.in_line {
            self.type_text(&[RETURN], mode, console);
        }
    }

    /// Takes back, as text, the piped lines that the machine has not begun to read.
    pub fn withdraw_text(&mut self, console: &mut Console) -> Vec<u8> {
        self.forget_read_pieces(console);
        let Some(first) = self.piped.iter().position(|piece| piece.starts_line) else {
            return Vec::new();
        };
        let pieces = self.piped.split_off(first);
        console.withdraw_keys(pieces.iter().map(|piece| piece.keys).sum());
        self.text = TypedText::default();
        self.in_line = false;
        let bytes = pieces.into_iter().flat_map(|piece| piece.text);
        let mut text = Vec::from_iter(bytes.map(|byte| if byte == RETURN { b'\n' } else { byte }));
        // The LF of a CR LF may be yet to come.
        if let (true, Some(last)) = (std::mem::take(&mut self.after_return), text.last_mut()) {
            *last = RETURN;
        }
        text
    }

    /// Types what a person struck or pasted at a terminal. No bytes at all mark a pause.
    pub fn type_at_terminal(&mut self, bytes: &[u8], console: &mut Console) {
        let keys = match self.with_returns(bytes) {
            text if text.is_empty() => self.keys_after(TERMINAL_PAUSE),
            text => self.keys_of(&text),
        };
        for &key in &keys {
            match if key == DELETE { BACKSPACE } else { key } {
                CTRL_C => console.press_break(),
                key if keys.len() <= LONGEST_KEYSTROKE => console.press_key(key),
                key => console.type_keys(&[key], Mode::ECHO),
            }
        }
    }

    /// Whether bytes have come that are not yet keys.
    pub fn is_holding(&self) -> bool {
        self.text.is_holding()
    }

    fn type_piece(&mut self, text: &[u8], keys: &[u8], mode: Mode, console: &mut Console) {
        let Some(&last) = text.last().or(keys.last()) else {
            return;
        };
        console.type_keys(keys, mode);
        self.piped.push_back(Piece {
            text: text.to_vec(),
            keys: keys.len(),
            starts_line: !std::mem::replace(&mut self.in_line, last != RETURN),
        });
    }

    fn forget_read_pieces(&mut self, console: &Console) {
        let mut keys: usize = self.piped.iter().map(|piece| piece.keys).sum();
        while keys > console.keys_held()
            && let Some(piece) = self.piped.pop_front()
        {
            keys -= piece.keys;
        }
    }

    /// Makes each line end one Return.
    fn with_returns(&mut self, bytes: &[u8]) -> Vec<u8> {
        let unified = bytes.iter().filter_map(|&byte| {
            let after_return = std::mem::replace(&mut self.after_return, byte == RETURN);
            match byte {
                b'\n' => (!after_return).then_some(RETURN),
                _ => Some(byte),
            }
        });
        unified.collect()
    }

    fn keys_of(&mut self, text: &[u8]) -> Vec<u8> {
        self.last_input_at = Some(Instant::now());
        match self.caps {
            true => self.text.convert(&text.to_ascii_uppercase()),
            false => self.text.convert(text),
        }
    }

    /// The keys that were held back, once no input has come for this long.
    fn keys_after(&mut self, pause: Duration) -> Vec<u8> {
        let has_paused = self.last_input_at.take_if(|at| at.elapsed() >= pause);
        has_paused.map(|_| self.text.flush()).unwrap_or_default()
    }
}
