//! MOS 6551 ACIA.
//!
//! | register | read | write |
//! | --- | --- | --- |
//! | 0 | the received byte | a byte to send |
//! | 1 | status: bit 3 byte received, 4 may send, 7 interrupt, which this read clears | reset |
//! | 2 | command | command: bit 0 enable, 1 no receive interrupt, 3-2 = 01 send interrupt, 4 echo |
//! | 3 | control | control: the rate and the format |
//!
//! Bytes take no time on the line, so the rate and format bits have no effect.

use crate::{Device, World};

const DATA: u32 = 0;
const STATUS: u32 = 1;
const COMMAND: u32 = 2;

const RECEIVED: u8 = 0x08;
const MAY_SEND: u8 = 0x10;
const INTERRUPT: u8 = 0x80;

const ENABLE: u8 = 0x01;
const NO_RECEIVE_INTERRUPT: u8 = 0x02;
const SEND_CONTROL: u8 = 0x0C;
const SEND_INTERRUPT: u8 = 0x04;
const ECHO: u8 = 0x10;
const PARITY: u8 = 0xE0;

#[derive(Debug, Default)]
pub struct Acia6551 {
    command: u8,
    control: u8,
    last_received: u8,
    /// The status has been read since the byte that is waiting arrived.
    receipt_is_seen: bool,
    /// The status has been read since the transmitter became free.
    vacancy_is_seen: bool,
}

impl Acia6551 {
    fn is_enabled(&self) -> bool {
        self.command & ENABLE != 0
    }

    fn offered_key(&self, world: &World) -> Option<u8> {
        world.console.offered_key().filter(|_| self.is_enabled())
    }

    fn read_status(&mut self, world: &mut World) -> u8 {
        if self.is_enabled() {
            world.console.poll(world.now);
        }
        let status = self.peek(STATUS, world);
        self.receipt_is_seen = status & RECEIVED != 0;
        self.vacancy_is_seen = status & MAY_SEND != 0;
        status
    }

    fn read_data(&mut self, world: &mut World) -> u8 {
        if let Some(key) = self.offered_key(world) {
            world.console.take_key(world.now);
            self.last_received = key;
            self.receipt_is_seen = false;
            if self.command & (ECHO | SEND_CONTROL) == ECHO {
                world.console.send(key);
            }
        }
        self.last_received
    }
}

impl Device for Acia6551 {
    fn registers(&self) -> u32 {
        4
    }

    fn peek(&self, register: u32, world: &World) -> u8 {
        match register {
            DATA => self.offered_key(world).unwrap_or(self.last_received),
            STATUS => {
                (u8::from(self.offered_key(world).is_some()) * RECEIVED)
                    | (u8::from(world.console.can_send()) * MAY_SEND)
                    | (u8::from(self.interrupt(world)) * INTERRUPT)
            }
            COMMAND => self.command,
            _ => self.control,
        }
    }

    fn read(&mut self, register: u32, world: &mut World) -> u8 {
        match register {
            DATA => self.read_data(world),
            STATUS => self.read_status(world),
            _ => self.peek(register, world),
        }
    }

    fn write(&mut self, register: u32, value: u8, world: &mut World) {
        match register {
            DATA => {
                world.console.send(value);
                self.vacancy_is_seen = false;
            }
            STATUS => self.command &= PARITY,
            COMMAND => {
                self.command = value;
                self.vacancy_is_seen = false;
            }
            _ => self.control = value,
        }
    }

    fn reset(&mut self, _world: &mut World) {
        *self = Self::default();
    }

    fn interrupt(&self, world: &World) -> bool {
        let has_received = self.offered_key(world).is_some() && !self.receipt_is_seen;
        let is_vacant = world.console.can_send() && !self.vacancy_is_seen;
        (has_received && self.interrupts_for_keys())
            || (is_vacant && self.command & (ENABLE | SEND_CONTROL) == ENABLE | SEND_INTERRUPT)
    }

    fn interrupts_for_keys(&self) -> bool {
        self.command & (ENABLE | NO_RECEIVE_INTERRUPT) == ENABLE
    }
}
