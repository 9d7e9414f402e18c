//! Between a BASIC listing in a file and the bytes of its lines in a machine.
//!
//! A machine's characters are Latin-1. In a file, `‹93›` is the byte with that hex value, which is
//! how machine code in a string is saved without loss.

use encoding_rs::WINDOWS_1252;

use crate::{Cause, Error, decode};

/// One line of a listing, without its line end.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Line {
    /// The line in the file, from 1.
    pub number: usize,
    pub bytes: Vec<u8>,
}

/// Splits a file into the lines that a BASIC gets.
///
/// Blank lines are kept, and a `#!` first line becomes one. The typography of web pages becomes
/// ASCII. A character that Windows-1252 lacks is passed on as its UTF-8 bytes.
pub fn listing(file: &[u8]) -> Result<Vec<Line>, Error> {
    let text = decode(file).map_err(|mut error| {
        if let Cause::Binary(byte) = error.cause {
            error.cause = Cause::Tokenised(byte);
        }
        error
    })?;
    (1..)
        .zip(text.lines())
        .map(|(number, text)| {
            let is_shebang = number == 1 && text.starts_with("#!");
            let bytes = machine_bytes(if is_shebang { "" } else { text });
            if bytes.contains(&b'\r') {
                return Err(Error::at_line(number, Cause::EscapedReturn));
            }
            Ok(Line { number, bytes })
        })
        .collect()
}

/// The UTF-8 file from which [`listing`] gives back these lines. They may hold any byte but CR.
pub fn listing_file(lines: &[Vec<u8>]) -> Vec<u8> {
    let mut text = String::new();
    for line in lines {
        for &byte in line {
            let starts_shebang = text.is_empty() && line.starts_with(b"#!");
            match byte {
                b'\t' | b' '..=b'~' | 0xA1..=0xAC | 0xAE.. if !starts_shebang => {
                    text.push(char::from(byte));
                }
                _ => text.push_str(&format!("‹{byte:02X}›")),
            }
        }
        text.push('\n');
    }
    text.into_bytes()
}

/// Whether a place in a line is inside a string, and what opened it.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) enum Quoted {
    #[default]
    No,
    Straight,
    Curly,
}

pub(crate) fn machine_bytes(line: &str) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(line.len());
    push_text(line, &mut Quoted::No, &mut bytes);
    bytes
}

/// Converts a line, or the part of one that begins in the state `quoted`.
pub(crate) fn push_text(line: &str, quoted: &mut Quoted, bytes: &mut Vec<u8>) {
    let last_straight_quote = line.rfind('"');
    let mut characters = line.char_indices();
    while let Some((at, character)) = characters.next() {
        if let Some(byte) = escape(&line[at..]) {
            bytes.push(byte);
            characters.nth("HH›".chars().count() - 1);
            continue;
        }
        let is_curly = is_curly_quote(character);
        if is_curly && *quoted == Quoted::Straight && last_straight_quote > Some(at) {
            bytes.push(b'\'');
        } else if is_curly || character == '"' {
            bytes.push(b'"');
            *quoted = match quoted {
                Quoted::No if is_curly => Quoted::Curly,
                Quoted::No => Quoted::Straight,
                _ => Quoted::No,
            };
        } else {
            push_character(character, bytes);
        }
    }
}

/// The byte, if the text begins with `‹HH›`.
fn escape(text: &str) -> Option<u8> {
    let (digits, rest) = text.strip_prefix('‹')?.split_at_checked(2)?;
    let well_formed = rest.starts_with('›') && !digits.starts_with('+');
    u8::from_str_radix(digits, 16).ok().filter(|_| well_formed)
}

fn push_character(character: char, bytes: &mut Vec<u8>) {
    if let Some(ascii) = plain_form(character) {
        bytes.extend_from_slice(ascii.as_bytes());
    } else if let Ok(latin1) = u8::try_from(character) {
        bytes.push(latin1);
    } else {
        let mut buffer = [0; 4];
        let utf8 = character.encode_utf8(&mut buffer);
        let (encoded, _, unmappable) = WINDOWS_1252.encode(utf8);
        bytes.extend_from_slice(if unmappable {
            utf8.as_bytes()
        } else {
            &encoded
        });
    }
}

pub(crate) fn is_curly_quote(character: char) -> bool {
    matches!(character, '“' | '”' | '„' | '‟' | '″')
}

/// What was typed, before a word processor or a web page improved it.
pub(crate) fn plain_form(character: char) -> Option<&'static str> {
    Some(match character {
        '‘' | '’' | '‚' | '‛' | '′' => "'",
        '\u{2010}'..='\u{2015}' | '\u{2212}' => "-",
        '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{3000}' => " ",
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}' => "",
        '…' => "...",
        '≤' => "<=",
        '≥' => ">=",
        '≠' => "<>",
        '↑' => "^",
        _ => return None,
    })
}
