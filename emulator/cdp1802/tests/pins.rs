//! Reset, interrupts, DMA and IDL, which the vectors do not cover.

mod common;

use coldstart_cdp1802::Cdp1802;
use coldstart_cpu::{Cpu, CpuState, Dma};
use common::{Board, Event, register};

/// A CPU with P=3 and X=5 at the start of `source`, a stack, and R1 at $200.
fn start(source: &str) -> (Cdp1802, Board) {
    let source = format!(" cpu 1802\n org $100\n{source}");
    let assembly = coldstart_asm::assemble_str("test", &source, &Default::default()).unwrap();
    let mut board = Board::new();
    for segment in assembly.segments {
        board.ram[segment.address as usize..][..segment.bytes.len()]
            .copy_from_slice(&segment.bytes);
    }
    let mut cpu = Cdp1802::new();
    for (name, value) in [
        ("P", 3),
        ("X", 5),
        ("R1", 0x200),
        ("R2", 0xFF),
        ("R3", 0x100),
    ] {
        cpu.set_register(name, value);
    }
    (cpu, board)
}

fn registers<const N: usize>(cpu: &Cdp1802, names: [&str; N]) -> [u32; N] {
    names.map(|name| register(cpu, name))
}

#[test]
fn reset_clears_x_p_q_and_r0_and_keeps_the_rest() {
    let (mut cpu, mut board) = start(" seq\n ldi 7\n plo r0\n sex r3\n dis\n db $53\n idl");
    board.deadline = 1000;
    cpu.run(&mut board);
    assert_eq!(registers(&cpu, ["Q", "R0", "IE"]), [1, 7, 0]);
    cpu.reset(&mut board);
    assert_eq!(
        registers(&cpu, ["X", "P", "Q", "R0", "IE"]),
        [0, 0, 0, 0, 1]
    );
    assert_eq!(registers(&cpu, ["D", "R2"]), [7, 0xFF]);
    assert_eq!(board.events, [Event::Q(true), Event::Q(false)]);
    assert!(!cpu.is_idle());
}

#[test]
fn an_interrupt_takes_one_cycle_and_ret_undoes_it() {
    let (mut cpu, mut board) = start(" nop\n org $200\n dec r2\n sav\n ret");
    board.interrupt = true;
    cpu.step(&mut board);
    assert_eq!(registers(&cpu, ["T", "X", "P", "IE"]), [0x53, 2, 1, 0]);
    assert_eq!((cpu.pc(), board.now), (0x200, 8));
    for _ in 0..3 {
        cpu.step(&mut board);
    }
    assert_eq!(registers(&cpu, ["X", "P", "IE", "R2"]), [5, 3, 1, 0xFF]);
    assert_eq!(cpu.pc(), 0x100);
}

#[test]
fn a_masked_interrupt_strikes_as_soon_as_a_run_lets_it_in() {
    let (mut cpu, mut board) = start(" inc r7\n sex r3\n ret\n db $53\n inc r7\n org $200\n idl");
    cpu.set_register("IE", 0);
    board.interrupt = true;
    board.deadline = 1000;
    cpu.run(&mut board);
    assert_eq!(registers(&cpu, ["P", "R3", "R7"]), [1, 0x104, 1]);
    assert!(cpu.is_idle(), "a masked interrupt does not end IDL");
}

#[test]
fn dma_moves_a_byte_a_cycle_ahead_of_an_interrupt() {
    let (mut cpu, mut board) = start(" nop");
    cpu.set_register("R0", 0xFFFF);
    (board.ram[0xFFFF], board.input) = (0xAB, 0xCD);
    board.dma = vec![Dma::In, Dma::Out];
    board.interrupt = true;
    board.deadline = 16;
    cpu.run(&mut board);
    assert_eq!(board.events, [Event::DmaOut(0xAB)]);
    assert_eq!((board.ram[0], board.now), (0xCD, 16));
    assert_eq!(registers(&cpu, ["R0", "P"]), [1, 3]);
    cpu.step(&mut board);
    assert_eq!(register(&cpu, "P"), 1);
}

#[test]
fn idl_waits_for_dma_or_an_interrupt() {
    let (mut cpu, mut board) = start(" idl\n inc r7\n idl\n org $200\n inc r8\n idl");
    board.deadline = 800;
    cpu.run(&mut board);
    assert_eq!((cpu.is_idle(), cpu.pc(), board.now), (true, 0x101, 800));

    board.dma = vec![Dma::Out];
    board.deadline = 1600;
    cpu.run(&mut board);
    assert_eq!(registers(&cpu, ["R7", "R8"]), [1, 0]);

    board.interrupt = true;
    board.deadline = 2400;
    cpu.run(&mut board);
    assert_eq!(registers(&cpu, ["R7", "R8"]), [1, 1]);
}

#[test]
fn a_run_ends_with_the_instruction_that_passes_the_deadline() {
    let (mut cpu, mut board) = start("again: inc r7\n br again");
    board.deadline = 10 * 32 + 1;
    cpu.run(&mut board);
    assert_eq!((register(&cpu, "R7"), board.now), (11, 10 * 32 + 16));
}

#[test]
fn opcode_68_only_takes_time() {
    let (mut cpu, mut board) = start(" db $68");
    let (mut expected, ram) = (cpu.clone(), board.ram.clone());
    expected.set_pc(0x101);
    cpu.step(&mut board);
    assert_eq!(cpu.registers(), expected.registers());
    assert!(board.ram == ram && board.events.is_empty());
    assert_eq!(board.now, 16);
}
