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

/// SplitMix64.
pub struct Dice(pub u64);

impl Dice {
    pub fn bits(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        ((mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB) >> 32) as u32
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.bits() as usize % limit
    }

    pub fn between(&mut self, low: i32, high: i32) -> i32 {
        low + self.below((high - low + 1) as usize) as i32
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}
