//! `coldstart run` as a person meets it, in a real pseudo-terminal.

#![cfg(unix)]

mod support;

use libc::{SIGHUP, SIGINT, SIGTERM};

use support::pty::Terminal;

const CTRL_C: &str = "\x03";
const MONITOR_KEY: &str = "\x1D";

fn elf() -> Terminal {
    let mut terminal = Terminal::start(&["run", "elf"], &[]);
    terminal.until("\n>");
    terminal
}

fn elf_running(program: &str) -> Terminal {
    Terminal::start(&["run", "elf", "p.bas"], &[("p.bas", program)])
}

fn quit(terminal: &mut Terminal) {
    terminal.send(MONITOR_KEY).until("monitor> ");
    terminal.send("quit\r").exits(0);
}

#[test]
fn a_hint_names_the_keys_and_quitting_restores_the_terminal() {
    let mut terminal = Terminal::start(&["run", "elf"], &[]);
    let opening = terminal.until("\n>");
    let is_hint = |line: &str| line.contains("Ctrl-C") && line.contains("Ctrl-]");
    assert!(opening.lines().any(is_hint), "{opening}");
    assert!(terminal.is_raw());
    quit(&mut terminal);
}

#[test]
fn each_key_is_echoed_as_it_is_struck() {
    let mut terminal = elf();
    for key in ["?", "6", "*", "7"] {
        terminal.send(key).shows(key);
    }
    terminal.send("\r").shows("\n42\n\n>");
}

#[test]
fn backspace_rubs_out_whichever_code_the_terminal_sends() {
    let mut terminal = elf();
    for backspace in ["\x7F", "\x08"] {
        terminal.send("PRINT 129").shows("PRINT 129");
        terminal.send(backspace).shows("\x08 \x08");
        terminal.send("3\r").shows("3\n123\n\n>");
    }
}

#[test]
fn ctrl_c_breaks_an_endless_loop_and_the_program_stays() {
    let mut terminal = elf();
    terminal
        .send("10 PRINT 6*7\r20 GOTO 20\r")
        .until("GOTO 20\n>");
    for _ in 0..2 {
        terminal.send("RUN\r").shows("RUN\n42\n");
        terminal.send(CTRL_C).shows("\nERROR:0 in line 20\n>");
    }
    quit(&mut terminal);
}

#[test]
fn ctrl_c_breaks_a_loop_that_floods_the_screen() {
    let mut terminal = elf();
    terminal
        .send("10 PRINT 6*7:GOTO 10\rRUN\r")
        .until("42\n42\n");
    terminal.send(CTRL_C).until("ERROR:0 in line 10\n>");
}

#[test]
fn ctrl_c_breaks_a_loop_round_input() {
    let mut terminal = elf_running("10 INPUT A$:GOTO 10\n");
    terminal
        .shows("? ")
        .send(CTRL_C)
        .until("ERROR:0 in line 10");
    terminal.exits(1);
}

#[test]
fn ctrl_c_at_the_prompt_does_not_break_the_next_command() {
    let mut terminal = elf();
    terminal.send(CTRL_C).until(">");
    terminal.send("PRINT 6*7\r").shows("PRINT 6*7\n42\n\n>");
}

#[test]
fn none_of_500_pasted_lines_is_lost() {
    let line = |number| format!("{number} IF N<{number} THEN N=N+1:A$=\"LINE {number}\"\n");
    let listing: String = (1..=500).map(line).collect();
    let mut terminal = elf();
    terminal.send(&(listing.replace('\n', "\r") + "RUN\rPRINT N\rLIST\r"));
    terminal.shows(&listing.replace('\n', "\n>"));
    terminal
        .shows("RUN\n\n>PRINT N\n500\n\n>LIST\n")
        .shows(&listing);
}

/// At 200 kHz these lines would take minutes, and the test would give up.
#[test]
fn a_pasted_listing_goes_in_at_full_speed() {
    let line = |number| format!("{number} REM A LINE OF AN ORDINARY LENGTH\r");
    let listing: String = (1..=500).map(line).collect();
    let mut terminal = Terminal::start(&["run", "elf", "--speed", "0.2"], &[]);
    terminal.until("\n>");
    terminal.send(&listing).shows(&listing.replace('\r', "\n>"));
}

#[test]
fn the_monitor_stops_a_running_program_and_lets_it_go_on() {
    let mut terminal = elf_running("10 PRINT 6*7\n20 GOTO 20\n");
    terminal.shows("42\n").send(MONITOR_KEY).until("monitor> ");
    terminal.send("continue\r").until("continue\n");
    terminal.send(CTRL_C).until("ERROR:0 in line 20");
    terminal.exits(1);
}

#[test]
fn a_program_file_echoes_its_answers_and_ends() {
    let mut terminal = elf_running("10 INPUT A:PRINT A*2\n");
    terminal.shows("? ").send("21\r").shows("21\n42\n").exits(0);
}

#[test]
fn a_signal_restores_the_terminal() {
    for signal in [SIGTERM, SIGHUP, SIGINT] {
        elf().signal(signal).exits(128 + signal);
    }
    let mut running = elf_running("10 PRINT 1\n20 GOTO 20\n");
    running.shows("1\n").signal(SIGTERM).exits(143);

    let mut in_monitor = elf();
    in_monitor.send(MONITOR_KEY).until("monitor> ");
    in_monitor.signal(SIGTERM).exits(143);
}

#[test]
fn the_clock_limit_restores_the_terminal() {
    let mut terminal = Terminal::start(&["run", "elf", "--max-clocks", "100"], &[]);
    terminal.until("PC=");
    terminal.exits(3);
}

#[test]
fn the_monitor_reaches_a_routine_that_hangs() {
    for (hang, instruction) in [("br hang", "br      hang"), ("idl", "for an interrupt")] {
        let source = format!(" org $6000\n call $FF66\n db \"IN\",0\nhang: {hang}\n sep rd");
        let files = [("p.bas", "10 PRINT USR(24576,42)\n"), ("h.asm", &source)];
        let mut terminal = Terminal::start(&["run", "elf", "p.bas", "--load", "h.asm"], &files);
        terminal.shows("IN").send(MONITOR_KEY).until(instruction);
        terminal.send("e hang $DD\rr pc hang\rc\r").until("\n42\n");
        terminal.exits(0);
    }
}

#[test]
fn the_monitors_line_can_be_edited_recalled_and_repeated() {
    let mut terminal = elf();
    terminal.send(MONITOR_KEY).until("monitor> ");
    terminal.send("junk\x15m $6001\x7F0\x1B[3~ 1\r");
    terminal.until("\n$6000  00 ");
    terminal.send("\r").until("\n$6001  00 00");
    terminal.send("\x1B[A\r").until("\n$6000  00 ");
    terminal.send("\x04").exits(0);
}
