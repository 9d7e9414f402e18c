//! The bus as a CPU sees it.

use coldstart_cpu::{Bus, BusError, Dma};

use super::{Space, SystemBus, UNWIRED_PORT};

/// What the 68000 reads on a byte lane that nothing drives.
const FLOATING_LANE: u8 = 0xFF;

impl SystemBus {
    #[cold]
    fn slow_read(&mut self, address: u32) -> Result<u8, BusError> {
        let read = self.read_decoded(Space::Memory, address);
        let read = read.map_or_else(|| self.unanswered(), Ok);
        self.watch_access(address, read.unwrap_or(FLOATING_LANE), false);
        read
    }

    #[cold]
    fn slow_write(&mut self, address: u32, value: u8) -> Result<(), BusError> {
        self.watch_access(address, value, true);
        self.write_decoded(Space::Memory, address, value)
            .map_or_else(|| self.unanswered().map(drop), Ok)
    }

    /// A device on one lane answers for the whole word.
    #[cold]
    fn slow_read_word(&mut self, address: u32) -> Result<u16, BusError> {
        match [address, address | 1].map(|lane| self.slow_read(lane)) {
            [Err(error), Err(_)] => Err(error),
            lanes => Ok(u16::from_be_bytes(
                lanes.map(|lane| lane.unwrap_or(FLOATING_LANE)),
            )),
        }
    }

    #[cold]
    fn slow_write_word(&mut self, address: u32, value: u16) -> Result<(), BusError> {
        let [high, low] = value.to_be_bytes();
        self.slow_write(address, high)
            .or(self.slow_write(address | 1, low))
    }
}

impl Bus for SystemBus {
    #[inline(always)]
    fn read(&mut self, address: u32) -> u8 {
        self.try_read(address).unwrap_or(FLOATING_LANE)
    }

    #[inline(always)]
    fn write(&mut self, address: u32, value: u8) {
        // Only a 68000 can get a bus error, and it calls `try_write`.
        let _ = self.try_write(address, value);
    }

    #[inline(always)]
    fn spend(&mut self, clocks: u32) {
        self.world.now += u64::from(clocks);
    }

    #[inline(always)]
    fn in_time(&self) -> bool {
        self.world.now < self.deadline
    }

    fn idle(&mut self) {
        self.world.now = self.world.now.max(self.deadline);
    }

    #[inline(always)]
    fn interrupts(&self) -> u8 {
        self.interrupts
    }

    #[inline(always)]
    fn try_read(&mut self, address: u32) -> Result<u8, BusError> {
        match self.memory.read(address) {
            Some(value) => Ok(value),
            None => self.slow_read(address),
        }
    }

    #[inline(always)]
    fn try_write(&mut self, address: u32, value: u8) -> Result<(), BusError> {
        match self.memory.write(address, value) {
            Some(()) => Ok(()),
            None => self.slow_write(address, value),
        }
    }

    #[inline(always)]
    fn try_read_word(&mut self, address: u32) -> Result<u16, BusError> {
        match self.memory.read_word(address) {
            Some(value) => Ok(value),
            None => self.slow_read_word(address),
        }
    }

    #[inline(always)]
    fn try_write_word(&mut self, address: u32, value: u16) -> Result<(), BusError> {
        match self.memory.write_word(address, value) {
            Some(()) => Ok(()),
            None => self.slow_write_word(address, value),
        }
    }

    #[inline(always)]
    fn plain(&self, address: u32, size: usize) -> Option<&[u8]> {
        self.memory.readable(address, size)
    }

    #[inline(always)]
    fn plain_mut(&mut self, address: u32, size: usize) -> Option<&mut [u8]> {
        self.memory.writable(address, size)
    }

    fn input(&mut self, port: u8) -> u8 {
        self.read_decoded(Space::Ports, port.into())
            .unwrap_or(UNWIRED_PORT)
    }

    fn output(&mut self, port: u8, value: u8) {
        self.write_decoded(Space::Ports, port.into(), value);
    }

    fn flag(&mut self, line: u8) -> bool {
        let mut active = self.held_flags >> (line - 1) & 1 != 0;
        for index in 0..self.slots.len() {
            if self.slots[index].flag == Some(line) {
                active |= self.touch(index, |device, world| device.flag(world));
            }
        }
        active
    }

    fn set_q(&mut self, level: bool) {
        for index in 0..self.slots.len() {
            self.touch(index, |device, world| device.set_q(level, world));
        }
    }

    #[inline(always)]
    fn dma_request(&self) -> Option<Dma> {
        self.dma.map(|(_, request)| request)
    }

    fn dma_in(&mut self) -> u8 {
        self.dma.map_or(UNWIRED_PORT, |(index, _)| {
            self.touch(index, |device, world| device.dma_in(world))
        })
    }

    fn dma_out(&mut self, value: u8) {
        if let Some((index, _)) = self.dma {
            self.touch(index, |device, world| device.dma_out(value, world));
        }
    }
}
