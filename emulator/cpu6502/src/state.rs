//! The registers by name, for a debugger.

use coldstart_cpu::{CpuState, Register};
use mos6502::registers::Status;

use crate::{Activity, Mos6502};

impl CpuState for Mos6502 {
    fn pc(&self) -> u32 {
        self.registers.program_counter.into()
    }

    fn set_pc(&mut self, address: u32) {
        self.registers.program_counter = address as u16;
        self.activity = Activity::Running;
    }

    fn registers(&self) -> Vec<Register> {
        let registers = &self.registers;
        // Bits 4 and 5 exist only on the stack.
        let status = (registers.status | Status::PS_UNUSED) - Status::PS_BRK;
        let bytes = [
            ("A", registers.accumulator),
            ("X", registers.index_x),
            ("Y", registers.index_y),
            ("S", registers.stack_pointer.0),
            ("P", status.bits()),
        ];
        let register = |(name, byte): (_, u8)| Register {
            name,
            bits: 8,
            value: byte.into(),
        };
        bytes.map(register).into()
    }

    fn set_register(&mut self, name: &str, value: u32) -> bool {
        let (registers, byte) = (&mut self.registers, value as u8);
        match name.to_ascii_uppercase().as_str() {
            "A" => registers.accumulator = byte,
            "X" => registers.index_x = byte,
            "Y" => registers.index_y = byte,
            "S" => registers.stack_pointer.0 = byte,
            "P" => registers.status = Status::from_bits_retain(byte),
            _ => return false,
        }
        true
    }

    fn is_halted(&self) -> bool {
        self.activity == Activity::Halted
    }

    fn is_idle(&self) -> bool {
        self.activity == Activity::Waiting
    }
}
