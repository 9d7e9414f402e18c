//! Chooses between an instruction's short and long forms.
//!
//! Everything starts short, and may grow or shrink while the code around it moves. Three rules
//! make that end: a form that keeps shrinking back stays long; late passes allow only growth; and
//! at the very last, whatever refers forward is long.

use super::{Assembler, Value};

const SHRINKS_ALLOWED: u8 = 3;
/// In percent of the passes allowed.
const ONLY_GROWTH_FROM: u32 = 60;
const ALL_LONG_FROM: u32 = 85;

/// What the previous pass chose for an operand that refers forward.
#[derive(Clone, Copy)]
pub struct Choice {
    long: bool,
    address: i64,
    shrinks: u8,
}

impl Assembler {
    /// Whether `value` gets the short form, which holds the numbers that `fit`.
    pub fn is_short(&mut self, value: Value, fits: impl Fn(i64) -> bool) -> bool {
        self.choose(value, |number, _| fits(number))
    }

    /// Whether a branch gets the short form, which is `saving` bytes smaller than the long one.
    pub fn is_near(&mut self, target: Value, saving: i64, reaches: impl Fn(i64) -> bool) -> bool {
        let here = self.here();
        self.choose(target, |target, last| {
            // The target's address is one pass old. It has probably moved as far as this line has.
            let drift = last.map_or(0, |last| {
                let closer = last.long && target > last.address;
                here - last.address - if closer { saving } else { 0 }
            });
            reaches(target.saturating_add(drift))
        })
    }

    fn choose(&mut self, value: Value, fits: impl Fn(i64, Option<Choice>) -> bool) -> bool {
        if !value.forward {
            return value.number.is_none_or(|number| fits(number, None));
        }
        let key = (self.pass.site, value.offset);
        let last = self.choices.get(&key).copied();
        let was_long = last.is_some_and(|last| last.long);
        let moved = last.is_none_or(|last| last.address != self.here());
        let shrinks = last.map_or(0, |last| last.shrinks);
        let progress = self.pass_number * 100 / self.sources.pass_limit();
        let stuck = shrinks >= SHRINKS_ALLOWED || progress >= ONLY_GROWTH_FROM;
        let long = (was_long && stuck)
            || progress >= ALL_LONG_FROM
            || value.number.is_some_and(|number| !fits(number, last));
        if moved || long != was_long {
            self.unsettle();
        }
        let choice = Choice {
            long,
            address: self.here(),
            shrinks: shrinks + u8::from(was_long && !long && !moved),
        };
        self.choices.insert(key, choice);
        !long
    }
}
