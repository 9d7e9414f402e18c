//! A whole computer: a CPU, a bus with memory and devices, and one clock, built from a machine file.
//!
//! [`Description`] is the file, [`Machine`] the computer. Nothing here touches a terminal.

mod board;
mod bus;
mod catalog;
pub mod description;
mod error;
mod fitting;
mod image;
mod machine;
mod roms;
mod spin;
mod symbols;
mod traps;
mod typing;

pub use catalog::{BuiltInRom, Catalog};
pub use description::Description;
pub use error::{Error, Result};
pub use image::{Image, Placement};
pub use machine::{Machine, Observer, Stop};
pub use roms::Setup;
pub use symbols::Symbols;
pub use traps::{Access, Condition, Trap, Watchpoint};
pub use typing::LoadFault;
