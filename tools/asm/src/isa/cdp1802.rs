//! The 1802's instructions.

use Operand::*;

pub const NOP: u8 = 0xC4;
/// Added to a short branch's opcode, this gives the long branch on the same condition.
pub const SHORT_TO_LONG: u8 = 0x90;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operand {
    Implied,
    /// 0 to 15, added to the opcode.
    Register,
    /// 1 to 15, because `ldn 0` would be `idl`.
    NotR0,
    /// 1 to 7, added to the opcode.
    Port,
    Byte,
    /// The low byte of an address in the same page as that byte.
    Short,
    /// A whole address.
    Long,
    /// `Short` if that reaches, or else `Long`.
    Either,
}

/// Every opcode but $68, once.
#[rustfmt::skip]
pub const INSTRUCTIONS: &[(&str, u8, Operand)] = &[
    ("idl", 0x00, Implied),   ("ldn", 0x00, NotR0),     ("inc", 0x10, Register),
    ("dec", 0x20, Register),  ("br", 0x30, Short),      ("bq", 0x31, Short),
    ("bz", 0x32, Short),      ("bdf", 0x33, Short),     ("b1", 0x34, Short),
    ("b2", 0x35, Short),      ("b3", 0x36, Short),      ("b4", 0x37, Short),
    ("skp", 0x38, Implied),   ("bnq", 0x39, Short),     ("bnz", 0x3A, Short),
    ("bnf", 0x3B, Short),     ("bn1", 0x3C, Short),     ("bn2", 0x3D, Short),
    ("bn3", 0x3E, Short),     ("bn4", 0x3F, Short),     ("lda", 0x40, Register),
    ("str", 0x50, Register),  ("irx", 0x60, Implied),   ("out", 0x60, Port),
    ("inp", 0x68, Port),      ("ret", 0x70, Implied),   ("dis", 0x71, Implied),
    ("ldxa", 0x72, Implied),  ("stxd", 0x73, Implied),  ("adc", 0x74, Implied),
    ("sdb", 0x75, Implied),   ("shrc", 0x76, Implied),  ("smb", 0x77, Implied),
    ("sav", 0x78, Implied),   ("mark", 0x79, Implied),  ("req", 0x7A, Implied),
    ("seq", 0x7B, Implied),   ("adci", 0x7C, Byte),     ("sdbi", 0x7D, Byte),
    ("shlc", 0x7E, Implied),  ("smbi", 0x7F, Byte),     ("glo", 0x80, Register),
    ("ghi", 0x90, Register),  ("plo", 0xA0, Register),  ("phi", 0xB0, Register),
    ("lbr", 0xC0, Long),      ("lbq", 0xC1, Long),      ("lbz", 0xC2, Long),
    ("lbdf", 0xC3, Long),     ("nop", 0xC4, Implied),   ("lsnq", 0xC5, Implied),
    ("lsnz", 0xC6, Implied),  ("lsnf", 0xC7, Implied),  ("lskp", 0xC8, Implied),
    ("lbnq", 0xC9, Long),     ("lbnz", 0xCA, Long),     ("lbnf", 0xCB, Long),
    ("lsie", 0xCC, Implied),  ("lsq", 0xCD, Implied),   ("lsz", 0xCE, Implied),
    ("lsdf", 0xCF, Implied),  ("sep", 0xD0, Register),  ("sex", 0xE0, Register),
    ("ldx", 0xF0, Implied),   ("or", 0xF1, Implied),    ("and", 0xF2, Implied),
    ("xor", 0xF3, Implied),   ("add", 0xF4, Implied),   ("sd", 0xF5, Implied),
    ("shr", 0xF6, Implied),   ("sm", 0xF7, Implied),    ("ldi", 0xF8, Byte),
    ("ori", 0xF9, Byte),      ("ani", 0xFA, Byte),      ("xri", 0xFB, Byte),
    ("adi", 0xFC, Byte),      ("sdi", 0xFD, Byte),      ("shl", 0xFE, Implied),
    ("smi", 0xFF, Byte),
];

/// RCA's second names, the branches that pick their size, and the standard call and return.
#[rustfmt::skip]
pub const ALIASES: &[(&str, u8, Operand)] = &[
    ("bpz", 0x33, Short),     ("bge", 0x33, Short),     ("bm", 0x3B, Short),
    ("bl", 0x3B, Short),      ("nbr", 0x38, Short),     ("nlbr", 0xC8, Long),
    ("rshr", 0x76, Implied),  ("rshl", 0x7E, Implied),  ("jmp", 0x30, Either),
    ("jq", 0x31, Either),     ("jz", 0x32, Either),     ("jdf", 0x33, Either),
    ("jnq", 0x39, Either),    ("jnz", 0x3A, Either),    ("jnf", 0x3B, Either),
    ("call", 0xD4, Long),     ("retn", 0xD5, Implied),
];

/// Reads `r0` to `rf`, and `r10` to `r15`.
pub fn register(name: &str) -> Option<u8> {
    match *name.as_bytes() {
        [b'r', digit] => char::from(digit).to_digit(16).map(|number| number as u8),
        [b'r', b'1', digit @ b'0'..=b'5'] => Some(10 + digit - b'0'),
        _ => None,
    }
}
