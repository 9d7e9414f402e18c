//! Calls every entry of the Elf's firmware on the emulated CPU, at the address that programs use.

mod board;
mod console;
mod numbers;
mod rig;
mod text;

/// Two buffers, each just short of the end of a page.
const TEXT: u32 = 0x30FE;
const OTHER: u32 = 0x40FD;
