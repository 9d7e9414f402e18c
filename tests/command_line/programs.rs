//! `run` with a program file.

use crate::{Workshop, counting_program, program};

#[test]
fn only_the_programs_own_output_is_printed() {
    for machine in ["elf", "elf-l1"] {
        let run = program("10 PRINT 1\n20 PRINT 2;\n").run(&format!("run {machine} p.bas"));
        run.exits(0).prints("1\n2");
        assert_eq!(run.stderr, "");
    }
    program("").run("run elf p.bas").exits(0).prints("");
}

#[test]
fn piped_input_is_not_echoed_nor_run_as_commands() {
    let run = program("10 INPUT A:PRINT A*2\n").pipe("21\nPRINT 99\n", "run elf p.bas");
    run.exits(0).prints("? 42\n");
}

#[test]
fn a_basic_error_is_status_1() {
    let run = program("10 PRINT 1\n20 GOTO 5\n").run("run elf p.bas");
    run.exits(1).prints("1\n\nERROR:3 in line 20\n");
}

#[test]
fn running_out_of_input_is_status_1() {
    let run = program("10 INPUT A:INPUT B\n").pipe("1\n", "run elf p.bas");
    run.exits(1).prints("? ? ").says("input");
}

#[test]
fn interactive_stays_at_the_prompt() {
    let run = program("10 INPUT A:PRINT A\n").pipe("6\nPRINT A*7\n", "run elf p.bas -i");
    run.exits(0).prints("? 6\n\n>PRINT A*7\n42\n\n>");
}

#[test]
fn nul_is_dropped_and_other_bytes_pass() {
    let run = program("10 PLOT 0:PLOT 7:PLOT 200:PLOT 13:PRINT 1\n").run("run elf p.bas");
    run.exits(0).prints("\x07\u{C8}\r1\n");
}

#[test]
fn output_of_any_length_is_whole() {
    let shop = program("10 FOR I=1 TO 30000:PRINT I:NEXT\n");
    let expected: String = (1..=30000).map(|number| format!("{number}\n")).collect();
    assert!(shop.run("run elf p.bas").exits(0).stdout == expected);
}

#[test]
fn a_file_runs_however_it_was_saved() {
    let text = "#!coldstart\r\n\r\n  20\tPRINT\u{A0}“CAFÉ”\r\n10 REM first";
    let utf16 = "\u{FEFF}".encode_utf16().chain(text.encode_utf16());
    for file in [
        text.as_bytes().to_vec(),
        (text.replace("\r\n", "\r") + "\x1A\x1A").into_bytes(),
        utf16.flat_map(u16::to_le_bytes).collect(),
        b"10 PRINT \x93CAF\xC9\x94\n".to_vec(),
    ] {
        let shop = Workshop::new().with("old games/MY GAME.BAS", file);
        let run = shop.run("run elf 'old games/MY GAME.BAS'");
        run.exits(0).prints("CAFÉ\n");
    }
}

#[test]
fn a_bad_file_is_refused_with_its_place() {
    Workshop::new()
        .run("run elf p.bas")
        .refuses("p.bas: no such file");
    Workshop::new().run("run elf .").refuses("a folder");
    let too_long = format!("10 END\n20 PRINT \"{}\"\n", "X".repeat(5000));
    for (file, message) in [
        ("10 END\n\nPRINT 1\n", "p.bas:3: the line has no number"),
        ("10 END\n2\0\x01 END\n", "p.bas:2: this is a tokenised"),
        (
            &too_long,
            "p.bas:2: the machine cannot store this line of 5011 characters",
        ),
        (&counting_program(20000), "p.bas:"),
    ] {
        for command in ["run elf p.bas", "list elf p.bas"] {
            let run = program(file).run(command);
            assert_eq!(run.refuses(message).stderr.lines().count(), 1, "{run:?}");
        }
    }
}
