//! Chips and peripherals. A device knows neither its CPU nor its address.

pub mod acia6551;
pub mod acia6850;
pub mod bit_serial;
pub mod cartridge;
pub mod console;
mod device;
pub mod front_panel;
pub mod gpib;
pub mod host_port;
pub mod pixie;
pub mod tape;
pub mod tek_display;
pub mod tek_keyboard;
pub mod timer;
pub mod uart16450;
pub mod unplugged;
pub mod via6522;

pub use device::{Device, Signal, World};
