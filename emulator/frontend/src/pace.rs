//! Holds a machine to a speed.

use std::time::{Duration, Instant};

use crate::values::Speed;

/// The length of a run at full speed: a few milliseconds of the host's time.
const FULL_SPEED_SLICE: u64 = 500_000;
const PACED_SLICE: Duration = Duration::from_millis(5);
/// A machine that has fallen further behind than this does not rush to catch up.
const LONGEST_LAG: Duration = Duration::from_millis(100);

pub struct Pace {
    /// Clocks a second; for a machine at full speed, the rate at which time passes while it waits.
    rate: f64,
    is_limited: bool,
    since: Instant,
    clocks_since: u64,
}

impl Pace {
    pub fn new(speed: Speed, clock_hz: u64, now: u64) -> Self {
        Self {
            rate: match speed {
                Speed::Max | Speed::Real => clock_hz as f64,
                Speed::Megahertz(megahertz) => megahertz * 1e6,
            },
            is_limited: speed != Speed::Max,
            since: Instant::now(),
            clocks_since: now,
        }
    }

    pub fn is_limited(&self) -> bool {
        self.is_limited
    }

    /// How many clocks to run before the host looks up.
    pub fn slice(&self) -> u64 {
        match self.is_limited {
            true => self.clocks_in(PACED_SLICE).clamp(1, FULL_SPEED_SLICE),
            false => FULL_SPEED_SLICE,
        }
    }

    pub fn clocks_in(&self, time: Duration) -> u64 {
        (time.as_secs_f64() * self.rate) as u64
    }

    /// Sleeps until the wall clock has caught up with the machine's.
    pub fn hold(&mut self, now: u64) {
        if !self.is_limited {
            return;
        }
        let due = Duration::from_secs_f64((now - self.clocks_since) as f64 / self.rate);
        let elapsed = self.since.elapsed();
        if elapsed > due + LONGEST_LAG {
            self.restart(now);
        }
        std::thread::sleep(due.saturating_sub(elapsed));
    }

    /// Forgets any lead or lag.
    pub fn restart(&mut self, now: u64) {
        self.since = Instant::now();
        self.clocks_since = now;
    }
}
