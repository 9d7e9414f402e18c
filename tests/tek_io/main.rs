//! The Tektronix's tapes and bus, as the host sees them.

#[path = "../support/mod.rs"]
mod support;

mod archives;
mod bus;
mod listings;
mod manual;
