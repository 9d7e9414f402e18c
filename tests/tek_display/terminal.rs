//! The Tektronix in a pseudo-terminal.

use super::support::pty::Terminal;

fn tektronix() -> Terminal {
    let mut terminal = Terminal::start(&["run", "tek4052a", "--no-window"], &[]);
    terminal.until("keys.\n");
    terminal
}

#[test]
#[cfg(target_os = "linux")]
fn with_no_display_it_says_so_and_uses_the_terminal() {
    let mut terminal = Terminal::start(&["run", "tek4052a"], &[]);
    terminal.until("using the terminal");
    terminal.until("keys.\n");
    terminal.send("6*7\r").until(" 42\n");
}

#[test]
fn function_keys_are_the_user_keys() {
    let mut terminal = tektronix();
    terminal.send("8 PRINT 6*7\r9 RETURN\r80 PRINT 7*8\r81 RETURN\r");
    terminal.until("81 RETURN\n");
    terminal.send("\x1BOQ").until(" 42\n");
    terminal.send("\x1B[21;2~").until(" 56\n");
}

#[test]
fn pc_keys_work_the_line_editor() {
    let mut terminal = tektronix();
    terminal.send("6*9\x7F7\r").until(" 42\n");
    terminal.send("6*7\x1B[D\x1B[D+\r").until(" 13\n");
    terminal.send("10 PRINT 5*5\r10\x1B[5~\r").until("5*5\n");
    terminal.send("RUN\r").until(" 25\n");
}

#[test]
fn page_clears_the_terminal_and_other_controls_do_not_reach_it() {
    let mut terminal = tektronix();
    terminal.send("A$=CHR(27)\rB$=CHR(14)\rPRINT A$;\"c\";B$;1\r");
    terminal.until(";1\n");
    terminal
        .shows("c1\n")
        .send("\x1B[6~")
        .shows("\x1B[H\x1B[2J");
}

#[test]
fn alt_h_lists_the_keys() {
    tektronix().send("\x1Bh").until("AUTO LOAD");
}
