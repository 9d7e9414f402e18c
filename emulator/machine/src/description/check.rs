//! The checks of a machine file that need no devices or images.

use coldstart_asm::Cpu;

use super::{Address, Description, DeviceEntry, DeviceKind, Interrupt, Places, Unmapped, VERSION};
use crate::{Error, Result};

const CLOCK_RANGE: std::ops::RangeInclusive<u64> = 1_000..=1_000_000_000;
const MOST_PARTS: usize = 256;
/// Two instructions of an 1802.
const FEWEST_CLOCKS_A_BIT: u64 = 32;
const WIDEST_STRIDE: u32 = 256;

pub(super) fn version(places: &Places) -> Result<()> {
    match places.version {
        Some(version) if !(1..=VERSION).contains(&version) => Err(Error::at(
            places.field("version"),
            format!("this is a version {version} file, and the newest known is {VERSION}"),
        )),
        _ => Ok(()),
    }
}

pub(super) fn all(machine: &Description) -> Result<()> {
    let refuse = |field: &str, problem: &str| Err(Error::at(machine.places.field(field), problem));
    let parts =
        machine.ram.len() + machine.rom.len() + machine.mirrors.len() + machine.devices.len();
    if parts > MOST_PARTS {
        return refuse("", &format!("{parts} parts, and the limit is {MOST_PARTS}"));
    }
    if !CLOCK_RANGE.contains(&machine.clock_hz) {
        return refuse("clock_hz", "clock_hz must be from 1 kHz to 1 GHz");
    }
    if machine.start >= Some(machine.address_space()) {
        return refuse("start", "start is beyond the CPU's addresses");
    }
    if machine.unmapped == Unmapped::BusError && machine.cpu != Cpu::M68000 {
        return refuse("unmapped", "only the 68000 has bus errors");
    }
    if let Some(window) = machine.register_window
        && (machine.cpu != Cpu::Cdp1802 || window.select == window.data)
    {
        return refuse(
            "register_window",
            "a register window is two ports of an 1802",
        );
    }
    for (index, entry) in machine.devices.iter().enumerate() {
        if let Some(problem) = wiring_problem(machine, entry) {
            let problem = format!("{:?}: {problem}", entry.device);
            return Err(Error::at(machine.places.item("devices", index), problem));
        }
    }
    Ok(())
}

fn wiring_problem(machine: &Description, entry: &DeviceEntry) -> Option<&'static str> {
    let is_1802 = machine.cpu == Cpu::Cdp1802;
    let interrupt_problem = match (machine.cpu, entry.interrupt) {
        (_, None) | (Cpu::M68000, Some(Interrupt::Level(1..=7))) => None,
        (Cpu::M68000, _) => Some("the 68000's interrupts are Level(1) to Level(7)"),
        (_, Some(Interrupt::Irq)) => None,
        (Cpu::Cdp1802, _) => Some("the 1802's only interrupt is Irq"),
        (_, Some(Interrupt::Nmi)) => None,
        _ => Some("the 6502's interrupts are Irq and Nmi"),
    };
    interrupt_problem.or(match entry {
        _ if matches!(entry.at, Some(Address::Port(_))) && !is_1802 => {
            Some("only the 1802 has ports")
        }
        _ if matches!(entry.at, Some(Address::Window(_))) && machine.register_window.is_none() => {
            Some("the machine has no register_window")
        }
        DeviceEntry {
            flag: Some(line), ..
        } if !is_1802 || !(1..=4).contains(line) => Some("flag is an 1802's EF line, 1 to 4"),
        DeviceEntry {
            stride: Some(stride),
            ..
        } if !(1..=WIDEST_STRIDE).contains(stride) => Some("stride must be from 1 to 256"),
        DeviceEntry {
            divider: Some(0), ..
        } => Some("divider must be 1 or more"),
        _ => serial_problem(machine, entry),
    })
}

fn serial_problem(machine: &Description, entry: &DeviceEntry) -> Option<&'static str> {
    use DeviceKind::{Acia6551, Acia6850, BitSerial, Uart16450};

    let rates = 1..=machine.clock_hz / FEWEST_CLOCKS_A_BIT;
    let has_rate = entry.baud.is_some_and(|baud| rates.contains(&baud.into()));
    let has_line_fields =
        entry.baud.is_some() || entry.q_at_mark || entry.flag_at_mark || entry.auto_baud;
    if entry.unplugged && !matches!(entry.device, Acia6551 | Acia6850 | Uart16450) {
        Some("only a serial chip can be unplugged")
    } else if entry.device != BitSerial {
        has_line_fields.then_some("baud, q_at_mark, flag_at_mark and auto_baud are for BitSerial")
    } else if entry.flag.is_none() {
        Some("it needs a flag: the 1802's EF line that it drives")
    } else {
        (!has_rate).then_some("it needs a baud from 1 to clock_hz / 32")
    }
}
