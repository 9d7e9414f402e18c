//! A booted board, and seeded choices.

use coldstart::Machine;
use coldstart_asm::{Options, assemble_str};
use coldstart_devices::console::Mode;

pub struct Basic(pub Machine);

impl Basic {
    pub fn new() -> Self {
        Self(coldstart::boot("ehbasic").unwrap())
    }

    /// What a line prints, without its echo, the prompt and the line ends around them.
    pub fn ask(&mut self, line: &str) -> String {
        self.0.type_line(line.as_bytes(), Mode::NO_ECHO);
        let printed = self.0.run_until_waiting().unwrap();
        let text = String::from_utf8_lossy(&printed).replace('\r', "");
        let answer = text.strip_suffix("Ready\n").unwrap_or(&text);
        answer.trim_matches('\n').to_owned()
    }

    /// Types lines that must print nothing.
    #[track_caller]
    pub fn tell(&mut self, lines: &str) {
        for line in lines.lines() {
            assert_eq!(self.ask(line), "", "{line}");
        }
    }

    pub fn write(&mut self, address: u32, bytes: &[u8]) {
        for (at, &byte) in (address..).zip(bytes) {
            assert!(self.0.poke(at, byte));
        }
    }

    pub fn read<const N: usize>(&self, address: u32) -> [u8; N] {
        std::array::from_fn(|offset| self.0.peek(address + offset as u32).unwrap())
    }

    /// Assembles a routine at $F0000.
    pub fn assemble(&mut self, source: &str) {
        let source = format!(" cpu 68000\n org $F0000\n{source}\n");
        let assembly = assemble_str("routine.asm", &source, &Options::default()).unwrap();
        for segment in &assembly.segments {
            self.write(segment.address, &segment.bytes);
        }
    }
}
