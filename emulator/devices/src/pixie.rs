//! RCA CDP1861 "Pixie" video display controller.
//!
//! | pin | behaviour |
//! | --- | --- |
//! | its register | reading turns it on, writing turns it off |
//! | INT | active during lines 62 and 63 of a frame's 262 |
//! | DMA OUT | eight bytes in each of lines 64 to 191, which leaves the program 6 of the 14 cycles |
//! | EF | active during lines 60 to 63, and 188 to 191 |
//!
//! All three are quiet while it is off.

use coldstart_cpu::Dma;

use crate::{Device, World};

pub const BYTES_PER_LINE: usize = 8;
pub const LINES: usize = 128;
/// Row by row from the top; a byte's high bit is its leftmost dot.
pub type Frame = [[u8; BYTES_PER_LINE]; LINES];

const CYCLE: u64 = 8;
const LINE: u64 = 14 * CYCLE;
pub const FRAME_CLOCKS: u64 = 262 * LINE;
const PICTURE: u64 = 64 * LINE;
const PICTURE_END: u64 = PICTURE + LINES as u64 * LINE;
const INTERRUPT: u64 = PICTURE - 2 * LINE;
/// The routine gets 29 cycles, after the one in which the CPU takes the interrupt.
const FIRST_DMA: u64 = INTERRUPT + 30 * CYCLE;
const FLAG_LEAD: u64 = 4 * LINE;

const DARK: Frame = [[0; BYTES_PER_LINE]; LINES];

#[derive(Debug)]
pub struct Pixie {
    /// `None` while it is off.
    next_event: Option<u64>,
    /// The line and byte that the next DMA cycle fills.
    wanted: Option<(usize, usize)>,
    scanning: Frame,
    shown: Frame,
}

impl Default for Pixie {
    fn default() -> Self {
        Self {
            next_event: None,
            wanted: None,
            scanning: DARK,
            shown: DARK,
        }
    }
}

impl Pixie {
    /// The last whole picture.
    pub fn frame(&self) -> &Frame {
        &self.shown
    }

    fn is_on(&self) -> bool {
        self.next_event.is_some()
    }
}

/// The first change of INT, or start of a line's DMA, after `now`.
fn event_after(now: u64) -> u64 {
    let time = now % FRAME_CLOCKS;
    let next_dma = FIRST_DMA + (time + LINE).saturating_sub(FIRST_DMA) / LINE * LINE;
    now - time
        + match time {
            ..INTERRUPT => INTERRUPT,
            INTERRUPT..PICTURE => PICTURE,
            _ if next_dma < PICTURE_END => next_dma,
            _ => FRAME_CLOCKS + INTERRUPT,
        }
}

impl Device for Pixie {
    fn registers(&self) -> u32 {
        1
    }

    fn peek(&self, _register: u32, _world: &World) -> u8 {
        0
    }

    fn read(&mut self, _register: u32, world: &mut World) -> u8 {
        self.next_event.get_or_insert(event_after(world.now));
        0
    }

    fn write(&mut self, _register: u32, _value: u8, world: &mut World) {
        self.reset(world);
    }

    fn reset(&mut self, _world: &mut World) {
        *self = Self::default();
    }

    fn next_event(&self) -> Option<u64> {
        self.next_event
    }

    fn wake(&mut self, world: &mut World) {
        while let Some(event) = self.next_event.filter(|&event| event <= world.now) {
            if let Some(into_picture) = (event % FRAME_CLOCKS).checked_sub(FIRST_DMA) {
                self.wanted = Some(((into_picture / LINE) as usize, 0));
            }
            self.next_event = Some(event_after(event));
        }
    }

    fn interrupt(&self, world: &World) -> bool {
        self.is_on() && (INTERRUPT..PICTURE).contains(&(world.now % FRAME_CLOCKS))
    }

    fn flag(&mut self, world: &mut World) -> bool {
        let time = world.now % FRAME_CLOCKS;
        let leads = |end: u64| (end - FLAG_LEAD..end).contains(&time);
        self.is_on() && (leads(PICTURE) || leads(PICTURE_END))
    }

    fn dma_request(&self) -> Option<Dma> {
        self.wanted.map(|_| Dma::Out)
    }

    fn dma_out(&mut self, value: u8, _world: &mut World) {
        let Some((line, byte)) = self.wanted.take() else {
            return;
        };
        self.scanning[line][byte] = value;
        if byte + 1 < BYTES_PER_LINE {
            self.wanted = Some((line, byte + 1));
        } else if line + 1 == LINES {
            self.shown = self.scanning;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// For each cycle of a frame: INT, EF, and whether it was a DMA cycle.
    fn scan(pixie: &mut Pixie, world: &mut World) -> Vec<[bool; 3]> {
        let cycle = |_| {
            pixie.wake(world);
            let pins = [
                pixie.interrupt(world),
                pixie.flag(world),
                pixie.dma_request().is_some(),
            ];
            pixie.dma_out(0xFF, world);
            world.now += CYCLE;
            pins
        };
        (0..3668).map(cycle).collect()
    }

    fn lines_with(frame: &[[bool; 3]], pin: usize) -> Vec<usize> {
        let mut lines = Vec::from_iter((0..3668).filter(|&at| frame[at][pin]).map(|at| at / 14));
        lines.dedup();
        lines
    }

    #[test]
    fn a_frame_has_the_chips_timing() {
        let (mut pixie, mut world) = (Pixie::default(), World::new(1_760_000));
        pixie.read(0, &mut world);
        for _ in 0..2 {
            let frame = scan(&mut pixie, &mut world);
            assert_eq!(lines_with(&frame, 0), [62, 63]);
            assert_eq!(lines_with(&frame, 1), [60, 61, 62, 63, 188, 189, 190, 191]);
            assert_eq!(lines_with(&frame, 2), Vec::from_iter(64..192));
            assert_eq!(frame.iter().filter(|pins| pins[2]).count(), 1024);
            assert_eq!(pixie.frame(), &[[0xFF; 8]; 128]);
        }
    }

    #[test]
    fn it_is_quiet_and_dark_when_off() {
        let (mut pixie, mut world) = (Pixie::default(), World::new(1_760_000));
        pixie.read(0, &mut world);
        scan(&mut pixie, &mut world);
        pixie.write(0, 0, &mut world);
        assert!(scan(&mut pixie, &mut world) == [[false; 3]; 3668]);
        assert_eq!(pixie.frame(), &DARK);
    }
}
