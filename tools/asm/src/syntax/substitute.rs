//! Puts a macro's arguments into a line of its body.

use std::rc::Rc;

use super::Name;
use crate::limits;

/// What one expansion puts in place of each `\parameter`.
pub struct Arguments<'a> {
    pub parameters: &'a [Rc<Name>],
    pub values: &'a [&'a str],
    /// Whether `\1` to `\9` stand for the values too.
    pub numbered: bool,
    /// The number behind `\@`.
    pub expansion: usize,
}

impl Arguments<'_> {
    fn get(&self, word: &str, in_string: bool) -> Option<&str> {
        let index = match word.as_bytes() {
            [digit @ b'1'..=b'9'] if self.numbered && !in_string => usize::from(digit - b'1'),
            _ => self.parameters.iter().position(|name| name.text == word)?,
        };
        Some(self.values.get(index).unwrap_or(&""))
    }
}

/// The line with its arguments in place, or `None` if that makes it too long.
///
/// A backslash that names no parameter stays: it is an escape, or belongs to an inner macro.
pub fn substitute(line: &str, arguments: &Arguments) -> Option<String> {
    let mut result = String::new();
    let mut rest = line;
    let mut in_string = false;
    while let Some((before, after)) = rest.split_once('\\') {
        result.push_str(before);
        in_string ^= before.matches('"').count() % 2 == 1;
        let (word, beyond) = parameter_name(after);
        rest = if let Some(value) = arguments.get(word, in_string) {
            result.push_str(value);
            beyond
        } else if let Some(beyond) = after.strip_prefix('@') {
            result.push_str(&format!("@@{}_", arguments.expansion));
            beyond
        } else {
            let (escaped, beyond) = after.split_at(usize::from(after.starts_with(['\\', '"'])));
            result.push('\\');
            result.push_str(escaped);
            beyond
        };
        if result.len() > limits::EXPANDED_LINE {
            return None;
        }
    }
    Some(result + rest)
}

/// Splits `name` or `{name}` from the start of the text.
fn parameter_name(text: &str) -> (&str, &str) {
    fn split(text: &str) -> (&str, &str) {
        let end = text.find(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        text.split_at(end.unwrap_or(text.len()))
    }
    let braced = text.strip_prefix('{').map(split);
    braced
        .and_then(|(word, rest)| Some((word, rest.strip_prefix('}')?)))
        .unwrap_or_else(|| split(text))
}
