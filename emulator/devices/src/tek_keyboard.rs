//! The Tektronix's keyboard.
//!
//! | register | read | write |
//! | --- | --- | --- |
//! | 0 | status: bit 0 a key has come | bit 0: a key that is struck is an event |
//! | 1 | that key | |
//! | 2 | an event: 0 none, 1-20 a user-definable key, $40 a struck key, $80 BREAK | |
//!
//! The interrupt pin is active while there is an event.

use std::collections::VecDeque;

use crate::console::{CTRL_C, Console};
use crate::{Device, World};

const STATUS: u32 = 0;
const KEY: u32 = 1;

const NO_EVENT: u8 = 0;
const STRUCK_KEY: u8 = 0x40;
const BREAK: u8 = 0x80;

pub const USER_KEYS: u8 = 20;
/// Presses of user-definable keys that can wait for the CPU.
const LONGEST_QUEUE: usize = 28;

/// The codes of the keys that have no character.
pub mod code {
    pub const RUBOUT: u8 = 127;
    pub const COMPRESS: u8 = 176;
    pub const RUB_OUT_RIGHT: u8 = 178;
    pub const REPRINT: u8 = 179;
    pub const RECALL_NEXT_LINE: u8 = 180;
    pub const REWIND: u8 = 236;
    pub const EXPAND: u8 = 240;
    pub const BACK_SPACE: u8 = 241;
    pub const SPACE: u8 = 242;
    pub const CLEAR: u8 = 243;
    pub const RECALL_LINE: u8 = 244;
    pub const AUTO_NUMBER: u8 = 245;
    pub const STEP: u8 = 246;
    pub const AUTO_LOAD: u8 = 247;
}

#[derive(Debug, Default)]
pub struct TekKeyboard {
    user_keys: VecDeque<u8>,
    last_key: u8,
    announces_keys: bool,
}

impl TekKeyboard {
    /// Presses a user-definable key, from 1 to [`USER_KEYS`].
    pub fn press_user_key(&mut self, number: u8) {
        if (1..=USER_KEYS).contains(&number) && self.user_keys.len() < LONGEST_QUEUE {
            self.user_keys.push_back(number);
        }
    }

    fn event(&self, console: &Console) -> u8 {
        if console.break_is_pending() || break_is_a_key(console) {
            return BREAK;
        }
        (self.user_keys.front().copied()).unwrap_or_else(|| self.key_event(console))
    }

    /// This event lasts until the key is read.
    fn key_event(&self, console: &Console) -> u8 {
        match self.announces_keys && console.offers_struck_key() {
            true => STRUCK_KEY,
            false => NO_EVENT,
        }
    }

    fn take_event(&mut self, world: &mut World) -> u8 {
        if break_is_a_key(&world.console) {
            world.console.take_key(world.now);
        } else if !world.console.take_break() {
            return (self.user_keys.pop_front()).unwrap_or_else(|| self.key_event(&world.console));
        }
        BREAK
    }
}

/// On a board without the host port, the console passes BREAK on as a character.
fn break_is_a_key(console: &Console) -> bool {
    !console.progress().is_reported() && console.offered_key() == Some(CTRL_C)
}

impl Device for TekKeyboard {
    fn registers(&self) -> u32 {
        3
    }

    fn peek(&self, register: u32, world: &World) -> u8 {
        match register {
            STATUS => world.console.offered_key().is_some().into(),
            KEY => world.console.offered_key().unwrap_or(self.last_key),
            _ => self.event(&world.console),
        }
    }

    fn read(&mut self, register: u32, world: &mut World) -> u8 {
        match register {
            STATUS => world.console.poll(world.now).into(),
            KEY => {
                self.last_key = world.console.take_key(world.now).unwrap_or(self.last_key);
                self.last_key
            }
            _ => self.take_event(world),
        }
    }

    fn write(&mut self, register: u32, value: u8, _world: &mut World) {
        if register == STATUS {
            self.announces_keys = value & 1 != 0;
        }
    }

    fn reset(&mut self, _world: &mut World) {
        self.user_keys.clear();
        self.announces_keys = false;
    }

    fn interrupt(&self, world: &World) -> bool {
        self.event(&world.console) != NO_EVENT
    }
}
