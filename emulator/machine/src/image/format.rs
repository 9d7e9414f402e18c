//! Tells what kind of image a file is. Its content has the first word, since names often mislead.

use std::path::Path;

use super::records;
use crate::{Error, Result};

const SOURCE_NAMES: [&str; 2] = ["asm", "s"];
const BINARY_NAMES: [&str; 3] = ["bin", "rom", "img"];
const RECORD_NAMES: [&str; 7] = ["hex", "ihx", "srec", "s19", "s28", "s37", "mot"];
/// No record of either kind has fewer hex digits.
const FEWEST_DIGITS: usize = 9;

pub(super) enum Format {
    Source(String),
    IntelHex(String),
    SRecords(String),
    Binary,
}

impl Format {
    pub fn of(path: &Path, bytes: &[u8]) -> Result<Self> {
        let extension = path.extension().unwrap_or_default();
        let is_named =
            |names: &[&str]| (names.iter()).any(|name| extension.eq_ignore_ascii_case(name));
        // A paper tape begins with a leader of NULs.
        let leader = bytes.iter().take_while(|&&byte| byte == 0).count();
        let decoded = coldstart_text::decode(bytes);
        let text = match (decoded, coldstart_text::decode(&bytes[leader..])) {
            (Ok(text), _) => text,
            (_, Ok(text)) if first_record_mark(&text).is_some() => text,
            (Err(error), _) if is_named(&SOURCE_NAMES) => return Err(error.in_file(path).into()),
            _ => return Ok(Self::Binary),
        };
        Ok(match first_record_mark(&text) {
            Some(':') => Self::IntelHex(text),
            Some(_) => Self::SRecords(text),
            None if is_named(&SOURCE_NAMES) => Self::Source(text),
            None if is_named(&BINARY_NAMES) || !reads_as_lines(&text) => Self::Binary,
            None if is_named(&RECORD_NAMES) => {
                let line = records::lines(&text).next().map_or(1, |(line, _)| line);
                let place = format!("{}:{line}", path.display());
                return Err(Error::at(place, "neither Intel HEX nor an S-record"));
            }
            None => Self::Source(text),
        })
    }
}

/// `:` or `S`, if the text begins with something like a record.
fn first_record_mark(text: &str) -> Option<char> {
    let mut characters = records::lines(text).next()?.1.chars();
    let mark = characters.next().filter(|mark| matches!(mark, ':' | 'S'))?;
    let digits = characters.take_while(char::is_ascii_hexdigit).count();
    (digits >= FEWEST_DIGITS).then_some(mark)
}

/// A few bytes of machine code can pass for Windows-1252, but hardly for lines of mostly ASCII.
fn reads_as_lines(text: &str) -> bool {
    let is_plain = |c: &char| c.is_ascii_graphic() || c.is_ascii_whitespace();
    let plain = text.chars().filter(is_plain).count();
    text.contains('\n') && plain * 10 >= text.chars().count() * 9
}
