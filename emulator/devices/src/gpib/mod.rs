//! A GPIB (IEEE 488) controller, and the devices that can be put on its bus.
//!
//! | register | read | write |
//! | --- | --- | --- |
//! | 0 | the lines that devices drive: DAV, EOI, NRFD, NDAC, SRQ | the controller's own: ATN, EOI, IFC, REN; and STANDBY |
//! | 1 | accepts the talker's byte | sends a byte |
//!
//! To send, a ROM waits for NRFD to end and writes the byte; without NDAC nobody listens. To
//! receive, it waits for DAV and reads. `docs/devices.md` has the whole protocol.

mod bus;
mod flash_drive;
mod instrument;
mod plotter;
mod probes;
mod voltmeter;

use std::any::Any;

use self::bus::Bus;
pub use self::flash_drive::FlashDrive;
pub use self::instrument::{Byte, Instrument, REQUESTED_SERVICE};
pub use self::plotter::Plotter;
pub use self::probes::{Echo, Requester, Stall};
pub use self::voltmeter::Voltmeter;
use crate::{Device, World};

const LINES: u32 = 0;

const ATN: u8 = 0x01;
const EOI: u8 = 0x02;
const IFC: u8 = 0x04;
const REN: u8 = 0x08;
/// The controller stays out, and the talker sends to the listeners up to its EOI.
const STANDBY: u8 = 0x10;

const DAV: u8 = 0x01;
const NRFD: u8 = 0x04;
const NDAC: u8 = 0x08;
const SRQ: u8 = 0x10;

/// Who sent a byte.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Traffic {
    /// The controller, under ATN.
    Command,
    /// The controller.
    Out,
    /// A device.
    In,
}

#[derive(Debug, Default)]
pub struct Gpib {
    bus: Bus,
    control: u8,
    /// Whether the transfer that the controller stood by for has ended with EOI.
    saw_end: bool,
    /// Every byte that crosses the bus, kept only while this is `Some`.
    pub traffic: Option<Vec<(Traffic, Byte)>>,
}

impl Gpib {
    /// Puts a device on the bus, in place of any that has the address.
    ///
    /// # Panics
    /// If the address is above 30.
    pub fn attach(&mut self, address: u8, device: Box<dyn Instrument>) {
        assert!(address <= 30, "GPIB addresses end at 30");
        self.bus.attach(address, device);
    }

    /// The device at an address, if it is a `T`.
    pub fn device_mut<T: Instrument>(&mut self, address: u8) -> Option<&mut T> {
        let (_, device) = self.bus.devices().find(|&(at, _)| at == address)?;
        (device as &mut dyn Any).downcast_mut()
    }

    fn lines(&self) -> u8 {
        let line = |bit: u8, is_asserted: bool| if is_asserted { bit } else { 0 };
        let srq = line(SRQ, self.bus.is_service_requested());
        if self.control & ATN != 0 {
            return srq | line(NDAC, !self.bus.is_empty());
        }
        let offered = self.bus.offered();
        let is_end = self.saw_end || offered.is_some_and(|byte| byte.is_last);
        srq | line(DAV, offered.is_some())
            | line(EOI, is_end)
            | line(NRFD, !self.bus.listeners_are_ready())
            | line(NDAC, self.bus.has_listener())
    }

    fn set_lines(&mut self, lines: u8) {
        let changed = std::mem::replace(&mut self.control, lines) ^ lines;
        self.saw_end = false;
        if changed & REN != 0 {
            let devices = self.bus.devices();
            devices.for_each(|(_, device)| device.set_remote(lines & REN != 0));
        }
        if lines & IFC != 0 {
            self.bus.clear_interface();
        }
        if changed & ATN != 0 && lines & ATN == 0 {
            self.bus.begin_data();
        }
        if lines & (STANDBY | ATN) == STANDBY && self.bus.has_listener() && !self.bus.is_polling() {
            while let Some(byte) = self.accept() {
                if byte.is_last {
                    self.saw_end = true;
                    break;
                }
            }
        }
    }

    fn send(&mut self, value: u8) {
        if self.lines() & (NRFD | NDAC) != NDAC {
            return;
        }
        let is_last = self.control & EOI != 0;
        let byte = Byte { value, is_last };
        if self.control & ATN == 0 {
            self.record(Traffic::Out, byte);
            self.bus.deliver(byte);
        } else {
            self.record(Traffic::Command, byte);
            self.bus.command(value);
        }
    }

    fn accept(&mut self) -> Option<Byte> {
        let byte = self.bus.accept()?;
        self.record(Traffic::In, byte);
        Some(byte)
    }

    fn record(&mut self, kind: Traffic, byte: Byte) {
        if let Some(traffic) = &mut self.traffic {
            traffic.push((kind, byte));
        }
    }
}

impl Device for Gpib {
    fn registers(&self) -> u32 {
        2
    }

    fn peek(&self, register: u32, _world: &World) -> u8 {
        match register {
            LINES => self.lines(),
            _ if self.control & ATN != 0 => 0,
            _ => self.bus.offered().map_or(0, |byte| byte.value),
        }
    }

    fn read(&mut self, register: u32, world: &mut World) -> u8 {
        let value = self.peek(register, world);
        if register != LINES && self.control & ATN == 0 {
            self.accept();
        }
        value
    }

    fn write(&mut self, register: u32, value: u8, world: &mut World) {
        match register {
            LINES => self.set_lines(value),
            _ => self.send(value),
        }
        let warnings = self
            .bus
            .devices()
            .filter_map(|(_, each)| each.take_warning());
        world.warnings.extend(warnings);
    }

    fn reset(&mut self, _world: &mut World) {
        self.set_lines(IFC | REN);
        self.set_lines(REN);
    }
}
