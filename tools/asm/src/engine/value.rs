//! The value of an expression, and the checks that it fits where it goes.

use std::ops::RangeInclusive;

use super::Assembler;
use crate::error::{Fault, show};

#[derive(Debug, Clone, Copy)]
pub struct Value {
    /// `None` if it needs a name that has no value yet.
    pub number: Option<i64>,
    /// Whether it rests on the previous pass.
    pub forward: bool,
    /// Where the expression starts in its line.
    pub offset: usize,
}

impl Value {
    pub fn exact(number: i64, offset: usize) -> Self {
        Self {
            number: Some(number),
            forward: false,
            offset,
        }
    }

    pub fn unknown(offset: usize) -> Self {
        Self {
            number: None,
            forward: true,
            offset,
        }
    }

    pub fn map(self, change: impl FnOnce(i64) -> i64) -> Self {
        let number = self.number.map(change);
        Self { number, ..self }
    }

    pub fn is_true(self) -> bool {
        self.number.is_some_and(|number| number != 0)
    }
}

impl Assembler {
    /// The number, if it is known and in range. One out of range is reported as `what`.
    pub fn checked(&mut self, value: Value, range: RangeInclusive<i64>, what: &str) -> Option<i64> {
        let number = value.number?;
        if !range.contains(&number) {
            let show = |n: i64| match *range.start() < 0 {
                true => n.to_string(),
                false => show(n),
            };
            let (number, low, high) = (show(number), show(*range.start()), show(*range.end()));
            let message = format!("{what} must be from {low} to {high}, not {number}");
            self.report(Fault::new(value.offset, message));
            return None;
        }
        Some(number)
    }

    /// Like [`Self::checked`], with 0 standing in for a number that is unknown or wrong.
    pub fn within(&mut self, value: Value, range: RangeInclusive<i64>, what: &str) -> i64 {
        self.checked(value, range, what).unwrap_or(0)
    }

    /// A number that fits in `size` bytes, signed or not.
    pub fn sized(&mut self, value: Value, size: usize) -> i64 {
        match size {
            1 => self.within(value, -0x80..=0xFF, "a byte"),
            2 => self.within(value, -0x8000..=0xFFFF, "a word"),
            4 => self.within(value, -0x8000_0000..=0xFFFF_FFFF, "a long"),
            _ => value.number.unwrap_or(0),
        }
    }
}
