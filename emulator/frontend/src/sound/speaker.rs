//! Turns the edges of Q and PB7, and the bell, into samples.

use std::f32::consts::TAU;

use coldstart_devices::Signal;

const LINE_LOUDNESS: f32 = 0.4;
/// A speaker cannot hold its cone out: a steady level fades, as below this pitch.
const LOWEST_HZ: f32 = 20.0;
const BELL_HZ: f32 = 880.0;
const BELL_SECONDS: f32 = 0.2;
const BELL_LOUDNESS: f32 = 0.3;

pub struct Speaker {
    clock_hz: u128,
    rate: u32,
    /// Time is counted in clocks times the sample rate, so that a sample lasts `clock_hz`.
    time: u128,
    /// How far each line has pushed the cone from where it rested at power-on.
    q: f32,
    pb7: f32,
    /// The level summed over the part of the current sample that has passed.
    area: f32,
    drift: f32,
    bell_samples_left: u32,
}

impl Speaker {
    pub fn new(clock_hz: u64, rate: u32) -> Self {
        Self {
            clock_hz: clock_hz.into(),
            rate,
            time: 0,
            q: 0.0,
            pb7: 0.0,
            area: 0.0,
            drift: 0.0,
            bell_samples_left: 0,
        }
    }

    /// The samples up to the clock `now`, but no more than `most`.
    pub fn play(&mut self, signals: &[(u64, Signal)], now: u64, most: u64) -> Vec<f32> {
        let mut samples = Vec::new();
        for &(clock, signal) in signals {
            self.hold_until(clock, most, &mut samples);
            match signal {
                Signal::Lamp(level) => self.q = f32::from(level),
                Signal::Pb7(level) => self.pb7 = f32::from(level) - 1.0,
                Signal::Bell => self.bell_samples_left = (BELL_SECONDS * self.rate as f32) as u32,
                _ => {}
            }
        }
        self.hold_until(now, most, &mut samples);
        samples
    }

    /// The rest of a bell that still rings when the machine stops.
    pub fn ring_out(&mut self, most: u64) -> Vec<f32> {
        (0..most.min(self.bell_samples_left.into()))
            .map(|_| self.sample(self.q + self.pb7))
            .collect()
    }

    /// Each sample is the mean level over its time, which keeps most aliasing out.
    fn hold_until(&mut self, clock: u64, most: u64, samples: &mut Vec<f32>) {
        let end = u128::from(clock) * u128::from(self.rate);
        while self.time < end && (samples.len() as u64) < most {
            let left_of_sample = self.clock_hz - self.time % self.clock_hz;
            let passed = left_of_sample.min(end - self.time);
            self.area += (self.q + self.pb7) * passed as u64 as f32;
            self.time += passed;
            if passed == left_of_sample {
                let level = std::mem::take(&mut self.area) / self.clock_hz as u64 as f32;
                samples.push(self.sample(level));
            }
        }
        self.time = self.time.max(end);
    }

    fn sample(&mut self, level: f32) -> f32 {
        let rate = self.rate as f32;
        self.drift += (level - self.drift) * TAU * LOWEST_HZ / rate;
        if (level - self.drift).abs() < 1e-4 {
            self.drift = level;
        }
        self.bell_samples_left = self.bell_samples_left.saturating_sub(1);
        let left = self.bell_samples_left as f32 / rate;
        let bell = left / BELL_SECONDS * (TAU * BELL_HZ * left).sin();
        LINE_LOUDNESS * (level - self.drift) + BELL_LOUDNESS * bell
    }
}
