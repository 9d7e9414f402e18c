//! The 68000.
//!
//! Some instructions have a second encoding, or bits that the CPU ignores. Where the assembler
//! would choose otherwise, the words are given as `dc.w`, with the instruction as a comment.

use std::sync::LazyLock;

use super::{Code, Instruction};
use crate::isa::m68000::{
    self, Form, INDEX_IS_LONG, INDEX_REGISTER_SHIFT, MOVE_DESTINATIONS, Mode, Modes, Size, Slot,
    Width,
};

/// With an immediate source, the assembler turns these into `addi` and its kin.
const WITH_IMMEDIATE_TWIN: [&str; 5] = ["add", "sub", "cmp", "and", "or"];
const UNUSED_INDEX_BITS: u16 = 0x0700;

pub fn decode(code: &Code) -> Option<Instruction> {
    static FORMS: LazyLock<Vec<(String, Form)>> = LazyLock::new(|| m68000::forms().collect());

    if !code.address.is_multiple_of(2) {
        return None;
    }
    let opcode = u16::from_be_bytes(code.pair(0)?);
    let decoded = FORMS.iter().find_map(|(mnemonic, form)| {
        let reader = Reader {
            code,
            opcode,
            size: size_in(opcode, form)?,
            length: 2,
            reassembles: true,
        };
        reader.instruction(mnemonic, form)
    });
    Some(decoded.unwrap_or_else(|| words(&code.bytes[..2])))
}

/// The size that an opcode has, if its fixed bits are those of the form.
fn size_in(opcode: u16, &(_, base, width, slots): &Form) -> Option<Size> {
    let fields = slots.iter().fold(0, |mask, &slot| mask | field(slot));
    let size_bits = (opcode & !fields) ^ base;
    match width {
        Width::Unsized => (size_bits == 0).then_some(Size::Word),
        _ => [Size::Word, Size::Byte, Size::Long]
            .into_iter()
            .find(|&size| width.bits(size) == Some(size_bits)),
    }
}

/// The bits of the opcode that an operand takes.
fn field(slot: Slot) -> u16 {
    match slot {
        Slot::Ea(_) => 0o77,
        Slot::MoveTo => 0o77 << 6,
        Slot::Dn(at) | Slot::An(at) | Slot::Post(at) | Slot::Pre(at) => 7 << at,
        Slot::Peripheral => 7,
        Slot::Quick => 7 << 9,
        Slot::Small | Slot::Branch => 0xFF,
        Slot::Vector => 0xF,
        _ => 0,
    }
}

fn words(bytes: &[u8]) -> Instruction {
    let word = |pair: &[u8]| format!("${:02X}{:02X}", pair[0], pair[1]);
    let words: Vec<_> = bytes.chunks(2).map(word).collect();
    Instruction::new("dc.w", words.join(","), bytes.len())
}

/// Reads an instruction's operands, as one form would have them.
struct Reader<'a> {
    code: &'a Code<'a>,
    opcode: u16,
    size: Size,
    /// The bytes read so far.
    length: usize,
    reassembles: bool,
}

impl Reader<'_> {
    fn instruction(mut self, mnemonic: &str, form: &Form) -> Option<Instruction> {
        let &(_, _, width, slots) = form;
        // The mask of `movem` comes first, whichever operand it is.
        let mask = match slots.contains(&Slot::List) {
            true => self.word()?,
            false => 0,
        };
        let operands = slots.iter().map(|&slot| self.operand(slot, mask));
        let operands = operands.collect::<Option<Vec<_>>>()?.join(",");
        self.reassembles &= !(WITH_IMMEDIATE_TWIN.contains(&mnemonic) && operands.starts_with('#'));
        let shows_size = matches!(width, Width::Bwl | Width::Wl(_))
            || matches!(slots, [Slot::Ea(_), Slot::MoveTo])
            || mnemonic == "movea";
        let suffix = match self.size {
            _ if slots == [Slot::Branch] && self.length == 2 => ".s",
            _ if !shows_size && slots != [Slot::Branch] => "",
            Size::Byte => ".b",
            Size::Word => ".w",
            Size::Long => ".l",
        };
        let mnemonic = format!("{mnemonic}{suffix}");
        if self.reassembles {
            return Some(Instruction::new(mnemonic, operands, self.length));
        }
        let mut data = words(&self.code.bytes[..self.length]);
        data.operands += &format!(" ; {mnemonic} {operands}");
        Some(data)
    }

    fn operand(&mut self, slot: Slot, mask: u16) -> Option<String> {
        let opcode = self.opcode;
        let three_bits = |at: u16| opcode >> at & 7;
        let address_register = |at| register(8 + three_bits(at));
        Some(match slot {
            Slot::Ea(modes) => self.effective_address(three_bits(3), three_bits(0), modes)?,
            Slot::MoveTo => {
                self.effective_address(three_bits(6), three_bits(9), MOVE_DESTINATIONS)?
            }
            Slot::Dn(at) => register(three_bits(at)),
            Slot::An(at) => address_register(at),
            Slot::Post(at) => format!("({})+", address_register(at)),
            Slot::Pre(at) => format!("-({})", address_register(at)),
            Slot::Peripheral => format!("{}({})", self.displacement()?, address_register(0)),
            Slot::Imm => self.immediate(self.size)?,
            Slot::Flags => self.immediate(Size::Byte)?,
            Slot::BitNumber => {
                let number = self.word()?;
                self.reassembles &= number < self.size as u16 * 8;
                format!("#{number}")
            }
            Slot::Frame => format!("#{}", self.displacement()?),
            Slot::Quick => format!("#{}", (three_bits(9) + 7) % 8 + 1),
            Slot::Small => format!("#{}", opcode as i8),
            Slot::Vector => format!("#{}", opcode & 0xF),
            Slot::List => {
                self.reassembles &= mask != 0;
                let is_reversed = three_bits(3) == Mode::PreDecrement as u16;
                register_list(if is_reversed {
                    mask.reverse_bits()
                } else {
                    mask
                })
            }
            Slot::Branch if opcode as i8 != 0 => self.branch((opcode as i8).into()),
            Slot::Branch | Slot::Loop => {
                let distance = self.word()? as i16;
                self.branch(distance)
            }
            Slot::Ccr => "ccr".into(),
            Slot::Sr => "sr".into(),
            Slot::Usp => "usp".into(),
        })
    }

    fn effective_address(&mut self, mode: u16, number: u16, allowed: Modes) -> Option<String> {
        let code = mode << 3 | number;
        let mode = (Mode::ALL.into_iter()).find(|mode| mode.code(number) == code)?;
        if allowed & mode.bit() == 0 || (mode, self.size) == (Mode::Address, Size::Byte) {
            return None;
        }
        let base = register(8 + number);
        let here = self.length as i64;
        Some(match mode {
            Mode::Data => register(number),
            Mode::Address => base,
            Mode::Indirect => format!("({base})"),
            Mode::PostIncrement => format!("({base})+"),
            Mode::PreDecrement => format!("-({base})"),
            Mode::Displaced => format!("{}({base})", self.displacement()?),
            Mode::Indexed => {
                let (displacement, index) = self.index()?;
                format!("{}({base},{index})", signed(displacement))
            }
            Mode::AbsoluteWord => self.code.place(self.word()? as i16 as u32, 4),
            Mode::AbsoluteLong => {
                let address = self.long()?;
                let place = self.code.place(address, 4);
                match i16::try_from(address as i32) {
                    Ok(_) => format!("({place}).l"),
                    Err(_) => place,
                }
            }
            Mode::PcDisplaced => {
                let distance = here + i64::from(self.word()? as i16);
                format!("{}(pc)", self.code.relative(distance))
            }
            Mode::PcIndexed => {
                let (displacement, index) = self.index()?;
                format!("{}(pc,{index})", self.code.relative(here + displacement))
            }
            Mode::Immediate => self.immediate(self.size)?,
        })
    }

    fn branch(&mut self, distance: i16) -> String {
        self.reassembles &= distance % 2 == 0;
        self.code.relative(2 + i64::from(distance))
    }

    fn index(&mut self) -> Option<(i64, String)> {
        let word = self.word()?;
        self.reassembles &= word & UNUSED_INDEX_BITS == 0;
        let size = if word & INDEX_IS_LONG == 0 { 'w' } else { 'l' };
        let index = format!("{}.{size}", register(word >> INDEX_REGISTER_SHIFT));
        Some(((word as i8).into(), index))
    }

    fn immediate(&mut self, size: Size) -> Option<String> {
        let number = match size {
            Size::Long => self.long()?,
            Size::Word => self.word()?.into(),
            Size::Byte => {
                let word = self.word()?;
                self.reassembles &= word <= 0xFF;
                (word & 0xFF).into()
            }
        };
        // A smaller number that equals a symbol most likely does so by chance.
        let name = (number > 0xFFFF).then(|| self.code.name(number)).flatten();
        Some(format!(
            "#{}",
            name.unwrap_or_else(|| signed(number.into()))
        ))
    }

    fn displacement(&mut self) -> Option<String> {
        Some(signed((self.word()? as i16).into()))
    }

    fn word(&mut self) -> Option<u16> {
        let word = u16::from_be_bytes(self.code.pair(self.length)?);
        self.length += 2;
        Some(word)
    }

    fn long(&mut self) -> Option<u32> {
        Some(u32::from(self.word()?) << 16 | u32::from(self.word()?))
    }
}

fn signed(number: i64) -> String {
    match number {
        -9..=9 => number.to_string(),
        10.. => format!("${number:X}"),
        _ => format!("-${:X}", -number),
    }
}

fn register(number: u16) -> String {
    match number {
        ..8 => format!("d{number}"),
        8..15 => format!("a{}", number - 8),
        _ => "sp".into(),
    }
}

/// As in `d0-d2/a0`.
fn register_list(mask: u16) -> String {
    let numbers: Vec<u16> = (0..16).filter(|number| mask >> number & 1 != 0).collect();
    let runs = numbers.chunk_by(|&a, &b| a + 1 == b && a / 8 == b / 8);
    let ranges = runs.map(|run| match run {
        [first, .., last] => format!("{}-{}", register(*first), register(*last)),
        _ => register(run[0]),
    });
    ranges.collect::<Vec<_>>().join("/")
}
