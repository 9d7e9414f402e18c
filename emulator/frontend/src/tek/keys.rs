//! The PC keys that stand for the Tektronix's own, in a window and in a terminal alike.

use coldstart_devices::console::RETURN;
use coldstart_devices::tek_keyboard::{TekKeyboard, code};
use coldstart_machine::Machine;

use super::display;
use crate::screen::{Key, Keystroke};

const USER_KEYS: [Key; 10] = {
    use Key::*;
    [F1, F2, F3, F4, F5, F6, F7, F8, F9, F10]
};
/// With Alt, for a terminal that keeps some function keys to itself.
pub const DIGITS: [Key; 10] = {
    use Key::*;
    [Key1, Key2, Key3, Key4, Key5, Key6, Key7, Key8, Key9, Key0]
};
pub const LETTERS: [Key; 26] = {
    use Key::*;
    [
        A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z,
    ]
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Type(u8),
    UserKey(u8),
    Break,
    Page,
    Home,
    Copy,
    Help,
    Paste,
}

impl Action {
    /// `None` for a key that types a visible character, or has no use.
    pub fn of(stroke: Keystroke) -> Option<Self> {
        let Keystroke {
            key,
            shift,
            ctrl,
            alt,
        } = stroke;
        let number = |keys: &[Key]| Some(keys.iter().position(|&each| each == key)? as u8 + 1);
        if let Some(number) = number(if alt { &DIGITS } else { &USER_KEYS }) {
            return Some(Self::UserKey(number + 10 * u8::from(shift)));
        }
        Some(match key {
            Key::A if alt => Self::Type(code::AUTO_LOAD),
            Key::C if alt => Self::Copy,
            Key::H if alt => Self::Help,
            Key::N if alt => Self::Type(code::AUTO_NUMBER),
            Key::R if alt => Self::Type(code::REWIND),
            Key::S if alt => Self::Type(code::STEP),
            Key::C if ctrl => Self::Break,
            Key::V if ctrl => Self::Paste,
            Key::Insert if shift => Self::Paste,
            Key::Pause => Self::Break,
            Key::PageDown => Self::Page,
            Key::Home => Self::Home,
            Key::F12 => Self::Type(code::AUTO_LOAD),
            Key::Enter | Key::NumPadEnter => Self::Type(RETURN),
            Key::Tab if !alt => Self::Type(b'\t'),
            Key::Backspace => Self::Type(code::RUBOUT),
            Key::Delete => Self::Type(code::RUB_OUT_RIGHT),
            Key::Left => Self::Type(code::BACK_SPACE),
            Key::Right => Self::Type(code::SPACE),
            Key::Insert => Self::Type(code::EXPAND),
            Key::End => Self::Type(code::COMPRESS),
            Key::Escape => Self::Type(code::CLEAR),
            Key::Up => Self::Type(code::REPRINT),
            Key::PageUp => Self::Type(code::RECALL_LINE),
            Key::Down => Self::Type(code::RECALL_NEXT_LINE),
            _ if ctrl => Self::Type(number(&LETTERS)?),
            _ => return None,
        })
    }

    /// Presses the machine's key. Help and pasting are the caller's to do.
    pub fn press(self, machine: &mut Machine) {
        let is_full = display(machine).is_full();
        match self {
            Self::Type(RETURN) if is_full => display(machine).press_page(),
            Self::Type(code) => machine.console_mut().press_key(code),
            Self::Break => {
                // Its message needs room.
                if is_full {
                    display(machine).press_page();
                }
                machine.console_mut().press_break();
            }
            Self::UserKey(number) => {
                if let Some(keyboard) = machine.device_mut::<TekKeyboard>() {
                    keyboard.press_user_key(number);
                }
            }
            Self::Page => display(machine).press_page(),
            Self::Home => display(machine).press_home(),
            Self::Copy => display(machine).press_copy(),
            Self::Help | Self::Paste => {}
        }
    }
}

/// Text as the keyboard could have typed it, since codes above 127 are the editor's keys.
pub fn typable(text: &str) -> Vec<u8> {
    let key = |character| match character {
        '‘' | '’' => b'\'',
        '“' | '”' => b'"',
        '–' | '—' | '−' => b'-',
        '↑' => b'^',
        '\u{A0}' => b' ',
        '\0'..='\x7F' => character as u8,
        _ => b'?',
    };
    text.chars().map(key).collect()
}
