//! Assembly sources and machine files that have been through a web page or a word processor.

use std::borrow::Cow;

use crate::listing::{is_curly_quote, plain_form};

/// Blanks a `#!` first line, and makes typography ASCII. A string in straight quotes stays as
/// it is, since it may name a file.
pub fn plain_source(mut text: &str) -> Cow<'_, str> {
    // RON's attributes begin `#![`.
    if text.starts_with("#!") && !text.starts_with("#![") {
        text = &text[text.find('\n').unwrap_or(text.len())..];
    }
    if text.is_ascii() {
        return Cow::Borrowed(text);
    }
    let mut plain = String::with_capacity(text.len());
    let (mut in_string, mut is_escaped) = (false, false);
    for character in text.chars() {
        match plain_form(character) {
            _ if in_string => plain.push(character),
            Some(ascii) => plain.push_str(ascii),
            None if is_curly_quote(character) => plain.push('"'),
            None => plain.push(character),
        }
        in_string = character != '\n' && in_string != (character == '"' && !is_escaped);
        is_escaped = in_string && character == '\\' && !is_escaped;
    }
    Cow::Owned(plain)
}

#[cfg(test)]
mod tests {
    use super::plain_source;

    #[test]
    fn straight_strings_and_attributes_are_kept() {
        assert_eq!(
            plain_source(r#""a\"’s", “b” − ‘c’"#),
            r#""a\"’s", "b" - 'c'"#
        );
        assert_eq!(plain_source("#![enable(x)]\n"), "#![enable(x)]\n");
        assert_eq!(plain_source("#!/bin/x\n; \"\n“"), "\n; \"\n\"");
    }
}
