//! Lays out the board that a machine file describes: its map, its devices and their wires.

use coldstart_cpu::{IRQ, NMI};

use crate::bus::{Map, Region, Slot, Space, SystemBus, Target};
use crate::description::{Address, DeviceEntry, Interrupt, Span};
use crate::fitting::device_for;
use crate::{Description, Error, Result};

pub(crate) fn lay_out(machine: &Description) -> Result<SystemBus> {
    let mut map = Map::new(machine.address_space());
    let mut add = |field: &str, index: usize, region: Region| {
        map.add(region)
            .map_err(|problem| Error::at(machine.places.item(field, index), problem))
    };
    let memory = |at: u32, size: u32, target: Target, name: String| Region {
        space: Space::Memory,
        span: Span::new(at, size),
        target,
        name,
    };

    for (index, ram) in machine.ram.iter().enumerate() {
        let region = memory(ram.at, ram.size, Target::Ram, "RAM".into());
        add("ram", index, region)?;
    }
    for (index, rom) in machine.rom.iter().enumerate() {
        let region = memory(rom.at, rom.size, Target::Rom, "ROM".into());
        add("rom", index, region)?;
    }
    for (index, mirror) in machine.mirrors.iter().enumerate() {
        let (of, every) = (mirror.of, mirror.every.unwrap_or(mirror.size).max(1));
        let name = format!("a mirror of {}", Span::new(of, every));
        let region = memory(mirror.at, mirror.size, Target::Mirror { of, every }, name);
        add("mirrors", index, region)?;
    }
    if let Some(window) = machine.register_window {
        for (port, target, name) in [
            (window.select, Target::WindowSelect, "the window's select"),
            (window.data, Target::WindowData, "the window's data"),
        ] {
            let region = Region {
                space: Space::Ports,
                span: Span::new(port.into(), 1),
                target,
                name: name.into(),
            };
            add("register_window", 0, region)?;
        }
    }

    let mut slots = Vec::new();
    for (index, entry) in machine.devices.iter().enumerate() {
        let device = device_for(entry, machine.clock_hz);
        match (entry.at, device.registers()) {
            (None, 0) => {}
            (Some(at), registers @ 1..) => {
                add("devices", index, registers_of(entry, at, index, registers))?;
            }
            (at, _) => {
                let verb = if at.is_some() { "takes no" } else { "needs an" };
                let problem = format!("{:?} {verb} `at`", entry.device);
                return Err(Error::at(machine.places.item("devices", index), problem));
            }
        }
        slots.push(Slot {
            device,
            interrupt: entry.interrupt.map_or(0, interrupt_bit),
            flag: entry.flag,
        });
    }
    Ok(SystemBus::new(
        map,
        slots,
        machine.unmapped,
        machine.clock_hz,
    ))
}

fn registers_of(entry: &DeviceEntry, at: Address, index: usize, registers: u32) -> Region {
    let (space, start) = match at {
        Address::Memory(address) => (Space::Memory, address),
        Address::Port(port) => (Space::Ports, port.into()),
        Address::Window(register) => (Space::Window, register.into()),
    };
    let stride = entry.stride.unwrap_or(1);
    Region {
        space,
        span: Span {
            stride: stride.into(),
            ..Span::new(start, entry.size.unwrap_or(registers * stride))
        },
        target: Target::Device { index, registers },
        name: format!("{:?}", entry.device),
    }
}

fn interrupt_bit(interrupt: Interrupt) -> u8 {
    match interrupt {
        Interrupt::Irq => IRQ,
        Interrupt::Nmi => NMI,
        Interrupt::Level(level) => 1 << level,
    }
}

impl Description {
    /// The machine's map: for each part, its addresses and what is there.
    pub fn map(&self) -> Result<Vec<(String, String)>> {
        let mut regions = lay_out(self)?.map.regions().to_vec();
        regions.sort_by_key(|region| (region.space, region.span.start));
        let rows = regions.iter().map(|region| {
            let mut words = vec![region.name.clone()];
            match region.target {
                Target::Device { index, .. } => words.extend(wiring(&self.devices[index])),
                Target::Rom => words.extend(
                    (self.rom.iter())
                        .filter(|rom| u64::from(rom.at) == region.span.start)
                        .filter_map(|rom| rom.image.clone()),
                ),
                _ => {}
            }
            (region.addresses(), words.join(", "))
        });
        let pins_only = self.devices.iter().filter(|entry| entry.at.is_none());
        let pin_rows = pins_only.map(|entry| {
            let words = [vec![format!("{:?}", entry.device)], wiring(entry)].concat();
            ("pins".to_owned(), words.join(", "))
        });
        Ok(rows.chain(pin_rows).collect())
    }
}

fn wiring(entry: &DeviceEntry) -> Vec<String> {
    let interrupt = entry.interrupt.map(|interrupt| match interrupt {
        Interrupt::Irq => "IRQ".to_owned(),
        Interrupt::Nmi => "NMI".to_owned(),
        Interrupt::Level(level) => format!("interrupt level {level}"),
    });
    let stride = (entry.stride.filter(|&stride| stride > 1))
        .map(|stride| format!("a register every {stride} bytes"));
    let flag = entry.flag.map(|line| format!("EF{line}"));
    let baud = entry.baud.map(|baud| format!("{baud} baud"));
    let unplugged = entry.unplugged.then(|| "unplugged".to_owned());
    [stride, interrupt, flag, baud, unplugged]
        .into_iter()
        .flatten()
        .collect()
}
