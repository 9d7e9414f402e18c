//! The documented instructions of the NMOS 6502, and what the WDC 65C02 adds.

use Mode::*;

pub const NOP: u8 = 0xEA;
pub const JMP: u8 = 0x4C;
/// Flipping this bit of a conditional branch reverses its condition.
pub const OPPOSITE_BRANCH: u8 = 0x20;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Implied,
    Accumulator,
    Immediate,
    Zero,
    ZeroX,
    ZeroY,
    Absolute,
    AbsoluteX,
    AbsoluteY,
    /// `(address)`
    Indirect,
    /// `(zero,x)`
    IndirectX,
    /// `(zero),y`
    IndirectY,
    /// `(zero)`
    ZeroIndirect,
    /// `(address,x)`
    AbsoluteIndirectX,
    Relative,
    /// `zero,target`
    ZeroRelative,
}

/// Mnemonics, each with its opcode in every mode that it has.
pub type Table = &'static [(&'static str, &'static [(Mode, u8)])];

#[rustfmt::skip]
pub const NMOS: Table = &[
    ("adc", &[(Immediate, 0x69), (Zero, 0x65), (ZeroX, 0x75), (Absolute, 0x6D),
              (AbsoluteX, 0x7D), (AbsoluteY, 0x79), (IndirectX, 0x61), (IndirectY, 0x71)]),
    ("and", &[(Immediate, 0x29), (Zero, 0x25), (ZeroX, 0x35), (Absolute, 0x2D),
              (AbsoluteX, 0x3D), (AbsoluteY, 0x39), (IndirectX, 0x21), (IndirectY, 0x31)]),
    ("asl", &[(Accumulator, 0x0A), (Zero, 0x06), (ZeroX, 0x16), (Absolute, 0x0E),
              (AbsoluteX, 0x1E)]),
    ("bit", &[(Zero, 0x24), (Absolute, 0x2C)]),
    ("cmp", &[(Immediate, 0xC9), (Zero, 0xC5), (ZeroX, 0xD5), (Absolute, 0xCD),
              (AbsoluteX, 0xDD), (AbsoluteY, 0xD9), (IndirectX, 0xC1), (IndirectY, 0xD1)]),
    ("cpx", &[(Immediate, 0xE0), (Zero, 0xE4), (Absolute, 0xEC)]),
    ("cpy", &[(Immediate, 0xC0), (Zero, 0xC4), (Absolute, 0xCC)]),
    ("dec", &[(Zero, 0xC6), (ZeroX, 0xD6), (Absolute, 0xCE), (AbsoluteX, 0xDE)]),
    ("eor", &[(Immediate, 0x49), (Zero, 0x45), (ZeroX, 0x55), (Absolute, 0x4D),
              (AbsoluteX, 0x5D), (AbsoluteY, 0x59), (IndirectX, 0x41), (IndirectY, 0x51)]),
    ("inc", &[(Zero, 0xE6), (ZeroX, 0xF6), (Absolute, 0xEE), (AbsoluteX, 0xFE)]),
    ("jmp", &[(Absolute, 0x4C), (Indirect, 0x6C)]),
    ("lda", &[(Immediate, 0xA9), (Zero, 0xA5), (ZeroX, 0xB5), (Absolute, 0xAD),
              (AbsoluteX, 0xBD), (AbsoluteY, 0xB9), (IndirectX, 0xA1), (IndirectY, 0xB1)]),
    ("ldx", &[(Immediate, 0xA2), (Zero, 0xA6), (ZeroY, 0xB6), (Absolute, 0xAE),
              (AbsoluteY, 0xBE)]),
    ("ldy", &[(Immediate, 0xA0), (Zero, 0xA4), (ZeroX, 0xB4), (Absolute, 0xAC),
              (AbsoluteX, 0xBC)]),
    ("lsr", &[(Accumulator, 0x4A), (Zero, 0x46), (ZeroX, 0x56), (Absolute, 0x4E),
              (AbsoluteX, 0x5E)]),
    ("ora", &[(Immediate, 0x09), (Zero, 0x05), (ZeroX, 0x15), (Absolute, 0x0D),
              (AbsoluteX, 0x1D), (AbsoluteY, 0x19), (IndirectX, 0x01), (IndirectY, 0x11)]),
    ("rol", &[(Accumulator, 0x2A), (Zero, 0x26), (ZeroX, 0x36), (Absolute, 0x2E),
              (AbsoluteX, 0x3E)]),
    ("ror", &[(Accumulator, 0x6A), (Zero, 0x66), (ZeroX, 0x76), (Absolute, 0x6E),
              (AbsoluteX, 0x7E)]),
    ("sbc", &[(Immediate, 0xE9), (Zero, 0xE5), (ZeroX, 0xF5), (Absolute, 0xED),
              (AbsoluteX, 0xFD), (AbsoluteY, 0xF9), (IndirectX, 0xE1), (IndirectY, 0xF1)]),
    ("sta", &[(Zero, 0x85), (ZeroX, 0x95), (Absolute, 0x8D), (AbsoluteX, 0x9D),
              (AbsoluteY, 0x99), (IndirectX, 0x81), (IndirectY, 0x91)]),
    ("stx", &[(Zero, 0x86), (ZeroY, 0x96), (Absolute, 0x8E)]),
    ("sty", &[(Zero, 0x84), (ZeroX, 0x94), (Absolute, 0x8C)]),
    ("bcc", &[(Relative, 0x90)]),        ("bcs", &[(Relative, 0xB0)]),
    ("beq", &[(Relative, 0xF0)]),        ("bmi", &[(Relative, 0x30)]),
    ("bne", &[(Relative, 0xD0)]),        ("bpl", &[(Relative, 0x10)]),
    ("brk", &[(Implied, 0x00)]),         ("bvc", &[(Relative, 0x50)]),
    ("bvs", &[(Relative, 0x70)]),        ("clc", &[(Implied, 0x18)]),
    ("cld", &[(Implied, 0xD8)]),         ("cli", &[(Implied, 0x58)]),
    ("clv", &[(Implied, 0xB8)]),         ("dex", &[(Implied, 0xCA)]),
    ("dey", &[(Implied, 0x88)]),         ("inx", &[(Implied, 0xE8)]),
    ("iny", &[(Implied, 0xC8)]),         ("jsr", &[(Absolute, 0x20)]),
    ("nop", &[(Implied, 0xEA)]),         ("pha", &[(Implied, 0x48)]),
    ("php", &[(Implied, 0x08)]),         ("pla", &[(Implied, 0x68)]),
    ("plp", &[(Implied, 0x28)]),         ("rti", &[(Implied, 0x40)]),
    ("rts", &[(Implied, 0x60)]),         ("sec", &[(Implied, 0x38)]),
    ("sed", &[(Implied, 0xF8)]),         ("sei", &[(Implied, 0x78)]),
    ("tax", &[(Implied, 0xAA)]),         ("tay", &[(Implied, 0xA8)]),
    ("tsx", &[(Implied, 0xBA)]),         ("txa", &[(Implied, 0x8A)]),
    ("txs", &[(Implied, 0x9A)]),         ("tya", &[(Implied, 0x98)]),
];

#[rustfmt::skip]
pub const CMOS_ADDITIONS: Table = &[
    ("bit", &[(Immediate, 0x89), (ZeroX, 0x34), (AbsoluteX, 0x3C)]),
    ("stz", &[(Zero, 0x64), (ZeroX, 0x74), (Absolute, 0x9C), (AbsoluteX, 0x9E)]),
    ("trb", &[(Zero, 0x14), (Absolute, 0x1C)]),
    ("tsb", &[(Zero, 0x04), (Absolute, 0x0C)]),
    ("adc", &[(ZeroIndirect, 0x72)]),    ("and", &[(ZeroIndirect, 0x32)]),
    ("bbr0", &[(ZeroRelative, 0x0F)]),   ("bbr1", &[(ZeroRelative, 0x1F)]),
    ("bbr2", &[(ZeroRelative, 0x2F)]),   ("bbr3", &[(ZeroRelative, 0x3F)]),
    ("bbr4", &[(ZeroRelative, 0x4F)]),   ("bbr5", &[(ZeroRelative, 0x5F)]),
    ("bbr6", &[(ZeroRelative, 0x6F)]),   ("bbr7", &[(ZeroRelative, 0x7F)]),
    ("bbs0", &[(ZeroRelative, 0x8F)]),   ("bbs1", &[(ZeroRelative, 0x9F)]),
    ("bbs2", &[(ZeroRelative, 0xAF)]),   ("bbs3", &[(ZeroRelative, 0xBF)]),
    ("bbs4", &[(ZeroRelative, 0xCF)]),   ("bbs5", &[(ZeroRelative, 0xDF)]),
    ("bbs6", &[(ZeroRelative, 0xEF)]),   ("bbs7", &[(ZeroRelative, 0xFF)]),
    ("bra", &[(Relative, 0x80)]),        ("cmp", &[(ZeroIndirect, 0xD2)]),
    ("dec", &[(Accumulator, 0x3A)]),     ("eor", &[(ZeroIndirect, 0x52)]),
    ("inc", &[(Accumulator, 0x1A)]),     ("jmp", &[(AbsoluteIndirectX, 0x7C)]),
    ("lda", &[(ZeroIndirect, 0xB2)]),    ("ora", &[(ZeroIndirect, 0x12)]),
    ("phx", &[(Implied, 0xDA)]),         ("phy", &[(Implied, 0x5A)]),
    ("plx", &[(Implied, 0xFA)]),         ("ply", &[(Implied, 0x7A)]),
    ("rmb0", &[(Zero, 0x07)]),           ("rmb1", &[(Zero, 0x17)]),
    ("rmb2", &[(Zero, 0x27)]),           ("rmb3", &[(Zero, 0x37)]),
    ("rmb4", &[(Zero, 0x47)]),           ("rmb5", &[(Zero, 0x57)]),
    ("rmb6", &[(Zero, 0x67)]),           ("rmb7", &[(Zero, 0x77)]),
    ("sbc", &[(ZeroIndirect, 0xF2)]),    ("smb0", &[(Zero, 0x87)]),
    ("smb1", &[(Zero, 0x97)]),           ("smb2", &[(Zero, 0xA7)]),
    ("smb3", &[(Zero, 0xB7)]),           ("smb4", &[(Zero, 0xC7)]),
    ("smb5", &[(Zero, 0xD7)]),           ("smb6", &[(Zero, 0xE7)]),
    ("smb7", &[(Zero, 0xF7)]),           ("sta", &[(ZeroIndirect, 0x92)]),
    ("stp", &[(Implied, 0xDB)]),         ("wai", &[(Implied, 0xCB)]),
];
