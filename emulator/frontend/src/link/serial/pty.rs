//! A pseudo-terminal, which `screen` or `picocom` opens as if it were a serial port.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::time::{Duration, Instant};

use rustix::fs::{Mode, OFlags};
use rustix::pty::{self, OpenptFlags};
use rustix::termios::{self, OptionalActions};

use super::Line;

/// How long a terminal program is given to set the port up, which discards what is in it;
/// and, at the end, to read what is left.
const SETTLING: Duration = Duration::from_millis(250);

pub struct Pty {
    path: String,
    ours: File,
    /// Since when a program has had the other end open.
    opened_at: Option<Instant>,
}

impl Pty {
    pub fn open() -> io::Result<Self> {
        let ours = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
        pty::grantpt(&ours)?;
        pty::unlockpt(&ours)?;
        let path = pty::ptsname(&ours, Vec::new())?;
        // A port that echoed would type the machine's own output at it.
        let theirs = rustix::fs::open(&path, OFlags::RDWR | OFlags::NOCTTY, Mode::empty())?;
        let mut settings = termios::tcgetattr(&theirs)?;
        settings.make_raw();
        termios::tcsetattr(&theirs, OptionalActions::Now, &settings)?;
        rustix::io::ioctl_fionbio(&ours, true)?;
        Ok(Self {
            path: path.to_string_lossy().into_owned(),
            ours: ours.into(),
            opened_at: None,
        })
    }
}

impl Line for Pty {
    fn name(&self) -> &str {
        &self.path
    }

    fn read(&mut self) -> Vec<u8> {
        let mut buffer = [0; 4096];
        let length = match self.ours.read(&mut buffer) {
            Ok(length @ 1..) => length,
            Err(error) if error.kind() == ErrorKind::WouldBlock => 0,
            // Nobody has the other end open.
            _ => {
                self.opened_at = None;
                return Vec::new();
            }
        };
        self.opened_at.get_or_insert_with(Instant::now);
        buffer[..length].to_vec()
    }

    fn write(&mut self, bytes: &[u8]) -> usize {
        match self.opened_at {
            Some(time) if time.elapsed() >= SETTLING => self.ours.write(bytes).unwrap_or(0),
            _ => 0,
        }
    }

    fn close(&mut self) {
        if self.opened_at.is_some() {
            std::thread::sleep(SETTLING);
        }
    }
}
