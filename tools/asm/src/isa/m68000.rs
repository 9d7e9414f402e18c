//! The 68000's instructions.

/// D0 to D7 are 0 to 7, and A0 to A7 are 8 to 15.
pub fn register(name: &str) -> Option<u16> {
    match *name.as_bytes() {
        [b'd', digit @ b'0'..=b'7'] => Some(u16::from(digit - b'0')),
        [b'a', digit @ b'0'..=b'7'] => Some(u16::from(digit - b'0') + 8),
        [b's', b'p'] => Some(15),
        _ => None,
    }
}
