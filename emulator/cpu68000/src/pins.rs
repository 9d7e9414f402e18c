//! Our bus, as the crate wants it.

use coldstart_cpu::{Bus, BusError};
use m68k::AddressBus;
use m68k::core::memory::{BusFault, BusFaultKind};

pub(crate) const ADDRESS_MASK: u32 = 0xFF_FFFF;

/// An access that nothing answered.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Failure {
    pub address: u32,
    pub write: bool,
}

pub(crate) struct Pins<'a, B> {
    pub bus: &'a mut B,
    /// The first access that failed.
    pub failure: Option<Failure>,
    /// The crate writes only the frame of a bus or address error without asking whether it
    /// can. That frame is kept here, in the order written, and not put into memory.
    pub frame: Vec<u32>,
}

impl<'a, B: Bus> Pins<'a, B> {
    pub fn new(bus: &'a mut B) -> Self {
        Self {
            bus,
            failure: None,
            frame: Vec::new(),
        }
    }

    #[inline(always)]
    fn access<T>(
        &mut self,
        address: u32,
        write: bool,
        access: impl FnOnce(&mut B, u32) -> Result<T, BusError>,
    ) -> Result<T, BusFault> {
        let address = address & ADDRESS_MASK;
        access(self.bus, address).map_err(|BusError| {
            self.failure.get_or_insert(Failure { address, write });
            BusFault {
                kind: BusFaultKind::BusError,
                address,
            }
        })
    }
}

impl<B: Bus> AddressBus for Pins<'_, B> {
    #[inline(always)]
    fn try_read_byte(&mut self, address: u32) -> Result<u8, BusFault> {
        self.access(address, false, B::try_read)
    }

    #[inline(always)]
    fn try_read_word(&mut self, address: u32) -> Result<u16, BusFault> {
        self.access(address, false, B::try_read_word)
    }

    #[inline(always)]
    fn try_read_long(&mut self, address: u32) -> Result<u32, BusFault> {
        let high = self.try_read_word(address)?;
        let low = self.try_read_word(address.wrapping_add(2))?;
        Ok(u32::from(high) << 16 | u32::from(low))
    }

    #[inline(always)]
    fn try_write_byte(&mut self, address: u32, value: u8) -> Result<(), BusFault> {
        self.access(address, true, |bus, address| bus.try_write(address, value))
    }

    #[inline(always)]
    fn try_write_word(&mut self, address: u32, value: u16) -> Result<(), BusFault> {
        self.access(address, true, |bus, address| {
            bus.try_write_word(address, value)
        })
    }

    #[inline(always)]
    fn try_write_long(&mut self, address: u32, value: u32) -> Result<(), BusFault> {
        self.try_write_word(address, (value >> 16) as u16)?;
        self.try_write_word(address.wrapping_add(2), value as u16)
    }

    fn read_byte(&mut self, address: u32) -> u8 {
        self.try_read_byte(address).unwrap_or(!0)
    }

    fn read_word(&mut self, address: u32) -> u16 {
        self.try_read_word(address & !1).unwrap_or(!0)
    }

    fn read_long(&mut self, address: u32) -> u32 {
        self.try_read_long(address & !1).unwrap_or(!0)
    }

    fn write_byte(&mut self, _address: u32, value: u8) {
        self.frame.push(value.into());
    }

    fn write_word(&mut self, _address: u32, value: u16) {
        self.frame.push(value.into());
    }

    fn write_long(&mut self, _address: u32, value: u32) {
        self.frame.push(value);
    }
}
