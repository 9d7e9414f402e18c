//! Whichever path an opcode takes, it does what the `mos6502` crate does by itself.

#[allow(dead_code)]
mod common;

use coldstart_6502::Mos6502;
use coldstart_cpu::{Cpu, CpuState};
use mos6502::Variant;
use mos6502::instruction::AddressingMode::{AbsoluteX, AbsoluteY, IndirectIndexedY};
use mos6502::instruction::Instruction::*;
use mos6502::instruction::{Nmos6502, W65C02S};
use mos6502::memory::{Bus, Memory};
use mos6502::registers::Status;

const TRIALS: usize = 300;

/// The opcodes in which the crate is wrong or stops are tested in `instructions.rs`.
fn is_comparable<V: Variant>(opcode: u8) -> bool {
    !matches!(
        V::decode(opcode),
        None | Some((BRA | BBR(_) | BBS(_) | WAI | STP | JAM | NOPAX | NOPAX8, _))
            | Some((
                ASL | LSR | ROL | ROR | INC | DEC | SLO | RLA | SRE | RRA | DCP | ISC,
                AbsoluteX | AbsoluteY | IndirectIndexedY,
            ))
    )
}

fn compare<V: Variant>(ours: Mos6502, variant: V) {
    let mut generator = fastrand::Rng::with_seed(6502);
    let mut random = || generator.u8(..);
    let (mut ours, mut board) = common::start(ours, " nop");
    board.ram.fill_with(&mut random);
    let mut theirs = mos6502::cpu::CPU::new(Memory::new(), variant);
    theirs.memory.set_bytes(0, &board.ram);

    for opcode in (0..=255).filter(|&opcode| is_comparable::<V>(opcode)) {
        for _ in 0..TRIALS {
            let pc = u16::from_le_bytes([random(), random()]);
            board.ram[usize::from(pc)] = opcode;
            theirs.memory.set_byte(pc, opcode);
            let [a, x, y, s, p] = std::array::from_fn(|_| random());
            let status = Status::from_bits_retain(p) - Status::PS_DECIMAL_MODE;
            ours.set_pc(pc.into());
            for (name, value) in [("A", a), ("X", x), ("Y", y), ("S", s), ("P", status.bits())] {
                ours.set_register(name, value.into());
            }
            let set = &mut theirs.registers;
            (set.accumulator, set.index_x, set.index_y) = (a, x, y);
            (set.stack_pointer.0, set.status, set.program_counter) = (s, status, pc);

            ours.step(&mut board);
            theirs.single_step();

            let end = theirs.registers;
            let status = (end.status | Status::PS_UNUSED) - Status::PS_BRK;
            let (stack, status) = (end.stack_pointer.0, status.bits());
            let expected = [end.accumulator, end.index_x, end.index_y, stack, status];
            let found = ["A", "X", "Y", "S", "P"].map(|name| common::register(&ours, name) as u8);
            assert_eq!(
                (found, ours.pc(), board.now),
                (expected, end.program_counter.into(), theirs.cycles),
                "opcode {opcode:02X} at {pc:04X}"
            );
        }
        let is_same =
            (0..=0xFFFF).all(|at| board.ram[usize::from(at)] == theirs.memory.get_byte(at));
        assert!(is_same, "memory after opcode {opcode:02X}");
    }
}

#[test]
fn the_nmos_6502_agrees() {
    compare(Mos6502::nmos(), Nmos6502);
}

#[test]
fn the_65c02_agrees() {
    compare(Mos6502::wdc65c02(), W65C02S);
}
