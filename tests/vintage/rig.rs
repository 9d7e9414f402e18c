//! Runs single operations and routines of the ROM.

use std::collections::HashMap;

use coldstart::{Machine, Stop};
use coldstart_devices::console::Report;

const LEFT_SLOT: u8 = 100;
const RIGHT_SLOT: u8 = 101;
const USER_PAGE: u32 = 0x0300;
/// Where every call ends, in a jump to itself.
const REST: u16 = 0x0380;
const JSR: u8 = 0x20;
const JMP: u8 = 0x4C;
const SLICE: u64 = 250;
const CLOCK_LIMIT: u64 = 1_000_000;

/// A number, or the message of an error.
pub type Outcome = Result<f32, String>;

pub struct Rom {
    machine: Machine,
    symbols: HashMap<String, u32>,
    /// Whether a number that could be an integer is given to the ROM as one.
    pub uses_integers: bool,
}

impl Rom {
    pub fn new() -> Self {
        let machine = coldstart::boot("vintage").unwrap();
        let symbols = machine.symbols().iter();
        Self {
            symbols: symbols.map(|(at, name)| (name.to_owned(), at)).collect(),
            machine,
            uses_integers: true,
        }
    }

    pub fn binary(&mut self, name: &str, left: f32, right: f32) -> Outcome {
        for (slot, value) in [(LEFT_SLOT, left), (RIGHT_SLOT, right)] {
            let pages = ["slot_0", "slot_1", "slot_2", "slot_e"];
            for (page, byte) in pages.into_iter().zip(self.encode(value)) {
                self.store(self.symbols[page] + u32::from(slot), &[byte]);
            }
        }
        self.operate(&format!("op_{name}_slots"), &[LEFT_SLOT, RIGHT_SLOT])
    }

    pub fn unary(&mut self, name: &str, value: f32) -> Outcome {
        self.store(self.symbols["acc_0"], &self.encode(value));
        self.operate(&format!("op_{name}"), &[])
    }

    pub fn format(&mut self, value: f32) -> String {
        self.store(self.symbols["acc_0"], &self.encode(value));
        self.call("format_number").unwrap();
        let registers = self.machine.cpu().registers();
        let length = registers.iter().find(|each| each.name == "X").unwrap();
        let text = self.bytes(self.symbols["number_text"]);
        text.take(length.value as usize).map(char::from).collect()
    }

    pub fn parse(&mut self, text: &str) -> Outcome {
        let buffer = self.symbols["line_buffer"];
        self.store(buffer, text.as_bytes());
        self.store(self.symbols["scan"], &(buffer as u16).to_le_bytes());
        self.store(self.symbols["scan_end"], &[text.len().try_into().unwrap()]);
        self.call("parse_signed_number")
    }

    fn operate(&mut self, handler: &str, operands: &[u8]) -> Outcome {
        // The operation that raises an error is a jump to any address.
        let (operation, leave) = ([self.opcode(handler)], [self.opcode("op_error")]);
        let code = [&operation, operands, &leave, &REST.to_le_bytes()].concat();
        self.store(USER_PAGE, &code);
        self.store(self.symbols["ip"], &(USER_PAGE as u16).to_le_bytes());
        self.run(self.symbols["fetch"])
    }

    fn opcode(&self, handler: &str) -> u8 {
        let (table, handler) = (self.symbols["operations"], self.symbols[handler]);
        let mut opcodes = (0..=u8::MAX).step_by(2);
        let opcode = opcodes.find(|&opcode| self.word(table + u32::from(opcode)) == handler);
        opcode.unwrap()
    }

    fn call(&mut self, routine: &str) -> Outcome {
        let [low, high] = (self.symbols[routine] as u16).to_le_bytes();
        self.store(USER_PAGE, &[JSR, low, high, JMP]);
        self.store(USER_PAGE + 4, &REST.to_le_bytes());
        self.run(USER_PAGE)
    }

    fn run(&mut self, start: u32) -> Outcome {
        let [low, high] = REST.to_le_bytes();
        self.store(REST.into(), &[JMP, low, high]);
        let now = self.machine.now();
        self.machine.console_mut().report(Report::Busy, now);
        let cpu = self.machine.cpu_mut();
        cpu.set_pc(start);
        cpu.set_register("Y", 0);
        cpu.set_register("S", 0xFF);
        for _ in 0..CLOCK_LIMIT / SLICE {
            let stop = self.machine.run(SLICE);
            if self.machine.cpu().pc() == REST.into() {
                return Ok(self.accumulator());
            } else if stop == Stop::Waiting {
                let screen = String::from_utf8(self.machine.console_mut().take_output()).unwrap();
                return Err(screen.lines().next().unwrap()[1..].to_owned());
            }
        }
        panic!("the routine does not end");
    }

    fn encode(&self, value: f32) -> [u8; 4] {
        if value == 0.0 || (self.uses_integers && f32::from(value as i16) == value) {
            let [low, high] = (value as i16).to_le_bytes();
            return [low, high, 0xA5, 0];
        }
        let [low, middle, high, top] = value.to_bits().to_le_bytes();
        [low, middle, high & 0x7F | top & 0x80, top << 1 | high >> 7]
    }

    fn accumulator(&self) -> f32 {
        let bytes: Vec<u8> = self.bytes(self.symbols["acc_0"]).take(4).collect();
        match bytes[..] {
            [low, high, _, 0] => i16::from_le_bytes([low, high]).into(),
            [low, middle, high, exponent] => f32::from_le_bytes([
                low,
                middle,
                high & 0x7F | exponent << 7,
                high & 0x80 | exponent >> 1,
            ]),
            _ => unreachable!(),
        }
    }

    fn bytes(&self, from: u32) -> impl Iterator<Item = u8> {
        (from..).map(|at| self.machine.peek(at).unwrap())
    }

    fn word(&self, at: u32) -> u32 {
        let byte = |at| u32::from(self.machine.peek(at).unwrap());
        byte(at) | byte(at + 1) << 8
    }

    fn store(&mut self, at: u32, bytes: &[u8]) {
        for (at, &byte) in (at..).zip(bytes) {
            self.machine.poke(at, byte);
        }
    }
}

/// Checks a result against the host's. The ROM has no infinity and no subnormal numbers, and so
/// rounds to 24 bits just below the smallest number too, where the host has one bit fewer.
#[track_caller]
pub fn assert_exact(got: Outcome, host: f32, what: std::fmt::Arguments) {
    let expected = match host {
        _ if host.is_infinite() => Err("OVERFLOW".to_owned()),
        _ if host.abs() == f32::MIN_POSITIVE && got == Ok(0.0) => return,
        _ if host.is_subnormal() => Ok(0.0),
        _ => Ok(host),
    };
    assert_eq!(got, expected, "{what}");
}
