//! The program files of the Tektronix 4050 series, whose strings hold control characters.

use encoding_rs::WINDOWS_1252;

use crate::decode::unwrapped;
use crate::listing::machine_bytes;
use crate::{Cause, Error, Line};

const BACKSPACE: u8 = 0x08;
/// Follows a tape's header.
const DC3: u8 = 0x13;
/// Ends a file on tape. Padding may follow.
const END_MARK: u8 = 0xFF;

/// Like [`listing`](crate::listing()), for a Tektronix.
///
/// If the file has a CR, that ends lines, and a lone LF is text unless it plainly ends one. `~L~` is Ctrl-L, and so is `L`,
/// backspace, `_`, as LIST shows it. A tape's header becomes a blank line.
pub fn tektronix_listing(file: &[u8]) -> Result<Vec<Line>, Error> {
    read_lines(&unwrapped(file)?, true)
}

/// The same for a file on a tape. One with a CR may have come from SAVE, which does not spell
/// control characters, so there `~L~` is itself.
pub fn tektronix_tape_listing(file: &[u8]) -> Result<Vec<Line>, Error> {
    let file = unwrapped(file)?;
    read_lines(&file, !file.contains(&b'\r'))
}

fn read_lines(file: &[u8], may_spell_controls: bool) -> Result<Vec<Line>, Error> {
    let text = without_end_mark(file);
    let has_cr_lf = text.windows(2).any(|pair| pair == b"\r\n");
    let is_from_tape = text.contains(&b'\r') && !has_cr_lf && !text.ends_with(b"\n");
    let mut lines = split(text);
    if !is_from_tape {
        lines = lines.into_iter().flat_map(split_at_line_feeds).collect();
    }
    // A file that holds raw line feeds was not made by LIST, so its underlining is meant.
    let is_listed = !lines.iter().any(|line| line.contains(&b'\n'));
    let is_utf8 = str::from_utf8(text).is_ok();
    let read = |(number, line): (usize, &[u8])| {
        if let Some(byte) = binary_byte(line) {
            return Err(Error::at_line(number, Cause::Tokenised(byte)));
        }
        let mut bytes = if is_utf8 {
            machine_bytes(&String::from_utf8_lossy(line))
        } else if is_from_tape {
            line.to_vec()
        } else {
            machine_bytes(&WINDOWS_1252.decode_without_bom_handling(line).0)
        };
        if may_spell_controls {
            bytes = with_control_characters(&bytes, is_listed);
        }
        if bytes.contains(&b'\r') {
            return Err(Error::at_line(number, Cause::EscapedReturn));
        }
        Ok(Line { number, bytes })
    };
    (1..).zip(lines).map(read).collect()
}

fn without_end_mark(file: &[u8]) -> &[u8] {
    let is_mark = |pair: &[u8]| matches!(pair, [b'\r' | b'\n', END_MARK]);
    let text = file.windows(2).position(is_mark).map(|at| &file[..=at]);
    text.or(file.strip_suffix(&[END_MARK])).unwrap_or(file)
}

fn split(mut text: &[u8]) -> Vec<&[u8]> {
    let mut lines: Vec<&[u8]> = Vec::new();
    if text.starts_with(b"#!") {
        let end = text.iter().position(|byte| b"\r\n".contains(byte));
        text = end.map_or(&[], |end| &text[end + 1..]);
        lines.push(&[]);
    }
    let line_end = if text.contains(&b'\r') { b'\r' } else { b'\n' };
    let text = text.strip_suffix(b"\n").unwrap_or(text);
    let text = text.strip_suffix(b"\r").unwrap_or(text);
    lines.extend(text.split(|&byte| byte == line_end).map(|mut line| {
        while let [b'\n' | 0 | DC3, rest @ ..] = line {
            line = rest;
        }
        if is_header(line) { &[] } else { line }
    }));
    lines
}

/// In a file with mixed line ends, an LF ends a line if no string holds it and a number follows.
fn split_at_line_feeds(text: &[u8]) -> Vec<&[u8]> {
    let last_quote = text.iter().rposition(|&byte| byte == b'"');
    let (mut at, mut next_visible, mut in_string) = (0, 0, false);
    let ends_line = |&byte: &u8| {
        in_string ^= byte == b'"' && (in_string || Some(at) < last_quote);
        at += 1;
        if next_visible < at {
            next_visible = text.len() - text[at..].trim_ascii_start().len();
        }
        byte == b'\n' && !in_string && text.get(next_visible).is_some_and(u8::is_ascii_digit)
    };
    text.split(ends_line).collect()
}

fn is_header(line: &[u8]) -> bool {
    let line = line.trim_ascii_start();
    let digits = line.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let rest = &line[digits..];
    digits > 0 && rest.starts_with(b" ") && rest.trim_ascii_start().starts_with(b"ASCII")
}

/// A numbered line may hold anything; any other is binary if it holds a control character.
fn binary_byte(line: &[u8]) -> Option<u8> {
    let is_numbered = matches!(line.trim_ascii_start(), [b'0'..=b'9', ..]);
    let is_binary = |byte: &u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    let byte = line.iter().copied().find(is_binary);
    byte.filter(|_| !is_numbered)
}

fn with_control_characters(mut line: &[u8], is_listed: bool) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(line.len());
    loop {
        let (byte, rest) = match line {
            [b'~', letter @ b'@'..=b'_', b'~', rest @ ..] => (letter - b'@', rest),
            [letter @ b'@'..=b'_', BACKSPACE, b'_', rest @ ..] if is_listed => {
                (letter - b'@', rest)
            }
            [byte, rest @ ..] => (*byte, rest),
            [] => return bytes,
        };
        bytes.push(byte);
        line = rest;
    }
}
