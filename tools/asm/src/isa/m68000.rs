//! The 68000's instructions.

use Slot::*;
use Width::*;

/// The twelve addressing modes, in the order of their codes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Data,
    Address,
    Indirect,
    PostIncrement,
    PreDecrement,
    Displaced,
    Indexed,
    AbsoluteWord,
    AbsoluteLong,
    PcDisplaced,
    PcIndexed,
    Immediate,
}

impl Mode {
    #[rustfmt::skip]
    pub const ALL: [Self; 12] = [
        Self::Data, Self::Address, Self::Indirect, Self::PostIncrement, Self::PreDecrement,
        Self::Displaced, Self::Indexed, Self::AbsoluteWord, Self::AbsoluteLong,
        Self::PcDisplaced, Self::PcIndexed, Self::Immediate,
    ];

    /// The six bits of an effective address. Only the first seven modes use `register`.
    pub fn code(self, register: u16) -> u16 {
        match (self as u16).checked_sub(Self::AbsoluteWord as u16) {
            None => (self as u16) << 3 | register & 7,
            Some(number) => 0b111_000 | number,
        }
    }

    pub const fn bit(self) -> Modes {
        1 << self as u16
    }
}

/// In an index word, above the displacement.
pub const INDEX_REGISTER_SHIFT: u16 = 12;
pub const INDEX_IS_LONG: u16 = 0x0800;

/// A set of [`Mode::bit`]s. The names are those of Motorola's manual.
pub type Modes = u16;
const ALL: Modes = 0xFFF;
const DATA: Modes = ALL & !Mode::Address.bit();
const MEMORY: Modes = DATA & !Mode::Data.bit();
const STEPPING: Modes = Mode::PostIncrement.bit() | Mode::PreDecrement.bit();
const CONTROL: Modes = MEMORY & !STEPPING & !Mode::Immediate.bit();
const ALTERABLE: Modes = Mode::PcDisplaced.bit() - 1;
const DATA_ALTERABLE: Modes = DATA & ALTERABLE;
const MEMORY_ALTERABLE: Modes = MEMORY & ALTERABLE;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Size {
    Byte = 1,
    Word = 2,
    Long = 4,
}

/// The sizes that a form has, and where its opcode holds them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Width {
    Unsized,
    B,
    W,
    L,
    /// A byte or a word, with no difference in the opcode.
    BW,
    /// 0, 1 or 2 in bits 7 and 6.
    Bwl,
    /// This bit is set for a long.
    Wl(u16),
}

impl Width {
    /// The size when none is written.
    pub fn default_size(self) -> Size {
        match self {
            B => Size::Byte,
            L => Size::Long,
            _ => Size::Word,
        }
    }

    /// The opcode's bits for a size, if the form has that size.
    pub fn bits(self, size: Size) -> Option<u16> {
        match (self, size) {
            (B | BW | Bwl, Size::Byte) | (W | BW | Wl(_), Size::Word) | (L, Size::Long) => Some(0),
            (Bwl, Size::Word) => Some(0x40),
            (Bwl, Size::Long) => Some(0x80),
            (Wl(bit), Size::Long) => Some(1 << bit),
            _ => None,
        }
    }
}

/// What an operand may be, and where it goes. A number is the lowest bit of its field.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Slot {
    /// An effective address in bits 5 to 0.
    Ea(Modes),
    /// The destination of `move`, in bits 11 to 6, register first.
    MoveTo,
    Dn(u16),
    An(u16),
    /// `(An)+`
    Post(u16),
    /// `-(An)`
    Pre(u16),
    /// `d(An)`, with the register in bits 2 to 0.
    Peripheral,
    /// A number of the instruction's size, after the opcode.
    Imm,
    /// A byte for the condition codes, after the opcode.
    Flags,
    /// A bit's number, after the opcode.
    BitNumber,
    /// A signed word after the opcode.
    Frame,
    /// 1 to 8 in bits 11 to 9.
    Quick,
    /// A signed byte in bits 7 to 0.
    Small,
    /// 0 to 15 in bits 3 to 0.
    Vector,
    /// A mask of registers straight after the opcode, reversed for `-(An)`.
    List,
    /// A distance in bits 7 to 0, or else in a word after the opcode.
    Branch,
    /// A distance in a word after the opcode.
    Loop,
    Ccr,
    Sr,
    Usp,
}

/// A mnemonic with one shape of operands; of those that fit, the first is meant.
/// `cc` in a name stands for each of [`CONDITIONS`].
pub type Form = (&'static str, u16, Width, &'static [Slot]);

/// By their codes, which go in bits 11 to 8. `bra` and `bsr` take the place of `bt` and `bf`.
pub const CONDITIONS: [&str; 16] = [
    "t", "f", "hi", "ls", "cc", "cs", "ne", "eq", "vc", "vs", "pl", "mi", "ge", "lt", "gt", "le",
];

#[rustfmt::skip]
pub const FORMS: &[Form] = &[
    ("move",    0x3000, W,       &[Ea(ALL), MoveTo]),
    ("move",    0x1000, B,       &[Ea(ALL), MoveTo]),
    ("move",    0x2000, L,       &[Ea(ALL), MoveTo]),
    ("move",    0x44C0, BW,      &[Ea(DATA), Ccr]),
    ("move",    0x46C0, W,       &[Ea(DATA), Sr]),
    ("move",    0x40C0, W,       &[Sr, Ea(DATA_ALTERABLE)]),
    ("move",    0x4E60, L,       &[An(0), Usp]),
    ("move",    0x4E68, L,       &[Usp, An(0)]),
    ("movea",   0x3040, W,       &[Ea(ALL), An(9)]),
    ("movea",   0x2040, L,       &[Ea(ALL), An(9)]),
    ("moveq",   0x7000, L,       &[Small, Dn(9)]),
    ("movem",   0x4880, Wl(6),   &[List, Ea(CONTROL & ALTERABLE | Mode::PreDecrement.bit())]),
    ("movem",   0x4C80, Wl(6),   &[Ea(CONTROL | Mode::PostIncrement.bit()), List]),
    ("movep",   0x0108, Wl(6),   &[Peripheral, Dn(9)]),
    ("movep",   0x0188, Wl(6),   &[Dn(9), Peripheral]),
    ("lea",     0x41C0, L,       &[Ea(CONTROL), An(9)]),
    ("pea",     0x4840, L,       &[Ea(CONTROL)]),
    ("exg",     0xC140, L,       &[Dn(9), Dn(0)]),
    ("exg",     0xC148, L,       &[An(9), An(0)]),
    ("exg",     0xC188, L,       &[Dn(9), An(0)]),
    ("exg",     0xC188, L,       &[An(0), Dn(9)]),
    ("swap",    0x4840, W,       &[Dn(0)]),
    ("link",    0x4E50, W,       &[An(0), Frame]),
    ("unlk",    0x4E58, Unsized, &[An(0)]),

    ("add",     0xD000, Bwl,     &[Ea(ALL), Dn(9)]),
    ("add",     0xD100, Bwl,     &[Dn(9), Ea(MEMORY_ALTERABLE)]),
    ("adda",    0xD0C0, Wl(8),   &[Ea(ALL), An(9)]),
    ("addi",    0x0600, Bwl,     &[Imm, Ea(DATA_ALTERABLE)]),
    ("addq",    0x5000, Bwl,     &[Quick, Ea(ALTERABLE)]),
    ("addx",    0xD100, Bwl,     &[Dn(0), Dn(9)]),
    ("addx",    0xD108, Bwl,     &[Pre(0), Pre(9)]),
    ("sub",     0x9000, Bwl,     &[Ea(ALL), Dn(9)]),
    ("sub",     0x9100, Bwl,     &[Dn(9), Ea(MEMORY_ALTERABLE)]),
    ("suba",    0x90C0, Wl(8),   &[Ea(ALL), An(9)]),
    ("subi",    0x0400, Bwl,     &[Imm, Ea(DATA_ALTERABLE)]),
    ("subq",    0x5100, Bwl,     &[Quick, Ea(ALTERABLE)]),
    ("subx",    0x9100, Bwl,     &[Dn(0), Dn(9)]),
    ("subx",    0x9108, Bwl,     &[Pre(0), Pre(9)]),
    ("cmp",     0xB000, Bwl,     &[Ea(ALL), Dn(9)]),
    ("cmpa",    0xB0C0, Wl(8),   &[Ea(ALL), An(9)]),
    ("cmpi",    0x0C00, Bwl,     &[Imm, Ea(DATA_ALTERABLE)]),
    ("cmpm",    0xB108, Bwl,     &[Post(0), Post(9)]),
    ("mulu",    0xC0C0, W,       &[Ea(DATA), Dn(9)]),
    ("muls",    0xC1C0, W,       &[Ea(DATA), Dn(9)]),
    ("divu",    0x80C0, W,       &[Ea(DATA), Dn(9)]),
    ("divs",    0x81C0, W,       &[Ea(DATA), Dn(9)]),
    ("negx",    0x4000, Bwl,     &[Ea(DATA_ALTERABLE)]),
    ("clr",     0x4200, Bwl,     &[Ea(DATA_ALTERABLE)]),
    ("neg",     0x4400, Bwl,     &[Ea(DATA_ALTERABLE)]),
    ("tst",     0x4A00, Bwl,     &[Ea(DATA_ALTERABLE)]),
    ("ext",     0x4880, Wl(6),   &[Dn(0)]),
    ("abcd",    0xC100, B,       &[Dn(0), Dn(9)]),
    ("abcd",    0xC108, B,       &[Pre(0), Pre(9)]),
    ("sbcd",    0x8100, B,       &[Dn(0), Dn(9)]),
    ("sbcd",    0x8108, B,       &[Pre(0), Pre(9)]),
    ("nbcd",    0x4800, B,       &[Ea(DATA_ALTERABLE)]),

    ("and",     0xC000, Bwl,     &[Ea(DATA), Dn(9)]),
    ("and",     0xC100, Bwl,     &[Dn(9), Ea(MEMORY_ALTERABLE)]),
    ("andi",    0x0200, Bwl,     &[Imm, Ea(DATA_ALTERABLE)]),
    ("andi",    0x023C, BW,      &[Flags, Ccr]),
    ("andi",    0x027C, W,       &[Imm, Sr]),
    ("or",      0x8000, Bwl,     &[Ea(DATA), Dn(9)]),
    ("or",      0x8100, Bwl,     &[Dn(9), Ea(MEMORY_ALTERABLE)]),
    ("ori",     0x0000, Bwl,     &[Imm, Ea(DATA_ALTERABLE)]),
    ("ori",     0x003C, BW,      &[Flags, Ccr]),
    ("ori",     0x007C, W,       &[Imm, Sr]),
    ("eor",     0xB100, Bwl,     &[Dn(9), Ea(DATA_ALTERABLE)]),
    ("eori",    0x0A00, Bwl,     &[Imm, Ea(DATA_ALTERABLE)]),
    ("eori",    0x0A3C, BW,      &[Flags, Ccr]),
    ("eori",    0x0A7C, W,       &[Imm, Sr]),
    ("not",     0x4600, Bwl,     &[Ea(DATA_ALTERABLE)]),

    ("asl",     0xE100, Bwl,     &[Quick, Dn(0)]),
    ("asl",     0xE120, Bwl,     &[Dn(9), Dn(0)]),
    ("asl",     0xE1C0, W,       &[Ea(MEMORY_ALTERABLE)]),
    ("asr",     0xE000, Bwl,     &[Quick, Dn(0)]),
    ("asr",     0xE020, Bwl,     &[Dn(9), Dn(0)]),
    ("asr",     0xE0C0, W,       &[Ea(MEMORY_ALTERABLE)]),
    ("lsl",     0xE108, Bwl,     &[Quick, Dn(0)]),
    ("lsl",     0xE128, Bwl,     &[Dn(9), Dn(0)]),
    ("lsl",     0xE3C0, W,       &[Ea(MEMORY_ALTERABLE)]),
    ("lsr",     0xE008, Bwl,     &[Quick, Dn(0)]),
    ("lsr",     0xE028, Bwl,     &[Dn(9), Dn(0)]),
    ("lsr",     0xE2C0, W,       &[Ea(MEMORY_ALTERABLE)]),
    ("roxl",    0xE110, Bwl,     &[Quick, Dn(0)]),
    ("roxl",    0xE130, Bwl,     &[Dn(9), Dn(0)]),
    ("roxl",    0xE5C0, W,       &[Ea(MEMORY_ALTERABLE)]),
    ("roxr",    0xE010, Bwl,     &[Quick, Dn(0)]),
    ("roxr",    0xE030, Bwl,     &[Dn(9), Dn(0)]),
    ("roxr",    0xE4C0, W,       &[Ea(MEMORY_ALTERABLE)]),
    ("rol",     0xE118, Bwl,     &[Quick, Dn(0)]),
    ("rol",     0xE138, Bwl,     &[Dn(9), Dn(0)]),
    ("rol",     0xE7C0, W,       &[Ea(MEMORY_ALTERABLE)]),
    ("ror",     0xE018, Bwl,     &[Quick, Dn(0)]),
    ("ror",     0xE038, Bwl,     &[Dn(9), Dn(0)]),
    ("ror",     0xE6C0, W,       &[Ea(MEMORY_ALTERABLE)]),

    ("btst",    0x0100, L,       &[Dn(9), Dn(0)]),
    ("btst",    0x0100, B,       &[Dn(9), Ea(MEMORY)]),
    ("btst",    0x0800, L,       &[BitNumber, Dn(0)]),
    ("btst",    0x0800, B,       &[BitNumber, Ea(MEMORY & !Mode::Immediate.bit())]),
    ("bchg",    0x0140, L,       &[Dn(9), Dn(0)]),
    ("bchg",    0x0140, B,       &[Dn(9), Ea(MEMORY_ALTERABLE)]),
    ("bchg",    0x0840, L,       &[BitNumber, Dn(0)]),
    ("bchg",    0x0840, B,       &[BitNumber, Ea(MEMORY_ALTERABLE)]),
    ("bclr",    0x0180, L,       &[Dn(9), Dn(0)]),
    ("bclr",    0x0180, B,       &[Dn(9), Ea(MEMORY_ALTERABLE)]),
    ("bclr",    0x0880, L,       &[BitNumber, Dn(0)]),
    ("bclr",    0x0880, B,       &[BitNumber, Ea(MEMORY_ALTERABLE)]),
    ("bset",    0x01C0, L,       &[Dn(9), Dn(0)]),
    ("bset",    0x01C0, B,       &[Dn(9), Ea(MEMORY_ALTERABLE)]),
    ("bset",    0x08C0, L,       &[BitNumber, Dn(0)]),
    ("bset",    0x08C0, B,       &[BitNumber, Ea(MEMORY_ALTERABLE)]),
    ("tas",     0x4AC0, B,       &[Ea(DATA_ALTERABLE)]),
    ("scc",     0x50C0, B,       &[Ea(DATA_ALTERABLE)]),

    ("bra",     0x6000, BW,      &[Branch]),
    ("bsr",     0x6100, BW,      &[Branch]),
    ("bcc",     0x6000, BW,      &[Branch]),
    ("dbcc",    0x50C8, W,       &[Dn(0), Loop]),
    ("jmp",     0x4EC0, Unsized, &[Ea(CONTROL)]),
    ("jsr",     0x4E80, Unsized, &[Ea(CONTROL)]),
    ("chk",     0x4180, W,       &[Ea(DATA), Dn(9)]),
    ("trap",    0x4E40, Unsized, &[Vector]),
    ("stop",    0x4E72, Unsized, &[Imm]),
    ("illegal", 0x4AFC, Unsized, &[]),
    ("reset",   0x4E70, Unsized, &[]),
    ("nop",     0x4E71, Unsized, &[]),
    ("rte",     0x4E73, Unsized, &[]),
    ("rts",     0x4E75, Unsized, &[]),
    ("trapv",   0x4E76, Unsized, &[]),
    ("rtr",     0x4E77, Unsized, &[]),
];

/// What the destination of `move` may be.
pub const MOVE_DESTINATIONS: Modes = DATA_ALTERABLE;

/// Every form under its own mnemonic, with the conditions spelt out.
pub fn forms() -> impl Iterator<Item = (String, Form)> {
    FORMS.iter().flat_map(|&(name, opcode, width, slots)| {
        let Some(stem) = name.strip_suffix("cc") else {
            return vec![(name.to_owned(), (name, opcode, width, slots))];
        };
        let conditions = (0..).zip(CONDITIONS).skip(if stem == "b" { 2 } else { 0 });
        let form = |(code, condition): (u16, &str)| {
            (
                format!("{stem}{condition}"),
                (name, opcode | code << 8, width, slots),
            )
        };
        conditions.map(form).collect()
    })
}

/// D0 to D7 are 0 to 7, and A0 to A7 are 8 to 15.
pub fn register(name: &str) -> Option<u16> {
    match *name.as_bytes() {
        [b'd', digit @ b'0'..=b'7'] => Some(u16::from(digit - b'0')),
        [b'a', digit @ b'0'..=b'7'] => Some(u16::from(digit - b'0') + 8),
        [b's', b'p'] => Some(15),
        _ => None,
    }
}
