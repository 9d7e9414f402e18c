//! The Tektronix's BASIC, in what a recorded case cannot show: keys, timing and random programs.

#[path = "../support/mod.rs"]
mod support;

mod garbage;
mod keys;
mod manual;
mod random_programs;
mod rig;
