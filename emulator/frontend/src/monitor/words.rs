//! A command's arguments, and the numbers that they stand for.

use anyhow::{Error, Result, anyhow, ensure};
use coldstart_devices::console::Mode;
use coldstart_machine::Machine;

use super::Bookmarks;
use super::commands::Command;
use crate::values::number;

/// How alike two names must be, from 0 to 1, for one to be offered for the other.
const SUGGESTION_LIKENESS: f64 = 0.85;

/// A command being obeyed: what it works on, and the words that it has yet to read.
pub struct Call<'a> {
    pub machine: &'a mut Machine,
    pub bookmarks: &'a mut Bookmarks,
    /// How keys are typed at the machine.
    pub mode: Mode,
    pub protects_tapes: bool,
    pub command: &'static Command,
    pub rest: &'a str,
}

impl<'a> Call<'a> {
    /// The next word. Blanks and commas part words, except within quotes.
    pub fn word(&mut self) -> Option<&'a str> {
        let is_gap = |c: char| c.is_whitespace() || c == ',';
        let text = self.rest.trim_start_matches(is_gap);
        let end = find_outside_quotes(text, is_gap).unwrap_or(text.len());
        self.rest = &text[end..];
        Some(&text[..end]).filter(|word| !word.is_empty())
    }

    /// All that is left, which must be something.
    pub fn remainder(&mut self) -> Result<&'a str> {
        let text = std::mem::take(&mut self.rest).trim();
        (!text.is_empty()).then_some(text).ok_or(self.usage())
    }

    pub fn optional_address(&mut self) -> Result<Option<u32>> {
        let word = self.word();
        word.map(|word| address(self.machine, word)).transpose()
    }

    pub fn address(&mut self) -> Result<u32> {
        self.optional_address()?.ok_or(self.usage())
    }

    pub fn count_or(&mut self, default: u32) -> Result<u32> {
        (self.word()).map_or(Ok(default), |word| count(self.machine, word))
    }

    /// Refuses any more words. A command calls this before it changes anything.
    pub fn finish(&mut self) -> Result<()> {
        self.word().map_or(Ok(()), |_| Err(self.usage()))
    }

    pub fn usage(&self) -> Error {
        let usage = format!("{} {}", self.command.name, self.command.arguments);
        anyhow!("the form is: {}", usage.trim_end())
    }
}

pub fn address(machine: &Machine, word: &str) -> Result<u32> {
    let last = machine.description().address_space() - 1;
    let address = u32::try_from(value(machine, word)?).ok();
    let address = address.filter(|&address| address <= last);
    address.ok_or_else(|| anyhow!("{word} is no address: they go from 0 to ${last:X}"))
}

pub fn count(machine: &Machine, word: &str) -> Result<u32> {
    let count = u32::try_from(value(machine, word)?).ok();
    let count = count.filter(|&count| count > 0);
    count.ok_or_else(|| anyhow!("{word} is no count"))
}

/// A value that fits so many bits, signed or not.
pub fn sized(machine: &Machine, word: &str, bits: u8) -> Result<u32> {
    let (value, limit) = (value(machine, word)?, 1_i64 << bits);
    let fits = (-limit / 2..limit).contains(&value);
    ensure!(fits, "{word} does not fit in {bits} bits");
    Ok((value & (limit - 1)) as u32)
}

/// Terms that are added and subtracted.
fn value(machine: &Machine, word: &str) -> Result<i64> {
    let (mut sign, mut rest) = word.strip_prefix('-').map_or((1, word), |rest| (-1, rest));
    let mut sum = 0;
    loop {
        let end = find_outside_quotes(rest, |c| matches!(c, '+' | '-')).unwrap_or(rest.len());
        ensure!(end > 0, "{word} lacks a number");
        sum += sign * i64::from(term(machine, &rest[..end])?);
        match rest[end..].split_at_checked(1) {
            Some((operator, more)) => (sign, rest) = (if operator == "-" { -1 } else { 1 }, more),
            None => return Ok(sum),
        }
    }
}

fn term(machine: &Machine, text: &str) -> Result<u32> {
    match text.as_bytes() {
        [b'0'..=b'9' | b'$', ..] => number(text).map_err(Error::msg),
        &[b'\'', character, b'\''] => Ok(character.into()),
        _ => named(machine, text).ok_or_else(|| {
            let names = machine.symbols().names().map(|(name, _)| name);
            let advice = match u32::from_str_radix(text, 16) {
                Ok(_) => format!("; for hex, write ${text}"),
                Err(_) => suggestion(text, names).unwrap_or_default(),
            };
            anyhow!("there is no symbol called {text}{advice}")
        }),
    }
}

/// A symbol, a local label of the routine at the PC, a register, or a symbol in another case.
fn named(machine: &Machine, name: &str) -> Option<u32> {
    let (symbols, cpu) = (machine.symbols(), machine.cpu());
    let local = || {
        let (label, _) = symbols.enclosing(cpu.pc())?;
        let routine = label.split('.').next().filter(|_| name.starts_with('.'))?;
        symbols.address_of(&format!("{routine}{name}"))
    };
    let pc = || (name == "*" || name.eq_ignore_ascii_case("pc")).then(|| cpu.pc());
    let other_case = || {
        let names = symbols.names();
        let alike = names.filter(|(known, _)| known.eq_ignore_ascii_case(name));
        alike.min().map(|(_, value)| value)
    };
    (symbols.address_of(name).or_else(local).or_else(pc))
        .or_else(|| super::registers::value_of(machine, name))
        .or_else(other_case)
}

/// `; did you mean ...?`, if one of the names is near enough.
pub fn suggestion<'a>(mistyped: &str, names: impl Iterator<Item = &'a str>) -> Option<String> {
    let scored = names.map(|name| (strsim::jaro_winkler(name, mistyped), name));
    let (likeness, name) = scored.max_by(|a, b| a.0.total_cmp(&b.0).then(b.1.cmp(a.1)))?;
    (likeness >= SUGGESTION_LIKENESS).then(|| format!("; did you mean {name}?"))
}

fn find_outside_quotes(text: &str, is_wanted: impl Fn(char) -> bool) -> Option<usize> {
    let mut quote = None;
    text.find(|c| {
        match quote {
            Some(open) if c == open => quote = None,
            None if matches!(c, '"' | '\'') => quote = Some(c),
            _ => return quote.is_none() && is_wanted(c),
        }
        false
    })
}
