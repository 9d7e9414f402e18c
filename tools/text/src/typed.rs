//! From text that is typed or piped, which comes in pieces, to a machine's bytes.

use crate::listing::{Quoted, push_text};

/// More than this of one line is not held back.
const MOST_HELD: usize = 4096;

/// Gives UTF-8 the bytes that it has in a [`listing`](crate::listing). Other bytes pass.
#[derive(Debug, Default)]
pub struct TypedText {
    held: Vec<u8>,
    quoted: Quoted,
}

impl TypedText {
    /// Converts the next piece. The meaning of a byte beyond ASCII can depend on the rest of its
    /// line, so from there on an unfinished line is held back.
    pub fn convert(&mut self, piece: &[u8]) -> Vec<u8> {
        self.held.extend_from_slice(piece);
        let line_start = self
            .held
            .iter()
            .rposition(is_line_end)
            .map_or(0, |at| at + 1);
        let line = &self.held[line_start..];
        let ready = if line.len() > MOST_HELD {
            line.len()
                - line
                    .utf8_chunks()
                    .last()
                    .map_or(0, |end| end.invalid().len())
        } else {
            line.iter().take_while(|byte| byte.is_ascii()).count()
        };
        self.release(line_start + ready)
    }

    pub fn is_holding(&self) -> bool {
        !self.held.is_empty()
    }

    /// Converts what is held back, for when the text pauses or ends.
    pub fn flush(&mut self) -> Vec<u8> {
        self.release(self.held.len())
    }

    fn release(&mut self, length: usize) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(length);
        for line in self.held[..length].split_inclusive(is_line_end) {
            for chunk in line.utf8_chunks() {
                push_text(chunk.valid(), &mut self.quoted, &mut bytes);
                bytes.extend_from_slice(chunk.invalid());
            }
            if line.last().is_some_and(is_line_end) {
                self.quoted = Quoted::No;
            }
        }
        self.held.drain(..length);
        bytes
    }
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}
