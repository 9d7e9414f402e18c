//! What every CPU looks like to a machine, and what a machine looks like to a CPU.

/// Nothing answered an access, on a board that notices.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct BusError;

/// The interrupt line of the 6502 and the 1802, as a bit of [`Bus::interrupts`].
pub const IRQ: u8 = 1 << 1;
/// The 6502's non-maskable interrupt line, as a bit of [`Bus::interrupts`].
pub const NMI: u8 = 1 << 7;

/// The way that an 1802 DMA cycle moves its byte.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dma {
    /// From a device into memory.
    In,
    /// From memory to a device.
    Out,
}

/// Memory, time and the pins around a CPU.
///
/// Whenever [`Bus::interrupts`] or [`Bus::dma_request`] changes, the bus stops being
/// [`Bus::in_time`]. So a CPU that finds those lines quiet need not look again during that run.
pub trait Bus {
    fn read(&mut self, address: u32) -> u8;
    fn write(&mut self, address: u32, value: u8);

    /// Moves the machine's clock on.
    fn spend(&mut self, clocks: u32);
    /// Whether the CPU may start another instruction before the machine needs attention.
    fn in_time(&self) -> bool;
    /// Moves the clock on until it is no longer [`Bus::in_time`], for a CPU that waits.
    fn idle(&mut self);

    /// The active interrupt lines. Bit n is the 68000's level n; see also [`IRQ`] and [`NMI`].
    fn interrupts(&self) -> u8 {
        0
    }

    /// 68000: a byte read that may go unanswered.
    fn try_read(&mut self, address: u32) -> Result<u8, BusError> {
        Ok(self.read(address))
    }

    /// 68000: a byte write that may go unanswered.
    fn try_write(&mut self, address: u32, value: u8) -> Result<(), BusError> {
        self.write(address, value);
        Ok(())
    }

    /// 68000: reads both byte lanes at an even address.
    fn try_read_word(&mut self, address: u32) -> Result<u16, BusError> {
        Ok(u16::from_be_bytes([
            self.try_read(address)?,
            self.try_read(address | 1)?,
        ]))
    }

    /// 68000: writes both byte lanes at an even address.
    fn try_write_word(&mut self, address: u32, value: u16) -> Result<(), BusError> {
        let [high, low] = value.to_be_bytes();
        self.try_write(address, high)?;
        self.try_write(address | 1, low)
    }

    /// 68000: these bytes, if reading them is sure to succeed and to have no other effect.
    /// Such memory has no second address that is plain too. A bus may always answer `None`.
    fn plain(&self, _address: u32, _size: usize) -> Option<&[u8]> {
        None
    }

    /// 68000: as [`Bus::plain`], for writing.
    fn plain_mut(&mut self, _address: u32, _size: usize) -> Option<&mut [u8]> {
        None
    }

    /// 1802: reads port 1 to 7.
    fn input(&mut self, _port: u8) -> u8 {
        0
    }

    /// 1802: writes port 1 to 7.
    fn output(&mut self, _port: u8, _value: u8) {}

    /// 1802: whether EF line 1 to 4 is active, so that `B1`..`B4` would branch.
    fn flag(&mut self, _line: u8) -> bool {
        false
    }

    /// 1802: Q has changed to this level.
    fn set_q(&mut self, _level: bool) {}

    /// 1802: the DMA cycle that a device wants.
    fn dma_request(&self) -> Option<Dma> {
        None
    }

    /// 1802: the byte of a DMA-in cycle.
    fn dma_in(&mut self) -> u8 {
        0
    }

    /// 1802: takes the byte of a DMA-out cycle.
    fn dma_out(&mut self, _value: u8) {}
}

/// A register, as a debugger shows it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Register {
    pub name: &'static str,
    pub bits: u8,
    pub value: u32,
}

/// The state of a CPU, which can be seen and changed without a bus.
pub trait CpuState {
    /// The address of the next instruction.
    fn pc(&self) -> u32;
    fn set_pc(&mut self, address: u32);
    fn registers(&self) -> Vec<Register>;
    /// Sets the register with a name from [`CpuState::registers`]; false if there is none.
    fn set_register(&mut self, name: &str, value: u32) -> bool;
    /// Whether only a reset can make the CPU go on.
    fn is_halted(&self) -> bool;
    /// Whether the CPU waits for an interrupt or for DMA.
    fn is_idle(&self) -> bool;
}

/// A CPU that runs on a bus of type `B`.
pub trait Cpu<B: Bus>: CpuState {
    fn reset(&mut self, bus: &mut B);

    /// Does one instruction, or enters an interrupt, or does one DMA cycle, or idles.
    fn step(&mut self, bus: &mut B);

    /// Whether [`Cpu::step`] would do the instruction at the PC.
    fn is_at_instruction(&self, bus: &B) -> bool;

    /// Runs for as long as the bus is in time and the CPU is not halted.
    fn run(&mut self, bus: &mut B) {
        while bus.in_time() && !self.is_halted() {
            self.step(bus);
        }
    }
}
