//! Steps through the tokens of a line.

use std::rc::Rc;

use super::{Kind, Name, Token};
use crate::error::{Fault, Outcome};

/// The tokens not yet read. A copy is a bookmark.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    text: &'a str,
    rest: &'a [Token],
    previous_end: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str, tokens: &'a [Token]) -> Self {
        Self {
            text,
            rest: tokens,
            previous_end: 0,
        }
    }

    pub fn peek(&self) -> Option<&'a Token> {
        self.rest.first()
    }

    pub fn peek_name(&self) -> Option<&'a Rc<Name>> {
        self.peek()?.name()
    }

    pub fn take(&mut self) -> Option<&'a Token> {
        let (token, rest) = self.rest.split_first()?;
        (self.rest, self.previous_end) = (rest, token.end);
        Some(token)
    }

    /// A copy that is one token further on.
    pub fn skipped(mut self) -> Self {
        self.take();
        self
    }

    pub fn at_end(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn at_operand_end(&self) -> bool {
        self.at_end() || self.at(",")
    }

    pub fn at(&self, punctuation: &str) -> bool {
        self.peek().is_some_and(|token| token.is(punctuation))
    }

    /// Where the next token starts in the line.
    pub fn offset(&self) -> usize {
        self.peek().map_or(self.previous_end, |token| token.start)
    }

    pub fn spelling(&self, token: &Token) -> &'a str {
        &self.text[token.start..token.end]
    }

    pub fn eat(&mut self, punctuation: &str) -> bool {
        self.at(punctuation) && self.take().is_some()
    }

    /// Takes the word `lower`, in whichever case it is written.
    pub fn eat_word(&mut self, lower: &str) -> bool {
        self.peek_name().is_some_and(|name| name.lower == lower) && self.take().is_some()
    }

    /// Takes a dotted name that touches the last token, such as the `.l` of `move.l`.
    pub fn suffix(&mut self) -> Option<&'a Rc<Name>> {
        let name = self.peek_name()?;
        (self.offset() == self.previous_end && name.text.starts_with('.')).then(|| {
            self.take();
            name
        })
    }

    pub fn expect(&mut self, punctuation: &str) -> Outcome {
        match self.eat(punctuation) {
            true => Ok(()),
            false => Err(self.expected(&format!("`{punctuation}`"))),
        }
    }

    pub fn name(&mut self) -> Outcome<&'a Rc<Name>> {
        let name = self.peek_name().ok_or_else(|| self.expected("a name"))?;
        self.take();
        Ok(name)
    }

    pub fn string(&mut self) -> Outcome<&'a [u8]> {
        let Some(Kind::Text(bytes)) = self.peek().map(|token| &token.kind) else {
            return Err(self.expected("a string in quotes"));
        };
        self.take();
        Ok(bytes)
    }

    /// Takes the text up to the next comma outside parentheses.
    pub fn raw_operand(&mut self) -> &'a str {
        let start = self.offset();
        let mut depth = 0;
        while !self.at_end() && (depth > 0 || !self.at(",")) {
            depth += i32::from(self.at("(")) - i32::from(self.at(")"));
            self.take();
        }
        &self.text[start..self.previous_end.max(start)]
    }

    pub fn finish(&self) -> Outcome {
        match self.at_end() {
            true => Ok(()),
            false => Err(self.expected("the end of the line (a comment starts with `;`)")),
        }
    }

    /// The fault of finding the next token instead of `what`.
    pub fn expected(&self, what: &str) -> Fault {
        let message = match self.peek() {
            None => format!("expected {what}"),
            Some(token) => match token.kind {
                Kind::Bad(reason) => reason.to_owned(),
                _ => format!("expected {what}, found `{:.40}`", self.spelling(token)),
            },
        };
        Fault::new(self.offset(), message)
    }
}
