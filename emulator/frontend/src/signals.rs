//! Turns a request to terminate into an orderly end, however long the saving of files takes.
//! A second request ends the process at once.

use std::io;
use std::sync::atomic::{AtomicU8, Ordering};

static RECEIVED: AtomicU8 = AtomicU8::new(0);

/// The signal that has asked the process to end, if one has.
pub fn received() -> Option<u8> {
    Some(RECEIVED.load(Ordering::Relaxed)).filter(|&signal| signal != 0)
}

#[cfg(unix)]
pub fn catch() -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

    /// `timeout` and a closing terminal send their signal twice, which is one request.
    const SAME_REQUEST: std::time::Duration = std::time::Duration::from_secs(1);

    let mut signals = signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM])?;
    std::thread::spawn(move || {
        let mut signals = signals.forever();
        let Some(first) = signals.next() else { return };
        RECEIVED.store(first as u8, Ordering::Relaxed);
        let asked = std::time::Instant::now();
        if let Some(signal) = signals.find(|_| asked.elapsed() >= SAME_REQUEST) {
            crate::terminal::restore();
            std::process::exit(crate::Ending::Signal(signal as u8).status().into());
        }
    });
    Ok(())
}

#[cfg(not(unix))]
pub fn catch() -> io::Result<()> {
    Ok(())
}
