//! The clocks of every opcode, and the results that do not come from the `mos6502` crate.

mod common;

use coldstart_6502::Mos6502;
use coldstart_cpu::{Cpu, CpuState};
use common::{START, register, run, start};

/// Clocks by opcode. `+` takes one more across a page, `b` is a branch with its clocks when not
/// taken, and `-` halts.
const NMOS: &str = "
    7  6  -  8  3  3  5  5  3  2  2  2  4  4  6  6
    2b 5+ -  8  4  4  6  6  2  4+ 2  7  4+ 4+ 7  7
    6  6  -  8  3  3  5  5  4  2  2  2  4  4  6  6
    2b 5+ -  8  4  4  6  6  2  4+ 2  7  4+ 4+ 7  7
    6  6  -  8  3  3  5  5  3  2  2  2  3  4  6  6
    2b 5+ -  8  4  4  6  6  2  4+ 2  7  4+ 4+ 7  7
    6  6  -  8  3  3  5  5  4  2  2  2  5  4  6  6
    2b 5+ -  8  4  4  6  6  2  4+ 2  7  4+ 4+ 7  7
    2  6  2  6  3  3  3  3  2  2  2  2  4  4  4  4
    2b 6  -  6  4  4  4  4  2  5  2  5  5  5  5  5
    2  6  2  6  3  3  3  3  2  2  2  2  4  4  4  4
    2b 5+ -  5+ 4  4  4  4  2  4+ 2  4+ 4+ 4+ 4+ 4+
    2  6  2  8  3  3  5  5  2  2  2  2  4  4  6  6
    2b 5+ -  8  4  4  6  6  2  4+ 2  7  4+ 4+ 7  7
    2  6  2  8  3  3  5  5  2  2  2  2  4  4  6  6
    2b 5+ -  8  4  4  6  6  2  4+ 2  7  4+ 4+ 7  7";

const WDC: &str = "
    7  6  2  1  5  3  5  5  3  2  2  1  6  4  6  5b
    2b 5+ 5  1  5  4  6  5  2  4+ 2  1  6  4+ 6+ 5b
    6  6  2  1  3  3  5  5  4  2  2  1  4  4  6  5b
    2b 5+ 5  1  4  4  6  5  2  4+ 2  1  4+ 4+ 6+ 5b
    6  6  2  1  3  3  5  5  3  2  2  1  3  4  6  5b
    2b 5+ 5  1  4  4  6  5  2  4+ 3  1  8  4+ 6+ 5b
    6  6  2  1  3  3  5  5  4  2  2  1  6  4  6  5b
    2b 5+ 5  1  4  4  6  5  2  4+ 4  1  6  4+ 6+ 5b
    2b 6  2  1  3  3  3  5  2  2  2  1  4  4  4  5b
    2b 6  5  1  4  4  4  5  2  5  2  1  4  5  5  5b
    2  6  2  1  3  3  3  5  2  2  2  1  4  4  4  5b
    2b 5+ 5  1  4  4  4  5  2  4+ 2  1  4+ 4+ 4+ 5b
    2  6  2  1  3  3  5  5  2  2  2  3  4  4  6  5b
    2b 5+ 5  1  4  4  6  5  2  4+ 3  -  4  4+ 7  5b
    2  6  2  1  3  3  5  5  2  2  2  1  4  4  6  5b
    2b 5+ 5  1  4  4  6  5  2  4+ 4  1  4  4+ 7  5b";

/// Runs each opcode with indexes and branches that stay in their page or leave it, and with
/// flags and tested bits all clear or all set.
fn check_clocks(model: Mos6502, table: &str) {
    let table: Vec<&str> = table.split_whitespace().collect();
    assert_eq!(table.len(), 256);
    for (opcode, entry) in table.into_iter().enumerate() {
        for (crosses, bits) in [(false, 0x01), (false, 0xFE), (true, 0x01), (true, 0xFE)] {
            let (operand, index) = if crosses { (0x80, 0xFF) } else { (0x10, 0) };
            let source = format!(" db {opcode}, {operand}, {operand}");
            let (mut cpu, mut board) = start(model.clone(), &source);
            board.ram[..0x100].fill(bits);
            cpu.set_register("X", index);
            cpu.set_register("Y", index);
            cpu.set_register("P", u32::from(bits) & 0xC3);
            cpu.step(&mut board);

            assert_eq!(cpu.is_halted(), entry == "-", "{opcode:02X}");
            let Ok(base) = entry[..1].parse::<u64>() else {
                continue;
            };
            let taken = !(START..=START + 3).contains(&cpu.pc());
            let extra = match &entry[1..] {
                "+" => u64::from(crosses),
                "b" if taken => 1 + u64::from(crosses),
                _ => 0,
            };
            assert_eq!(board.now, base + extra, "{opcode:02X}, crossing: {crosses}");
            assert!(cpu.pc() != START, "{opcode:02X} is stuck");
        }
    }
}

#[test]
fn every_nmos_opcode_takes_its_clocks() {
    check_clocks(Mos6502::nmos(), NMOS);
}

#[test]
fn every_65c02_opcode_takes_its_clocks() {
    check_clocks(Mos6502::wdc65c02(), WDC);
}

#[test]
fn a_taken_branch_to_the_next_instruction_still_costs_a_clock() {
    for (source, clocks) in [(" bne *+2", 3), (" bbr0 0,*+3", 6), (" bbs0 0,*+3", 5)] {
        let (mut cpu, mut board) = start(Mos6502::wdc65c02(), source);
        cpu.step(&mut board);
        assert_eq!(board.now, clocks, "{source}");
    }
}

#[test]
fn decimal_mode_sets_each_models_flags() {
    // The carry, A, the operation, then A after it and NVZC on each model.
    for (carry, a, operation, result, nmos, wdc) in [
        ("clc", 0x99, "adc #$01", 0x00, 0x81, 0x03),
        ("sec", 0x79, "adc #$00", 0x80, 0xC0, 0xC0),
        ("clc", 0x24, "adc #$56", 0x80, 0xC0, 0xC0),
        ("clc", 0x93, "adc #$82", 0x75, 0x41, 0x41),
        ("clc", 0x89, "adc #$76", 0x65, 0x01, 0x01),
        ("sec", 0x89, "adc #$76", 0x66, 0x03, 0x01),
        ("sec", 0x00, "sbc #$01", 0x99, 0x80, 0x80),
        ("sec", 0x00, "sbc #$30", 0x70, 0x80, 0x00),
    ] {
        let source = format!(" sed\n {carry}\n lda #{a}\n {operation}");
        for (model, flags, clocks) in [(Mos6502::nmos(), nmos, 8), (Mos6502::wdc65c02(), wdc, 9)] {
            let (mut cpu, mut board) = start(model, &source);
            run(&mut cpu, &mut board, 7);
            let outcome = (register(&cpu, "A"), register(&cpu, "P") & 0xC3, board.now);
            assert_eq!(outcome, (result, flags, clocks), "{source}");
        }
    }
}

#[test]
fn an_unstable_store_is_masked_by_the_next_page() {
    // SHX $1210,Y and then LXA #$80
    let source = " ldx #$F1\n ldy #5\n db $9E, $10, $12, $AB, $80";
    let (mut cpu, mut board) = start(Mos6502::nmos(), source);
    run(&mut cpu, &mut board, 11);
    assert_eq!(board.ram[0x1215], 0xF1 & 0x13);
    assert_eq!((register(&cpu, "A"), register(&cpu, "X")), (0x80, 0x80));
}

#[test]
fn random_bytes_always_spend_time_and_never_panic() {
    let mut random = fastrand::Rng::with_seed(1);
    for model in [Mos6502::nmos(), Mos6502::wdc65c02()] {
        let (mut cpu, mut board) = start(model, "");
        board.ram.fill_with(|| random.u8(..));
        for _ in 0..100_000 {
            cpu.set_pc(random.u32(..0x10000));
            board.lines = random.u8(..);
            let before = board.now;
            run(&mut cpu, &mut board, 20);
            assert!((1..28).contains(&(board.now - before)));
        }
    }
}
