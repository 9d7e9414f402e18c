//! The registers by name, for a debugger.

use coldstart_cpu::{CpuState, Register};
use m68k::core::cpu::SFLAG_SET;
use m68k::core::execute::RUN_MODE_NORMAL;

use crate::M68000;
use crate::pins::ADDRESS_MASK;

const GENERAL: [&str; 16] = [
    "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "A0", "A1", "A2", "A3", "A4", "A5", "A6", "A7",
];

/// Where the crate keeps the supervisor's stack pointer during user mode.
const SAVED_SSP: usize = SFLAG_SET as usize;

impl CpuState for M68000 {
    fn pc(&self) -> u32 {
        self.core.pc & ADDRESS_MASK
    }

    fn set_pc(&mut self, address: u32) {
        self.core.pc = address;
        self.core.invalidate_prefetch();
        self.core.stopped = 0;
        self.core.run_mode = RUN_MODE_NORMAL;
        self.halted = false;
    }

    fn registers(&self) -> Vec<Register> {
        let core = &self.core;
        let ssp = if core.is_supervisor() {
            core.sp()
        } else {
            core.sp[SAVED_SSP]
        };
        let register = |name, bits, value| Register { name, bits, value };
        let control = [
            register("USP", 32, core.get_usp()),
            register("SSP", 32, ssp),
            register("SR", 16, core.get_sr().into()),
        ];
        let general = GENERAL.into_iter().zip(core.dar);
        let general = general.map(|(name, value)| register(name, 32, value));
        general.chain(control).collect()
    }

    fn set_register(&mut self, name: &str, value: u32) -> bool {
        let core = &mut self.core;
        match name.to_ascii_uppercase().as_str() {
            "USP" => core.set_usp(value),
            "SSP" if core.is_supervisor() => core.set_sp(value),
            "SSP" => core.sp[SAVED_SSP] = value,
            "SR" => core.set_sr(value as u16),
            name => match GENERAL.iter().position(|&known| known == name) {
                Some(index) => core.dar[index] = value,
                None => return false,
            },
        }
        true
    }

    fn is_halted(&self) -> bool {
        self.halted
    }

    fn is_idle(&self) -> bool {
        !self.halted && self.core.stopped != 0
    }
}
