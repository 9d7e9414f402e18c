//! A terminal wired straight to an 1802, whose ROM times the bits itself.
//!
//! | pin | line |
//! | --- | --- |
//! | Q | from the machine |
//! | EF line | to the machine |
//!
//! ```text
//!   mark  ----+     +-----+- - -+-----+-----+----
//!   space     +-----+-----+- - -+-----+
//!              start bit 0       bit 7 stop
//! ```
//!
//! The machine has no buffer, so a frame starts only at a moment when it looks at the line.

use crate::console::RETURN;
use crate::{Device, World};

const START_BIT: u64 = 0;
const STOP_BIT: u64 = 9;
/// Bit times from a frame's start until the line is free: a second stop bit lets the ROM finish.
const FRAME_BITS: u64 = 11;

const MARK: bool = true;
const SPACE: bool = false;

#[derive(Debug, Clone, Copy)]
pub struct Wiring {
    pub baud: u32,
    /// Whether Q is 1 while the line is idle.
    pub q_at_mark: bool,
    /// Whether the EF line is active while the line is idle.
    pub flag_at_mark: bool,
    /// Whether a Return is sent after reset, for a ROM that learns the rate by timing one.
    pub auto_baud: bool,
}

#[derive(Debug, Clone, Copy)]
struct Frame {
    began_at: u64,
    byte: u8,
}

#[derive(Debug)]
pub struct BitSerial {
    wiring: Wiring,
    clock_hz: u64,
    /// The latest frame to the machine.
    key: Option<Frame>,
    owes_return: bool,
    /// The level of the line from the machine.
    level: bool,
    /// The frame that the machine is sending, and the bit of it to be sampled next.
    printing: Option<(Frame, u64)>,
}

impl BitSerial {
    pub fn new(wiring: Wiring, clock_hz: u64) -> Self {
        Self {
            wiring,
            clock_hz,
            key: None,
            owes_return: wiring.auto_baud,
            level: !wiring.q_at_mark,
            printing: None,
        }
    }

    fn middle_of(&self, bit: u64, frame: Frame) -> u64 {
        frame.began_at + (2 * bit + 1) * self.clock_hz / (2 * u64::from(self.wiring.baud))
    }

    /// The level of the line to the machine; `None` between frames.
    fn key_level(&self, now: u64) -> Option<bool> {
        let frame = self.key?;
        let elapsed = now - frame.began_at;
        match elapsed.saturating_mul(self.wiring.baud.into()) / self.clock_hz {
            START_BIT => Some(SPACE),
            bit @ ..STOP_BIT => Some(frame.byte >> (bit - 1) & 1 != 0),
            STOP_BIT..FRAME_BITS => Some(MARK),
            _ => None,
        }
    }

    fn next_key(&mut self, world: &mut World) -> Option<u8> {
        if self.owes_return {
            self.owes_return = !world.console.poll_for_own_key(world.now);
            return (!self.owes_return).then_some(RETURN);
        }
        world.console.poll(world.now);
        world.console.take_key(world.now)
    }
}

impl Device for BitSerial {
    fn registers(&self) -> u32 {
        0
    }

    fn peek(&self, _register: u32, _world: &World) -> u8 {
        0
    }

    fn write(&mut self, _register: u32, _value: u8, _world: &mut World) {}

    fn reset(&mut self, _world: &mut World) {
        *self = Self::new(self.wiring, self.clock_hz);
    }

    fn next_event(&self) -> Option<u64> {
        let (frame, _) = self.printing?;
        Some(self.middle_of(STOP_BIT, frame))
    }

    /// Samples the bits whose middles have gone by. A glitch or a framing error prints nothing.
    fn wake(&mut self, world: &mut World) {
        while let Some((mut frame, bit)) = self.printing
            && self.middle_of(bit, frame) <= world.now
        {
            self.printing = match (bit, self.level) {
                (START_BIT, MARK) | (STOP_BIT, SPACE) => None,
                (STOP_BIT, MARK) => {
                    world.console.send(frame.byte);
                    None
                }
                (_, level) => {
                    frame.byte = frame.byte >> 1 | u8::from(level) << 7;
                    Some((frame, bit + 1))
                }
            };
        }
    }

    fn flag(&mut self, world: &mut World) -> bool {
        let began_at = world.now;
        if self.key_level(world.now).is_none() && self.printing.is_none() {
            self.key = self.next_key(world).map(|byte| Frame { began_at, byte });
        }
        self.key_level(world.now).unwrap_or(MARK) == self.wiring.flag_at_mark
    }

    fn set_q(&mut self, q: bool, world: &mut World) {
        self.wake(world);
        let was = std::mem::replace(&mut self.level, q == self.wiring.q_at_mark);
        if (was, self.level) == (MARK, SPACE) && self.printing.is_none() {
            let began_at = world.now;
            self.printing = Some((Frame { began_at, byte: 0 }, START_BIT));
        }
    }
}
