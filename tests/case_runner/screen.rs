//! The notation of a case's text, and the comparison of two texts.

use similar::TextDiff;

const WILDCARD: &str = "‹*›";
const MAX_DIFF_LINES: usize = 40;

pub fn to_bytes(text: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut rest = text;
    while let Some(character) = rest.chars().next() {
        let byte;
        (byte, rest) = escape(rest).unwrap_or_else(|| {
            let byte = u8::try_from(character).expect("a case's bytes are Latin-1 or ‹HH›");
            (byte, &rest[character.len_utf8()..])
        });
        bytes.push(byte);
    }
    bytes
}

/// The byte of a leading `‹HH›`, and the text after it.
fn escape(text: &str) -> Option<(u8, &str)> {
    let (digits, rest) = text.strip_prefix('‹')?.split_at_checked(2)?;
    Some((
        u8::from_str_radix(digits, 16).ok()?,
        rest.strip_prefix('›')?,
    ))
}

pub fn to_text(bytes: &[u8]) -> String {
    let mut text = String::new();
    for &byte in bytes {
        match byte {
            b'\n' | b' '..=b'~' => text.push(byte.into()),
            _ => text += &format!("‹{byte:02X}›"),
        }
    }
    text
}

/// Separates a screen into the lines typed, which are in `«»`, and the output expected.
pub fn split_typing(screen: &str, echoes: bool) -> (Vec<&str>, String) {
    let mut typed = Vec::new();
    let mut expected = String::new();
    let mut rest = screen;
    while let Some((before, after)) = rest.split_once('«') {
        let line;
        (line, rest) = after.split_once('»').expect("a « is not closed");
        typed.push(line);
        expected.extend([before, if echoes { line } else { "" }]);
    }
    (typed, expected + rest)
}

/// A diff, unless the texts match. With a tolerance, numbers need only be that close, relatively.
pub fn difference(expected: &str, got: &str, tolerance: Option<f64>) -> Option<String> {
    let (expected, mut got) = (lines(expected), lines(got));
    // Lines that match loosely should not stand out in the diff either.
    for (expected, got) in expected.iter().zip(&mut got) {
        if line_matches(expected, got, tolerance) {
            *got = expected;
        }
    }
    (expected != got).then(|| {
        let diff = TextDiff::from_slices(&expected, &got);
        let diff = diff.unified_diff().header("expected", "got").to_string();
        Vec::from_iter(diff.lines().take(MAX_DIFF_LINES)).join("\n")
    })
}

fn lines(text: &str) -> Vec<&str> {
    let lines = text.trim_end_matches([' ', '\n']).split('\n');
    lines.map(|line| line.trim_end_matches(' ')).collect()
}

fn line_matches(expected: &str, got: &str, tolerance: Option<f64>) -> bool {
    match tolerance {
        Some(tolerance) if !expected.contains(WILDCARD) => {
            matches_loosely(expected, got, tolerance)
        }
        _ => matches_pattern(expected, got),
    }
}

fn matches_pattern(pattern: &str, text: &str) -> bool {
    let Some((head, tail)) = pattern.split_once(WILDCARD) else {
        return pattern == text;
    };
    text.strip_prefix(head).is_some_and(|rest| {
        let mut endings = (0..=rest.len()).filter_map(|at| rest.get(at..));
        endings.any(|ending| matches_pattern(tail, ending))
    })
}

fn matches_loosely(expected: &str, got: &str, tolerance: f64) -> bool {
    let (expected_words, expected_numbers) = split_numbers(expected);
    let (words, numbers) = split_numbers(got);
    let close =
        |(a, b): (f64, f64)| a == b || (a - b).abs() <= tolerance * a.abs().max(b.abs()).max(0.1);
    expected_words == words && expected_numbers.into_iter().zip(numbers).all(close)
}

/// The text around the numbers, and the numbers. Spaces beside a number belong to it.
fn split_numbers(line: &str) -> (Vec<String>, Vec<f64>) {
    let (mut words, mut numbers) = (vec![String::new()], Vec::new());
    let mut rest = line;
    while let Some(character) = rest.chars().next() {
        if let Some((number, after)) = leading_number(rest.trim_start_matches(' ')) {
            numbers.push(number);
            words.push(String::new());
            rest = after.trim_start_matches(' ');
        } else {
            words[numbers.len()].push(character);
            rest = &rest[character.len_utf8()..];
        }
    }
    (words, numbers)
}

fn leading_number(text: &str) -> Option<(f64, &str)> {
    let numeric = |c: &char| c.is_ascii_digit() || "+-.E".contains(*c);
    if text.starts_with('+') {
        return None;
    }
    let longest = text.chars().take_while(numeric).count();
    (1..=longest)
        .rev()
        .find_map(|end| Some((text[..end].parse().ok()?, &text[end..])))
}
