//! Reads a 68000 operand.

use crate::engine::{Assembler, Value};
use crate::error::{Fault, Outcome};
use crate::isa::m68000::{
    INDEX_IS_LONG, INDEX_REGISTER_SHIFT, MOVE_DESTINATIONS, Mode, Size, Slot, register,
};
use crate::syntax::Cursor;

const FIRST_ADDRESS_REGISTER: u16 = 8;

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Mode(Mode),
    /// An address with no size: a branch's target, or absolute in the shortest way.
    Bare,
    /// More than one register.
    List,
    /// `ccr`, `sr` or `usp`.
    Special(Slot),
}

pub struct Operand {
    pub shape: Shape,
    /// The register or base register, 0 to 15.
    pub register: u16,
    /// The mask of a list, or the upper byte of an index word.
    pub bits: u16,
    /// The displacement, address or immediate number.
    pub value: Value,
    /// False for `(pc,d0)`, which has a displacement of 0 and not a target of 0.
    pub has_value: bool,
    pub offset: usize,
}

impl Operand {
    pub fn parse(assembler: &mut Assembler, cursor: &mut Cursor) -> Outcome<Self> {
        let offset = cursor.offset();
        let mut operand = Self {
            shape: Shape::Bare,
            register: 0,
            bits: 0,
            value: Value::exact(0, offset),
            has_value: true,
            offset,
        };
        operand.shape = operand.read(assembler, cursor)?;
        Ok(operand)
    }

    pub fn is_address_register(&self) -> bool {
        self.shape == Shape::Mode(Mode::Address)
    }

    pub fn fits(&self, slot: Slot) -> bool {
        let modes = match slot {
            Slot::Branch | Slot::Loop => return self.shape == Shape::Bare,
            Slot::Ccr | Slot::Sr | Slot::Usp => return self.shape == Shape::Special(slot),
            Slot::List if self.shape == Shape::List => return true,
            Slot::List => Mode::Data.bit() | Mode::Address.bit(),
            Slot::Ea(modes) => modes,
            Slot::MoveTo => MOVE_DESTINATIONS,
            Slot::Dn(_) => Mode::Data.bit(),
            Slot::An(_) => Mode::Address.bit(),
            Slot::Post(_) => Mode::PostIncrement.bit(),
            Slot::Pre(_) => Mode::PreDecrement.bit(),
            Slot::Peripheral => Mode::Displaced.bit() | Mode::Indirect.bit(),
            Slot::Imm
            | Slot::Flags
            | Slot::BitNumber
            | Slot::Frame
            | Slot::Quick
            | Slot::Small
            | Slot::Vector => Mode::Immediate.bit(),
        };
        match self.shape {
            Shape::Mode(mode) => modes & mode.bit() != 0,
            Shape::Bare => modes & Mode::AbsoluteLong.bit() != 0,
            Shape::List | Shape::Special(_) => false,
        }
    }

    fn read(&mut self, assembler: &mut Assembler, cursor: &mut Cursor) -> Outcome<Shape> {
        if cursor.eat("#") {
            self.value = assembler.expression(cursor)?;
            return Ok(Shape::Mode(Mode::Immediate));
        }
        for (name, slot) in [("ccr", Slot::Ccr), ("sr", Slot::Sr), ("usp", Slot::Usp)] {
            if cursor.eat_word(name) {
                return Ok(Shape::Special(slot));
            }
        }
        if peek_register(cursor).is_some() {
            return self.registers(cursor);
        }
        let mut ahead = *cursor;
        let decrement = ahead.eat("-");
        if ahead.eat("(") && (peek_register(&ahead).is_some() || at_pc(&ahead)) {
            *cursor = ahead;
            return self.undisplaced(decrement, cursor).map(Shape::Mode);
        }
        let mut ahead = *cursor;
        if ahead.eat("(") {
            self.value = assembler.expression(&mut ahead)?;
            if ahead.eat(",") {
                *cursor = ahead;
                return self.based(cursor).map(Shape::Mode);
            }
        }
        self.value = assembler.expression(cursor)?;
        if cursor.eat("(") {
            return self.based(cursor).map(Shape::Mode);
        }
        Ok(match word_or_long(cursor)? {
            None => Shape::Bare,
            Some(Size::Long) => Shape::Mode(Mode::AbsoluteLong),
            Some(_) => Shape::Mode(Mode::AbsoluteWord),
        })
    }

    /// One register, or a list such as `d0-d2/a0`.
    fn registers(&mut self, cursor: &mut Cursor) -> Outcome<Shape> {
        let is_list = cursor.skipped().at("-") || cursor.skipped().at("/");
        while self.bits == 0 || cursor.eat("/") {
            let offset = cursor.offset();
            self.register = take_register(cursor)?;
            let last = cursor.eat("-").then(|| take_register(cursor)).transpose()?;
            let range = self.register..=last.unwrap_or(self.register);
            if range.is_empty() {
                return Err(Fault::new(
                    offset,
                    "a range of registers goes upwards, from d0 to a7",
                ));
            }
            self.bits = range.fold(self.bits, |mask, register| mask | 1 << register);
        }
        Ok(match self.register {
            _ if is_list => Shape::List,
            FIRST_ADDRESS_REGISTER.. => Shape::Mode(Mode::Address),
            _ => Shape::Mode(Mode::Data),
        })
    }

    /// The modes that begin with `(An` or `(pc`, from the register on.
    fn undisplaced(&mut self, decrement: bool, cursor: &mut Cursor) -> Outcome<Mode> {
        self.has_value = false;
        Ok(match (self.based(cursor)?, decrement) {
            (Mode::Displaced, true) => Mode::PreDecrement,
            (_, true) => return Err(Fault::new(self.offset, "expected `-(An)`")),
            (Mode::Displaced, _) if cursor.eat("+") => Mode::PostIncrement,
            (Mode::Displaced, _) => Mode::Indirect,
            (mode, _) => mode,
        })
    }

    /// The base register, any index register, and the closing parenthesis.
    fn based(&mut self, cursor: &mut Cursor) -> Outcome<Mode> {
        let modes = if cursor.eat_word("pc") {
            (Mode::PcDisplaced, Mode::PcIndexed)
        } else if let Some(FIRST_ADDRESS_REGISTER..) = peek_register(cursor) {
            self.register = take_register(cursor)?;
            (Mode::Displaced, Mode::Indexed)
        } else {
            return Err(cursor.expected("an address register or `pc`"));
        };
        let indexed = cursor.eat(",");
        if indexed {
            self.bits = take_register(cursor)? << INDEX_REGISTER_SHIFT;
            if word_or_long(cursor)? == Some(Size::Long) {
                self.bits |= INDEX_IS_LONG;
            }
        }
        cursor.expect(")")?;
        Ok(if indexed { modes.1 } else { modes.0 })
    }
}

fn at_pc(cursor: &Cursor) -> bool {
    cursor.peek_name().is_some_and(|name| name.lower == "pc")
}

fn peek_register(cursor: &Cursor) -> Option<u16> {
    register(&cursor.peek_name()?.lower)
}

fn take_register(cursor: &mut Cursor) -> Outcome<u16> {
    let register = peek_register(cursor).ok_or_else(|| cursor.expected("a register"))?;
    cursor.take();
    Ok(register)
}

fn word_or_long(cursor: &mut Cursor) -> Outcome<Option<Size>> {
    let offset = cursor.offset();
    match cursor.suffix().map(|suffix| &*suffix.lower) {
        None => Ok(None),
        Some(".w") => Ok(Some(Size::Word)),
        Some(".l") => Ok(Some(Size::Long)),
        Some(_) => Err(Fault::new(offset, "the size must be .w or .l")),
    }
}
