//! The CPUs that can be assembled for.

use std::fmt;
use std::str::FromStr;

/// An instruction set. It prints and parses as `6502`, `65c02`, `68000` or `1802`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Cpu {
    Mos6502,
    Wdc65c02,
    M68000,
    Cdp1802,
}

impl Cpu {
    pub(crate) fn is_6502(self) -> bool {
        matches!(self, Self::Mos6502 | Self::Wdc65c02)
    }

    pub(crate) fn last_address(self) -> i64 {
        match self {
            Self::M68000 => 0xFFFF_FFFF,
            _ => 0xFFFF,
        }
    }
}

impl fmt::Display for Cpu {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Mos6502 => "6502",
            Self::Wdc65c02 => "65c02",
            Self::M68000 => "68000",
            Self::Cdp1802 => "1802",
        })
    }
}

impl FromStr for Cpu {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        [Self::Mos6502, Self::Wdc65c02, Self::M68000, Self::Cdp1802]
            .into_iter()
            .find(|cpu| cpu.to_string().eq_ignore_ascii_case(name))
            .ok_or_else(|| format!("unknown CPU `{name}`: choose 6502, 65c02, 68000 or 1802"))
    }
}
