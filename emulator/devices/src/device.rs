//! The interface that every device offers to the bus.

use std::any::Any;

use coldstart_cpu::Dma;

use crate::console::Console;

const BELL: u8 = 7;

/// Something that a person beside the machine would see or hear.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Signal {
    /// A byte was latched into the front panel's hex display.
    Display(u8),
    /// The front panel's Q lamp changed.
    Lamp(bool),
    /// A 6522's PB7 changed.
    Pb7(bool),
    /// The machine sent the bell character.
    Bell,
}

/// All that a device can reach beyond its own registers.
#[derive(Debug)]
pub struct World {
    /// CPU clocks since power-on.
    pub now: u64,
    /// CPU clocks a second.
    pub clock_hz: u64,
    pub console: Console,
    /// Signals and their times, kept only while this is `Some`.
    pub signals: Option<Vec<(u64, Signal)>>,
    /// Messages for the user, such as why a SAVE failed. The front end takes and prints them.
    pub warnings: Vec<String>,
}

impl World {
    pub fn new(clock_hz: u64) -> Self {
        Self {
            now: 0,
            clock_hz,
            console: Console::default(),
            signals: None,
            warnings: Vec::new(),
        }
    }

    /// Sends a byte to the console, whose bell it may ring.
    pub fn send(&mut self, byte: u8) {
        if byte == BELL {
            self.signal(Signal::Bell);
        }
        self.console.send(byte);
    }

    pub fn signal(&mut self, signal: Signal) {
        if let Some(signals) = &mut self.signals {
            signals.push((self.now, signal));
        }
    }
}

/// A chip or peripheral with byte-wide registers, numbered from 0.
///
/// Devices are not ticked. Each works out its state from [`World::now`] when it is touched,
/// and names in [`Device::next_event`] the time at which it must be woken.
pub trait Device: Any {
    /// How many registers it has.
    fn registers(&self) -> u32;

    /// What a read would give, with no side effect.
    fn peek(&self, register: u32, world: &World) -> u8;

    fn read(&mut self, register: u32, world: &mut World) -> u8 {
        self.peek(register, world)
    }

    fn write(&mut self, register: u32, value: u8, world: &mut World);

    fn reset(&mut self, _world: &mut World) {}

    /// The next time at which one of its output pins changes of its own accord.
    fn next_event(&self) -> Option<u64> {
        None
    }

    /// Catches up with [`World::now`]. Called at [`Device::next_event`], and perhaps sooner.
    fn wake(&mut self, _world: &mut World) {}

    /// Whether its interrupt pin is active.
    fn interrupt(&self, _world: &World) -> bool {
        false
    }

    /// Whether a key from the console would make its interrupt pin active.
    fn interrupts_for_keys(&self) -> bool {
        false
    }

    /// Whether the pin that drives an 1802 EF line is active.
    fn flag(&mut self, _world: &mut World) -> bool {
        false
    }

    /// The 1802's Q line has changed.
    fn set_q(&mut self, _level: bool, _world: &mut World) {}

    fn dma_request(&self) -> Option<Dma> {
        None
    }

    fn dma_in(&mut self, _world: &mut World) -> u8 {
        0
    }

    fn dma_out(&mut self, _value: u8, _world: &mut World) {}
}
