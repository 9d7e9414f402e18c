//! The instruction sets, as tables that can be read in either direction.

pub mod cdp1802;
pub mod m68000;
pub mod mos6502;
