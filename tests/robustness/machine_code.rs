//! Random bytes, run as machine code or thrown at the devices, never panic the host.

use std::path::Path;

use coldstart::description::{Address, Rom};
use coldstart::{CATALOG, Image, Machine, Setup, Stop};
use coldstart_asm::Cpu;
use coldstart_devices::cartridge::{Cartridge, TapeFolder};
use coldstart_devices::gpib::{Echo, FlashDrive, Gpib, Plotter, Voltmeter};
use coldstart_devices::tape::Tape;

use crate::support::random::Random;

const CODE: u32 = 0x1000;
/// All that a blank ROM holds, so that a 68000 has a stack.
const STACK: u32 = 0x2000;
const CODE_SIZE: u32 = 0x400;

/// With every tape in `folder`, and a blank ROM if it has none of its own.
fn build(name: &str, folder: &Path) -> Machine {
    let description = CATALOG.describe(name).unwrap();
    let mut setup = Setup::new(CATALOG);
    if description.needs_rom.is_some() {
        let blank = |rom: &Rom| {
            Image::from_bytes(
                "blank",
                rom.at,
                STACK.to_be_bytes().repeat(rom.size as usize / 4),
            )
        };
        setup.roms.extend(description.rom.iter().map(blank));
    }
    let mut machine = Machine::new(description, &setup).unwrap();
    let tape = || TapeFolder::open(folder, false).unwrap();
    if let Some(drive) = machine.device_mut::<Tape>() {
        drive.insert(folder).unwrap();
    }
    if let Some(drive) = machine.device_mut::<Cartridge>() {
        drive.insert(tape());
    }
    if let Some(bus) = machine.device_mut::<Gpib>() {
        bus.attach(1, Box::new(Plotter::default()));
        bus.attach(2, Box::new(Echo::default()));
        bus.attach(3, Box::new(Voltmeter::default()));
        bus.attach(5, Box::new(FlashDrive::new(tape())));
    }
    machine
}

/// Random code seldom finds a device in 16 MB, so their registers get random bytes too.
fn disturb_devices(machine: &mut Machine, random: &mut Random) {
    let places = machine
        .description()
        .devices
        .iter()
        .filter_map(|device| match device.at {
            Some(Address::Memory(address)) => Some(address),
            _ => None,
        });
    for address in Vec::from_iter(places) {
        for _ in 0..20 {
            let value = (random.bits() as u8) >> random.below(6);
            machine.poke(address + random.below(32) as u32, value);
        }
    }
}

#[test]
fn on_every_built_in_machine() {
    for (&(name, _), seed) in CATALOG.machines.iter().zip(1..) {
        let (folder, mut random) = (tempfile::tempdir().unwrap(), Random::new(seed));
        let mut machine = build(name, folder.path());
        let mut clocks = 0;
        for _ in 0..200 {
            machine.reset();
            machine.run(2000);
            // On a 68000 every exception leads back into the code.
            if machine.description().cpu == Cpu::M68000 {
                for vector in 2..64 {
                    let target = CODE + 2 * random.below(CODE_SIZE as usize / 2) as u32;
                    for (address, byte) in (4 * vector..).zip(target.to_be_bytes()) {
                        machine.poke(address, byte);
                    }
                }
            }
            for address in CODE..CODE + CODE_SIZE {
                assert!(machine.poke(address, random.bits() as u8), "{name}");
            }
            disturb_devices(&mut machine, &mut random);
            machine.console_mut().press_key(random.bits() as u8);
            machine.cpu_mut().set_pc(CODE);
            let began = machine.now();
            let stop = machine.run(30_000);
            machine.console_mut().take_output();
            let spent = machine.now() - began;
            assert!(stop != Stop::Elapsed || spent >= 30_000, "{name}");
            clocks += spent;
        }
        assert!(clocks > 20_000, "{name} ran only {clocks} clocks");
    }
}
