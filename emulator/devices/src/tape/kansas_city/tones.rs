//! Measures the two tones over a window one bit long, which slides on in small steps.
//! It follows the pitch of the higher tone, so that its steps keep time with the tape.

use std::f64::consts::TAU;

use super::{BAUD, MARK_HZ, SPACE_HZ};

pub(super) const STEPS_PER_BIT: usize = 16;
const STEP_HZ: f64 = BAUD as f64 * STEPS_PER_BIT as f64;

/// The two tones, then two pitches beside them at which a recording has next to no power.
const PITCHES: [u32; 4] = [MARK_HZ, SPACE_HZ, 1800, 3000];
const MARK: usize = 0;

const SPEED_RANGE: (f64, f64) = (0.92, 1.08);
/// The share of the speed error that is corrected at each step.
const TUNING_GAIN: f64 = 1.0 / 64.0;
/// How much stronger than all else the higher tone must be, to be tuned to.
const PURE_TONE: f64 = 10.0;

type Complex = (f64, f64);
type Sums = [Complex; PITCHES.len()];

/// The power in the last bit's time.
#[derive(Debug, Clone, Copy)]
pub(super) struct Tones {
    pub mark: f64,
    pub space: f64,
    pub noise: f64,
}

/// Channels are measured apart, since one may be inverted or silent.
#[derive(Clone, Default)]
struct Channel {
    steps: [Sums; STEPS_PER_BIT],
    last_mark: Complex,
}

impl Channel {
    fn sum(&self, pitch: usize) -> Complex {
        (self.steps.iter()).fold((0.0, 0.0), |sum, step| add(sum, step[pitch]))
    }
}

pub(super) struct ToneMeter {
    rate: f64,
    speed: f64,
    /// How much of the current step has passed.
    progress: f64,
    step: usize,
    oscillators: Sums,
    turns: Sums,
    channels: Vec<Channel>,
}

impl ToneMeter {
    pub fn new(rate: u32, channels: usize) -> Self {
        let mut meter = Self {
            rate: rate.into(),
            speed: 1.0,
            progress: 0.0,
            step: 0,
            oscillators: [(1.0, 0.0); PITCHES.len()],
            turns: Sums::default(),
            channels: vec![Channel::default(); channels],
        };
        meter.tune(1.0);
        meter
    }

    /// Takes one sample of each channel, and gives a reading if that completes a step.
    pub fn push(&mut self, frame: &[f32]) -> Option<Tones> {
        for (channel, &sample) in self.channels.iter_mut().zip(frame) {
            for (sum, oscillator) in channel.steps[self.step].iter_mut().zip(self.oscillators) {
                *sum = add(*sum, multiply(oscillator, (sample.into(), 0.0)));
            }
        }
        for (oscillator, turn) in self.oscillators.iter_mut().zip(self.turns) {
            *oscillator = multiply(*oscillator, turn);
        }
        self.progress += STEP_HZ * self.speed / self.rate;
        (self.progress >= 1.0).then(|| self.end_step())
    }

    fn end_step(&mut self) -> Tones {
        let [mark, space, below, above] = std::array::from_fn(|pitch| self.power(pitch));
        let noise = (below + above) / 2.0;
        self.progress -= 1.0;
        self.step = (self.step + 1) % STEPS_PER_BIT;
        // A tone that is out of tune turns against the oscillator from step to step.
        let mut turned = (0.0, 0.0);
        for channel in &mut self.channels {
            let now = channel.sum(MARK);
            turned = add(turned, multiply(channel.last_mark, (now.0, -now.1)));
            channel.last_mark = now;
            channel.steps[self.step] = Sums::default();
        }
        if mark > PURE_TONE * space.max(noise) {
            let error = turned.1.atan2(turned.0) / TAU * STEP_HZ / f64::from(MARK_HZ);
            self.tune(self.speed + TUNING_GAIN * error);
        }
        Tones { mark, space, noise }
    }

    fn tune(&mut self, speed: f64) {
        self.speed = speed.clamp(SPEED_RANGE.0, SPEED_RANGE.1);
        self.turns = PITCHES.map(|hertz| {
            let (sin, cos) = (TAU * f64::from(hertz) * self.speed / self.rate).sin_cos();
            (cos, sin)
        });
    }

    fn power(&self, pitch: usize) -> f64 {
        let sums = self.channels.iter().map(|channel| channel.sum(pitch));
        sums.map(|(x, y)| x * x + y * y).sum()
    }
}

fn add(a: Complex, b: Complex) -> Complex {
    (a.0 + b.0, a.1 + b.1)
}

fn multiply(a: Complex, b: Complex) -> Complex {
    (a.0 * b.0 - a.1 * b.1, a.0 * b.1 + a.1 * b.0)
}
