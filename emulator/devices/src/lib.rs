//! Chips and peripherals. A device knows neither its CPU nor its address.

pub mod console;
mod device;

pub use device::{Device, Signal, World};
