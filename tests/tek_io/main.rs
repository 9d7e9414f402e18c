//! The Tektronix's tapes and bus, as the host sees them.

#[path = "../support"]
#[allow(dead_code)]
mod support {
    pub mod process;
    pub mod workshop;
}

mod archives;
mod bus;
mod listings;
mod manual;
