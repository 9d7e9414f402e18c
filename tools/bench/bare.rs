//! The CPU crates by themselves, on flat RAM: no decoding, no devices, no shared clock.

use m68k::{AddressBus, CpuCore};
use mos6502::instruction::Nmos6502;
use mos6502::memory::{Bus, Memory};
use mos6502::registers::Status;

/// A machine's state between two instructions.
pub struct Snapshot {
    /// The whole address space. A device's register is a byte that holds what it would read.
    pub memory: Vec<u8>,
    pub pc: u32,
    pub registers: Vec<(&'static str, u32)>,
}

impl Snapshot {
    fn register(&self, name: &str) -> u32 {
        let found = self.registers.iter().find(|(known, _)| *known == name);
        found.expect("the snapshot is of this CPU").1
    }
}

/// A stretch of a program, in both of the units that the crates run by.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub clocks: u64,
    pub instructions: u64,
}

pub trait Bare {
    fn run(&mut self, stretch: Stretch);
    fn peek(&mut self, address: u32) -> u8;
}

type Mos6502 = mos6502::cpu::CPU<Memory, Nmos6502>;

pub fn mos6502(state: Snapshot) -> Box<dyn Bare> {
    let mut cpu = Box::new(Mos6502::new(Memory::new(), Nmos6502));
    cpu.memory.set_bytes(0, &state.memory);
    cpu.registers.program_counter = state.pc as u16;
    cpu.registers.accumulator = state.register("A") as u8;
    cpu.registers.index_x = state.register("X") as u8;
    cpu.registers.index_y = state.register("Y") as u8;
    cpu.registers.stack_pointer.0 = state.register("S") as u8;
    cpu.registers.status = Status::from_bits_retain(state.register("P") as u8);
    cpu
}

impl Bare for Mos6502 {
    /// Goes by instructions, since a few of the crate's cycle counts are not the chip's.
    fn run(&mut self, stretch: Stretch) {
        for _ in 0..stretch.instructions {
            self.single_step();
        }
    }

    fn peek(&mut self, address: u32) -> u8 {
        self.memory.get_byte(address as u16)
    }
}

const ADDRESSES: usize = 1 << 24;

/// With room for a long at the last address, so that no access needs a bounds check.
struct FlatRam(Box<[u8; ADDRESSES + 3]>);

impl FlatRam {
    #[inline(always)]
    fn at<const N: usize>(&mut self, address: u32) -> &mut [u8; N] {
        let rest = &mut self.0[address as usize % ADDRESSES..];
        rest.first_chunk_mut().expect("there is room for a long")
    }
}

impl AddressBus for FlatRam {
    #[inline(always)]
    fn read_byte(&mut self, address: u32) -> u8 {
        u8::from_be_bytes(*self.at(address))
    }

    #[inline(always)]
    fn read_word(&mut self, address: u32) -> u16 {
        u16::from_be_bytes(*self.at(address))
    }

    #[inline(always)]
    fn read_long(&mut self, address: u32) -> u32 {
        u32::from_be_bytes(*self.at(address))
    }

    #[inline(always)]
    fn write_byte(&mut self, address: u32, value: u8) {
        *self.at(address) = value.to_be_bytes();
    }

    #[inline(always)]
    fn write_word(&mut self, address: u32, value: u16) {
        *self.at(address) = value.to_be_bytes();
    }

    #[inline(always)]
    fn write_long(&mut self, address: u32, value: u32) {
        *self.at(address) = value.to_be_bytes();
    }
}

struct M68000 {
    core: CpuCore,
    ram: FlatRam,
}

pub fn m68000(state: Snapshot) -> Box<dyn Bare> {
    let mut core = CpuCore::new();
    core.set_sr(state.register("SR") as u16);
    for (index, register) in core.dar.iter_mut().enumerate() {
        *register = state.register(&format!("{}{}", ["D", "A"][index / 8], index % 8));
    }
    core.pc = state.pc;
    core.invalidate_prefetch();
    let mut memory = state.memory;
    memory.resize(ADDRESSES + 3, 0);
    let ram = FlatRam(memory.try_into().expect("the vector has that size"));
    Box::new(M68000 { core, ram })
}

impl Bare for M68000 {
    fn run(&mut self, stretch: Stretch) {
        self.core.execute(&mut self.ram, stretch.clocks as i32);
    }

    fn peek(&mut self, address: u32) -> u8 {
        self.ram.read_byte(address)
    }
}
