//! An input as a list of things to do to a drive.

use crate::scratch::DEPTH;

const SEPARATOR: u8 = b'|';

pub struct Step {
    /// A letter, whose meaning is the target's.
    pub action: u8,
    pub bytes: Vec<u8>,
}

/// Splits an input such as `Nname|Wtext`.
///
/// No slash is left at the start of a name, and fewer than [`DEPTH`] in all, so whatever a drive
/// makes of the bytes, they name nothing beyond the scratch folder.
pub fn steps(input: &[u8]) -> Vec<Step> {
    let mut slashes = 0;
    let step = |step: &[u8]| {
        let (&action, rest) = step.split_first()?;
        let mut bytes: Vec<u8> = Vec::new();
        for &byte in rest {
            slashes += usize::from(byte == b'/');
            let may_be_slash = slashes < DEPTH && bytes.last().is_some_and(u8::is_ascii_graphic);
            if byte != b'/' || may_be_slash {
                bytes.push(byte);
            }
        }
        Some(Step { action, bytes })
    };
    let steps = input.split(|&byte| byte == SEPARATOR);
    steps.filter_map(step).collect()
}
