//! The disassembler. It reads the tables in `isa` backwards, and writes text that assembles to
//! the very bytes that it came from.

mod cdp1802;
mod m68000;
mod mos6502;

use std::fmt;

use crate::{Cpu, isa};

/// No instruction of any CPU has more bytes.
pub const LONGEST_INSTRUCTION: usize = 10;

/// One line of a disassembly. It prints as source, with no label and no indent.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Instruction {
    /// With its size, as in `move.l`; `db` or `dc.w` for bytes that no instruction assembles to.
    pub mnemonic: String,
    pub operands: String,
    /// How many bytes it takes.
    pub size: usize,
}

impl fmt::Display for Instruction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(format!("{:7} {}", self.mnemonic, self.operands).trim_end())
    }
}

/// Decodes the instruction that `bytes` begin with, at `address`; `None` if there are no bytes.
/// `name_of` may give a symbol for any address in an operand.
///
/// ```
/// use coldstart_asm::{Cpu, disassemble};
///
/// let name_of = |address| (address == 0xA000).then(|| "ACIA".to_owned());
/// let instruction = disassemble(Cpu::Mos6502, 0x300, &[0xAD, 0x00, 0xA0], &name_of).unwrap();
/// assert_eq!(instruction.to_string(), "lda     ACIA");
/// ```
pub fn disassemble(
    cpu: Cpu,
    address: u32,
    bytes: &[u8],
    name_of: &dyn Fn(u32) -> Option<String>,
) -> Option<Instruction> {
    let first = bytes.get(..1)?;
    let code = Code {
        cpu,
        address,
        bytes,
        name_of,
    };
    let decoded = match cpu {
        Cpu::Mos6502 | Cpu::Wdc65c02 => mos6502::decode(&code),
        Cpu::M68000 => m68000::decode(&code),
        Cpu::Cdp1802 => cdp1802::decode(&code),
    };
    Some(decoded.unwrap_or_else(|| Instruction::data(first)))
}

impl Instruction {
    fn new(mnemonic: impl Into<String>, operands: impl Into<String>, size: usize) -> Self {
        Self {
            mnemonic: mnemonic.into(),
            operands: operands.into(),
            size,
        }
    }

    fn data(bytes: &[u8]) -> Self {
        let numbers: Vec<_> = bytes.iter().map(|byte| format!("${byte:02X}")).collect();
        Self::new("db", numbers.join(","), bytes.len())
    }
}

/// The bytes to decode, and where they lie.
struct Code<'a> {
    cpu: Cpu,
    address: u32,
    bytes: &'a [u8],
    name_of: &'a dyn Fn(u32) -> Option<String>,
}

impl Code<'_> {
    fn byte(&self, offset: usize) -> Option<u8> {
        self.bytes.get(offset).copied()
    }

    fn pair(&self, offset: usize) -> Option<[u8; 2]> {
        Some([self.byte(offset)?, self.byte(offset + 1)?])
    }

    /// A symbol for the address, unless it would be read as a register.
    fn name(&self, address: u32) -> Option<String> {
        let name = (self.name_of)(address)?;
        let lower = name.to_ascii_lowercase();
        let is_register = match self.cpu {
            Cpu::Mos6502 | Cpu::Wdc65c02 => lower == "a",
            Cpu::M68000 => {
                isa::m68000::register(&lower).is_some()
                    || ["pc", "sr", "ccr", "usp"].contains(&lower.as_str())
            }
            Cpu::Cdp1802 => false,
        };
        (!is_register).then_some(name)
    }

    fn place(&self, address: u32, digits: usize) -> String {
        (self.name(address)).unwrap_or_else(|| format!("${address:0digits$X}"))
    }

    /// The address this far from the instruction's start. One that wraps round stays a distance.
    fn relative(&self, distance: i64) -> String {
        let target = i64::from(self.address) + distance;
        if (0..=self.cpu.last_address()).contains(&target) {
            self.place(target as u32, 4)
        } else {
            format!("*{distance:+}")
        }
    }
}
