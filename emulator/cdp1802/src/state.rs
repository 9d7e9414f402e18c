//! The registers by name, for a debugger.

use coldstart_cpu::{CpuState, Register};

use crate::Cdp1802;

const SCRATCHPAD: [&str; 16] = [
    "R0", "R1", "R2", "R3", "R4", "R5", "R6", "R7", "R8", "R9", "RA", "RB", "RC", "RD", "RE", "RF",
];

impl CpuState for Cdp1802 {
    fn pc(&self) -> u32 {
        self.address(self.p)
    }

    fn set_pc(&mut self, address: u32) {
        *self.register(self.p) = address as u16;
        self.idle = false;
    }

    fn registers(&self) -> Vec<Register> {
        let register = |name, bits, value| Register { name, bits, value };
        let control = [
            register("D", 8, self.d.into()),
            register("DF", 1, self.df.into()),
            register("P", 4, self.p.into()),
            register("X", 4, self.x.into()),
            register("T", 8, self.t.into()),
            register("IE", 1, self.ie.into()),
            register("Q", 1, self.q.into()),
        ];
        let scratchpad = SCRATCHPAD.into_iter().zip(self.r);
        let scratchpad = scratchpad.map(|(name, value)| register(name, 16, value.into()));
        control.into_iter().chain(scratchpad).collect()
    }

    fn set_register(&mut self, name: &str, value: u32) -> bool {
        match name.to_ascii_uppercase().as_str() {
            "D" => self.d = value as u8,
            "DF" => self.df = value & 1 != 0,
            "P" => self.p = value as u8 & 0xF,
            "X" => self.x = value as u8 & 0xF,
            "T" => self.t = value as u8,
            "IE" => self.ie = value & 1 != 0,
            "Q" => self.q = value & 1 != 0,
            name => match SCRATCHPAD.iter().position(|&known| known == name) {
                Some(n) => self.r[n] = value as u16,
                None => return false,
            },
        }
        true
    }

    fn is_halted(&self) -> bool {
        false
    }

    fn is_idle(&self) -> bool {
        self.idle
    }
}
