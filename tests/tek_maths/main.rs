//! Runs the Tektronix ROM's mathematics on an emulated 68000, and compares it with the host's.

#[path = "../support/mod.rs"]
mod support;

mod arithmetic;
mod conversions;
mod functions;
mod numbers;
mod rig;
mod statements;
mod text;
