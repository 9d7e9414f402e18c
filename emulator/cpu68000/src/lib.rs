//! The Motorola 68000, over the `m68k` crate's counted path, with a short cut for the most
//! frequent instructions.
//!
//! | pins | how the bus drives them |
//! | --- | --- |
//! | A1-A23 | addresses have 24 bits; a long is two word accesses |
//! | IPL0-IPL2 | the highest bit of [`Bus::interrupts`], autovectored. Level 7 is taken once each time that it becomes active, and whenever the mask is lower |
//! | BERR | an error from one of the bus's `try_` methods |
//!
//! An instruction makes its accesses at the clock of its start. STOP makes the CPU idle, and a
//! fault while it takes a bus or address error halts it. The RESET instruction only takes time.

mod faults;
mod frequent;
mod pins;
mod state;

use coldstart_cpu::{Bus, Cpu};
use m68k::{CpuCore, StepResult};

use pins::Pins;

const RESET_CLOCKS: u32 = 40;
const UNMASKABLE: u8 = 7;

/// A 68000.
#[derive(Debug)]
pub struct M68000 {
    core: Box<CpuCore>,
    halted: bool,
    /// The interrupt level when it was last looked at.
    level: u8,
}

impl M68000 {
    /// A CPU that has yet to be reset.
    pub fn new() -> Self {
        Self {
            core: Box::default(),
            halted: false,
            level: 0,
        }
    }

    fn accepts(&self, level: u8) -> bool {
        let is_edge = level == UNMASKABLE && self.level != UNMASKABLE;
        is_edge || u32::from(level) > self.core.int_mask >> 8
    }

    /// Enters an interrupt if one is due.
    fn take_interrupt<B: Bus>(&mut self, pins: &mut Pins<B>) -> bool {
        let level = interrupt_level(pins.bus);
        let is_due = self.accepts(level);
        self.level = level;
        if !is_due {
            return false;
        }
        // The crate goes back to these if the entry faults.
        self.core.dar_save = self.core.dar;
        self.core.sr_save = self.core.get_sr();
        self.core.ppc = self.core.pc;
        self.core.set_irq(level);
        // With no clocks to spend, the crate enters the interrupt and goes no further.
        let clocks = self.core.execute(pins, 0);
        pins.bus.spend(clocks as u32);
        self.check_for_fault(pins);
        true
    }

    /// Enters an interrupt or does an instruction. With `keep_going` and no interrupt waiting,
    /// does more until time runs out or one is out of the ordinary.
    #[inline(never)]
    fn advance<B: Bus>(&mut self, bus: &mut B, keep_going: bool) {
        let pins = &mut Pins::new(bus);
        if self.halted || self.take_interrupt(pins) {
            return;
        }
        let keep_going = keep_going && self.level == 0;
        loop {
            while let Some(clocks) = frequent::execute(&mut self.core, pins.bus) {
                pins.bus.spend(clocks);
                if !keep_going || !pins.bus.in_time() {
                    return;
                }
            }
            match self.core.step(pins) {
                StepResult::Ok { cycles } => pins.bus.spend(cycles as u32),
                StepResult::Stopped => return pins.bus.idle(),
                trap => self.take_trap(pins, trap),
            }
            // Every fault starts an exception, or strikes during one.
            if self.core.last_exception_vector.is_some() {
                return self.check_for_fault(pins);
            }
            if !keep_going || self.core.stopped != 0 || !pins.bus.in_time() {
                return;
            }
        }
    }

    /// The crate hands traps to its host; ours go through the vector table.
    #[cold]
    fn take_trap<B: Bus>(&mut self, pins: &mut Pins<B>, trap: StepResult) {
        let core = &mut self.core;
        let clocks = match trap {
            StepResult::AlineTrap { .. } => core.take_aline_exception(pins),
            StepResult::FlineTrap { .. } => core.take_fline_exception(pins),
            StepResult::TrapInstruction { trap_num } => {
                let mut clocks = core.take_trap_exception(pins, trap_num);
                if core.check_trace() && !faults::is_faulted(core) {
                    clocks += core.exception_trace(pins);
                }
                clocks
            }
            _ => core.take_illegal_exception(pins),
        };
        pins.bus.spend(clocks as u32);
    }

    fn check_for_fault<B: Bus>(&mut self, pins: &mut Pins<B>) {
        self.halted = faults::finish(&mut self.core, pins).is_err();
    }
}

fn interrupt_level(bus: &impl Bus) -> u8 {
    (bus.interrupts() | 1).ilog2() as u8
}

impl Default for M68000 {
    fn default() -> Self {
        Self::new()
    }
}

impl<B: Bus> Cpu<B> for M68000 {
    fn reset(&mut self, bus: &mut B) {
        // A new core, since the crate's reset leaves a fault half taken.
        let registers = self.core.dar;
        *self = Self::new();
        self.core.dar = registers;
        let pins = &mut Pins::new(bus);
        self.core.reset(pins);
        self.halted = pins.failure.is_some() || self.core.pc & 1 != 0;
        bus.spend(RESET_CLOCKS);
    }

    fn step(&mut self, bus: &mut B) {
        self.advance(bus, false);
    }

    fn is_at_instruction(&self, bus: &B) -> bool {
        !self.halted && self.core.stopped == 0 && !self.accepts(interrupt_level(bus))
    }

    fn run(&mut self, bus: &mut B) {
        while bus.in_time() && !self.halted {
            self.advance(bus, true);
        }
    }
}
