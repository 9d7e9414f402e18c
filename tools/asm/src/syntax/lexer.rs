//! Splits a line into tokens.

use std::num::IntErrorKind;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Directive;
use crate::limits;

/// Longer spellings come first.
const PUNCTUATION: [&str; 30] = [
    "<<", ">>", "<=", ">=", "==", "!=", "<>", "&&", "||", "(", ")", ",", "#", ":", "+", "-", "*",
    "/", "%", "&", "|", "^", "~", "!", "<", ">", "=", "?", "$", "\\",
];

pub type NameId = usize;

/// A word, with all that is worth working out only once.
#[derive(Debug)]
pub struct Name {
    pub id: NameId,
    pub text: String,
    pub lower: String,
    pub directive: Option<Directive>,
    /// Made with `\@`, so it neither needs a scope nor opens one.
    pub is_unique: bool,
    /// Belongs to the last global label.
    pub is_local: bool,
}

/// Every word met so far.
#[derive(Default)]
pub struct Names(FxHashMap<String, Rc<Name>>);

impl Names {
    pub fn intern(&mut self, text: &str) -> Rc<Name> {
        if let Some(name) = self.0.get(text) {
            return name.clone();
        }
        let lower = text.to_ascii_lowercase();
        let is_unique = text.contains("@@");
        let name = Rc::new(Name {
            id: self.0.len(),
            text: text.to_owned(),
            directive: Directive::named(&lower),
            lower,
            is_unique,
            is_local: !is_unique && text.starts_with(['.', '@']),
        });
        self.0.insert(text.to_owned(), name.clone());
        name
    }
}

#[derive(Debug)]
pub enum Kind {
    /// A dot begins a new name, so `move.l` and `label.local` are two that touch.
    Name(Rc<Name>),
    Number(i64),
    Text(Box<[u8]>),
    Punctuation(&'static str),
    /// Why this is no token. It is an error only if the line is assembled.
    Bad(&'static str),
}

#[derive(Debug)]
pub struct Token {
    pub kind: Kind,
    pub start: usize,
    pub end: usize,
}

impl Token {
    pub fn name(&self) -> Option<&Rc<Name>> {
        match &self.kind {
            Kind::Name(name) => Some(name),
            _ => None,
        }
    }

    pub fn is(&self, punctuation: &str) -> bool {
        matches!(self.kind, Kind::Punctuation(own) if own == punctuation)
    }
}

pub fn tokenise(line: &str, names: &mut Names) -> Vec<Token> {
    let mut tokens = Vec::new();
    let mut rest = line.trim_start();
    if (rest.strip_prefix('*')).is_some_and(|after| !sets_origin(after)) {
        return tokens;
    }
    while !rest.is_empty() && !rest.starts_with(';') && !rest.starts_with("..") {
        let start = line.len() - rest.len();
        let (kind, length) = first_token(rest, names);
        let end = start + length;
        tokens.push(Token { kind, start, end });
        rest = rest[length..].trim_start();
    }
    tokens
}

/// Tells `*= $300` from a comment such as `*=====`.
fn sets_origin(after_star: &str) -> bool {
    let value = after_star.trim_start().strip_prefix('=');
    value.is_some_and(|value| !value.starts_with(['=', '-']))
}

fn first_token(text: &str, names: &mut Names) -> (Kind, usize) {
    let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'@');
    let bytes = text.as_bytes();
    let word = 1 + bytes[1..].iter().take_while(|byte| in_word(byte)).count();
    match bytes[0] {
        b'0'..=b'9' => (number(&text[..word]), word),
        b'$' if word > 1 => (number(&text[..word]), word),
        b'"' | b'\'' => quoted(text),
        first if in_word(&first) || (first == b'.' && word > 1) => match word {
            ..=limits::NAME => (Kind::Name(names.intern(&text[..word])), word),
            _ => (Kind::Bad("a name may have at most 255 characters"), word),
        },
        _ => match PUNCTUATION.iter().find(|mark| text.starts_with(**mark)) {
            Some(&"\\") => (Kind::Bad("there is no such macro parameter"), 1),
            Some(mark) => (Kind::Punctuation(mark), mark.len()),
            None => (
                Kind::Bad("this character has no meaning here"),
                text.chars().next().map_or(1, char::len_utf8),
            ),
        },
    }
}

fn number(word: &str) -> Kind {
    let word = word.to_ascii_lowercase().replace('_', "");
    let hex = (word.strip_prefix('$'))
        .or_else(|| word.strip_prefix("0x"))
        .or_else(|| word.strip_suffix('h'));
    let binary = word.strip_suffix('b').or_else(|| word.strip_prefix("0b"));
    let (digits, radix) = match (hex, binary, word.strip_suffix(['o', 'q'])) {
        (Some(digits), ..) => (digits, 16),
        (_, Some(digits), _) => (digits, 2),
        (.., Some(digits)) => (digits, 8),
        _ => (word.as_str(), 10),
    };
    match u64::from_str_radix(digits, radix) {
        Ok(value) => Kind::Number(value as i64),
        Err(error) if *error.kind() == IntErrorKind::PosOverflow => {
            Kind::Bad("this number does not fit in 64 bits")
        }
        Err(_) => Kind::Bad("this is not a valid number"),
    }
}

fn quoted(text: &str) -> (Kind, usize) {
    let source = text.as_bytes();
    let quote = source[0];
    // `'\'` and `'''` can each mean only one thing.
    if let [b'\'', only @ (b'\\' | b'\''), b'\'', after @ ..] = source
        && !after.starts_with(b"'")
    {
        return (Kind::Text([*only].into()), 3);
    }
    let mut bytes = Vec::new();
    let mut fault = None;
    let mut at = 1;
    loop {
        let (byte, length) = match source[at..] {
            [] => return (Kind::Bad("the closing quote is missing"), at),
            [first, second, ..] if first == quote && second == quote => (quote, 2),
            [first, ..] if first == quote => break,
            [b'\\', ..] => escape(&source[at + 1..]).unwrap_or_else(|| {
                fault = Some(r#"unknown escape: use \r \n \t \e \0 \" \' \\ or \xNN"#);
                (0, 1)
            }),
            [byte, ..] => {
                if !byte.is_ascii() {
                    fault = Some(r"a string holds only ASCII: write other bytes as \xNN");
                }
                (byte, 1)
            }
        };
        bytes.push(byte);
        at += length;
    }
    (fault.map_or(Kind::Text(bytes.into()), Kind::Bad), at + 1)
}

/// The byte meant by what follows a backslash, and the length of the whole escape.
fn escape(after: &[u8]) -> Option<(u8, usize)> {
    let digit = |byte: u8| char::from(byte).to_digit(16);
    let byte = match *after {
        [b'x', high, low, ..] => return Some(((digit(high)? * 16 + digit(low)?) as u8, 4)),
        [b'r', ..] => b'\r',
        [b'n', ..] => b'\n',
        [b't', ..] => b'\t',
        [b'e', ..] => 0x1B,
        [b'0', ..] => 0,
        [byte @ (b'"' | b'\'' | b'\\'), ..] => byte,
        _ => return None,
    };
    Some((byte, 2))
}
