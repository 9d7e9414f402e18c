//! Reads cases, plays them and compares the outcome.

pub mod case;
mod picture;
pub mod play;
mod screen;
pub mod self_check;
