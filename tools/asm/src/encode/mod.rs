//! From one instruction's text to its bytes.

mod cdp1802;
mod m68000;
mod mos6502;

use crate::Cpu;
use crate::engine::Assembler;
use crate::error::{Fault, Outcome};
use crate::syntax::{Cursor, Name};

pub fn is_mnemonic(cpu: Cpu, lower: &str) -> bool {
    match cpu {
        Cpu::Mos6502 | Cpu::Wdc65c02 => mos6502::find(lower).is_some(),
        Cpu::M68000 => m68000::find(lower).is_some(),
        Cpu::Cdp1802 => cdp1802::find(lower).is_some(),
    }
}

/// Assembles the instruction whose mnemonic, `name`, stands at `offset`.
pub fn instruction(
    assembler: &mut Assembler,
    cpu: Cpu,
    name: &Name,
    offset: usize,
    cursor: &mut Cursor,
) -> Outcome {
    let unknown = || {
        let message = format!(
            "`{}` is no {cpu} instruction, directive or macro defined above",
            name.text
        );
        Fault::new(offset, message)
    };
    match cpu {
        Cpu::Mos6502 | Cpu::Wdc65c02 => {
            let instruction = mos6502::find(&name.lower).ok_or_else(unknown)?;
            mos6502::encode(assembler, instruction, cpu == Cpu::Wdc65c02, offset, cursor)
        }
        Cpu::M68000 => {
            let forms = m68000::find(&name.lower).ok_or_else(unknown)?;
            m68000::encode(assembler, forms, offset, cursor)
        }
        Cpu::Cdp1802 => {
            let (opcode, operand) = cdp1802::find(&name.lower).ok_or_else(unknown)?;
            cdp1802::encode(assembler, opcode, operand, cursor)
        }
    }
}
