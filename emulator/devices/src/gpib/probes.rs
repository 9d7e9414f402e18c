//! Three devices for trying out a program's use of the bus.

use super::instrument::{Byte, Instrument, Message, REQUESTED_SERVICE, Reply};

/// Says what it last heard.
#[derive(Debug, Default)]
pub struct Echo {
    heard: Message,
    is_newly_addressed: bool,
    reply: Reply,
}

impl Instrument for Echo {
    fn listen(&mut self, _secondary: Option<u8>) {
        self.is_newly_addressed = true;
    }

    fn receive(&mut self, byte: Byte) {
        if std::mem::take(&mut self.is_newly_addressed) {
            self.heard = Message::default();
        }
        self.heard.push(byte.value);
    }

    fn talk(&mut self, _secondary: Option<u8>) {
        self.reply = Reply::new(self.heard.bytes());
    }

    fn offered(&self) -> Option<Byte> {
        self.reply.offered()
    }

    fn advance(&mut self) {
        self.reply.advance();
    }
}

/// Asserts SRQ from power-on until it is polled.
#[derive(Debug)]
pub struct Requester {
    status: u8,
}

impl Requester {
    pub fn new(status: u8) -> Self {
        Self {
            status: status | REQUESTED_SERVICE,
        }
    }
}

impl Instrument for Requester {
    fn status(&self) -> Option<u8> {
        Some(self.status)
    }

    fn polled(&mut self) {
        self.status &= !REQUESTED_SERVICE;
    }
}

/// Takes its address, but never a data byte, and answers no poll.
#[derive(Debug, Default)]
pub struct Stall;

impl Instrument for Stall {
    fn is_ready(&self) -> bool {
        false
    }

    fn status(&self) -> Option<u8> {
        None
    }
}
