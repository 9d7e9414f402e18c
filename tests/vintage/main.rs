//! Vintage BASIC's ROM, on the emulated 6502.

#[path = "../support/mod.rs"]
mod support;

mod arithmetic;
mod board;
mod expressions;
mod functions;
mod garbage;
mod limits;
mod manual;
mod numbers;
mod rig;
mod session;
mod strings;
mod text;
