//! Turns a request to terminate into an orderly end.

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

    /// How long the session gets to end by itself; it may be stuck on a full pipe.
    const GRACE: std::time::Duration = std::time::Duration::from_secs(3);

    let mut signals = signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM])?;
    std::thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            RECEIVED.store(signal as u8, Ordering::Relaxed);
            std::thread::sleep(GRACE);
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
