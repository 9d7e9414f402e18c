//! Enough of the telnet protocol to get each key as it is struck, without the client's own echo.

use coldstart_devices::console::{CTRL_C, RETURN};

const END_OF_PARAMETERS: u8 = 240;
const BREAK: u8 = 243;
const INTERRUPT_PROCESS: u8 = 244;
const PARAMETERS: u8 = 250;
const WILL: u8 = 251;
const WONT: u8 = 252;
const DO: u8 = 253;
const DONT: u8 = 254;
/// "Interpret as command", the escape byte.
const IAC: u8 = 255;

const ECHO: u8 = 1;
const SUPPRESS_GO_AHEAD: u8 = 3;

/// Together these two options put a client into character mode.
pub const OFFER: [u8; 6] = [IAC, WILL, ECHO, IAC, WILL, SUPPRESS_GO_AHEAD];

#[derive(Debug, Clone, Copy, Default, PartialEq)]
enum After {
    #[default]
    Text,
    Return,
    Escape,
    Verb(u8),
    Parameter,
    EscapeInParameters,
}

#[derive(Debug, Default)]
pub struct Telnet {
    after: After,
}

impl Telnet {
    /// Gives the keys among these bytes, and adds the answers to the commands to `replies`.
    pub fn decode(&mut self, bytes: &[u8], replies: &mut Vec<u8>) -> Vec<u8> {
        let keys = bytes.iter().filter_map(|&byte| self.key(byte, replies));
        keys.collect()
    }

    fn key(&mut self, byte: u8, replies: &mut Vec<u8>) -> Option<u8> {
        let (after, key) = match (self.after, byte) {
            (After::Text | After::Return, IAC) => (After::Escape, None),
            (After::Text | After::Return, RETURN) => (After::Return, Some(RETURN)),
            (After::Return, 0) => (After::Text, None),
            (After::Text | After::Return, _) | (After::Escape, IAC) => (After::Text, Some(byte)),
            (After::Escape, BREAK | INTERRUPT_PROCESS) => (After::Text, Some(CTRL_C)),
            (After::Escape, WILL..=DONT) => (After::Verb(byte), None),
            (After::Escape, PARAMETERS) => (After::Parameter, None),
            (After::Escape, _) | (After::EscapeInParameters, END_OF_PARAMETERS) => {
                (After::Text, None)
            }
            (After::Parameter, IAC) => (After::EscapeInParameters, None),
            (After::Parameter | After::EscapeInParameters, _) => (After::Parameter, None),
            (After::Verb(verb), option) => {
                replies.extend(refusal(verb, option).into_iter().flatten());
                (After::Text, None)
            }
        };
        self.after = after;
        key
    }
}

/// Every option but those of the offer is declined.
fn refusal(verb: u8, option: u8) -> Option<[u8; 3]> {
    match (verb, option) {
        (DO, ECHO | SUPPRESS_GO_AHEAD) => None,
        (DO, _) => Some([IAC, WONT, option]),
        (WILL, _) => Some([IAC, DONT, option]),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_are_not_keys_however_they_are_split() {
        let sent = b"\xFF\xFD\x01A\xFF\xFB\x1F\xFF\xFA\x1F\0\xFF\xFF\xFF\xF0B\r\0\xFF\xFF\xFF\xF4\xFF\xFD\x06";
        for size in 1..=sent.len() {
            let (mut telnet, mut replies) = (Telnet::default(), Vec::new());
            let pieces = sent.chunks(size);
            let keys = Vec::from_iter(pieces.flat_map(|piece| telnet.decode(piece, &mut replies)));
            assert_eq!(keys, b"AB\r\xFF\x03");
            assert_eq!(replies, [IAC, DONT, 31, IAC, WONT, 6]);
        }
    }
}
