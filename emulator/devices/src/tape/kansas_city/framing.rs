//! From tones to bytes, and from bytes to recordings.

use super::BAUD;
use super::tones::{STEPS_PER_BIT, Tones};

const BIT: u64 = STEPS_PER_BIT as u64;
const SECOND: u64 = BIT * BAUD as u64;
/// A pause between bytes that is longer than this starts another recording.
const RECORDING_GAP: u64 = SECOND;
/// Fewer bytes than this are a click or a chance pattern in the hiss.
const SHORTEST_RECORDING: usize = 4;
/// How much stronger than the pitches beside it a tone must be. Hiss alone gives about 1.5.
const CLEAR_TONE: f64 = 5.0;
/// A stretch without a tone that could hide a byte.
const DROPOUT: u64 = 4 * BIT;
/// The start bit, the data and the first stop bit.
const FRAME_BITS: u32 = 10;

#[derive(Debug, Default)]
pub(in crate::tape) struct Recording {
    pub bytes: Vec<u8>,
    /// Seconds into the tape at which a byte was lost.
    pub damaged_at: Option<f64>,
}

/// A byte on its way in.
#[derive(Default)]
struct Frame {
    bits: u16,
    count: u32,
    next_bit_at: u64,
    tone: f64,
    noise: f64,
    /// Whether the tone faded in the middle of a bit.
    faded: bool,
}

#[derive(Default)]
pub(super) struct Framer {
    now: u64,
    was_mark: bool,
    /// Steps in a row with a clear 2400 Hz.
    mark_steps: u64,
    /// When that tone last held steady, as it does before a start bit.
    steady_mark_at: Option<u64>,
    last_tone_at: u64,
    /// The strength of the tones of late.
    level: f64,
    frame: Option<Frame>,
    last_byte_at: Option<u64>,
    /// Trouble since the last byte, which counts as damage if the recording goes on.
    trouble_at: Option<u64>,
    recordings: Vec<Recording>,
}

impl Framer {
    pub fn push(&mut self, tones: Tones) {
        self.now += 1;
        let is_mark = tones.mark > tones.space;
        let changed = is_mark != std::mem::replace(&mut self.was_mark, is_mark);
        self.follow_carrier(tones, is_mark);

        let follows_mark = self
            .steady_mark_at
            .is_some_and(|at| self.now - at <= 2 * BIT);
        if changed && !is_mark && self.frame.is_none() && follows_mark {
            self.frame = Some(Frame::default());
        }
        let Some(frame) = &mut self.frame else {
            return;
        };
        // Timing each bit from the last edge absorbs what is left of a tape's speed error.
        if changed {
            frame.next_bit_at = self.now + BIT / 2 - 1;
        }
        if self.now >= frame.next_bit_at {
            let tone = tones.mark.max(tones.space);
            frame.next_bit_at += BIT;
            frame.bits |= u16::from(is_mark) << frame.count;
            frame.count += 1;
            frame.tone += tone;
            frame.noise += tones.noise;
            frame.faded |= tone < self.level / 100.0;
            let is_false_start = frame.count == 1 && (is_mark || tone <= tones.noise);
            if is_false_start {
                self.frame = None;
            } else if let Some(frame) = self.frame.take_if(|frame| frame.count == FRAME_BITS) {
                self.end_frame(&frame);
            }
        }
    }

    pub fn finish(mut self) -> Vec<Recording> {
        self.recordings
            .retain(|recording| recording.bytes.len() >= SHORTEST_RECORDING);
        self.recordings
    }

    fn follow_carrier(&mut self, tones: Tones, is_mark: bool) {
        let tone = tones.mark.max(tones.space);
        let is_clear = tone > CLEAR_TONE * tones.noise;
        self.mark_steps = if is_clear && is_mark {
            self.mark_steps + 1
        } else {
            0
        };
        if self.mark_steps >= BIT / 2 {
            self.steady_mark_at = Some(self.now);
        }
        if is_clear {
            self.level += (tone - self.level) / (2 * BIT) as f64;
            self.last_tone_at = self.now;
        } else if self.now - self.last_tone_at > DROPOUT {
            self.trouble_at.get_or_insert(self.now);
        }
    }

    fn end_frame(&mut self, frame: &Frame) {
        let has_stop_bit = frame.bits >> (FRAME_BITS - 1) != 0;
        if !has_stop_bit || frame.faded || frame.tone <= CLEAR_TONE * frame.noise {
            self.trouble_at.get_or_insert(self.now);
            return;
        }
        let trouble_at = self.trouble_at.take();
        let last_byte_at = self.last_byte_at.replace(self.now);
        let goes_on = last_byte_at.is_some_and(|at| self.now - at <= RECORDING_GAP);
        let byte = (frame.bits >> 1) as u8;
        match self.recordings.last_mut().filter(|_| goes_on) {
            Some(recording) => {
                recording.bytes.push(byte);
                let trouble_second = trouble_at.map(|at| at as f64 / SECOND as f64);
                recording.damaged_at = recording.damaged_at.or(trouble_second);
            }
            None => self.recordings.push(Recording {
                bytes: vec![byte],
                damaged_at: None,
            }),
        }
    }
}
