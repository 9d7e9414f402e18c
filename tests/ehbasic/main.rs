//! The 68000 board and its BASIC, beyond what a recorded case can show.

#[path = "../support/mod.rs"]
mod support;

mod arithmetic;
mod boards;
mod collector;
mod exact;
mod files;
mod functions;
mod garbage;
mod interrupts;
mod rig;
mod text;
