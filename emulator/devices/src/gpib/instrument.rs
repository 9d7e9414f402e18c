//! What the bus asks of a device on it.

use std::any::Any;
use std::collections::VecDeque;
use std::fmt::Debug;

/// The bit of a status byte that says "it was I who asked for service".
pub const REQUESTED_SERVICE: u8 = 0x40;

/// A data byte, and whether EOI comes with it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Byte {
    pub value: u8,
    pub is_last: bool,
}

/// A device on the bus. The bus decodes the addresses, so a device never learns its own.
pub trait Instrument: Any + Debug {
    /// It has been made a listener.
    fn listen(&mut self, _secondary: Option<u8>) {}

    /// Whether it can take a byte; if not, it holds NRFD.
    fn is_ready(&self) -> bool {
        true
    }

    fn receive(&mut self, _byte: Byte) {}

    /// It is a listener no longer, or is about to be addressed anew.
    fn unlisten(&mut self) {}

    /// It has been made the talker.
    fn talk(&mut self, _secondary: Option<u8>) {}

    /// The byte that it has put on the bus.
    fn offered(&self) -> Option<Byte> {
        None
    }

    /// The offered byte has been accepted.
    fn advance(&mut self) {}

    /// Its answer to a serial poll. With [`REQUESTED_SERVICE`] in it, the device asserts SRQ.
    fn status(&self) -> Option<u8> {
        Some(0)
    }

    /// That answer has been accepted.
    fn polled(&mut self) {}

    /// Device Clear, to all or to it alone.
    fn clear(&mut self) {}

    /// Group Execute Trigger.
    fn trigger(&mut self) {}

    /// REN has changed. It is asserted at first.
    fn set_remote(&mut self, _is_enabled: bool) {}

    /// A message for the user.
    fn take_warning(&mut self) -> Option<String> {
        None
    }
}

/// Bytes that wait to be sent, with EOI on the last.
#[derive(Debug, Default)]
pub(super) struct Reply(VecDeque<u8>);

impl Reply {
    pub(super) fn new(bytes: impl Into<Vec<u8>>) -> Self {
        Self(bytes.into().into())
    }

    pub(super) fn offered(&self) -> Option<Byte> {
        self.0.front().map(|&value| Byte {
            value,
            is_last: self.0.len() == 1,
        })
    }

    pub(super) fn advance(&mut self) {
        self.0.pop_front();
    }
}

/// The bytes heard since the last message ended.
#[derive(Debug, Default)]
pub(super) struct Message(Vec<u8>);

impl Message {
    /// A device's buffer is finite; what does not fit is dropped.
    const LONGEST: usize = 1 << 20;

    pub(super) fn push(&mut self, byte: u8) {
        if self.0.len() < Self::LONGEST {
            self.0.push(byte);
        }
    }

    pub(super) fn bytes(&self) -> &[u8] {
        &self.0
    }

    /// The message as Latin-1 text, unless there is none.
    pub(super) fn take(&mut self) -> Option<String> {
        let text: String = self.0.drain(..).map(char::from).collect();
        Some(text).filter(|text| !text.is_empty())
    }
}

/// The numbers in a message, whatever stands between them.
pub(super) fn numbers(text: &str) -> Vec<f64> {
    let words = text.split(|c: char| !c.is_ascii_digit() && !"+-.Ee".contains(c));
    let numbers = words.filter_map(|word| word.parse::<f64>().ok());
    numbers.filter(|number| number.is_finite()).collect()
}
