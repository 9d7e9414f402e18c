//! Input: steps, for a cartridge drive and a flash drive that share a folder.
//!
//! | step | meaning |
//! | --- | --- |
//! | `F` name NUL contents | a file appears in the folder |
//! | `C` number, command, data | tell the cartridge drive, write, and read a little |
//! | `c` pairs | write its registers |
//! | `L` command, data | the flash drive listens |
//! | `T` command | it talks |
//! | `g` pairs | write the bus's registers, or read them |
//!
//! An input that begins with `P` has a protected tape, and one that begins with `X` is cut short.

#![no_main]

use coldstart_devices::cartridge::{Cartridge, TapeFolder};
use coldstart_devices::gpib::{Echo, FlashDrive, Gpib};
use coldstart_devices::{Device, World};
use coldstart_fuzz::scratch::{Scratch, assert_not_private};
use coldstart_fuzz::steps::{Step, steps};

const CONTROL: u32 = 0;
const DATA: u32 = 1;
const NUMBER: u32 = 2;

const ATN: u8 = 0x01;
const EOI: u8 = 0x02;
const LISTEN: u8 = 0x20;
const UNLISTEN: u8 = 0x3F;
const TALK: u8 = 0x40;
const UNTALK: u8 = 0x5F;
const SECONDARY: u8 = 0x60;
const FLASH_DRIVE: u8 = 5;

const BYTES_READ: usize = 48;

struct Rig<D> {
    device: D,
    world: World,
}

impl<D: Device + Default> Rig<D> {
    fn new() -> Self {
        let (device, world) = (D::default(), World::new(1_000_000));
        Self { device, world }
    }

    fn write(&mut self, register: u32, bytes: &[u8]) {
        for &byte in bytes {
            self.device.write(register, byte, &mut self.world);
        }
    }

    fn read_some(&mut self) {
        let bytes = [DATA; BYTES_READ].map(|data| self.device.read(data, &mut self.world));
        assert_not_private(&bytes);
    }

    /// Each pair is a register and its value. The register's top bit asks for a read instead.
    fn access(&mut self, pairs: &[u8]) {
        for &[choice, value] in pairs.as_chunks().0 {
            let register = u32::from(choice) % self.device.registers();
            match choice {
                0x80.. => _ = self.device.read(register, &mut self.world),
                // Here it could begin a name.
                _ if value == b'/' && register == DATA => {}
                _ => self.write(register, &[value]),
            }
        }
    }
}

impl Rig<Gpib> {
    fn address(&mut self, role: u8, command: u8) {
        self.write(CONTROL, &[ATN]);
        let secondary = SECONDARY + command % 32;
        self.write(DATA, &[UNTALK, UNLISTEN, role + FLASH_DRIVE, secondary]);
        self.write(CONTROL, &[0]);
    }
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let (is_protected, is_cut_short) = (input.starts_with(b"P"), input.starts_with(b"X"));
    let scratch = Scratch::default();
    scratch.add_ways_out();
    std::fs::create_dir(scratch.folder.join("GAMES")).unwrap();
    let steps = steps(input);
    for step in steps.iter().filter(|step| step.action == b'F') {
        scratch.add_file(&step.bytes);
    }
    let outside = scratch.outside();
    let inside = is_protected.then(|| scratch.inside());

    let tape = TapeFolder::open(&scratch.folder, is_protected).unwrap();
    let (mut cartridge, mut bus) = (Rig::<Cartridge>::new(), Rig::<Gpib>::new());
    cartridge.device.insert(tape.clone());
    (bus.device).attach(FLASH_DRIVE, Box::new(FlashDrive::new(tape)));
    bus.device.attach(FLASH_DRIVE + 1, Box::<Echo>::default());

    for Step { action, bytes } in &steps {
        match (action, &bytes[..]) {
            (b'C', [number, command, data @ ..]) => {
                cartridge.write(NUMBER, &[*number]);
                cartridge.write(CONTROL, &[command % 16]);
                cartridge.write(DATA, data);
                cartridge.read_some();
            }
            (b'c', pairs) => cartridge.access(pairs),
            (b'L', [command, data @ .., last]) => {
                bus.address(LISTEN, *command);
                bus.write(DATA, data.strip_prefix(b"/").unwrap_or(data));
                bus.write(CONTROL, &[EOI]);
                bus.write(DATA, &[*last]);
            }
            (b'T', [command, ..]) => {
                bus.address(TALK, *command);
                bus.read_some();
            }
            (b'g', pairs) => bus.access(pairs),
            _ => {}
        }
    }
    let _ = cartridge.device.finish(is_cut_short);
    let drive: &mut FlashDrive = bus.device.device_mut(FLASH_DRIVE).unwrap();
    let _ = drive.finish(is_cut_short);

    assert_eq!(scratch.outside(), outside);
    assert_eq!(is_protected.then(|| scratch.inside()), inside);
});
