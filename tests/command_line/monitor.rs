//! The monitor and `--break`, driven from a script.

use crate::support::workshop::Run;
use crate::{Workshop, program};

/// Three CPUs, one program: `count` calls `bump`, which adds 1 to `total` and calls `leaf`.
const BOARDS: [(&str, &str); 3] = [
    (
        "6502",
        "start: ldx #$FF\n txs
count:  jsr bump
after:  jmp count
bump:   inc total
bumped: jsr leaf\n rts
leaf:   rts",
    ),
    (
        "68000",
        "start: lea $F00,sp
count:  bsr bump
after:  bra count
bump:   addq.b #1,total
bumped: jsr leaf\n rts
leaf:   rts",
    ),
    (
        "1802",
        "start: ldi hi(total)\n phi r8\n ldi lo(total)\n plo r8\n ldi 4\n phi r3\n phi r6
count:  ldi lo(bump)\n plo r3
calls:  sep r3
after:  br count
bump:   ldn r8\n adi 1\n str r8
bumped: ldi lo(leaf)\n plo r6\n sep r6\n sep r0
leaf:   sep r3",
    ),
];

fn on_board(cpu: &str, source: &str, breaks: &str, script: &str) -> Run {
    let board = format!(
        r#"(version: 1, cpu: "{cpu}", clock_hz: 1000000, ram: [(at: 0, size: 0x1000)],
        mirrors: [(at: 0x2000, size: 0x1000, of: 0)],
        devices: [(device: Via6522, at: Memory(0x8000))])"#
    );
    let source = format!(" org $400\n{source}\n org $800\ntotal: db 0\n");
    let shop = Workshop::new().with("b.ron", board).with("c.asm", source);
    let options = "--load c.asm --start 0x400 --max-clocks 1000000";
    shop.pipe(script, &format!("run b.ron {options} --break {breaks}"))
}

fn on_each_cpu(breaks: &str, script: &str) -> [Run; 3] {
    BOARDS.map(|(cpu, source)| on_board(cpu, source, breaks, script))
}

/// What the monitor answered to each command, after what it said as it opened.
fn answers(run: &Run) -> Vec<&str> {
    let mut parts = run.stderr.split("monitor> ");
    let opening = parts.next().into_iter();
    let answers = parts.map(|part| part.split_once('\n').unwrap().1);
    opening.chain(answers).collect()
}

#[track_caller]
fn assert_answers(run: &Run, expected: &[&str]) {
    let answers = answers(run);
    assert_eq!(answers.len(), expected.len(), "{}", run.stderr);
    for (answer, part) in answers.iter().zip(expected) {
        assert!(answer.contains(part), "no {part:?} in\n{}", run.stderr);
    }
}

const DOUBLE: &str = " org $6000\ndouble: glo rf\n shl\n.store: plo rf\n sep rd\n";

fn on_elf(basic: &str, script: &str) -> Run {
    let shop = program(basic).with("d.asm", DOUBLE);
    let shop = shop.with("lines.txt", "8\n").with("t/keep", "");
    shop.pipe(script, "run elf p.bas --load d.asm --break double")
}

#[test]
fn a_breakpoint_stops_each_pass() {
    for run in on_each_cpu("bumped", "m total 1\nc\nc\nm total 1\nquit\n") {
        let at = "(bumped)";
        assert_answers(run.exits(0), &[at, " 01 ", at, at, " 03 ", ""]);
    }
}

#[test]
fn step_enters_a_call_and_next_passes_over_it() {
    for (cpu, source) in BOARDS {
        let call = if cpu == "1802" { "calls" } else { "count" };
        let script = "step\nc\ndelete\nnext\nm total 1\nuntil leaf\nq\n";
        let expected = [call, "bump:", call, "no b", "after:", " 02 ", "leaf:", ""];
        assert_answers(on_board(cpu, source, call, script).exits(0), &expected);
    }
}

#[test]
fn next_follows_recursion_and_bytes_after_a_call() {
    let recursive = " ldx #3\ndown: dex\n beq out\nagain: jsr down\n iny\nout: rts";
    let run = on_board("6502", recursive, "again", "delete\nnext\nq\n");
    assert_answers(&run, &["X=02", "", "Y=01", ""]);

    let inline = " lea $F00,sp\nhere: bsr skip\n dc.w 7\nback: nop
skip:   move.l (sp)+,a0\n pea 2(a0)\n rts";
    let run = on_board("68000", inline, "here", "next\nq\n");
    assert_answers(&run, &["", "back:", ""]);
}

#[test]
fn next_passes_over_a_call_of_the_elfs_bios() {
    let script = "a double call $FF66\ne double+3 \"HI\" 0 $DD\nnext\nc\n";
    let run = on_elf("10 A=USR(24576)\n", script);
    assert_answers(run.exits(0).prints("HI"), &["", "call", "", "> $6006", ""]);
}

#[test]
fn a_watchpoint_names_the_instruction_and_the_byte() {
    let script = "watch total\nc\nwatch total-1 2 r\nc\ndelete\nc\n";
    for run in on_each_cpu("start", script) {
        let (wrote, read) = ("wrote $01 to $0", "read $01 from $0");
        let expected = ["", "writes", wrote, "2 bytes", read, "no b", "clock limit"];
        assert_answers(run.exits(3), &expected);
        assert!(answers(&run)[2].contains("(bump"), "{}", run.stderr);
    }
}

#[test]
fn a_watchpoint_sees_through_a_mirror_and_catches_a_write_of_the_same_value() {
    let source = "start: lda #0\n sta $0801\n sta $2800\nhere: jmp here";
    let run = on_board("6502", source, "start", "w total\ne total 0\nc\nq\n");
    assert_answers(&run, &["", "", "", "wrote $00 to $2800", ""]);
}

#[test]
fn looking_at_a_device_has_no_side_effect() {
    // Reading timer 1's low byte would clear bit 6 of the flag register.
    let source = " lda #1\n sta $8004\n lda #0\n sta $8005\n nop\n nop\n nop\nhere: jmp here";
    let script = "m $8000 16\nd $8000 16\ndevices\nm $800D 1\nq\n";
    let run = on_board("6502", source, "here", script);
    assert_answers(&run, &["", "", "", "Via6522 at $8000", "$800D  40", ""]);
}

#[test]
fn a_breakpoint_waits_for_its_own_instruction_when_an_interrupt_comes_first() {
    let source = " org $400\n lda #$C0\n sta $800E\n lda #0\n sta $8004\n sta $8005\n cli\n nop
here:   jmp here\nirq: inx\n bit $8004\n rti\n org $FFFC\n dw $400, irq";
    let board = r#"(version: 1, cpu: "6502", clock_hz: 1000000,
        ram: [(at: 0, size: 0x1000), (at: 0xFF00, size: 0x100)],
        devices: [(device: Via6522, at: Memory(0x8000), interrupt: Irq)])"#;
    let shop = Workshop::new().with("b.ron", board).with("c.asm", source);
    let run = shop.pipe("q\n", "run b.ron --load c.asm --break here");
    run.exits(0).says("(here)").says("X=01");
}

#[test]
fn registers_and_memory_can_be_changed() {
    let basic = "10 PRINT USR(24576,21)\n";
    on_elf(basic, "r rf 50\nc\n").exits(0).prints("100\n");
    on_elf(basic, "u .store\nr D='A'\nc\n").prints("65\n");
    on_elf(basic, "r pc double.store+1\nc\n").prints("21\n");
    on_elf(basic, "e double+1 $F6\nc\n").prints("10\n");
    on_elf(basic, "a double+1 shr\nc\n").prints("10\n");
    on_elf(basic, "a double br double.store+1\nc\n").prints("21\n");
}

#[test]
fn the_disassembly_has_labels_marks_and_the_roms_symbols() {
    let run = on_elf("10 A=USR(24576)\n", "d * 3\nd\nd $FF03 1\nq\n");
    let listing = "\
double:
*> $6000  8F        glo     rf
   $6001  FE        shl
double.store:
   $6002  AF        plo     rf
";
    assert_answers(&run, &["", listing, "$6003  DD", "f_type:", ""]);
}

#[test]
fn each_line_of_a_script_goes_to_whoever_asks_next() {
    let basic = "10 INPUT A:PRINT USR(24576,A):INPUT B:PRINT USR(24576,B)\n";
    for script in ["4\nc\n5\nc\n", "4\r\nc\r\n5\r\nc", "4\n\n# so\nc\n5\nc\n"] {
        on_elf(basic, script).exits(0).prints("? 8\n? 10\n");
    }
    on_elf(basic, "4\ntype lines.txt\nc\n").prints("? 8\n? 16\n");

    let shop = Workshop::new().with("d.asm", DOUBLE);
    let script = "? usr(24576,4)\nload d.asm\nr rf 7\nc\n? 1\n";
    shop.pipe(script, "run elf --load d.asm --break double --caps")
        .exits(0)
        .says("4 bytes at $6000 (double)")
        .ends_with("\n14\n\n>? 1\n1\n\n>");
}

#[test]
fn a_script_that_ends_in_the_monitor_is_status_3() {
    let run = on_elf("10 PRINT 1;USR(24576,21)\n", "");
    run.exits(3).prints("1").says("RF=0015").says("input ended");
}

#[test]
fn reset_leads_from_a_program_to_the_prompt() {
    let run = on_elf("10 A=USR(24576)\n", "reset\nPRINT 6*7\n");
    run.exits(0).ends_with(">PRINT 6*7\n42\n\n>");
}

#[test]
fn the_tape_can_be_changed() {
    let shop = Workshop::new().with("d.asm", DOUBLE).with("t/keep", "");
    let script = "10 END\nA=USR(24576)\ntape t\nc\nSAVE \"S\"\n";
    shop.pipe(script, "run elf --load d.asm --break double")
        .exits(0);
    assert!(shop.path("t/S.bas").exists());

    let shop = Workshop::new().with("back.bin", [0x4E, 0x75]);
    let script = "A=0\nCALL \"USR\",983040,A\ntape t\nc\nFIND 0\nMARK 1,1000\n";
    shop.pipe(script, "run tek4052a --load back.bin@0xF0000 --break back")
        .exits(0);
    assert_eq!(shop.path("t").read_dir().unwrap().count(), 2);
}

#[test]
fn a_bad_command_is_explained_and_changes_nothing() {
    let bad = [
        ("stpe", "did you mean step?"),
        ("m doubel", "did you mean double?"),
        ("m C000", "write $C000"),
        ("m $10000", "no address"),
        ("m 1+", "lacks a number"),
        ("m 0 0", "no count"),
        ("m é", "no symbol"),
        ("m 0 1 2", "the form is: memory"),
        ("e double 1 256", "does not fit"),
        ("e $7FFF 1 2", "$8000 is in ROM"),
        ("e double", "the form is"),
        ("r zz 1", "no register"),
        ("r d 256", "does not fit"),
        ("a double lbr nowhere", "error: `nowhere` is not"),
        ("delete 5", "nothing stops"),
        ("watch 5 1 x", "the form is"),
        ("continue 5", "the form is"),
        ("load absent.asm", "absent.asm"),
        ("type absent.bas", "absent.bas"),
        ("tape absent", "absent"),
    ];
    let script: String = bad.iter().map(|(line, _)| format!("{line}\n")).collect();
    let run = on_elf("10 PRINT USR(24576,21);PEEK(32767)\n", &(script + "c\n"));
    let expected = [&[""], &bad.map(|(_, answer)| answer)[..], &[""]].concat();
    assert_answers(run.exits(0).prints("420\n"), &expected);
    Workshop::new()
        .run("run elf --break nowhere")
        .refuses("--break: there is no symbol called nowhere");
}

#[test]
fn traps_do_not_change_a_runs_clocks() {
    let shop = program("10 FOR I=1 TO 50:A=USR(24576,I):NEXT\n").with("d.asm", DOUBLE);
    let clocks = |script: &str, options| {
        let run = shop.pipe(
            script,
            &format!("run elf p.bas --load d.asm --stats {options}"),
        );
        let mut lines = run.exits(0).stderr.lines();
        let clocks = lines.find(|line| line.starts_with("run-clocks"));
        clocks.unwrap().to_owned()
    };
    let script = "step 9\nwatch $5000 rw\n".to_owned() + &"c\n".repeat(50);
    assert_eq!(clocks(&script, "--break double"), clocks("", ""));
}

#[test]
fn the_profile_counts_a_routine_under_its_label_or_its_file() {
    let shop = program("10 FOR I=1 TO 10:A=USR(24576)+USR(24832):NEXT\n");
    let shop = shop.with("d.asm", DOUBLE).with("back.bin", [0xDD]);
    let run = shop.run("run elf p.bas --load d.asm --load back.bin@0x6100 --profile");
    let rows = run.exits(0).stderr.lines().skip(1);
    let rows: Vec<Vec<_>> = rows.map(|row| row.split_whitespace().collect()).collect();
    let clocks = |name| {
        let row = rows.iter().find(|row| row.last() == Some(&name));
        row.unwrap()[0].parse::<u64>().unwrap()
    };
    assert_eq!((clocks("double"), clocks("back")), (10 * 4 * 16, 10 * 16));
    let sum: u64 = rows.iter().map(|row| row[0].parse::<u64>().unwrap()).sum();
    assert!(rows.len() > 10 && sum == 2 * clocks("(total)"), "{rows:?}");
}

#[test]
fn the_trace_shows_each_instruction_once_though_a_breakpoint_holds_it() {
    let shop = program("10 A=USR(24576,3)\n").with("d.asm", DOUBLE);
    shop.pipe(
        "c\n",
        "run elf p.bas --load d.asm --break double --trace log",
    )
    .exits(0);
    let log = shop.read("log");
    let lines = log.lines().filter(|line| line.contains(" double"));
    let words = |line: &str| Vec::from_iter(line.split_whitespace().skip(1).take(4)).join(" ");
    let expected = [
        "$6000 double glo rf",
        "$6001 double+1 shl D=03",
        "$6002 double.store plo rf",
        "$6003 double.store+1 sep rd",
    ];
    assert_eq!(Vec::from_iter(lines.map(words)), expected);
}
