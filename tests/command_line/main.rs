//! The `coldstart` command, as a script meets it.

#[path = "../support/mod.rs"]
mod support;

mod boards;
mod commands;
mod images;
mod manual;
mod monitor;
mod options;
mod piped;
mod porting;
mod programs;
mod real_boards;

use support::workshop::Workshop;

/// A folder that holds `p.bas`.
fn program(text: impl AsRef<[u8]>) -> Workshop {
    Workshop::new().with("p.bas", text)
}

/// A listing of this many lines, which prints that number if none of them is lost.
fn counting_program(lines: usize) -> String {
    let counting = (1..=lines).map(|number| format!("{number} N=N+1\n"));
    counting.collect::<String>() + "30000 PRINT N\n"
}
