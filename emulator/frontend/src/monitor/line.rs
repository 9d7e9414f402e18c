//! Reads the monitor's commands: echo, rubbing out, and earlier lines on the arrow keys.

use std::io::{self, Write};
use std::time::Duration;

use crate::link::{Link, Stdio};
use crate::terminal::say;

const PROMPT: &str = "monitor> ";
/// Keeps a pipe that has no line ends from filling memory.
const LONGEST_LINE: usize = 4096;
const CTRL_C: u8 = 0x03;
const CTRL_D: u8 = 0x04;
const BACKSPACE: u8 = 0x08;
const CTRL_U: u8 = 0x15;
const ESCAPE: u8 = 0x1B;
const DELETE: u8 = 0x7F;
const UP: u8 = b'A';
const DOWN: u8 = b'B';

pub enum Entry {
    Line(String),
    /// The input has run out, or the user has pressed Ctrl-D.
    End,
}

/// How far a terminal has got with sending a special key.
#[derive(Default, Clone, Copy)]
enum Sequence {
    #[default]
    None,
    AfterEscape,
    Within,
}

#[derive(Default)]
pub struct LineEditor {
    line: Vec<u8>,
    history: Vec<Vec<u8>>,
    /// How many lines back in the history the user has gone.
    recalled: usize,
    sequence: Sequence,
}

impl LineEditor {
    pub fn prompt(&self) {
        echo(PROMPT.as_bytes());
    }

    /// Takes what has arrived, up to the end of a line. The rest stays in `stdio`.
    pub fn read(&mut self, stdio: &mut Stdio, patience: Duration) -> Option<Entry> {
        let Some(bytes) = stdio.next_bytes(patience) else {
            return Some(self.end_input());
        };
        let end = bytes.iter().position(|byte| matches!(byte, b'\r' | b'\n'));
        let (keys, rest) = bytes.split_at(end.unwrap_or(bytes.len()));
        for &key in keys {
            if !stdio.is_interactive() {
                self.insert(key);
            } else if key == CTRL_D && self.line.is_empty() {
                return Some(self.end_input());
            } else {
                self.edit(key);
            }
        }
        stdio.put_back(rest.strip_prefix(b"\r\n").or(rest.get(1..))?);
        if stdio.is_interactive() && !self.line.is_empty() {
            self.history.push(self.line.clone());
        }
        Some(self.end_line())
    }

    fn end_input(&mut self) -> Entry {
        if self.line.is_empty() {
            say("");
            return Entry::End;
        }
        self.end_line()
    }

    fn end_line(&mut self) -> Entry {
        say("");
        (self.recalled, self.sequence) = (0, Sequence::None);
        Entry::Line(String::from_utf8_lossy(&std::mem::take(&mut self.line)).into_owned())
    }

    fn edit(&mut self, key: u8) {
        match (std::mem::take(&mut self.sequence), key) {
            (_, ESCAPE) => self.sequence = Sequence::AfterEscape,
            (Sequence::AfterEscape, b'[' | b'O') | (Sequence::Within, b' '..=b'?') => {
                self.sequence = Sequence::Within;
            }
            (Sequence::Within, UP) => self.recall(self.recalled + 1),
            (Sequence::Within, DOWN) => self.recall(self.recalled.saturating_sub(1)),
            (Sequence::Within, _) => {}
            (_, BACKSPACE | DELETE) => self.rub_out(),
            (_, CTRL_C | CTRL_U) => self.recall(0),
            (_, b' '..) => self.insert(key),
            _ => {}
        }
    }

    fn insert(&mut self, key: u8) {
        if self.line.len() < LONGEST_LINE {
            self.line.push(key);
            echo(&[key]);
        }
    }

    fn rub_out(&mut self) {
        let starts_character = |byte: &u8| !matches!(byte, 0x80..0xC0);
        if !self.line.is_empty() {
            let last = self.line.iter().rposition(starts_character);
            self.line.truncate(last.unwrap_or(0));
            echo(b"\x08 \x08");
        }
    }

    /// Replaces the line by the one that is this many back; 0 is an empty one.
    fn recall(&mut self, back: usize) {
        let Some(index) = self.history.len().checked_sub(back) else {
            return;
        };
        while !self.line.is_empty() {
            self.rub_out();
        }
        self.recalled = back;
        self.line = self.history.get(index).cloned().unwrap_or_default();
        echo(&self.line);
    }
}

fn echo(bytes: &[u8]) {
    // As in `say`, a closed standard error must not stop the monitor.
    let _ = io::stderr().write_all(bytes);
}
