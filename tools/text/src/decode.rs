//! From the bytes of a text file to a string.

use encoding_rs::WINDOWS_1252;

use crate::{Cause, Error};

const CTRL_Z: u8 = 0x1A;
/// CP/M fills a file's last record with whatever follows the Ctrl-Z in memory.
const CPM_RECORD: usize = 128;
/// How many 16-bit units are looked at to recognise UTF-16 that has no byte-order mark.
const UTF16_SAMPLE: usize = 256;

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
///
/// Every line end becomes LF. A Ctrl-Z tail and the NUL padding of a paper tape are dropped.
/// A binary file is refused.
pub fn decode(bytes: &[u8]) -> Result<String, Error> {
    let bytes = unify_line_ends(&unwrapped(bytes)?);
    if let Some(at) = first_binary_byte(&bytes) {
        let cause = Cause::Binary(bytes[at]);
        return Err(Error::at_line(last_line(&bytes[..at]), cause));
    }
    Ok(String::from_utf8(bytes).unwrap_or_else(|not_utf8| {
        let (text, _) = WINDOWS_1252.decode_without_bom_handling(not_utf8.as_bytes());
        text.into_owned()
    }))
}

/// The text as bytes, without UTF-16, byte-order mark or tail.
pub(crate) fn unwrapped(bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let transcoded = from_utf16(bytes)?;
    let bytes = transcoded.as_ref().map_or(bytes, String::as_bytes);
    let bytes = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes);
    Ok(without_tail(bytes).to_vec())
}

/// The text, if the bytes are UTF-16.
fn from_utf16(bytes: &[u8]) -> Result<Option<String>, Error> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let sample = &pairs[..pairs.len().min(UTF16_SAMPLE)];
    let Some(unit) = [u16::from_le_bytes, u16::from_be_bytes]
        .into_iter()
        .find(|&unit| {
            let units = || sample.iter().map(|&pair| unit(pair));
            let ascii = units().filter(|unit| (1..0x80).contains(unit)).count();
            units().next() == Some(0xFEFF) || ascii * 4 > sample.len() * 3
        })
    else {
        return Ok(None);
    };
    let damaged = |text: &str| {
        let line = last_line(&unify_line_ends(text.as_bytes()));
        Error::at_line(line, Cause::DamagedUtf16)
    };
    let mut text = String::new();
    for character in char::decode_utf16(pairs.iter().map(|&pair| unit(pair))) {
        text.push(character.map_err(|_| damaged(&text))?);
    }
    match odd_byte {
        [] | [CTRL_Z] => Ok(Some(text)),
        _ => Err(damaged(&text)),
    }
}

/// Cuts at the Ctrl-Z that ends the file. One in the middle of a line is text.
fn without_tail(bytes: &[u8]) -> &[u8] {
    let length_without = |bytes: &[u8], padding: &[u8]| {
        let last = bytes.iter().rposition(|byte| !padding.contains(byte));
        last.map_or(0, |at| at + 1)
    };
    let text_end = length_without(bytes, &[0, CTRL_Z, b'\r', b'\n']);
    if text_end == 0 && bytes.first() == Some(&0) {
        return bytes; // all padding and no text: a blank image
    }
    let starts_line = |at: usize| at > 0 && matches!(bytes[at - 1], 0 | b'\r' | b'\n');
    let end = (text_end.saturating_sub(CPM_RECORD)..bytes.len())
        .find(|&at| bytes[at] == CTRL_Z && (at >= text_end || starts_line(at)));
    &bytes[..length_without(&bytes[..end.unwrap_or(bytes.len())], &[0])]
}

/// Turns CR LF and CR into LF, and drops the NULs with which a Teletype's CR LF is padded.
fn unify_line_ends(mut rest: &[u8]) -> Vec<u8> {
    let mut unified = Vec::with_capacity(rest.len());
    while let Some(end) = rest.iter().position(|&byte| byte == b'\r') {
        unified.extend_from_slice(&rest[..end]);
        unified.push(b'\n');
        rest = &rest[end + 1..];
        if let [b'\n', next @ ..] = rest {
            rest = &next[next.iter().take_while(|&&byte| byte == 0).count()..];
        }
    }
    unified.extend_from_slice(rest);
    unified
}

/// Text may hold control characters, but no NUL, and not many unless it is valid UTF-8.
fn first_binary_byte(bytes: &[u8]) -> Option<usize> {
    let unusual = |byte: &u8| matches!(byte, 0x01..=0x06 | 0x0E..=0x19 | 0x1C..=0x1F);
    bytes.iter().position(|&byte| byte == 0).or_else(|| {
        let crowded = bytes.iter().copied().filter(unusual).count() > bytes.len() / 32 + 1;
        bytes
            .iter()
            .position(unusual)
            .filter(|_| crowded && str::from_utf8(bytes).is_err())
    })
}

fn last_line(unified: &[u8]) -> usize {
    1 + unified.iter().filter(|&&byte| byte == b'\n').count()
}
