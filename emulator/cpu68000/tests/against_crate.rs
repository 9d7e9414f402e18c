//! Every opcode does the same on plain memory, where it may take the short cut, as in the crate.

use coldstart_68000::M68000;
use coldstart_cpu::{Bus, Cpu, CpuState};
use fastrand::Rng;

const SIZE: usize = 0x1000;
const TRIALS: usize = 3;
const NOP: u16 = 0x4E71;
const REGISTERS: [&str; 18] = [
    "SR", "USP", "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "A0", "A1", "A2", "A3", "A4",
    "A5", "A6", "A7",
];

/// RAM that repeats through the address space. It is small, so that operands often meet the code.
struct Board {
    ram: Vec<u8>,
    is_plain: bool,
    now: u64,
    slow_reads: u64,
}

impl Bus for Board {
    fn read(&mut self, address: u32) -> u8 {
        self.slow_reads += 1;
        self.ram[address as usize % SIZE]
    }

    fn write(&mut self, address: u32, value: u8) {
        self.ram[address as usize % SIZE] = value;
    }

    fn spend(&mut self, clocks: u32) {
        self.now += u64::from(clocks);
    }

    fn in_time(&self) -> bool {
        true
    }

    fn idle(&mut self) {}

    /// Only one copy is plain, since plain memory has no mirrors.
    fn plain(&self, address: u32, size: usize) -> Option<&[u8]> {
        let bytes = self.ram.get(address as usize..address as usize + size);
        bytes.filter(|_| self.is_plain)
    }

    fn plain_mut(&mut self, address: u32, size: usize) -> Option<&mut [u8]> {
        let bytes = self.ram.get_mut(address as usize..address as usize + size);
        bytes.filter(|_| self.is_plain)
    }
}

/// Mostly an even number that is an address in RAM, even with two more added to it.
fn value(random: &mut Rng) -> u32 {
    match random.u8(..8) {
        0 => random.u32(..),
        1 => [0, 1, !0, 0x80, 0x8000, 0x8000_0000][random.usize(..6)],
        2 => random.u32(..) & 0xFF00_03FE,
        _ => random.u32(..) & 0x3FE,
    }
}

#[test]
fn the_short_cut_agrees_with_the_crate() {
    let mut random = Rng::with_seed(68000);
    let ram = Vec::from_iter((0..SIZE / 4).flat_map(|_| value(&mut random).to_be_bytes()));
    let mut machines = [true, false].map(|is_plain| {
        let board = Board {
            ram: ram.clone(),
            is_plain,
            now: 0,
            slow_reads: 0,
        };
        (M68000::new(), board)
    });
    let (mut short_cuts, mut wrong) = (0, Vec::new());
    for opcode in (0..=u16::MAX).flat_map(|opcode| [opcode; TRIALS]) {
        let pc = random.u32(..) & 0x3FE;
        let words: [u16; 4] = std::array::from_fn(|_| value(&mut random) as u16);
        let mut values = REGISTERS.map(|_| value(&mut random));
        let is_traced = random.u8(..8) == 0;
        values[0] = random.u32(..) & 0x271F | u32::from(is_traced) << 15;
        let code = [NOP, opcode].into_iter().chain(words);
        let code = Vec::from_iter(code.flat_map(u16::to_be_bytes));

        let [short, long] = machines.each_mut().map(|(cpu, board)| {
            board.ram.copy_from_slice(&ram);
            board.ram[pc as usize..][..code.len()].copy_from_slice(&code);
            // The NOP fills the prefetch queue.
            cpu.set_register("SR", 0x2700);
            cpu.set_pc(pc);
            cpu.step(board);
            for (name, value) in REGISTERS.into_iter().zip(values) {
                cpu.set_register(name, value);
            }
            (board.now, board.slow_reads) = (0, 0);
            cpu.step(board);
            short_cuts += u32::from(board.slow_reads == 0);
            let first = (cpu.pc(), cpu.registers(), board.now);
            // The next instruction shows what was prefetched.
            cpu.step(board);
            (first, cpu.pc(), cpu.registers(), board.now)
        });
        if short != long || machines[0].1.ram != machines[1].1.ram {
            wrong.push(opcode);
            machines[0].0 = M68000::new();
            machines[1].0 = M68000::new();
        }
    }
    wrong.dedup();
    assert!(
        wrong.is_empty(),
        "{} opcodes differ: {wrong:04X?}",
        wrong.len()
    );
    assert!(short_cuts > 25_000, "only {short_cuts} short cuts");
}
