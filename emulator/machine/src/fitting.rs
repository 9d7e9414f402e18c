//! Makes the device that an entry of a machine file asks for.

use coldstart_devices::Device;
use coldstart_devices::acia6551::Acia6551;
use coldstart_devices::acia6850::Acia6850;
use coldstart_devices::bit_serial::{BitSerial, Wiring};
use coldstart_devices::cartridge::Cartridge;
use coldstart_devices::front_panel::FrontPanel;
use coldstart_devices::gpib::Gpib;
use coldstart_devices::host_port::HostPort;
use coldstart_devices::pixie::Pixie;
use coldstart_devices::tape::Tape;
use coldstart_devices::tek_display::TekDisplay;
use coldstart_devices::tek_keyboard::TekKeyboard;
use coldstart_devices::timer::Timer;
use coldstart_devices::uart16450::Uart16450;
use coldstart_devices::unplugged::{EmptySocket, Unplugged};
use coldstart_devices::via6522::Via6522;

use crate::description::{DeviceEntry, DeviceKind};

pub(crate) fn device_for(entry: &DeviceEntry, clock_hz: u64) -> Box<dyn Device> {
    let part = part_for(entry, clock_hz);
    match entry.unplugged {
        true => Box::new(Unplugged::new(part, clock_hz)),
        false => part,
    }
}

fn part_for(entry: &DeviceEntry, clock_hz: u64) -> Box<dyn Device> {
    match entry.device {
        DeviceKind::Acia6551 => Box::new(Acia6551::default()),
        DeviceKind::BitSerial => {
            let wiring = Wiring {
                baud: entry.baud.unwrap_or(0).max(1),
                q_at_mark: entry.q_at_mark,
                flag_at_mark: entry.flag_at_mark,
                auto_baud: entry.auto_baud,
            };
            Box::new(BitSerial::new(wiring, clock_hz))
        }
        DeviceKind::EmptySocket => Box::new(EmptySocket),
        DeviceKind::Acia6850 => Box::new(Acia6850::default()),
        DeviceKind::Via6522 => {
            let (a, b) = entry.inputs.unwrap_or((0xFF, 0xFF));
            let divider = entry.divider.unwrap_or(1);
            Box::new(Via6522::new().with_inputs(a, b).with_divider(divider))
        }
        DeviceKind::Uart16450 => Box::new(Uart16450::default()),
        DeviceKind::FrontPanel => Box::new(FrontPanel::default()),
        DeviceKind::Pixie => Box::new(Pixie::default()),
        DeviceKind::Cartridge => Box::new(Cartridge::default()),
        DeviceKind::Gpib => Box::new(Gpib::default()),
        DeviceKind::HostPort => Box::new(HostPort),
        DeviceKind::TekDisplay => Box::new(TekDisplay::default()),
        DeviceKind::TekKeyboard => Box::new(TekKeyboard::default()),
        DeviceKind::Timer => Box::new(Timer::default()),
        DeviceKind::Tape => Box::new(Tape::new(".".into())),
    }
}
