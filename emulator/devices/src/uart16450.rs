//! 16450 UART, polled, as on the Elf 2000 and the Pico/Elf.
//!
//! | register | read | write |
//! | --- | --- | --- |
//! | 0 | the received byte | a byte to send |
//! | 3 | line control | line control; bit 7 turns registers 0 and 1 into the divisor |
//! | 5 | line status: bit 0 byte received, bits 5 and 6 may send | |
//!
//! The other registers hold what is written to them. Bytes take no time on the line.

use crate::{Device, World};

const DATA: u32 = 0;
const LINE_CONTROL: u32 = 3;
const LINE_STATUS: u32 = 5;

const DIVISOR_ACCESS: u8 = 0x80;
const RECEIVED: u8 = 0x01;
const MAY_SEND: u8 = 0x60;

#[derive(Debug, Default)]
pub struct Uart16450 {
    latches: [u8; 8],
    last_received: u8,
}

impl Uart16450 {
    fn is_data(&self, register: u32) -> bool {
        register == DATA && self.latches[LINE_CONTROL as usize] & DIVISOR_ACCESS == 0
    }
}

impl Device for Uart16450 {
    fn registers(&self) -> u32 {
        8
    }

    fn peek(&self, register: u32, world: &World) -> u8 {
        let key = world.console.offered_key();
        if self.is_data(register) {
            key.unwrap_or(self.last_received)
        } else if register == LINE_STATUS {
            (u8::from(key.is_some()) * RECEIVED) | (u8::from(world.console.can_send()) * MAY_SEND)
        } else {
            self.latches[register as usize]
        }
    }

    fn read(&mut self, register: u32, world: &mut World) -> u8 {
        if self.is_data(register) {
            if let Some(key) = world.console.take_key(world.now) {
                self.last_received = key;
            }
            return self.last_received;
        }
        if register == LINE_STATUS {
            world.console.poll(world.now);
        }
        self.peek(register, world)
    }

    fn write(&mut self, register: u32, value: u8, world: &mut World) {
        if self.is_data(register) {
            world.send(value);
        } else {
            self.latches[register as usize] = value;
        }
    }

    fn reset(&mut self, _world: &mut World) {
        *self = Self::default();
    }
}
