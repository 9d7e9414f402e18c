//! The NMOS 6502 and the WDC 65C02, over the `mos6502` crate.
//!
//! | pin | how the bus drives it |
//! | --- | --- |
//! | IRQ | the [`IRQ`] bit of [`Bus::interrupts`]: a level |
//! | NMI | the [`NMI`] bit: taken once each time that it becomes active |
//!
//! The crate decodes and executes, but for a short cut that the most frequent opcodes take.
//! Interrupts and waiting are done here, and so are the cycle counts, flags and opcodes in which
//! the crate differs from the chips. An instruction makes its accesses at the clock of its
//! start, and none of the chips' dummy accesses. One that goes to the crate reads its opcode twice.
//! JAM and STP halt the CPU; WAI makes it idle.

mod decimal;
mod frequent;
mod special;
mod state;
mod timing;
mod unstable;

use coldstart_cpu::{Bus, Cpu, IRQ, NMI};
use mos6502::Variant;
use mos6502::instruction::{Nmos6502, W65C02S};
use mos6502::memory::{IRQ_INTERRUPT_VECTOR_LO, NMI_INTERRUPT_VECTOR_LO, RESET_VECTOR_LO};
use mos6502::registers::{Registers, Status};

const INTERRUPT_CLOCKS: u32 = 7;

type Core<'a, B, V> = mos6502::cpu::CPU<Pins<'a, B>, V>;

/// Our bus, as the crate wants it.
struct Pins<'a, B: ?Sized>(&'a mut B);

impl<B: Bus + ?Sized> mos6502::memory::Bus for Pins<'_, B> {
    #[inline(always)]
    fn get_byte(&mut self, address: u16) -> u8 {
        self.0.read(address.into())
    }

    #[inline(always)]
    fn set_byte(&mut self, address: u16, value: u8) {
        self.0.write(address.into(), value);
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Model {
    Nmos,
    Wdc,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Activity {
    Running,
    Waiting,
    Halted,
}

/// A CPU of the 6502 family.
#[derive(Debug, Clone)]
pub struct Mos6502 {
    model: Model,
    /// For each opcode, the conditions in which it is special.
    special: [u8; 256],
    registers: Registers,
    activity: Activity,
    nmi_was_active: bool,
    /// The I flag as it was before CLI, SEI or PLP, which change it after IRQ has been polled.
    polled_mask: Option<bool>,
}

impl Mos6502 {
    /// The original chip, with its undocumented opcodes.
    pub fn nmos() -> Self {
        Self::new(Model::Nmos, special::conditions::<Nmos6502>())
    }

    /// The W65C02S, with the bit instructions, WAI and STP.
    pub fn wdc65c02() -> Self {
        Self::new(Model::Wdc, special::conditions::<W65C02S>())
    }

    fn new(model: Model, special: [u8; 256]) -> Self {
        Self {
            model,
            special,
            registers: Registers::new(),
            activity: Activity::Running,
            nmi_was_active: false,
            polled_mask: None,
        }
    }

    /// Does what comes ahead of the next instruction; false if nothing does.
    fn attend(&mut self, bus: &mut impl Bus) -> bool {
        if self.activity == Activity::Halted {
            return true;
        }
        let lines = bus.interrupts();
        let (irq, nmi) = (lines & IRQ != 0, lines & NMI != 0);
        let nmi_edge = nmi && !self.nmi_was_active;
        self.nmi_was_active = nmi;
        let masked = self
            .polled_mask
            .take()
            .unwrap_or(masks_irq(&self.registers));
        if irq || nmi_edge {
            // Even a masked IRQ ends WAI.
            self.activity = Activity::Running;
        }
        if nmi_edge {
            self.interrupt(bus, NMI_INTERRUPT_VECTOR_LO);
        } else if irq && !masked {
            self.interrupt(bus, IRQ_INTERRUPT_VECTOR_LO);
        } else if self.activity == Activity::Waiting {
            bus.idle();
        } else {
            return false;
        }
        true
    }

    fn interrupt(&mut self, bus: &mut impl Bus, vector: u16) {
        let [low, high] = self.registers.program_counter.to_le_bytes();
        let status = (self.registers.status | Status::PS_UNUSED) - Status::PS_BRK;
        for byte in [high, low, status.bits()] {
            bus.write(self.registers.stack_pointer.to_u16().into(), byte);
            self.registers.stack_pointer.decrement();
        }
        self.enter(bus, vector);
    }

    fn enter(&mut self, bus: &mut impl Bus, vector: u16) {
        self.registers.status.insert(Status::PS_DISABLE_INTERRUPTS);
        if self.model == Model::Wdc {
            self.registers.status.remove(Status::PS_DECIMAL_MODE);
        }
        let target = [bus.read(vector.into()), bus.read(u32::from(vector) + 1)];
        self.registers.program_counter = u16::from_le_bytes(target);
        bus.spend(INTERRUPT_CLOCKS);
    }

    /// Does one instruction, and with `keep_going` more until something needs attention.
    fn instructions(&mut self, bus: &mut impl Bus, keep_going: bool) {
        match self.model {
            Model::Nmos => self.instructions_of(Nmos6502, bus, keep_going),
            Model::Wdc => self.instructions_of(W65C02S, bus, keep_going),
        }
    }

    fn instructions_of(
        &mut self,
        variant: impl Variant + Copy,
        bus: &mut impl Bus,
        keep_going: bool,
    ) {
        let irq = bus.interrupts() & IRQ != 0;
        let standing = special::ALWAYS | if irq { special::WHILE_IRQ_WAITS } else { 0 };
        let mut core = Core::new(Pins(bus), variant);
        core.registers = self.registers;
        loop {
            let opcode = core.memory.0.read(core.registers.program_counter.into());
            let conditions = standing | core.registers.status.bits() & special::IN_DECIMAL_MODE;
            if self.special[usize::from(opcode)] & conditions == 0 {
                let clocks = frequent::execute(opcode, &mut core.registers, core.memory.0);
                let clocks = clocks.unwrap_or_else(|| {
                    core.single_step();
                    std::mem::take(&mut core.cycles) as u32
                });
                core.memory.0.spend(clocks);
            } else {
                self.registers = core.registers;
                if !self.special_instruction(core.memory.0, variant) {
                    return;
                }
                core.registers = self.registers;
            }
            if !keep_going || !core.memory.0.in_time() {
                break;
            }
        }
        self.registers = core.registers;
    }
}

fn masks_irq(registers: &Registers) -> bool {
    registers.status.contains(Status::PS_DISABLE_INTERRUPTS)
}

impl<B: Bus> Cpu<B> for Mos6502 {
    fn reset(&mut self, bus: &mut B) {
        self.activity = Activity::Running;
        self.nmi_was_active = bus.interrupts() & NMI != 0;
        self.polled_mask = None;
        // Reset is an interrupt whose three pushes write nothing.
        let stack = &mut self.registers.stack_pointer.0;
        *stack = stack.wrapping_sub(3);
        self.enter(bus, RESET_VECTOR_LO);
    }

    fn step(&mut self, bus: &mut B) {
        if !self.attend(bus) {
            self.instructions(bus, false);
        }
    }

    fn is_at_instruction(&self, bus: &B) -> bool {
        let (irq, nmi) = (bus.interrupts() & IRQ != 0, bus.interrupts() & NMI != 0);
        let masked = self.polled_mask.unwrap_or(masks_irq(&self.registers));
        let is_interrupted = (nmi && !self.nmi_was_active) || (irq && !masked);
        match self.activity {
            Activity::Running => !is_interrupted,
            Activity::Waiting => irq && !is_interrupted,
            Activity::Halted => false,
        }
    }

    fn run(&mut self, bus: &mut B) {
        while bus.in_time() && self.activity != Activity::Halted {
            if !self.attend(bus) {
                let irq_is_due = bus.interrupts() & IRQ != 0 && !masks_irq(&self.registers);
                self.instructions(bus, !irq_is_due);
            }
        }
    }
}
