//! The cycle counts in which the crate differs from the chips.

use coldstart_cpu::Bus;
use mos6502::Variant;
use mos6502::instruction::{AddressingMode, DecodedInstr, Instruction::*};

use crate::{Core, Model};

/// Executes an instruction, and leaves the chip's count in `core.cycles`.
pub(crate) fn execute<B: Bus, V: Variant>(
    core: &mut Core<B, V>,
    model: Model,
    decoded: DecodedInstr,
) {
    let (instruction, mode, operand) = decoded;
    let next = core.registers.program_counter;
    core.execute_instruction(decoded);

    let crossed = u64::from(operand.page_crossed());
    match instruction {
        // The crate adds the cycle of a taken branch to a count that has it already.
        BRA => core.cycles -= 1,
        BBR(_) | BBS(_) => core.cycles += taken_branch(next, core.registers.program_counter),
        // The 65C02 shifts at abs,X in six cycles, and seven across a page.
        ASL | LSR | ROL | ROR if model == Model::Wdc => {
            core.cycles -= u64::from(matches!(mode, AddressingMode::AbsoluteX));
        }
        NOPAX if model == Model::Wdc => core.cycles -= crossed,
        // These always spend the cycle that fixes the address, so crossing costs no more.
        ASL | LSR | ROL | ROR | INC | DEC | SLO | RLA | SRE | RRA | DCP | ISC | NOPAX8 => {
            core.cycles -= crossed;
        }
        _ => {}
    }
}

fn taken_branch(next: u16, target: u16) -> u64 {
    u64::from(next != target) + u64::from(next >> 8 != target >> 8)
}
