//! Vintage BASIC's ROM, on the emulated 6502.

mod arithmetic;
mod board;
mod expressions;
mod functions;
mod garbage;
mod limits;
mod manual;
mod random;
mod rig;
mod session;
mod strings;
mod text;
