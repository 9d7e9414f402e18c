//! A counter of milliseconds.
//!
//! | register | read | write |
//! | --- | --- | --- |
//! | 0-3 | the count since power-on, high byte first; reading 0 latches the other three | |
//! | 4 | 0 | holds the CPU in wait states for a millisecond |

use crate::{Device, World};

const COUNT: u32 = 0;
const PAUSE: u32 = 4;

#[derive(Debug, Default)]
pub struct Timer {
    latch: [u8; 4],
}

fn count(world: &World) -> [u8; 4] {
    let milliseconds = u128::from(world.now) * 1000 / u128::from(world.clock_hz);
    (milliseconds as u32).to_be_bytes()
}

impl Device for Timer {
    fn registers(&self) -> u32 {
        5
    }

    fn peek(&self, register: u32, world: &World) -> u8 {
        match register {
            COUNT => count(world)[0],
            PAUSE => 0,
            _ => self.latch[register as usize],
        }
    }

    fn read(&mut self, register: u32, world: &mut World) -> u8 {
        if register == COUNT {
            self.latch = count(world);
        }
        self.peek(register, world)
    }

    fn write(&mut self, register: u32, _value: u8, world: &mut World) {
        if register == PAUSE {
            world.now += world.clock_hz / 1000;
        }
    }
}
