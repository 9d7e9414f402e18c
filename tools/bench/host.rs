//! What only the operating system can measure.

pub use system::{cpu_time, wait};

#[cfg(unix)]
mod system {
    use std::io;
    use std::os::unix::process::ExitStatusExt;
    use std::process::{Child, ExitStatus};
    use std::time::Duration;

    const MAXRSS_UNIT: u64 = if cfg!(target_os = "macos") { 1 } else { 1024 };

    /// Times `work` by this thread's CPU clock, which other processes do not move.
    pub fn cpu_time<T>(work: impl FnOnce() -> T) -> (T, Duration) {
        let began = thread_clock();
        (work(), thread_clock() - began)
    }

    fn thread_clock() -> Duration {
        // SAFETY: the structure is plain integers, and the call only fills it in.
        let time = unsafe {
            let mut time = std::mem::zeroed();
            libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time);
            time
        };
        Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
    }

    /// Waits for a process, and gives its peak resident memory in bytes.
    pub fn wait(child: Child) -> io::Result<(ExitStatus, Option<u64>)> {
        let mut status = 0;
        // SAFETY: the structure is plain integers, and the call only fills it and `status` in.
        let (result, usage) = unsafe {
            let mut usage = std::mem::zeroed();
            let pid = child.id() as libc::pid_t;
            (libc::wait4(pid, &mut status, 0, &mut usage), usage)
        };
        if result < 0 {
            return Err(io::Error::last_os_error());
        }
        let peak = usage.ru_maxrss as u64 * MAXRSS_UNIT;
        Ok((ExitStatus::from_raw(status), Some(peak)))
    }
}

/// Wall time stands in for CPU time, and memory goes unmeasured.
#[cfg(not(unix))]
mod system {
    use std::io;
    use std::process::{Child, ExitStatus};
    use std::time::{Duration, Instant};

    pub fn cpu_time<T>(work: impl FnOnce() -> T) -> (T, Duration) {
        let began = Instant::now();
        (work(), began.elapsed())
    }

    pub fn wait(mut child: Child) -> io::Result<(ExitStatus, Option<u64>)> {
        Ok((child.wait()?, None))
    }
}
