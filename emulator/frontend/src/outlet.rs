//! Writing to something that may be a pipe whose reader has stalled.

use std::io::{self, Write};

/// Waits for its reader only until a signal asks the process to end. What the reader then does
/// not take is dropped, so that the run can go on to save its files.
pub struct Outlet<W>(pub W);

/// Writes to standard output at once.
pub fn print(bytes: &[u8]) -> io::Result<()> {
    let mut output = Outlet(io::stdout().lock());
    let written = output.write_all(bytes).and_then(|()| output.flush());
    written.map_err(|error| {
        io::Error::new(
            error.kind(),
            format!("cannot write standard output: {error}"),
        )
    })
}

#[cfg(unix)]
impl<W: std::os::fd::AsFd> Write for Outlet<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        use rustix::event::{PollFd, PollFlags, Timespec, poll};

        /// A pipe that has any room has this much.
        const PIECE: usize = if cfg!(target_os = "linux") { 4096 } else { 512 };
        /// A terminal may have less, and no further signal will cut a blocked write short.
        const LAST_PIECES: usize = 64;
        const GLANCE: Timespec = Timespec {
            tv_sec: 0,
            tv_nsec: 50_000_000,
        };

        loop {
            let is_ending = crate::signals::received().is_some();
            let has_room = poll(&mut [PollFd::new(&self.0, PollFlags::OUT)], Some(&GLANCE))? > 0;
            if has_room {
                let length = bytes.len().min(if is_ending { LAST_PIECES } else { PIECE });
                return Ok(rustix::io::write(&self.0, &bytes[..length])?);
            } else if is_ending {
                return Ok(bytes.len());
            }
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(not(unix))]
impl<W: Write> Write for Outlet<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
