//! Builds a 68000 instruction's opcode and extension words.

use super::operand::{Operand, Shape};
use crate::engine::{Assembler, Value};
use crate::error::Fault;
use crate::isa::m68000::{Form, Mode, Size, Slot};

/// `size` is the one that was written. The operands fit the form.
pub fn emit(assembler: &mut Assembler, form: &Form, size: Option<Size>, operands: &[Operand]) {
    let &(_, opcode, width, slots) = form;
    let mut builder = Builder {
        assembler,
        size: size.unwrap_or(width.default_size()),
        size_is_written: size.is_some(),
        opcode,
        extension: Vec::new(),
    };
    builder.opcode |= width.bits(builder.size).unwrap_or(0);
    if let Some(index) = slots.iter().position(|&slot| slot == Slot::List) {
        let reversed = operands[1].shape == Shape::Mode(Mode::PreDecrement);
        let mask = operands[index].bits;
        builder.word(if reversed { mask.reverse_bits() } else { mask }.into());
    }
    for (operand, &slot) in operands.iter().zip(slots) {
        builder.opcode |= builder.place(operand, slot);
    }
    builder.assembler.emit(&builder.opcode.to_be_bytes());
    builder.assembler.emit(&builder.extension);
}

struct Builder<'a> {
    assembler: &'a mut Assembler,
    size: Size,
    size_is_written: bool,
    opcode: u16,
    extension: Vec<u8>,
}

impl Builder<'_> {
    /// Adds an operand's extension words, and returns its bits of the opcode.
    fn place(&mut self, operand: &Operand, slot: Slot) -> u16 {
        let (value, register) = (operand.value, operand.register & 7);
        match slot {
            Slot::Ea(_) => return self.effective_address(operand),
            Slot::MoveTo => {
                let code = self.effective_address(operand);
                return (code & 7) << 9 | (code >> 3) << 6;
            }
            Slot::Dn(at) | Slot::An(at) | Slot::Post(at) | Slot::Pre(at) => return register << at,
            Slot::Quick => {
                return (self.assembler.within(value, 1..=8, "the count") as u16 & 7) << 9;
            }
            Slot::Small => {
                return self.signed_byte(value.map(sign_extend), "the number of `moveq`");
            }
            Slot::Vector => return self.assembler.within(value, 0..=15, "a trap's number") as u16,
            Slot::Branch => return self.branch(value),
            Slot::Peripheral => {
                self.displacement(value);
                return register;
            }
            Slot::Imm => self.immediate(value, self.size),
            Slot::Flags => self.immediate(value, Size::Byte),
            Slot::BitNumber => {
                let last = self.size as i64 * 8 - 1;
                let number = self.assembler.within(value, 0..=last, "the bit's number");
                self.word(number);
            }
            Slot::Frame => self.displacement(value),
            Slot::Loop => self.word_branch(value),
            Slot::List | Slot::Ccr | Slot::Sr | Slot::Usp => {}
        }
        0
    }

    fn effective_address(&mut self, operand: &Operand) -> u16 {
        let mut value = operand.value;
        let is_word = |address| i16::try_from(sign_extend(address)).is_ok();
        let mode = match operand.shape {
            Shape::Mode(mode) => mode,
            _ if self.assembler.is_short(value, is_word) => Mode::AbsoluteWord,
            _ => Mode::AbsoluteLong,
        };
        if matches!(mode, Mode::PcDisplaced | Mode::PcIndexed) && operand.has_value {
            value = self.distance(value);
        }
        match mode {
            Mode::Displaced | Mode::PcDisplaced => self.displacement(value),
            Mode::Indexed | Mode::PcIndexed => {
                let displacement =
                    self.signed_byte(value, "the displacement of an indexed operand");
                self.word((operand.bits | displacement).into());
            }
            Mode::AbsoluteWord => self.signed_word(value.map(sign_extend), "a .w address"),
            Mode::AbsoluteLong => self.immediate(value, Size::Long),
            Mode::Immediate => self.immediate(value, self.size),
            _ => {}
        }
        mode.code(operand.register)
    }

    fn branch(&mut self, target: Value) -> u16 {
        let from = self.next_address();
        // A distance of 0 in the opcode announces a word.
        let reaches =
            |target: i64| target != from && i8::try_from(target.saturating_sub(from)).is_ok();
        let short = match self.size_is_written {
            true => self.size == Size::Byte,
            false => self.assembler.is_near(target, 2, reaches),
        };
        if !short {
            self.word_branch(target);
            return 0;
        }
        if target.number == Some(from) {
            let message = "a short branch cannot go to the very next instruction";
            self.assembler.report(Fault::new(target.offset, message));
        }
        self.check_even(target);
        self.signed_byte(self.distance(target), "a short branch's distance")
    }

    fn word_branch(&mut self, target: Value) {
        self.check_even(target);
        self.signed_word(self.distance(target), "a branch's distance");
    }

    fn check_even(&mut self, target: Value) {
        if target.number.is_some_and(|address| address % 2 != 0) {
            self.assembler.report(Fault::new(
                target.offset,
                "this branch goes to an odd address",
            ));
        }
    }

    /// The address of the next extension word, from which the CPU counts distances.
    fn next_address(&self) -> i64 {
        self.assembler.here() + 2 + self.extension.len() as i64
    }

    fn distance(&self, target: Value) -> Value {
        target.map(|target| target.saturating_sub(self.next_address()))
    }

    fn displacement(&mut self, value: Value) {
        self.signed_word(value.map(sign_extend), "a displacement");
    }

    fn immediate(&mut self, value: Value, size: Size) {
        let number = self.assembler.sized(value, size as usize);
        if size == Size::Long {
            self.word(number >> 16);
        }
        self.word(if size == Size::Byte {
            number & 0xFF
        } else {
            number
        });
    }

    fn signed_byte(&mut self, value: Value, what: &str) -> u16 {
        self.assembler.within(value, -0x80..=0x7F, what) as u16 & 0xFF
    }

    fn signed_word(&mut self, value: Value, what: &str) {
        let number = self.assembler.within(value, -0x8000..=0x7FFF, what);
        self.word(number);
    }

    fn word(&mut self, number: i64) {
        self.extension.extend((number as u16).to_be_bytes());
    }
}

/// To the 68000, $FFFFFFFF and -1 are the same.
fn sign_extend(number: i64) -> i64 {
    match number {
        0xFFFF_8000..=0xFFFF_FFFF => number - (1 << 32),
        _ => number,
    }
}
