//! The Kansas City standard: 300 baud, four cycles of 1200 Hz for a 0 and eight of 2400 Hz for a 1.
//! A byte is a start bit, eight data bits with the lowest first, and two stop bits.

mod framing;
mod tones;

use std::f64::consts::TAU;

use framing::Framer;
pub(super) use framing::Recording;
use tones::ToneMeter;

const BAUD: u32 = 300;
const SPACE_HZ: u32 = 1200;
const MARK_HZ: u32 = 2400;

const BITS_PER_BYTE: usize = 11;
const SILENCE_BITS: usize = 150;
const LEADER_BITS: usize = 900;
const TRAILER_BITS: usize = 150;
const LOUDNESS: f64 = 0.7;

/// The samples of a recording, with silence and a leader of 2400 Hz before it.
pub(super) fn modulate(bytes: &[u8], rate: u32) -> impl ExactSizeIterator<Item = f32> + use<'_> {
    let data = LEADER_BITS..LEADER_BITS + bytes.len() * BITS_PER_BYTE;
    let bits = SILENCE_BITS + data.end + TRAILER_BITS;
    let (rate, baud) = (u64::from(rate), u64::from(BAUD));
    (0..(bits as u64 * rate / baud) as usize).map(move |sample| {
        let Some(bit) = ((sample as u64 * baud / rate) as usize).checked_sub(SILENCE_BITS) else {
            return 0.0;
        };
        let is_mark = !data.contains(&bit) || {
            let offset = bit - data.start;
            let frame = u16::from(bytes[offset / BITS_PER_BYTE]) << 1 | 0b11 << 9;
            frame >> (offset % BITS_PER_BYTE) & 1 != 0
        };
        // Each bit holds whole cycles, so the phase never jumps.
        let hertz = u64::from(if is_mark { MARK_HZ } else { SPACE_HZ });
        let turn = (sample as u64 * hertz % rate) as f64 / rate as f64;
        (LOUDNESS * (TAU * turn).sin()) as f32
    })
}

/// Finds the recordings in a stream of samples.
pub(super) struct Demodulator {
    meter: ToneMeter,
    framer: Framer,
}

impl Demodulator {
    pub fn new(rate: u32, channels: usize) -> Self {
        Self {
            meter: ToneMeter::new(rate, channels),
            framer: Framer::default(),
        }
    }

    /// Takes one sample of each channel.
    pub fn push(&mut self, frame: &[f32]) {
        if let Some(tones) = self.meter.push(frame) {
            self.framer.push(tones);
        }
    }

    pub fn finish(self) -> Vec<Recording> {
        self.framer.finish()
    }
}

#[cfg(test)]
mod tests;
