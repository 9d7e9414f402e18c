//! ADC and SBC in decimal mode, where the crate's N, V and Z are not those of the chips.
//! Programs tell the two models apart by these flags.

use coldstart_cpu::Bus;
use mos6502::Variant;
use mos6502::instruction::{DecodedInstr, Instruction, OpInput};
use mos6502::registers::Status;

use crate::{Core, Model};

pub(crate) fn execute<B: Bus + ?Sized, V: Variant>(
    core: &mut Core<B, V>,
    model: Model,
    (instruction, mode, operand): DecodedInstr,
) {
    let value = match operand {
        OpInput::UseImmediate(value) => value,
        OpInput::UseAddress { address, .. } => core.memory.0.read(address.into()),
        _ => unreachable!("ADC and SBC take a value or an address"),
    };
    let a = core.registers.accumulator;
    let carry = core.registers.status.contains(Status::PS_CARRY);
    core.execute_instruction((instruction, mode, OpInput::UseImmediate(value)));
    core.cycles += u64::from(operand.page_crossed());

    let is_addition = instruction == Instruction::ADC;
    let addend = if is_addition { value } else { !value };
    let binary = a.wrapping_add(addend).wrapping_add(carry.into());
    // An addition's N and V are taken once the low digit is adjusted, before the high one is.
    let unadjusted = if is_addition && (a & 0xF) + (value & 0xF) + u8::from(carry) > 9 {
        (a & 0xF0).wrapping_add(value & 0xF0).wrapping_add(0x10)
    } else {
        binary
    };
    let status = &mut core.registers.status;
    let overflow = !(a ^ addend) & (a ^ unadjusted) & 0x80 != 0;
    status.set(Status::PS_OVERFLOW, overflow);
    if model == Model::Nmos {
        status.set(Status::PS_NEGATIVE, unadjusted & 0x80 != 0);
        status.set(Status::PS_ZERO, binary == 0);
    }
}
