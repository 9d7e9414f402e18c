//! 64K of RAM, with interrupt lines that a test sets.

use coldstart_6502::Mos6502;
use coldstart_cpu::{Bus, Cpu, CpuState};

pub const START: u32 = 0x400;
pub const IRQ_HANDLER: u32 = 0x600;
pub const NMI_HANDLER: u32 = 0x700;

pub struct Board {
    pub ram: Vec<u8>,
    pub now: u64,
    pub deadline: u64,
    pub lines: u8,
}

impl Bus for Board {
    fn read(&mut self, address: u32) -> u8 {
        self.ram[address as usize]
    }

    fn write(&mut self, address: u32, value: u8) {
        self.ram[address as usize] = value;
    }

    fn spend(&mut self, clocks: u32) {
        self.now += u64::from(clocks);
    }

    fn in_time(&self) -> bool {
        self.now < self.deadline
    }

    fn idle(&mut self) {
        self.now = self.now.max(self.deadline);
    }

    fn interrupts(&self) -> u8 {
        self.lines
    }
}

/// Resets `cpu` into `source`, with the clock at 0. The IRQ handler counts in X and stays, and the
/// NMI handler counts in Y and returns.
pub fn start(mut cpu: Mos6502, source: &str) -> (Mos6502, Board) {
    let source = format!(
        " cpu 65c02\n org {START}\n{source}
          org {IRQ_HANDLER}\n inx\n jmp *
          org {NMI_HANDLER}\n iny\n rti
          org $FFFA\n dw {NMI_HANDLER}, {START}, {IRQ_HANDLER}"
    );
    let assembly = coldstart_asm::assemble_str("test", &source, &Default::default()).unwrap();
    let mut board = Board {
        ram: vec![0; 0x10000],
        now: 0,
        deadline: 0,
        lines: 0,
    };
    for segment in assembly.segments {
        board.ram[segment.address as usize..][..segment.bytes.len()]
            .copy_from_slice(&segment.bytes);
    }
    cpu.reset(&mut board);
    board.now = 0;
    (cpu, board)
}

pub fn run(cpu: &mut Mos6502, board: &mut Board, clocks: u64) {
    board.deadline = board.now + clocks;
    cpu.run(board);
}

pub fn register(cpu: &Mos6502, name: &str) -> u32 {
    let mut registers = cpu.registers().into_iter();
    registers
        .find(|register| register.name == name)
        .unwrap()
        .value
}
