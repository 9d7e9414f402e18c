//! Evaluates expressions straight from their tokens.

use std::rc::Rc;

use super::{Assembler, Key, Value};
use crate::error::{Fault, Outcome};
use crate::isa::{cdp1802, m68000};
use crate::syntax::{Cursor, Kind, Name};
use crate::{Cpu, limits};

const OVERFLOW: &str = "the result does not fit in 64 bits";

impl Assembler {
    /// A fault of syntax is returned. A fault of value is reported, and the value is unknown.
    pub fn expression(&mut self, cursor: &mut Cursor) -> Outcome<Value> {
        let mut evaluator = Evaluator {
            assembler: self,
            cursor,
            depth: 0,
            live: true,
        };
        evaluator.conditional()
    }

    /// Reads `name` or `label.local`.
    pub(super) fn symbol_name(&self, cursor: &mut Cursor) -> Outcome<Key> {
        let name = cursor.name()?;
        Ok(match cursor.suffix() {
            Some(local) => Key::scoped(name, local),
            None => self.key(name),
        })
    }
}

struct Evaluator<'a, 'line> {
    assembler: &'a mut Assembler,
    cursor: &'a mut Cursor<'line>,
    depth: usize,
    /// False in an operand that `&&`, `||` or `?:` has ruled out.
    live: bool,
}

impl Evaluator<'_, '_> {
    fn conditional(&mut self) -> Outcome<Value> {
        let condition = self.binary(0)?;
        if !self.cursor.eat("?") {
            return Ok(condition);
        }
        let yes = self.nested(condition.is_true(), Self::conditional)?;
        self.cursor.expect(":")?;
        let no = self.nested(!condition.is_true(), Self::conditional)?;
        let chosen = if condition.is_true() { yes } else { no };
        Ok(Value {
            number: condition.number.and(chosen.number),
            forward: condition.forward || chosen.forward,
            offset: condition.offset,
        })
    }

    /// Reads operands joined by operators that bind tighter than `above`.
    fn binary(&mut self, above: u8) -> Outcome<Value> {
        let mut left = self.unary()?;
        while let Some(token) = self.cursor.peek()
            && let Kind::Punctuation(operator) = token.kind
            && let binding = precedence(operator)
            && binding > above
        {
            self.cursor.take();
            let decided = match (operator, left.number) {
                ("&&", Some(0)) => Some(0),
                ("||", Some(number)) if number != 0 => Some(1),
                _ => None,
            };
            let right = self.nested(decided.is_none(), |this| this.binary(binding))?;
            left.forward |= right.forward;
            left.number = match (left.number, right.number) {
                (Some(a), Some(b)) => self.or_report(apply(operator, a, b), token.start),
                _ => decided,
            };
        }
        Ok(left)
    }

    fn unary(&mut self) -> Outcome<Value> {
        let before = *self.cursor;
        let offset = before.offset();
        let value = match self.cursor.take().map(|token| &token.kind) {
            Some(Kind::Number(number)) => Value::exact(*number, offset),
            Some(Kind::Text(bytes)) => characters(bytes, offset)?,
            Some(Kind::Name(name)) => self.named(name, offset)?,
            Some(Kind::Punctuation(mark)) => match *mark {
                "*" | "$" => Value::exact(self.assembler.here(), offset),
                "%" => self.binary_number(offset)?,
                "(" => {
                    let inner = self.nested(true, Self::conditional)?;
                    self.cursor.expect(")")?;
                    inner
                }
                "+" => self.operand()?,
                "-" => {
                    let mut value = self.operand()?;
                    value.number =
                        (value.number).and_then(|n| self.or_report(apply("-", 0, n), offset));
                    value
                }
                "~" => self.operand()?.map(|n| !n),
                "!" => self.operand()?.map(|n| (n == 0).into()),
                "<" => self.operand()?.map(low_byte),
                ">" => self.operand()?.map(high_byte),
                _ => return Err(before.expected("a value")),
            },
            _ => return Err(before.expected("a value")),
        };
        Ok(Value { offset, ..value })
    }

    fn operand(&mut self) -> Outcome<Value> {
        self.nested(true, Self::unary)
    }

    /// Only here, where a value must come, is `%` known not to be the remainder.
    fn binary_number(&mut self, offset: usize) -> Outcome<Value> {
        let digits = self.cursor.take().map(|token| self.cursor.spelling(token));
        match u64::from_str_radix(&digits.unwrap_or("").replace('_', ""), 2) {
            Ok(number) => Ok(Value::exact(number as i64, offset)),
            Err(_) => Err(Fault::new(
                offset,
                "expected up to 64 binary digits after `%`",
            )),
        }
    }

    fn named(&mut self, name: &Rc<Name>, offset: usize) -> Outcome<Value> {
        let cpu = self.assembler.pass.cpu;
        let mut after_suffix = *self.cursor;
        let Some(suffix) = after_suffix.suffix() else {
            return match self.function(name, offset)? {
                Some(value) => Ok(value),
                None => Ok(self.symbol(name, offset)),
            };
        };
        let key = Key::scoped(name, suffix);
        let is_local_label = self.assembler.exists(&key);
        if !is_local_label && cpu == Some(Cpu::M68000) && matches!(&*suffix.lower, ".w" | ".l") {
            return Ok(self.symbol(name, offset));
        }
        *self.cursor = after_suffix;
        let byte = match &*suffix.text {
            ".0" if !is_local_label && cpu == Some(Cpu::Cdp1802) => low_byte,
            ".1" if !is_local_label && cpu == Some(Cpu::Cdp1802) => high_byte,
            _ => return Ok(self.look_up(&key, offset)),
        };
        // RCA writes `A.1(label)`; later assemblers write `label.1`.
        Ok(match name.lower == "a" && self.cursor.at("(") {
            true => self.operand()?.map(byte),
            false => self.symbol(name, offset).map(byte),
        })
    }

    /// Evaluates a call, if `name` is a function and an argument follows.
    fn function(&mut self, name: &Name, offset: usize) -> Outcome<Option<Value>> {
        let has_argument = match self.cursor.peek().map(|token| &token.kind) {
            Some(Kind::Punctuation("(")) => !self.at_68000_base_register(),
            Some(Kind::Name(_) | Kind::Number(_)) => true,
            _ => false,
        };
        if !has_argument {
            return Ok(None);
        }
        let number = match &*name.lower {
            "lo" | "low" => return Ok(Some(self.operand()?.map(low_byte))),
            "hi" | "high" => return Ok(Some(self.operand()?.map(high_byte))),
            "strlen" if self.cursor.eat("(") => self.cursor.string()?.len() as i64,
            "defined" if self.cursor.eat("(") => {
                let key = self.assembler.symbol_name(self.cursor)?;
                self.assembler.is_defined_above(&key).into()
            }
            _ => return Ok(None),
        };
        self.cursor.expect(")")?;
        Ok(Some(Value::exact(number, offset)))
    }

    /// In `low(a0)`, `low` is a displacement.
    fn at_68000_base_register(&self) -> bool {
        let inside = self.cursor.skipped().peek_name();
        self.assembler.pass.cpu == Some(Cpu::M68000)
            && inside
                .is_some_and(|name| name.lower == "pc" || m68000::register(&name.lower).is_some())
    }

    fn symbol(&mut self, name: &Rc<Name>, offset: usize) -> Value {
        let key = self.assembler.key(name);
        if self.assembler.pass.cpu == Some(Cpu::Cdp1802)
            && let Some(register) = cdp1802::register(&name.lower)
            && !self.assembler.exists(&key)
        {
            return Value::exact(register.into(), offset);
        }
        self.look_up(&key, offset)
    }

    fn look_up(&mut self, key: &Key, offset: usize) -> Value {
        if self.live {
            match self.assembler.look_up(key, offset) {
                Ok(value) => return value,
                Err(fault) => self.assembler.report(fault),
            }
        }
        Value::unknown(offset)
    }

    fn or_report(&mut self, result: Result<i64, &str>, offset: usize) -> Option<i64> {
        if let (Err(message), true) = (result, self.live) {
            self.assembler.report(Fault::new(offset, message));
        }
        result.ok()
    }

    fn nested(
        &mut self,
        live: bool,
        read: impl FnOnce(&mut Self) -> Outcome<Value>,
    ) -> Outcome<Value> {
        if self.depth == limits::EXPRESSION_DEPTH {
            let message = format!(
                "the expression is nested deeper than the limit of {}",
                self.depth
            );
            return Err(Fault::new(self.cursor.offset(), message));
        }
        let outer = (self.depth, self.live);
        (self.depth, self.live) = (self.depth + 1, self.live && live);
        let value = read(self);
        (self.depth, self.live) = outer;
        value
    }
}

fn low_byte(number: i64) -> i64 {
    number & 0xFF
}

fn high_byte(number: i64) -> i64 {
    (number >> 8) & 0xFF
}

fn characters(bytes: &[u8], offset: usize) -> Outcome<Value> {
    if !(1..=8).contains(&bytes.len()) {
        return Err(Fault::new(
            offset,
            "a string used as a number must have 1 to 8 characters",
        ));
    }
    let number = bytes.iter().fold(0, |n, &byte| n << 8 | i64::from(byte));
    Ok(Value::exact(number, offset))
}

/// As in C; 0 for what is no binary operator.
fn precedence(operator: &str) -> u8 {
    match operator {
        "*" | "/" | "%" => 10,
        "+" | "-" => 9,
        "<<" | ">>" => 8,
        "<" | ">" | "<=" | ">=" => 7,
        "==" | "=" | "!=" | "<>" => 6,
        "&" => 5,
        "^" => 4,
        "|" => 3,
        "&&" => 2,
        "||" => 1,
        _ => 0,
    }
}

fn apply(operator: &str, a: i64, b: i64) -> Result<i64, &'static str> {
    Ok(match operator {
        "+" => a.checked_add(b).ok_or(OVERFLOW)?,
        "-" => a.checked_sub(b).ok_or(OVERFLOW)?,
        "*" => a.checked_mul(b).ok_or(OVERFLOW)?,
        "/" | "%" if b == 0 => return Err("division by zero"),
        "/" => a.checked_div(b).ok_or(OVERFLOW)?,
        "%" => a.wrapping_rem(b),
        "<<" | ">>" if !(0..64).contains(&b) => return Err("a shift must be by 0 to 63 bits"),
        "<<" => a << b,
        ">>" => a >> b,
        "&" => a & b,
        "^" => a ^ b,
        "|" => a | b,
        "<" => (a < b).into(),
        ">" => (a > b).into(),
        "<=" => (a <= b).into(),
        ">=" => (a >= b).into(),
        "==" | "=" => (a == b).into(),
        "!=" | "<>" => (a != b).into(),
        "&&" => (a != 0 && b != 0).into(),
        "||" => (a != 0 || b != 0).into(),
        _ => unreachable!("`precedence` admits no other operator"),
    })
}
