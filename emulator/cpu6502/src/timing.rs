//! The cycle counts in which the crate differs from the chips.

use coldstart_cpu::Bus;
use mos6502::Variant;
use mos6502::instruction::{AddressingMode, DecodedInstr, Instruction::*, OpInput};

use crate::{Core, Model};

const BIT_BRANCH_CLOCKS: u64 = 5;

/// Executes an instruction, and leaves the chip's count in `core.cycles`.
pub(crate) fn execute<B: Bus + ?Sized, V: Variant>(
    core: &mut Core<B, V>,
    model: Model,
    decoded: DecodedInstr,
) {
    let (instruction, mode, operand) = decoded;
    if let (
        BBR(bit) | BBS(bit),
        OpInput::UseBitBranch {
            zp_address,
            relative,
        },
    ) = (instruction, operand)
    {
        let is_set = core.memory.0.read(zp_address.into()) >> bit & 1 != 0;
        core.cycles += BIT_BRANCH_CLOCKS;
        if is_set == matches!(instruction, BBS(_)) {
            branch(core, relative);
        }
        return;
    }
    core.execute_instruction(decoded);

    let crossed = u64::from(operand.page_crossed());
    match instruction {
        // The crate adds the cycle of a taken branch to a count that has it already.
        BRA => core.cycles -= 1,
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

/// The crate charges nothing for a bit branch that is taken.
fn branch<B: Bus + ?Sized, V: Variant>(core: &mut Core<B, V>, offset: u16) {
    let next = core.registers.program_counter;
    let target = next.wrapping_add(offset);
    core.registers.program_counter = target;
    core.cycles += 1 + u64::from(next >> 8 != target >> 8);
}
