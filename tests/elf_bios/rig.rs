//! An Elf with its firmware and no BASIC, whose entries a test can call.

use std::path::Path;

use coldstart::{Description, Image, Machine, Setup};
use coldstart_devices::console::{Mode, Report};

const CALLER: u32 = 0x2000;
const STACK: u32 = 0x1FFF;
/// What docs/elf-bios.md promises.
const STACK_NEEDED: u32 = 16;
const STEP_LIMIT: u32 = 200_000;
const SEP_R4: u8 = 0xD4;

const ROM: &str = "
        cpu     1802
        include \"firmware.asm\"
basic_start:
        idl";

pub struct Elf {
    pub machine: Machine,
    /// The bytes that follow the next call.
    pub inline: Vec<u8>,
}

impl Elf {
    pub fn new() -> Self {
        Self::without(&[])
    }

    /// The built-in Elf, less some of its devices.
    pub fn without(devices: &[&str]) -> Self {
        let lines = include_str!("../../machines/elf.ron").lines();
        let kept = lines.filter(|line| !devices.iter().any(|device| line.contains(device)));
        let file = kept.collect::<Vec<_>>().join("\n");
        let description = Description::parse(&file, Path::new("elf.ron")).unwrap();
        let name = concat!(env!("CARGO_MANIFEST_DIR"), "/roms-src/elf/test.asm");
        let assembly = coldstart_asm::assemble_str(name, ROM, &Default::default()).unwrap();
        let mut setup = Setup::default();
        setup.roms.push(Image::from_assembly("firmware", assembly));
        let mut machine = Machine::new(description, &setup).unwrap();
        machine.run(100_000);
        assert!(machine.cpu().is_idle(), "reset does not reach basic_start");
        Self {
            machine,
            inline: Vec::new(),
        }
    }

    /// Calls an entry with `inputs`, and gives the registers named as `results`. Checks that every
    /// other register but D, DF and RE.0 is kept.
    pub fn call<const N: usize>(
        &mut self,
        entry: u16,
        inputs: &[(&str, u32)],
        results: [&str; N],
    ) -> [u32; N] {
        let mut code = vec![SEP_R4];
        code.extend(entry.to_be_bytes());
        code.append(&mut self.inline);
        self.store(CALLER, &code);
        for n in [0, 1, 6, 7, 8, 9, 10, 11, 12, 13, 15] {
            self.set(&[(&format!("R{n:X}"), 0x8421 + 0x0305 * n)]);
        }
        self.set(&[("R2", STACK), ("X", 7), ("D", 0xA5)]);
        self.set(inputs);
        self.machine.cpu_mut().set_pc(CALLER);
        let before = self.machine.cpu().registers();

        self.run_to(CALLER + code.len() as u32);

        assert_eq!(self.get(["P", "X"]), [3, 2]);
        for (old, new) in before.iter().zip(self.machine.cpu().registers()) {
            let kept_bits = match old.name {
                "D" | "DF" | "X" | "R3" => 0,
                name if results.contains(&name) => 0,
                "RE" => 0xFF00,
                _ => 0xFFFF,
            };
            let name = old.name;
            assert_eq!(
                old.value & kept_bits,
                new.value & kept_bits,
                "{entry:04X} changes {name}"
            );
        }
        self.get(results)
    }

    /// Steps, while spoiling the bytes below R2 as the Pixie's interrupt may at any time.
    pub fn run_to(&mut self, address: u32) {
        let [top] = self.get(["R2"]);
        for _ in 0..STEP_LIMIT {
            self.machine.step();
            let [stack] = self.get(["R2"]);
            assert!(stack + STACK_NEEDED > top, "too much stack");
            self.store(stack - 2, &[0xEE; 2]);
            if self.machine.cpu().pc() == address {
                return;
            }
        }
        panic!("{address:04X} is never reached");
    }

    pub fn set(&mut self, registers: &[(&str, u32)]) {
        for &(name, value) in registers {
            assert!(self.machine.cpu_mut().set_register(name, value));
        }
    }

    pub fn get<const N: usize>(&self, names: [&str; N]) -> [u32; N] {
        let registers = self.machine.cpu().registers();
        names.map(|name| {
            registers
                .iter()
                .find(|known| known.name == name)
                .unwrap()
                .value
        })
    }

    pub fn store(&mut self, address: u32, bytes: &[u8]) {
        for (address, &byte) in (address..).zip(bytes) {
            self.machine.poke(address, byte);
        }
    }

    pub fn store_text(&mut self, address: u32, text: &str) {
        self.store(address, format!("{text}\0").as_bytes());
    }

    pub fn text(&self, addresses: std::ops::Range<u32>) -> String {
        addresses
            .map(|address| char::from(self.machine.peek(address).unwrap()))
            .collect()
    }

    /// Queues keys that a running program gets only by saying that it waits.
    pub fn type_keys(&mut self, keys: &str, mode: Mode) {
        let now = self.machine.now();
        self.machine.console_mut().report(Report::Busy, now);
        self.machine.console_mut().type_keys(keys.as_bytes(), mode);
    }

    pub fn printed(&mut self) -> String {
        String::from_utf8(self.machine.console_mut().take_output()).unwrap()
    }
}
