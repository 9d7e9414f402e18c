//! The Tektronix's BASIC, in what a recorded case cannot show: keys, timing and random programs.

#[path = "../support"]
#[allow(dead_code, reason = "other tests use the rest")]
mod support {
    pub mod process;
    pub mod workshop;
}

mod garbage;
mod keys;
mod manual;
mod random_programs;
mod rig;
