//! Calls the Tektronix ROM's number routines on an emulated 68000, and compares them with the host's `f64`.

mod arithmetic;
mod conversions;
mod functions;
mod numbers;
mod rig;
mod text;
