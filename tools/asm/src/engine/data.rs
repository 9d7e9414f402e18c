//! The directives that lay down numbers, strings and space.

use super::Assembler;
use crate::error::{Fault, Outcome, show};
use crate::syntax::{Cursor, Kind};
use crate::{Cpu, limits};

impl Assembler {
    /// Reads the `.b`, `.w` or `.l` of `dc`, `dcb` and `ds`.
    pub(super) fn unit_size(&self, cursor: &mut Cursor, word_on_68000: bool) -> Outcome<usize> {
        let offset = cursor.offset();
        match cursor.suffix().map(|suffix| &*suffix.lower) {
            None if word_on_68000 && self.pass.cpu == Some(Cpu::M68000) => Ok(2),
            None | Some(".b") => Ok(1),
            Some(".w") => Ok(2),
            Some(".l") => Ok(4),
            Some(_) => Err(Fault::new(offset, "the size must be .b, .w or .l")),
        }
    }

    pub(super) fn data(&mut self, size: usize, cursor: &mut Cursor) -> Outcome {
        self.check_alignment(size, cursor.offset());
        loop {
            match cursor.peek().map(|token| &token.kind) {
                Some(Kind::Text(bytes)) if size == 1 && cursor.skipped().at_operand_end() => {
                    cursor.take();
                    self.emit(bytes);
                }
                _ => {
                    let value = self.expression(cursor)?;
                    let number = self.sized(value, size);
                    self.emit_number(number, size);
                }
            }
            if !cursor.eat(",") {
                return Ok(());
            }
        }
    }

    pub(super) fn floats(&mut self, size: usize, cursor: &mut Cursor) -> Outcome {
        self.check_alignment(size, cursor.offset());
        loop {
            let offset = cursor.offset();
            let bits =
                float_bits(cursor.raw_operand(), size).map_err(|why| Fault::new(offset, why))?;
            self.emit_number(bits as i64, size);
            if !cursor.eat(",") {
                return Ok(());
            }
        }
    }

    pub(super) fn space(&mut self, word_on_68000: bool, cursor: &mut Cursor) -> Outcome {
        let size = self.unit_size(cursor, word_on_68000)?;
        let count = self.expression(cursor)?;
        let fill = cursor
            .eat(",")
            .then(|| self.expression(cursor))
            .transpose()?;
        // Motorola's way to say `even`.
        if size > 1 && count.number == Some(0) && self.pass.cpu == Some(Cpu::M68000) {
            return self.pad_to(2, 0);
        }
        self.check_alignment(size, count.offset);
        let most = match self.pass.ram {
            Some(_) => self.last_address() + 1,
            None => (self.last_address() + 1).min(limits::OUTPUT_BYTES as i64),
        };
        let count = self.within(count, 0..=most / size as i64, "the count");
        match (fill, &self.pass.ram) {
            (Some(fill), Some(_)) => {
                return Err(Fault::new(fill.offset, "a `ram` block holds no values"));
            }
            (None, Some(_)) => self.advance(count * size as i64),
            (_, None) => {
                let fill = fill.map_or(0, |fill| self.sized(fill, size));
                let unit = self.in_byte_order(fill, size);
                self.emit(&unit[..size].repeat(count as usize));
            }
        }
        Ok(())
    }

    /// The 68000 faults on a word at an odd address.
    pub fn check_alignment(&mut self, size: usize, offset: usize) {
        if size > 1 && self.here() % 2 == 1 && self.pass.cpu == Some(Cpu::M68000) {
            let message = format!(
                "the address {} is odd: put `even` before this line and its label",
                show(self.here())
            );
            self.report(Fault::new(offset, message));
            // Carry on from an even address, or every line after this would be reported too.
            self.advance(1);
            self.pass.here += 1;
        }
    }
}

/// Each width is parsed directly, because rounding twice can be wrong in the last bit.
fn float_bits(text: &str, size: usize) -> Result<u64, &'static str> {
    let parsed = match size {
        4 => text
            .parse()
            .map(|n: f32| (n.to_bits().into(), n.is_finite())),
        _ => text.parse().map(|n: f64| (n.to_bits(), n.is_finite())),
    };
    match parsed {
        Ok((bits, true)) => Ok(bits),
        Ok(_) => Err("this number is beyond the format's range"),
        Err(_) => Err("expected a decimal number such as -1.5e3"),
    }
}
