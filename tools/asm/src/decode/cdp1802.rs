//! The 1802. `sep r4` and `sep r5` are taken for the standard call and return.

use super::{Code, Instruction};
use crate::isa::cdp1802::{ALIASES, INSTRUCTIONS, Operand};

pub fn decode(code: &Code) -> Option<Instruction> {
    let opcode = code.byte(0)?;
    let standard = (ALIASES.iter()).filter(|(mnemonic, ..)| ["call", "retn"].contains(mnemonic));
    let mut rows = standard.chain(INSTRUCTIONS);
    rows.find_map(|&(mnemonic, base, operand)| {
        let (operands, size) = match (operand, opcode.checked_sub(base)?) {
            (Operand::Implied, 0) => (String::new(), 1),
            (Operand::Register, n @ 0..=15) | (Operand::NotR0, n @ 1..=15) => {
                (format!("r{n:x}"), 1)
            }
            (Operand::Port, port @ 1..=7) => (port.to_string(), 1),
            (Operand::Byte, 0) => (format!("${:02X}", code.byte(1)?), 2),
            (Operand::Short, 0) => {
                let page = u16::try_from(code.address).ok()?.checked_add(1)? & 0xFF00;
                (code.place((page | u16::from(code.byte(1)?)).into(), 4), 2)
            }
            (Operand::Long, 0) => (code.place(u16::from_be_bytes(code.pair(1)?).into(), 4), 3),
            _ => return None,
        };
        Some(Instruction::new(mnemonic, operands, size))
    })
}
