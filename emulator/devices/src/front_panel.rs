//! The COSMAC Elf's front panel.
//!
//! | pin | part |
//! | --- | --- |
//! | its register, read | eight toggle switches |
//! | its register, written | two hex digits |
//! | EF line | the IN button, which the console's break key presses too |
//! | Q | the lamp |

use crate::{Device, Signal, World};

/// The break key holds IN down for a twentieth of a second.
const PRESSES_PER_SECOND: u64 = 20;

/// A press of IN by the break key. It starts when the CPU first looks, so it is never missed.
#[derive(Debug, Clone, Copy)]
struct Press {
    until: u64,
    /// It also ends at the next prompt, so that it cannot stop the next command too.
    prompts: u64,
}

#[derive(Debug, Default)]
pub struct FrontPanel {
    pub switches: u8,
    /// Whether a finger holds IN down.
    pub button: bool,
    display: u8,
    lamp: bool,
    press: Option<Press>,
}

impl FrontPanel {
    pub fn display(&self) -> u8 {
        self.display
    }

    pub fn lamp(&self) -> bool {
        self.lamp
    }
}

impl Device for FrontPanel {
    fn registers(&self) -> u32 {
        1
    }

    fn peek(&self, _register: u32, _world: &World) -> u8 {
        self.switches
    }

    fn write(&mut self, _register: u32, value: u8, world: &mut World) {
        self.display = value;
        world.signal(Signal::Display(value));
    }

    fn reset(&mut self, world: &mut World) {
        self.press = None;
        world.console.wire_break_to_button();
    }

    fn flag(&mut self, world: &mut World) -> bool {
        let prompts = world.console.progress().prompts();
        if world.console.take_break() {
            let until = world.now + world.clock_hz / PRESSES_PER_SECOND;
            self.press = Some(Press { until, prompts });
        }
        self.press
            .take_if(|press| world.now >= press.until || prompts != press.prompts);
        self.button || self.press.is_some()
    }

    fn set_q(&mut self, level: bool, world: &mut World) {
        if level != self.lamp {
            self.lamp = level;
            world.signal(Signal::Lamp(level));
        }
    }
}
