//! The host port, through which a ROM says what it is doing. `docs/devices.md` has the protocol.
//!
//! | register | read | write |
//! | --- | --- | --- |
//! | 0 | the mode | a report |
//! | 1 | the signature | |
//! | 2 | 1 once for each press of the break key | |
//! | 3 | noise, which differs from run to run | |

use std::hash::{BuildHasher, RandomState};

use crate::console::Report;
use crate::{Device, World};

const MODE_AND_REPORT: u32 = 0;
const BREAK: u32 = 2;
const NOISE: u32 = 3;

const SIGNATURE: u8 = 0xC5;

#[derive(Debug, Default)]
pub struct HostPort;

impl Device for HostPort {
    fn registers(&self) -> u32 {
        4
    }

    fn peek(&self, register: u32, world: &World) -> u8 {
        match register {
            MODE_AND_REPORT => world.console.mode().0,
            BREAK => world.console.break_is_pending().into(),
            NOISE => RandomState::new().hash_one(world.now) as u8,
            _ => SIGNATURE,
        }
    }

    fn read(&mut self, register: u32, world: &mut World) -> u8 {
        match register {
            BREAK => world.console.take_break().into(),
            _ => self.peek(register, world),
        }
    }

    fn write(&mut self, register: u32, value: u8, world: &mut World) {
        if let (MODE_AND_REPORT, Some(report)) = (register, Report::from_code(value)) {
            world.console.report(report, world.now);
        }
    }
}
