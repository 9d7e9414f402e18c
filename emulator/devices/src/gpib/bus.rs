//! The devices on the bus, and which of them talk and listen.

use super::instrument::{Byte, Instrument, REQUESTED_SERVICE};

const SELECTED_DEVICE_CLEAR: u8 = 0x04;
const GROUP_EXECUTE_TRIGGER: u8 = 0x08;
const DEVICE_CLEAR: u8 = 0x14;
const SERIAL_POLL_ENABLE: u8 = 0x18;
const SERIAL_POLL_DISABLE: u8 = 0x19;
const LISTEN: u8 = 0x20;
const UNLISTEN: u8 = 0x3F;
const TALK: u8 = 0x40;
const UNTALK: u8 = 0x5F;
const SECONDARY: u8 = 0x60;

/// A device is told of a role only when ATN ends, since a secondary address may yet follow.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
enum Role {
    #[default]
    Idle,
    Addressed(Option<u8>),
    Active,
}

#[derive(Debug)]
struct Station {
    address: u8,
    device: Box<dyn Instrument>,
    listener: Role,
    talker: Role,
}

impl Station {
    fn set_listener(&mut self, role: Role) {
        if std::mem::replace(&mut self.listener, role) == Role::Active {
            self.device.unlisten();
        }
    }
}

#[derive(Debug, Default)]
pub(super) struct Bus {
    stations: Vec<Station>,
    /// The last command other than a secondary address.
    primary_command: u8,
    is_polling: bool,
}

impl Bus {
    pub(super) fn attach(&mut self, address: u8, device: Box<dyn Instrument>) {
        self.stations.retain(|station| station.address != address);
        self.stations.push(Station {
            address,
            device,
            listener: Role::Idle,
            talker: Role::Idle,
        });
    }

    pub(super) fn is_empty(&self) -> bool {
        self.stations.is_empty()
    }

    pub(super) fn devices(&mut self) -> impl Iterator<Item = (u8, &mut dyn Instrument)> {
        (self.stations.iter_mut()).map(|station| (station.address, station.device.as_mut()))
    }

    /// A byte under ATN.
    pub(super) fn command(&mut self, byte: u8) {
        let command = byte & 0x7F;
        match command {
            SERIAL_POLL_ENABLE => self.is_polling = true,
            SERIAL_POLL_DISABLE => self.is_polling = false,
            _ => {}
        }
        let secondary = command.checked_sub(SECONDARY);
        if secondary.is_none() {
            self.primary_command = command;
        }
        let primary = self.primary_command;
        for station in &mut self.stations {
            let is_listener = station.listener != Role::Idle;
            match command {
                _ if primary == LISTEN + station.address => {
                    station.set_listener(Role::Addressed(secondary));
                }
                _ if primary == TALK + station.address => {
                    station.talker = Role::Addressed(secondary);
                }
                UNLISTEN => station.set_listener(Role::Idle),
                TALK..=UNTALK => station.talker = Role::Idle,
                DEVICE_CLEAR => station.device.clear(),
                SELECTED_DEVICE_CLEAR if is_listener => station.device.clear(),
                GROUP_EXECUTE_TRIGGER if is_listener => station.device.trigger(),
                _ => {}
            }
        }
    }

    /// ATN has ended.
    pub(super) fn begin_data(&mut self) {
        for station in &mut self.stations {
            if let Role::Addressed(secondary) = station.listener {
                station.listener = Role::Active;
                station.device.listen(secondary);
            }
            if let (Role::Addressed(secondary), false) = (station.talker, self.is_polling) {
                station.talker = Role::Active;
                station.device.talk(secondary);
            }
        }
    }

    /// IFC.
    pub(super) fn clear_interface(&mut self) {
        for command in [UNTALK, UNLISTEN, SERIAL_POLL_DISABLE] {
            self.command(command);
        }
    }

    pub(super) fn has_listener(&self) -> bool {
        self.listeners().next().is_some()
    }

    pub(super) fn listeners_are_ready(&self) -> bool {
        self.listeners().all(|station| station.device.is_ready())
    }

    pub(super) fn is_service_requested(&self) -> bool {
        let mut statuses = self.stations.iter().filter_map(|each| each.device.status());
        statuses.any(|status| status & REQUESTED_SERVICE != 0)
    }

    /// A data byte, for every listener.
    pub(super) fn deliver(&mut self, byte: Byte) {
        for station in &mut self.stations {
            if station.listener == Role::Active {
                station.device.receive(byte);
            }
        }
    }

    /// The talker's byte, once every listener is ready for it.
    pub(super) fn offered(&self) -> Option<Byte> {
        let talker = self.talker().filter(|_| self.listeners_are_ready())?;
        let device = &self.stations[talker].device;
        if !self.is_polling {
            return device.offered();
        }
        device.status().map(|value| Byte {
            value,
            is_last: false,
        })
    }

    /// Completes the handshake for the offered byte.
    pub(super) fn accept(&mut self) -> Option<Byte> {
        let (byte, talker) = (self.offered()?, self.talker()?);
        if self.is_polling {
            self.stations[talker].device.polled();
        } else {
            self.stations[talker].device.advance();
            self.deliver(byte);
        }
        Some(byte)
    }

    pub(super) fn is_polling(&self) -> bool {
        self.is_polling
    }

    fn talker(&self) -> Option<usize> {
        (self.stations.iter()).position(|station| station.talker != Role::Idle)
    }

    fn listeners(&self) -> impl Iterator<Item = &Station> {
        (self.stations.iter()).filter(|station| station.listener == Role::Active)
    }
}
