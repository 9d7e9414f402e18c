//! `run` with no program file: a conversation through pipes.

use std::io::{Read, Write};

use crate::support::process::finish;
use crate::{Workshop, counting_program, program};

#[test]
fn standard_output_gets_the_banner_the_echo_and_the_prompts() {
    let banner = Workshop::new().run("run elf");
    banner.exits(0).ends_with("\n>");
    let run = Workshop::new().pipe("10 INPUT A\n20 PRINT A*2\nRUN\n21\n", "run elf");
    let conversation = "10 INPUT A\n>20 PRINT A*2\n>RUN\n? 21\n42\n\n>";
    run.exits(0).prints(&(banner.stdout + conversation));
    assert_eq!(run.stderr, "");
}

#[test]
fn every_line_end_is_one_return() {
    for input in ["A=6\n?A*7\n", "A=6\r\n?A*7\r\n", "A=6\r?A*7\r", "A=6\n?A*7"] {
        let run = Workshop::new().pipe(input, "run elf");
        run.exits(0).ends_with("\n>A=6\n\n>?A*7\n42\n\n>");
    }
}

#[test]
fn the_end_of_input_is_success_after_an_error_and_in_input() {
    let shop = Workshop::new();
    shop.pipe("GOTO 5\n", "run elf")
        .exits(0)
        .ends_with("ERROR:3\n>");
    shop.pipe("INPUT A\n", "run elf").exits(0).ends_with("\n? ");
}

#[test]
fn utf8_is_typed_as_a_program_file_would_be() {
    let run = Workshop::new().pipe("\u{FEFF}?ASC(“é”);LEN(\"é\")", "run elf");
    run.exits(0)
        .ends_with("\n>?ASC(\"é\");LEN(\"é\")\n2331\n\n>");
}

#[test]
fn no_line_is_lost() {
    let input = counting_program(1500) + "RUN\n";
    let run = Workshop::new().pipe(&input, "run elf");
    run.exits(0).ends_with(">RUN\n1500\n\n>");
}

#[test]
fn a_running_program_takes_no_keys_that_are_meant_for_later() {
    let input = "FOR I=1 TO 20000:NEXT\nPRINT I\n";
    let run = Workshop::new().pipe(input, "run elf");
    run.exits(0).ends_with(">PRINT I\n20001\n\n>");
}

#[test]
fn a_program_that_polls_the_uart_gets_its_keys() {
    let shop =
        program("10 OUT 6,21\n20 IF (INP(7) AND 1)=0 THEN GOTO 20\n30 OUT 6,16:PRINT INP(7)\n");
    shop.pipe("A", "run elf p.bas").exits(0).prints("65\n");
}

#[test]
fn a_question_arrives_before_its_answer_is_sent() {
    let shop = program("10 INPUT \"N\";N:PRINT N+1\n");
    let mut child = shop.start("run elf p.bas");
    let (mut stdin, mut stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let dialogue = std::thread::spawn(move || {
        let mut question = [0; 3];
        stdout.read_exact(&mut question).unwrap();
        stdin.write_all(b"4\n").unwrap();
        (question, std::io::read_to_string(stdout).unwrap())
    });
    assert!(finish(child, b"").status.success());
    assert_eq!(dialogue.join().unwrap(), (*b"N? ", "5\n".to_owned()));
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let shop = program("10 PRINT 1:GOTO 10\n");
    let mut child = shop.start("run elf p.bas");
    drop(child.stdout.take());
    let output = finish(child, b"");
    assert_eq!((output.status.code(), output.stderr), (Some(141), vec![]));
}

#[test]
fn a_saved_program_can_be_loaded_and_run() {
    let shop = Workshop::new();
    shop.pipe("10 PRINT 6*7\nSAVE \"ANSWER\"\n", "run elf")
        .exits(0);
    assert_eq!(shop.read("ANSWER.bas"), "10 PRINT 6*7\n");
    let loaded = shop.pipe("LOAD \"answer\"\nRUN\n", "run elf");
    loaded.ends_with(">RUN\n42\n\n>");
    shop.run("run elf ANSWER.bas").exits(0).prints("42\n");
}

#[test]
fn the_tape_says_why_it_failed() {
    let run = program(b"\xFF\x01\0\x91").pipe("LOAD \"p\"\n", "run elf");
    run.exits(0).says("p.bas:1: this is a tokenised");
    assert!(run.stdout.contains("ERROR"), "{run:?}");
}
