//! A terminal in the place of the Tektronix's keyboard and tube.

use coldstart_devices::console::{CTRL_C, RETURN};
use coldstart_devices::tek_display::TekDisplay;
use coldstart_machine::Machine;

use super::display;
use super::help::HELP;
use super::keys::{Action, DIGITS, LETTERS, typable};
use crate::link::Typist;
use crate::screen::{Key, Keystroke};
use crate::terminal::say;

const BELL: u8 = 0x07;
const BACKSPACE: u8 = 0x08;
const PAGE: u8 = 0x0C;
const ESCAPE: u8 = 0x1B;
const HOME: u8 = 0x1E;
const NEW_LINE: u8 = 0x1F;
const DELETE: u8 = 0x7F;

const CLEAR_SCREEN: &str = "\x1B[H\x1B[2J";
/// No key sends a longer escape sequence.
const LONGEST_SEQUENCE: usize = 16;

#[derive(Debug, Default)]
pub struct TekTerminal {
    /// The start of an escape sequence whose end has not come.
    unfinished: Vec<u8>,
    /// The last two bytes shown.
    shown: [u8; 2],
    is_in_line: bool,
}

impl TekTerminal {
    pub fn for_machine(machine: &Machine) -> Option<Self> {
        machine.device::<TekDisplay>().map(|_| Self::default())
    }

    /// Turns the display's text stream into text that a terminal can show.
    pub fn show(&mut self, bytes: &[u8]) -> String {
        let mut text = String::new();
        for &byte in bytes {
            match (self.shown, byte) {
                // This is how LIST shows a control character.
                ([letter @ b'@'..=b'_', BACKSPACE], b'_') => {
                    text += &format!("\x1B[4m{}\x1B[24m", char::from(letter));
                }
                (_, PAGE) => text += CLEAR_SCREEN,
                // The tube would write over its text; a terminal would lose it.
                (_, HOME) if self.is_in_line => text += "\r\n",
                (_, NEW_LINE) => text += "\r\n",
                (_, DELETE) => text.push('↓'),
                (_, BELL | BACKSPACE | b'\t' | b'\n' | b'\r' | b' '..DELETE | 0xA0..) => {
                    text.push(byte.into());
                }
                _ => continue,
            }
            self.is_in_line = !matches!(byte, PAGE | HOME | NEW_LINE | b'\r' | b'\n');
            self.shown = [self.shown[1], byte];
        }
        text
    }

    /// Types what a person struck or pasted.
    pub fn type_keys(&mut self, bytes: &[u8], typist: &mut Typist, machine: &mut Machine) {
        match bytes {
            [CTRL_C] => return Action::Break.press(machine),
            [RETURN] if display(machine).is_full() => return Action::Page.press(machine),
            _ => {}
        }
        let bytes = [&std::mem::take(&mut self.unfinished), bytes].concat();
        let mut rest = &bytes[..];
        while !rest.is_empty() {
            let special = rest
                .iter()
                .position(|&byte| matches!(byte, ESCAPE | DELETE));
            let (text, keys) = rest.split_at(special.unwrap_or(rest.len()));
            let text = typable(&String::from_utf8_lossy(text));
            typist.type_at_terminal(&text, machine.console_mut());
            let Some((length, stroke)) = first_keystroke(keys) else {
                self.unfinished = keys.to_vec();
                return;
            };
            match stroke.and_then(Action::of) {
                Some(Action::Help) => say(format_args!("\n{HELP}")),
                Some(Action::Page) => {
                    Action::Page.press(machine);
                    machine.console_mut().send(PAGE);
                }
                Some(action) => action.press(machine),
                None => {}
            }
            rest = &keys[length..];
        }
    }
}

/// The length of the key's sequence, and the key if it is known. `None` if more must come.
fn first_keystroke(bytes: &[u8]) -> Option<(usize, Option<Keystroke>)> {
    match *bytes {
        [] => None,
        [ESCAPE, b'[', b'[', letter, ..] => Some((4, linux_console_key(letter))),
        [ESCAPE, b'[' | b'O', ref rest @ ..] => {
            let is_parameter = |byte: &&u8| matches!(byte, b'0'..=b'?');
            let length = (rest.iter().take(LONGEST_SEQUENCE).take_while(is_parameter)).count();
            let last = *rest.get(length)?;
            Some((length + 3, named_key(&rest[..length], last)))
        }
        [ESCAPE, character @ b'!'..DELETE, ..] => Some((2, alt_key(character))),
        [ESCAPE, ..] => Some((1, Some(Key::Escape.into()))),
        _ => Some((1, Some(Key::Backspace.into()))),
    }
}

fn linux_console_key(letter: u8) -> Option<Keystroke> {
    let keys = [Key::F1, Key::F2, Key::F3, Key::F4, Key::F5];
    Some((*keys.get(usize::from(letter.wrapping_sub(b'A')))?).into())
}

fn alt_key(character: u8) -> Option<Keystroke> {
    let shifted_digit = b"!@#$%^&*()".iter().position(|&each| each == character);
    let key = match character.to_ascii_uppercase() {
        letter @ b'A'..=b'Z' => LETTERS[usize::from(letter - b'A')],
        digit @ b'0'..=b'9' => DIGITS[usize::from(digit - b'0' + 9) % 10],
        _ => DIGITS[shifted_digit?],
    };
    Some(Keystroke {
        alt: true,
        shift: shifted_digit.is_some(),
        ..key.into()
    })
}

/// The key of an xterm sequence, such as `ESC [ 15 ; 2 ~`.
fn named_key(parameters: &[u8], last: u8) -> Option<Keystroke> {
    let parameters = String::from_utf8_lossy(parameters);
    let mut numbers = parameters
        .split(';')
        .map(|number| number.parse::<u8>().ok());
    let key = match (last, numbers.next().flatten()) {
        (b'A', _) => Key::Up,
        (b'B', _) => Key::Down,
        (b'C', _) => Key::Right,
        (b'D', _) => Key::Left,
        (b'H', _) | (b'~', Some(1 | 7)) => Key::Home,
        (b'F', _) | (b'~', Some(4 | 8)) => Key::End,
        (b'P', _) | (b'~', Some(11)) => Key::F1,
        (b'Q', _) | (b'~', Some(12)) => Key::F2,
        (b'R', _) | (b'~', Some(13)) => Key::F3,
        (b'S', _) | (b'~', Some(14)) => Key::F4,
        (b'~', Some(2)) => Key::Insert,
        (b'~', Some(3)) => Key::Delete,
        (b'~', Some(5)) => Key::PageUp,
        (b'~', Some(6)) => Key::PageDown,
        (b'~', Some(15)) => Key::F5,
        (b'~', Some(17)) => Key::F6,
        (b'~', Some(18)) => Key::F7,
        (b'~', Some(19)) => Key::F8,
        (b'~', Some(20)) => Key::F9,
        (b'~', Some(21)) => Key::F10,
        (b'~', Some(24)) => Key::F12,
        _ => return None,
    };
    // The second number is 1, plus 1 for Shift, 2 for Alt and 4 for Ctrl.
    let shift = numbers.next().flatten().is_some_and(|keys| keys % 2 == 0);
    Some(Keystroke {
        shift,
        ..key.into()
    })
}

#[cfg(test)]
mod tests {
    use coldstart_devices::tek_keyboard::code;

    use super::*;

    #[test]
    fn sequences_become_the_machines_keys() {
        for (sequence, action) in [
            ("\x1BOP", Action::UserKey(1)),
            ("\x1B[[B", Action::UserKey(2)),
            ("\x1B[1;2P", Action::UserKey(11)),
            ("\x1B[21;2~", Action::UserKey(20)),
            ("\x1B0", Action::UserKey(10)),
            ("\x1B#", Action::UserKey(13)),
            ("\x1B[24~", Action::Type(code::AUTO_LOAD)),
            ("\x1Bs", Action::Type(code::STEP)),
            ("\x1B[D", Action::Type(code::BACK_SPACE)),
            ("\x1B[6~", Action::Page),
            ("\x1B", Action::Type(code::CLEAR)),
            ("\x7F", Action::Type(code::RUBOUT)),
        ] {
            let (length, stroke) = first_keystroke(sequence.as_bytes()).unwrap();
            assert_eq!(length, sequence.len(), "{sequence:?}");
            assert_eq!(stroke.and_then(Action::of), Some(action), "{sequence:?}");
        }
    }

    #[test]
    fn an_unknown_sequence_is_dropped_whole_and_a_partial_one_waits() {
        assert_eq!(first_keystroke(b"\x1B[200~AB"), Some((6, None)));
        assert_eq!(first_keystroke(b"\x1B[15;"), None);
    }

    #[test]
    fn a_program_cannot_command_the_terminal() {
        let shown = TekTerminal::default().show(b"A\x1B[?1049h\x0E\x05\x9B\x90\x13B\x1EC\x1F");
        assert_eq!(shown, "A[?1049hB\r\nC\r\n");
    }

    #[test]
    fn the_marker_of_a_syntax_error_is_an_arrow() {
        assert_eq!(TekTerminal::default().show(b" \x7F SYNTAX"), " ↓ SYNTAX");
    }

    #[test]
    fn a_listed_control_character_is_underlined() {
        let shown = TekTerminal::default().show(b"J\x08_");
        assert_eq!(shown, "J\x08\x1B[4mJ\x1B[24m");
    }
}
