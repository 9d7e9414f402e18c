//! Reset, interrupts, traps, faults, waiting and halting.

use coldstart_68000::M68000;
use coldstart_cpu::{Bus, BusError, Cpu, CpuState};

const RAM_SIZE: usize = 0x10000;
const STACK: u32 = 0x8000;
const START: u32 = 0x1000;
/// Vector n leads to a `bra *` at `HANDLERS + 2 * n`.
const HANDLERS: u32 = 0x400;

const BUS_ERROR: u32 = 2;
const ADDRESS_ERROR: u32 = 3;
const TRACE: u32 = 9;
const AUTOVECTORS: u32 = 24;

/// RAM at the bottom of memory, and bus errors above.
struct Board {
    ram: Vec<u8>,
    now: u64,
    deadline: u64,
    lines: u8,
}

impl Bus for Board {
    fn read(&mut self, _address: u32) -> u8 {
        unreachable!("the 68000 notices bus errors")
    }

    fn write(&mut self, _address: u32, _value: u8) {
        unreachable!("the 68000 notices bus errors")
    }

    fn try_read(&mut self, address: u32) -> Result<u8, BusError> {
        assert!(address < 1 << 24);
        self.ram.get(address as usize).copied().ok_or(BusError)
    }

    fn try_write(&mut self, address: u32, value: u8) -> Result<(), BusError> {
        assert!(address < 1 << 24);
        *self.ram.get_mut(address as usize).ok_or(BusError)? = value;
        Ok(())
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

struct Rig {
    cpu: M68000,
    board: Board,
}

impl Rig {
    /// Resets into `source`, whose statements are separated by `|`, with the clock at 0.
    fn new(source: &str) -> Self {
        let source = format!(
            " cpu 68000\n org 0\n dl {STACK}, {START}
              rept 46,n\n dl {HANDLERS}+2*(n+2)\n endr
              org {HANDLERS}\n rept 48\n bra.s *\n endr
              org {START}\n {}",
            source.replace('|', "\n")
        );
        let assembly = coldstart_asm::assemble_str("test", &source, &Default::default()).unwrap();
        let mut ram = vec![0; RAM_SIZE];
        for segment in assembly.segments {
            ram[segment.address as usize..][..segment.bytes.len()].copy_from_slice(&segment.bytes);
        }
        let mut board = Board {
            ram,
            now: 0,
            deadline: 0,
            lines: 0,
        };
        let mut cpu = M68000::new();
        cpu.reset(&mut board);
        board.now = 0;
        Self { cpu, board }
    }

    fn after(source: &str) -> Self {
        let mut rig = Self::new(source);
        rig.run(1000);
        rig
    }

    fn run(&mut self, clocks: u64) {
        self.board.deadline = self.board.now + clocks;
        self.cpu.run(&mut self.board);
    }

    fn register(&self, name: &str) -> u32 {
        let mut registers = self.cpu.registers().into_iter();
        registers
            .find(|register| register.name == name)
            .unwrap()
            .value
    }

    /// The vector whose handler is running.
    fn vector(&self) -> Option<u32> {
        let is_handler = (HANDLERS..START).contains(&self.cpu.pc()) && !self.cpu.is_halted();
        is_handler.then(|| (self.cpu.pc() - HANDLERS) / 2)
    }

    /// The words on the supervisor's stack.
    fn stack(&self) -> Vec<u16> {
        let bytes = &self.board.ram[self.register("SSP") as usize..STACK as usize];
        bytes
            .chunks(2)
            .map(|pair| u16::from_be_bytes([pair[0], pair[1]]))
            .collect()
    }
}

#[test]
fn reset_loads_the_stack_and_pc_and_masks_interrupts() {
    let rig = Rig::new("nop");
    assert_eq!((rig.cpu.pc(), rig.register("A7")), (START, STACK));
    assert_eq!(rig.register("SR") >> 8, 0x27);
}

#[test]
fn a_run_ends_with_the_instruction_that_passes_the_deadline() {
    let mut rig = Rig::new("again: addq.l #1,d0 | bra.s again");
    rig.run(10 * 18 + 1);
    assert_eq!((rig.register("D0"), rig.board.now), (11, 10 * 18 + 8));
}

#[test]
fn addresses_have_24_bits() {
    let rig = Rig::after("move.l #$12345678,$FF002000 | move.l $2000,d0 | jmp $01000400");
    assert_eq!((rig.register("D0"), rig.cpu.pc()), (0x1234_5678, HANDLERS));
}

#[test]
fn set_pc_drops_the_prefetched_words() {
    let mut rig = Rig::new("nop | moveq #1,d0 | moveq #2,d0");
    rig.run(1);
    rig.cpu.set_pc(START + 4);
    rig.run(1);
    assert_eq!(rig.register("D0"), 2);
}

#[test]
fn the_highest_level_above_the_mask_is_autovectored() {
    let mut rig = Rig::after("move #$2300,sr | bra.s *");
    rig.board.lines = 1 << 3;
    rig.run(100);
    assert_eq!(rig.vector(), None);

    rig.board.lines |= 1 << 4 | 1 << 5;
    let before = rig.board.now;
    rig.cpu.step(&mut rig.board);
    assert_eq!(
        (rig.vector(), rig.board.now - before),
        (Some(AUTOVECTORS + 5), 44)
    );
    rig.run(100);
    assert_eq!(
        (rig.register("SR"), rig.stack()),
        (0x2500, vec![0x2300, 0, 0x1004])
    );
}

#[test]
fn a_waiting_interrupt_is_taken_as_soon_as_the_mask_falls() {
    let mut rig = Rig::new("nop | move #$2000,sr | nop");
    rig.board.lines = 1 << 1;
    rig.run(1000);
    assert_eq!(
        (rig.vector(), rig.stack()),
        (Some(AUTOVECTORS + 1), vec![0x2000, 0, 0x1006])
    );
}

#[test]
fn level_7_is_taken_once_for_each_edge() {
    let mut rig = Rig::new("bra.s *");
    for (lines, frames) in [(0x80, 1), (0x80, 1), (0x84, 1), (0x04, 1), (0x80, 2)] {
        rig.board.lines = lines;
        rig.run(200);
        assert_eq!(
            (rig.vector(), rig.stack().len()),
            (Some(AUTOVECTORS + 7), 3 * frames)
        );
    }
}

#[test]
fn stop_idles_until_an_unmasked_interrupt() {
    let mut rig = Rig::after("stop #$2200");
    assert_eq!((rig.cpu.is_idle(), rig.board.now), (true, 1000));
    rig.board.lines = 1 << 2;
    rig.run(1000);
    assert!(rig.cpu.is_idle() && !rig.cpu.is_halted());
    rig.board.lines = 1 << 3;
    rig.run(100);
    assert_eq!(
        (rig.vector(), rig.stack()),
        (Some(AUTOVECTORS + 3), vec![0x2200, 0, 0x1004])
    );
    assert!(!rig.cpu.is_idle());
}

#[test]
fn traps_go_through_their_vectors() {
    for (source, vector, stacked_pc) in [
        ("illegal", 4, 0x1000),
        ("dw $4848", 4, 0x1000),
        ("divu d1,d0", 5, 0x1002),
        ("move #0,sr | stop #0", 8, 0x1004),
        ("move #$A700,sr | nop", TRACE, 0x1006),
        ("dw $A000", 10, 0x1000),
        ("dw $F000", 11, 0x1000),
        ("trap #14", 46, 0x1002),
        ("move #$A700,sr | trap #0", TRACE, 0x440),
    ] {
        let rig = Rig::after(source);
        assert_eq!(
            (rig.vector(), rig.stack()[2]),
            (Some(vector), stacked_pc),
            "{source}"
        );
    }
}

#[test]
fn a_fault_stacks_the_access_lowest_and_the_pc_highest() {
    let rig = Rig::after("move #$2700,sr | move.w $123456,d0");
    assert_eq!(rig.vector(), Some(BUS_ERROR));
    assert_eq!(rig.stack(), [0x1D, 0x12, 0x3456, 0x3039, 0x2700, 0, 0x1004]);

    let rig = Rig::after("move #0,sr | move.w d0,$2001");
    assert_eq!(rig.vector(), Some(ADDRESS_ERROR));
    assert_eq!(rig.stack(), [0x09, 0, 0x2001, 0x31C0, 0, 0, 0x1004]);
    assert_eq!((rig.register("SR"), rig.register("USP")), (0x2000, 0));
}

#[test]
fn every_kind_of_access_can_fault() {
    for (source, vector) in [
        ("tst.b $20001", BUS_ERROR),
        ("move.l d0,$FFFE", BUS_ERROR),
        ("divu $20000,d0", BUS_ERROR),
        ("movem.l $FFF0,d0-d7", BUS_ERROR),
        ("jmp $20000", BUS_ERROR),
        ("jmp $FFF8 | org $FFF8 | nop | nop | nop | nop", BUS_ERROR),
        ("move.l #$20000,$80 | trap #0", BUS_ERROR),
        ("move.l #$20000,$14 | divu d1,d0", BUS_ERROR),
        ("tst.l $20001", ADDRESS_ERROR),
        ("jmp $2001", ADDRESS_ERROR),
        ("pea $2001 | rts", ADDRESS_ERROR),
        ("move.l #$2001,$80 | trap #0", ADDRESS_ERROR),
    ] {
        assert_eq!(Rig::after(source).vector(), Some(vector), "{source}");
    }
}

#[test]
fn a_handler_can_return_from_a_fault() {
    let rig = Rig::after(
        "move.l #handler,8 | tst.b $20000 | moveq #5,d1 | bra.s * |
         handler: moveq #7,d0 | addq.l #8,sp | addq.l #6,2(sp) | rte",
    );
    assert_eq!(
        ["D0", "D1", "A7"].map(|name| rig.register(name)),
        [7, 5, STACK]
    );
}

#[test]
fn a_double_fault_halts_until_reset() {
    for source in [
        "lea $20000,sp | trap #0",
        "lea $20000,sp | tst.b $20000",
        "lea $2001,sp | trap #0",
        "lea $2001,sp | rts",
        "move.l #$20000,8 | tst.b $20000",
        "move.l #$2001,8 | tst.b $20000",
        "move.l #$2001,12 | tst.w 1",
        "move.l #$20000,12 | tst.w 1",
        "lea $20000,sp | stop #$2000",
    ] {
        let mut rig = Rig::after(source);
        rig.board.lines = 1 << 7;
        rig.run(1000);
        assert!(rig.cpu.is_halted() && !rig.cpu.is_idle(), "{source}");
        rig.board.lines = 0;
        rig.cpu.reset(&mut rig.board);
        assert_eq!((rig.cpu.is_halted(), rig.cpu.pc()), (false, START));
    }
}

#[test]
fn every_opcode_spends_time_and_none_panics() {
    let mut rig = Rig::new("nop");
    let mut random = fastrand::Rng::with_seed(1);
    for opcode in 0..=u16::MAX {
        let (code, extension) = (START as usize, random.u32(..));
        rig.board.ram[code..][..2].copy_from_slice(&opcode.to_be_bytes());
        rig.board.ram[code + 2..][..4].copy_from_slice(&extension.to_be_bytes());
        for register in rig.cpu.registers() {
            let edges = [
                0,
                0x8000_0000,
                u32::MAX,
                random.u32(..),
                random.u32(..0x10000),
                random.u32(..0x10000),
            ];
            rig.cpu
                .set_register(register.name, edges[random.usize(..edges.len())]);
        }
        rig.cpu.set_pc(START);
        let before = rig.board.now;
        rig.cpu.step(&mut rig.board);
        assert!((4..400).contains(&(rig.board.now - before)), "{opcode:04X}");
    }
}
