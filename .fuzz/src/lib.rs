//! What the fuzz targets share.

pub mod scratch;
pub mod steps;
pub mod tape;

use coldstart_asm::Cpu;

pub const CPUS: [Cpu; 4] = [Cpu::Mos6502, Cpu::Wdc65c02, Cpu::M68000, Cpu::Cdp1802];

/// The CPU that an input's byte stands for.
pub fn cpu(choice: u8) -> Cpu {
    CPUS[usize::from(choice) % CPUS.len()]
}
