//! Motorola 6850 ACIA.
//!
//! | register | read | write |
//! | --- | --- | --- |
//! | 0 | status: bit 0 byte received, 1 may send, 7 interrupt | control: bits 1-0 = 11 reset, 6-5 = 01 send interrupt, 7 receive interrupt |
//! | 1 | the received byte | a byte to send |
//!
//! Bytes take no time on the line, so the rate and format bits have no effect. The chip works
//! without the master reset, which several ROMs leave out.

use crate::{Device, World};

const STATUS: u32 = 0;

const RECEIVED: u8 = 0x01;
const MAY_SEND: u8 = 0x02;
const INTERRUPT: u8 = 0x80;

const MASTER_RESET: u8 = 0x03;
const SEND_CONTROL: u8 = 0x60;
const SEND_INTERRUPT: u8 = 0x20;
const RECEIVE_INTERRUPT: u8 = 0x80;

#[derive(Debug, Default)]
pub struct Acia6850 {
    control: u8,
    last_received: u8,
}

impl Device for Acia6850 {
    fn registers(&self) -> u32 {
        2
    }

    fn peek(&self, register: u32, world: &World) -> u8 {
        let key = world.console.offered_key();
        if register != STATUS {
            return key.unwrap_or(self.last_received);
        }
        (u8::from(key.is_some()) * RECEIVED)
            | (u8::from(world.console.can_send()) * MAY_SEND)
            | (u8::from(self.interrupt(world)) * INTERRUPT)
    }

    fn read(&mut self, register: u32, world: &mut World) -> u8 {
        if register == STATUS {
            world.console.poll(world.now);
            return self.peek(STATUS, world);
        }
        if let Some(key) = world.console.take_key(world.now) {
            self.last_received = key;
        }
        self.last_received
    }

    fn write(&mut self, register: u32, value: u8, world: &mut World) {
        if register != STATUS {
            world.send(value);
        } else if value & MASTER_RESET == MASTER_RESET {
            self.control = 0;
        } else {
            self.control = value;
        }
    }

    fn reset(&mut self, _world: &mut World) {
        self.control = 0;
    }

    fn interrupt(&self, world: &World) -> bool {
        (self.interrupts_for_keys() && world.console.offered_key().is_some())
            || (self.control & SEND_CONTROL == SEND_INTERRUPT && world.console.can_send())
    }

    fn interrupts_for_keys(&self) -> bool {
        self.control & RECEIVE_INTERRUPT != 0
    }
}
