//! Raw mode, and messages that look right with or without it.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use crossterm::terminal;

use crate::outlet::Outlet;

/// Keeps the terminal in raw mode for as long as it lives.
pub struct RawMode(());

impl RawMode {
    pub fn enter() -> io::Result<Self> {
        terminal::enable_raw_mode()?;
        Ok(Self(()))
    }
}

impl Drop for RawMode {
    fn drop(&mut self) {
        restore();
    }
}

pub fn restore() {
    // If this fails the terminal is gone, and there is nothing left to restore.
    let _ = terminal::disable_raw_mode();
}

/// Whether standard input is a terminal that belongs to another job.
#[cfg(unix)]
pub fn is_in_background() -> bool {
    rustix::termios::tcgetpgrp(io::stdin()).is_ok_and(|job| job != rustix::process::getpgrp())
}

#[cfg(not(unix))]
pub fn is_in_background() -> bool {
    false
}

/// Writes lines to standard error.
pub fn say(message: impl Display) {
    let mut text = format!("{message}\n");
    if io::stderr().is_terminal() && terminal::is_raw_mode_enabled().unwrap_or(false) {
        text = text.replace('\n', "\r\n");
    }
    // A closed standard error must not stop the machine.
    let _ = Outlet(io::stderr().lock()).write_all(text.as_bytes());
}
