//! The instructions that cannot be left to the crate alone.
//!
//! They run on a core of their own, over `dyn Bus`. That leaves the ordinary core's decoder and
//! executor with one caller each, which the compiler must have to merge them.

use coldstart_cpu::Bus;
use mos6502::Variant;
use mos6502::instruction::AddressingMode::{AbsoluteX, AbsoluteY, IndirectIndexedY};
use mos6502::instruction::Instruction::*;
use mos6502::registers::Status;

use crate::{Activity, Core, Mos6502, decimal, masks_irq, timing, unstable};

/// When an opcode is special. The bit for decimal mode is the status register's own.
pub(crate) const ALWAYS: u8 = 0x01;
pub(crate) const WHILE_IRQ_WAITS: u8 = 0x02;
pub(crate) const IN_DECIMAL_MODE: u8 = Status::PS_DECIMAL_MODE.bits();

pub(crate) fn conditions<V: Variant>() -> [u8; 256] {
    std::array::from_fn(|opcode| match V::decode(opcode as u8) {
        None | Some((BRA | BBR(_) | BBS(_) | WAI | STP | JAM | NOPAX | NOPAX8, _)) => ALWAYS,
        Some((
            ASL | LSR | ROL | ROR | INC | DEC | SLO | RLA | SRE | RRA | DCP | ISC,
            AbsoluteX | AbsoluteY | IndirectIndexedY,
        )) => ALWAYS,
        Some((CLI | SEI | PLP | RTI, _)) => WHILE_IRQ_WAITS,
        Some((ADC | SBC | USBC, _)) => IN_DECIMAL_MODE,
        Some(_) => 0,
    })
}

impl Mos6502 {
    /// Does a special instruction. False if it stopped the CPU, or may have let an IRQ in.
    #[inline(never)]
    pub(crate) fn special_instruction<V: Variant>(
        &mut self,
        bus: &mut dyn Bus,
        variant: V,
    ) -> bool {
        let mut core = Core::new(crate::Pins(bus), variant);
        core.registers = self.registers;
        let more = self.execute(&mut core);
        self.registers = core.registers;
        core.memory.0.spend(core.cycles as u32);
        more
    }

    fn execute<B: Bus + ?Sized, V: Variant>(&mut self, core: &mut Core<B, V>) -> bool {
        let Some(decoded @ (instruction, ..)) = core.fetch_next_and_decode() else {
            unstable::execute(core);
            return true;
        };
        match instruction {
            ADC | SBC | USBC => decimal::execute(core, self.model, decoded),
            _ => timing::execute(core, self.model, decoded),
        }
        match instruction {
            CLI | SEI | PLP => self.polled_mask = Some(masks_irq(&self.registers)),
            RTI => {}
            WAI => self.activity = Activity::Waiting,
            STP | JAM => {
                self.activity = Activity::Halted;
                core.registers.program_counter = self.registers.program_counter;
            }
            _ => return true,
        }
        false
    }
}
