//! The RCA CDP1802.
//!
//! | pins | how the bus drives them |
//! | --- | --- |
//! | N0-N2 | [`Bus::input`] and [`Bus::output`], ports 1 to 7 |
//! | EF1-EF4 | [`Bus::flag`], sampled as a branch's execute cycle starts |
//! | Q | [`Bus::set_q`], on each change |
//! | DMA IN, DMA OUT | [`Bus::dma_request`]: a byte a cycle at R0, between instructions |
//! | INTERRUPT | the [`IRQ`] bit of [`Bus::interrupts`]: a level, which DMA goes ahead of |
//!
//! A machine cycle is 8 clocks. Opcodes C0-CF take three cycles and the others two.
//! Opcode 68, which the chip leaves undefined, does nothing.

mod instructions;
mod state;

use coldstart_cpu::{Bus, Cpu, Dma, IRQ};

/// The clocks in a machine cycle.
pub const CYCLE: u32 = 8;

/// An 1802, with RCA's names for its registers.
#[derive(Debug, Clone)]
pub struct Cdp1802 {
    r: [u16; 16],
    d: u8,
    df: bool,
    p: u8,
    x: u8,
    t: u8,
    ie: bool,
    q: bool,
    idle: bool,
}

impl Cdp1802 {
    /// A CPU as it is after reset, with zeros in the registers that reset leaves alone.
    pub fn new() -> Self {
        Self {
            r: [0; 16],
            d: 0,
            df: false,
            p: 0,
            x: 0,
            t: 0,
            ie: true,
            q: false,
            idle: false,
        }
    }

    fn dma_cycle(&mut self, bus: &mut impl Bus, direction: Dma) {
        let address = self.post_increment(0);
        match direction {
            Dma::In => {
                let byte = bus.dma_in();
                bus.write(address, byte);
            }
            Dma::Out => {
                let byte = bus.read(address);
                bus.dma_out(byte);
            }
        }
        self.idle = false;
        bus.spend(CYCLE);
    }

    fn interrupt_cycle(&mut self, bus: &mut impl Bus) {
        self.save_x_and_p();
        (self.x, self.p) = (2, 1);
        self.ie = false;
        self.idle = false;
        bus.spend(CYCLE);
    }

    /// Does what comes ahead of the next instruction; false if nothing does.
    fn attend(&mut self, bus: &mut impl Bus) -> bool {
        if let Some(direction) = bus.dma_request() {
            self.dma_cycle(bus, direction);
        } else if self.ie && bus.interrupts() & IRQ != 0 {
            self.interrupt_cycle(bus);
        } else if self.idle {
            bus.idle();
        } else {
            return false;
        }
        true
    }

    /// Does one instruction, and with `keep_going` more until time runs out or one is IDL.
    #[inline(never)]
    fn instructions(&mut self, bus: &mut impl Bus, keep_going: bool) {
        // In a local copy, the compiler can keep D, DF, P and X in the host's registers.
        let mut cpu = self.clone();
        loop {
            cpu.instruction(bus);
            if !keep_going || cpu.idle || !bus.in_time() {
                break;
            }
        }
        *self = cpu;
    }
}

impl Default for Cdp1802 {
    fn default() -> Self {
        Self::new()
    }
}

impl<B: Bus> Cpu<B> for Cdp1802 {
    fn reset(&mut self, bus: &mut B) {
        (self.x, self.p) = (0, 0);
        self.r[0] = 0;
        self.ie = true;
        self.idle = false;
        self.drive_q(bus, false);
    }

    fn step(&mut self, bus: &mut B) {
        if !self.attend(bus) {
            self.instructions(bus, false);
        }
    }

    fn is_at_instruction(&self, bus: &B) -> bool {
        let is_interrupted = self.ie && bus.interrupts() & IRQ != 0;
        !(self.idle || is_interrupted || bus.dma_request().is_some())
    }

    fn run(&mut self, bus: &mut B) {
        while bus.in_time() {
            if !self.attend(bus) {
                // A masked interrupt may be let in by any instruction.
                let quiet = bus.interrupts() & IRQ == 0;
                self.instructions(bus, quiet);
            }
        }
    }
}
