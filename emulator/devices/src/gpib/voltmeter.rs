//! A voltmeter across a capacitor, which charges a little further with each reading.

use super::instrument::{Byte, Instrument, Message, REQUESTED_SERVICE, Reply};

const SUPPLY_VOLTS: f64 = 5.0;
/// The part of the way to the supply's voltage that is gone between two readings.
const CHARGE_STEP: f64 = 0.25;

const READING_READY: u8 = 1;
const BAD_COMMAND: u8 = 2;

#[derive(Debug, Default)]
pub struct Voltmeter {
    volts: f64,
    command: Message,
    /// The answer to the last command, until it is asked for.
    answer: Option<String>,
    reply: Reply,
    status: u8,
    is_local: bool,
}

impl Voltmeter {
    fn measure(&mut self) -> String {
        self.volts += (SUPPLY_VOLTS - self.volts) * CHARGE_STEP;
        format!("VDC {:+.3}\r", self.volts)
    }

    fn obey(&mut self) {
        let command = self.command.take().unwrap_or_default();
        match command.trim().to_ascii_uppercase().as_str() {
            _ if self.is_local => {}
            "" => {}
            "ID?" => self.answer = Some("COLDSTART VOLTMETER\r".into()),
            "MEASURE" => self.trigger(),
            "RESET" => self.clear(),
            _ => self.status = REQUESTED_SERVICE | BAD_COMMAND,
        }
    }
}

impl Instrument for Voltmeter {
    fn receive(&mut self, byte: Byte) {
        self.command.push(byte.value);
        if byte.is_last || byte.value == b'\r' {
            self.obey();
        }
    }

    fn talk(&mut self, _secondary: Option<u8>) {
        let answer = self.answer.take();
        self.reply = Reply::new(answer.unwrap_or_else(|| self.measure()));
        self.status &= !READING_READY;
    }

    fn offered(&self) -> Option<Byte> {
        self.reply.offered()
    }

    fn advance(&mut self) {
        self.reply.advance();
    }

    fn status(&self) -> Option<u8> {
        Some(self.status)
    }

    fn polled(&mut self) {
        self.status &= READING_READY;
    }

    fn clear(&mut self) {
        *self = Self {
            is_local: self.is_local,
            ..Self::default()
        };
    }

    fn trigger(&mut self) {
        self.answer = Some(self.measure());
        self.status = REQUESTED_SERVICE | READING_READY;
    }

    fn set_remote(&mut self, is_enabled: bool) {
        self.is_local = !is_enabled;
    }
}
