//! The six NMOS opcodes that the crate leaves out because chips differ on them.
//! They do here what they do on most.

use coldstart_cpu::Bus;
use mos6502::Variant;
use mos6502::instruction::{AddressingMode, Instruction, OpInput};

use crate::Core;

const SHA_INDIRECT: u8 = 0x93;
const TAS: u8 = 0x9B;
const SHY: u8 = 0x9C;
const SHX: u8 = 0x9E;
const LXA: u8 = 0xAB;

/// Executes the opcode at the PC, which the crate has not moved.
#[cold]
pub(crate) fn execute<B: Bus + ?Sized, V: Variant>(core: &mut Core<B, V>) {
    let opcode = fetch(core);
    let operand = fetch(core);
    if opcode == LXA {
        let value = OpInput::UseImmediate(operand);
        core.execute_instruction((Instruction::LDA, AddressingMode::Immediate, value));
        core.registers.index_x = operand;
        return;
    }

    let (base, cycles) = if opcode == SHA_INDIRECT {
        let pointer = [operand, operand.wrapping_add(1)];
        (pointer.map(|address| core.memory.0.read(address.into())), 6)
    } else {
        ([operand, fetch(core)], 5)
    };
    let registers = &mut core.registers;
    let (value, index) = match opcode {
        SHY => (registers.index_y, registers.index_x),
        SHX => (registers.index_x, registers.index_y),
        _ => (registers.accumulator & registers.index_x, registers.index_y),
    };
    if opcode == TAS {
        registers.stack_pointer.0 = value;
    }
    // The byte and the address's next page meet on the chip's internal bus.
    let [low, page] = base;
    let value = value & page.wrapping_add(1);
    let (low, crossed) = low.overflowing_add(index);
    let address = u16::from_le_bytes([low, if crossed { value } else { page }]);
    core.memory.0.write(address.into(), value);
    core.cycles += cycles;
}

fn fetch<B: Bus + ?Sized, V: Variant>(core: &mut Core<B, V>) -> u8 {
    let address = core.registers.program_counter;
    core.registers.program_counter = address.wrapping_add(1);
    core.memory.0.read(address.into())
}
