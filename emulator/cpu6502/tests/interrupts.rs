//! Reset, IRQ, NMI, waiting and halting.

mod common;

use coldstart_6502::Mos6502;
use coldstart_cpu::{Cpu, CpuState, IRQ, NMI};
use common::{IRQ_HANDLER, START, register, run, start};

const DECIMAL: u32 = 0x08;

#[test]
fn reset_masks_irq_and_follows_its_vector() {
    let (mut cpu, mut board) = start(Mos6502::nmos(), " jmp *");
    assert_eq!(
        (cpu.pc(), register(&cpu, "S"), register(&cpu, "P")),
        (START, 0xFD, 0x24)
    );
    board.lines = IRQ;
    run(&mut cpu, &mut board, 100);
    assert_eq!((cpu.pc(), board.now), (START, 102));
}

#[test]
fn irq_takes_seven_clocks_and_only_the_65c02_leaves_decimal_mode() {
    for (cpu, decimal) in [(Mos6502::nmos(), DECIMAL), (Mos6502::wdc65c02(), 0)] {
        let (mut cpu, mut board) = start(cpu, " sed\n cli");
        run(&mut cpu, &mut board, 4);
        board.lines = IRQ;
        cpu.step(&mut board);
        assert_eq!((cpu.pc(), board.now), (IRQ_HANDLER, 4 + 7));
        assert_eq!(board.ram[0x1FB..=0x1FD], [0x28, 0x02, 0x04]);
        assert_eq!(register(&cpu, "P"), 0x24 | decimal);
    }
}

#[test]
fn a_waiting_irq_comes_one_instruction_after_cli_and_plp_but_at_once_after_rti() {
    for (source, resumes_at) in [
        (" cli\n nop\n nop", 2),
        (" cli\n sei\n nop", 2),
        (" lda #0\n pha\n plp\n nop\n nop", 5),
        (" lda #4\n pha\n lda #$20\n pha\n lda #0\n pha\n rti", 0x20),
    ] {
        let (mut cpu, mut board) = start(Mos6502::nmos(), source);
        board.lines = IRQ;
        run(&mut cpu, &mut board, 100);
        assert_eq!(register(&cpu, "X"), 1, "{source}");
        assert_eq!(board.ram[0x1FC..=0x1FD], [resumes_at, 0x04], "{source}");
    }
}

#[test]
fn nmi_is_taken_once_for_each_edge() {
    let (mut cpu, mut board) = start(Mos6502::nmos(), " jmp *");
    for (lines, count) in [(NMI, 1), (NMI, 1), (NMI | IRQ, 1), (0, 1), (NMI, 2)] {
        board.lines = lines;
        run(&mut cpu, &mut board, 100);
        assert_eq!((register(&cpu, "Y"), cpu.pc()), (count, START));
    }
}

#[test]
fn any_irq_ends_wai_and_an_unmasked_one_is_taken() {
    for (mask, a, x) in [("sei", 1, 0), ("cli", 0, 1)] {
        let source = format!(" {mask}\n wai\n lda #1\n jmp *");
        let (mut cpu, mut board) = start(Mos6502::wdc65c02(), &source);
        run(&mut cpu, &mut board, 1000);
        assert_eq!((cpu.is_idle(), board.now), (true, 1000));
        board.lines = IRQ;
        run(&mut cpu, &mut board, 100);
        assert_eq!((register(&cpu, "A"), register(&cpu, "X")), (a, x));
    }
}

#[test]
fn jam_and_stp_halt_until_reset() {
    for (cpu, source) in [
        (Mos6502::nmos(), " nop\n db 2"),
        (Mos6502::wdc65c02(), " nop\n stp"),
    ] {
        let (mut cpu, mut board) = start(cpu, source);
        run(&mut cpu, &mut board, 100);
        board.lines = NMI;
        cpu.step(&mut board);
        assert_eq!((cpu.is_halted(), cpu.pc()), (true, START + 1));
        cpu.reset(&mut board);
        assert_eq!((cpu.is_halted(), cpu.pc()), (false, START));
    }
}
