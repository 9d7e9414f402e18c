//! A 68000 with nothing but RAM and the number routines.

use std::collections::HashMap;
use std::path::Path;

use coldstart_68000::M68000;
use coldstart_asm::{Options, assemble_file};
use coldstart_cpu::{Bus, Cpu, CpuState};

use crate::numbers::{MAXN, SMALLEST};

const STACK: u32 = 0xF000;
/// Room for text.
pub const TEXT: u32 = 0xF100;
const MOST_STEPS: usize = 100_000;
/// The registers that every routine keeps, and what the rig has in them.
const KEPT: [&str; 7] = ["D6", "D7", "A2", "A3", "A4", "A5", "A6"];
const KEPT_VALUE: u32 = 0xDEAD_BEEF;

struct Ram(Vec<u8>);

impl Bus for Ram {
    fn read(&mut self, address: u32) -> u8 {
        self.0[address as usize]
    }

    fn write(&mut self, address: u32, value: u8) {
        self.0[address as usize] = value;
    }

    fn spend(&mut self, _clocks: u32) {}

    fn in_time(&self) -> bool {
        true
    }

    fn idle(&mut self) {}
}

/// How a routine ended.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Outcome {
    Value(f64),
    /// A SIZE error, and the value that goes with it.
    Size(u8, f64),
    Error(u32),
}

pub struct Rig {
    cpu: M68000,
    ram: Ram,
    symbols: HashMap<String, u32>,
}

impl Rig {
    pub fn new() -> Self {
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/tek_maths/rig.asm");
        let assembly = assemble_file(&source, &Options::default()).unwrap();
        let symbols = assembly.symbols.into_iter();
        let mut rig = Self {
            cpu: M68000::new(),
            ram: Ram(vec![0; 0x10000]),
            symbols: symbols.map(|s| (s.name, s.value as u32)).collect(),
        };
        for segment in &assembly.segments {
            rig.write(segment.address, &segment.bytes);
        }
        rig.cpu.reset(&mut rig.ram);
        for name in ["D0", "D1", "D2", "D3", "D4", "D5", "A0", "A1"] {
            rig.set(name, !KEPT_VALUE);
        }
        for name in KEPT {
            rig.set(name, KEPT_VALUE);
        }
        rig.run("maths_init");
        rig
    }

    pub fn write(&mut self, address: u32, bytes: &[u8]) {
        self.ram.0[address as usize..][..bytes.len()].copy_from_slice(bytes);
    }

    pub fn set(&mut self, register: &str, value: u32) {
        assert!(self.cpu.set_register(register, value));
    }

    pub fn get(&self, register: &str) -> u32 {
        let registers = self.cpu.registers();
        registers.iter().find(|r| r.name == register).unwrap().value
    }

    pub fn set_unit(&mut self, unit: &str) {
        let unit = self.symbols[unit] as u16;
        self.write(self.symbols["angle_unit"], &unit.to_be_bytes());
    }

    /// The bits in D0:D1.
    pub fn result(&self) -> u64 {
        u64::from(self.get("D0")) << 32 | u64::from(self.get("D1"))
    }

    /// Calls a routine with the registers as they are. False if it ended at `basic_error`.
    pub fn run(&mut self, routine: &str) -> bool {
        let (returned, failed) = (self.symbols["returned"], self.symbols["basic_error"]);
        self.write(STACK - 4, &returned.to_be_bytes());
        self.set("A7", STACK - 4);
        self.cpu.set_pc(self.symbols[routine]);
        for _ in 0..MOST_STEPS {
            self.cpu.step(&mut self.ram);
            if self.cpu.pc() == failed {
                KEPT.iter().for_each(|name| self.set(name, KEPT_VALUE));
                return false;
            }
            if self.cpu.pc() == returned {
                for register in self.cpu.registers() {
                    let lost = KEPT.contains(&register.name) && register.value != KEPT_VALUE;
                    assert!(!lost, "{routine} changed {}", register.name);
                }
                assert_eq!(self.get("A7"), STACK, "{routine} moved the stack");
                return true;
            }
        }
        panic!("{routine} did not return");
    }

    /// Calls a routine with x and y.
    pub fn call(&mut self, routine: &str, x: f64, y: f64) -> Outcome {
        for (high, low, value) in [("D0", "D1", x), ("D2", "D3", y)] {
            self.set(high, (value.to_bits() >> 32) as u32);
            self.set(low, value.to_bits() as u32);
        }
        if !self.run(routine) {
            return Outcome::Error(self.get("D0"));
        }
        let value = f64::from_bits(self.result());
        match self.take_size_error() {
            0 => Outcome::Value(value),
            error => Outcome::Size(error, value),
        }
    }

    /// The result of a call that must give a proper number and no error.
    pub fn value(&mut self, routine: &str, x: f64, y: f64) -> f64 {
        match self.call(routine, x, y) {
            Outcome::Value(value)
                if (SMALLEST..=MAXN).contains(&value.abs()) || value.to_bits() == 0 =>
            {
                value
            }
            other => panic!("{routine}({x:e}, {y:e}) gave {other:?}"),
        }
    }

    pub fn take_size_error(&mut self) -> u8 {
        std::mem::take(&mut self.ram.0[self.symbols["size_error"] as usize])
    }

    /// The text from [`TEXT`] up to A0.
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.ram.0[TEXT as usize..self.get("A0") as usize]).into_owned()
    }

    /// What the flags say to the signed branches.
    pub fn ordering(&self) -> std::cmp::Ordering {
        let flag = |bit: u32| self.get("SR") >> bit & 1 == 1;
        match (flag(2), flag(3) != flag(1)) {
            (true, _) => std::cmp::Ordering::Equal,
            (_, true) => std::cmp::Ordering::Less,
            _ => std::cmp::Ordering::Greater,
        }
    }
}
