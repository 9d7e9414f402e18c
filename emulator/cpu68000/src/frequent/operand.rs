//! An instruction under way: its words, its operands and its clocks.
//!
//! `None` gives the instruction up, because it is illegal, rare, or may need the whole bus.

use coldstart_cpu::Bus;
use m68k::CpuCore;

use crate::pins::ADDRESS_MASK;

/// Indices of the crate's registers, which start with D0.
pub(super) const A0: usize = 8;
pub(super) const SP: usize = 15;

/// The longest instruction has five words, and two more are prefetched behind it.
const STREAM_BYTES: u32 = 16;

/// In bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Size {
    Byte = 1,
    Word = 2,
    Long = 4,
}

impl Size {
    #[inline(always)]
    pub fn from_field(field: u16) -> Option<Self> {
        [Some(Self::Byte), Some(Self::Word), Some(Self::Long), None][usize::from(field & 3)]
    }

    #[inline(always)]
    pub fn unused_bits(self) -> u32 {
        32 - 8 * self as u32
    }

    #[inline(always)]
    pub fn extend(self, value: u32) -> u32 {
        ((value << self.unused_bits()) as i32 >> self.unused_bits()) as u32
    }

    #[inline(always)]
    fn access_clocks(self) -> u32 {
        if self == Self::Long { 8 } else { 4 }
    }
}

pub(super) struct Operation<'a, B> {
    pub core: &'a mut CpuCore,
    pub clocks: u32,
    bus: &'a mut B,
    pc: u32,
    /// The words from `pc` on, the first of them highest.
    stream: u128,
}

impl<'a, B: Bus> Operation<'a, B> {
    /// Starts behind the opcode. The next word is the queue's, which memory may no longer match.
    #[inline(always)]
    pub fn new(core: &'a mut CpuCore, bus: &'a mut B) -> Option<Self> {
        let bytes = bus.plain(core.pc & ADDRESS_MASK, STREAM_BYTES as usize)?;
        let unfetched = u128::from_be_bytes(bytes.try_into().ok()?) << 32;
        Some(Self {
            stream: u128::from(core.prefetch_queue[1]) << 112 | unfetched >> 16,
            pc: core.pc.wrapping_add(2),
            clocks: 4,
            core,
            bus,
        })
    }

    /// Moves the crate on to the next instruction, and gives the clocks of this one.
    #[inline(always)]
    pub fn finish(self) -> u32 {
        self.core.ir = self.core.prefetch_queue[0].into();
        self.core.pc = self.pc;
        self.core.prefetch_queue = [(self.stream >> 112) as u16, (self.stream >> 96) as u16];
        self.clocks
    }

    #[inline(always)]
    pub fn pc(&self) -> u32 {
        self.pc
    }

    #[inline(always)]
    pub fn next_word(&mut self) -> u32 {
        let word = (self.stream >> 112) as u32;
        self.stream <<= 16;
        self.pc = self.pc.wrapping_add(2);
        word
    }

    #[inline(always)]
    fn next_long(&mut self) -> u32 {
        self.next_word() << 16 | self.next_word()
    }

    #[inline(always)]
    pub fn jump(&mut self, target: u32, clocks: u32) -> Option<()> {
        self.stream = u128::from(self.read(target, Size::Long)?) << 96;
        (self.pc, self.clocks) = (target, clocks);
        Some(())
    }

    /// Any operand, by its mode and register in the low six bits. Bits above the size are junk.
    #[inline(always)]
    pub fn source(&mut self, fields: u16, size: Size) -> Option<u32> {
        match fields & 0o77 {
            0o10..=0o17 if size == Size::Byte => None,
            index @ 0o00..=0o17 => Some(self.core.dar[usize::from(index)]),
            super::IMMEDIATE => {
                self.clocks += size.access_clocks();
                Some(match size {
                    Size::Long => self.next_long(),
                    _ => self.next_word(),
                })
            }
            _ => {
                let address = self.data_address(fields, size)?;
                self.read(address, size)
            }
        }
    }

    /// An operand of an instruction that allows only those that could be written, less An.
    #[inline(always)]
    pub fn alterable(&mut self, fields: u16, size: Size) -> Option<u32> {
        match fields & 0o77 {
            0o10..=0o17 | 0o72.. => None,
            _ => self.source(fields, size),
        }
    }

    /// Charges for the address, and for one access to it.
    #[inline(always)]
    pub fn data_address(&mut self, fields: u16, size: Size) -> Option<u32> {
        let index = A0 + usize::from(fields & 7);
        let base = self.core.dar[index];
        let step = (size as u32).max(if index == SP { 2 } else { 1 });
        let (address, clocks) = match fields >> 3 & 7 {
            3 => {
                self.core.dar[index] = base.wrapping_add(step);
                (base, 0)
            }
            4 => {
                self.core.dar[index] = base.wrapping_sub(step);
                (self.core.dar[index], 2)
            }
            _ => self.fixed_address(fields)?,
        };
        self.clocks += clocks + size.access_clocks();
        Some(address)
    }

    /// An address, with the clocks that LEA and JMP take to it.
    #[inline(always)]
    pub fn control_address(&mut self, fields: u16) -> Option<(u32, u32, u32)> {
        let (address, clocks) = self.fixed_address(fields)?;
        let (lea, jmp) = match clocks {
            0 => (4, 8),
            4 => (8, 10),
            6 => (12, 14),
            _ => (12, 12),
        };
        Some((address, lea, jmp))
    }

    /// An address that changes no register, and the clocks that it takes to work out.
    #[inline(always)]
    fn fixed_address(&mut self, fields: u16) -> Option<(u32, u32)> {
        let base = self.core.dar[A0 + usize::from(fields & 7)];
        Some(match (fields >> 3 & 7, fields & 7) {
            (2, _) => (base, 0),
            (5, _) => (self.displaced(base), 4),
            (6, _) => (self.indexed(base), 6),
            (7, 0) => (self.displaced(0), 4),
            (7, 1) => (self.next_long(), 8),
            (7, 2) => (self.displaced(self.pc), 4),
            (7, 3) => (self.indexed(self.pc), 6),
            _ => return None,
        })
    }

    #[inline(always)]
    fn displaced(&mut self, base: u32) -> u32 {
        base.wrapping_add(Size::Word.extend(self.next_word()))
    }

    #[inline(always)]
    fn indexed(&mut self, base: u32) -> u32 {
        let word = self.next_word();
        let size = if word & 0x800 == 0 {
            Size::Word
        } else {
            Size::Long
        };
        let index = size.extend(self.core.dar[word as usize >> 12 & 0xF]);
        base.wrapping_add(index)
            .wrapping_add(Size::Byte.extend(word))
    }

    #[inline(always)]
    pub fn set_data(&mut self, index: usize, value: u32, size: Size) {
        let mask = u32::MAX >> size.unused_bits();
        self.core.dar[index] = self.core.dar[index] & !mask | value & mask;
    }

    /// Reads four bytes whatever the size, which spares the host a branch.
    #[inline(always)]
    pub fn read(&self, address: u32, size: Size) -> Option<u32> {
        let bytes = self.bus.plain(aligned(address, size)?, 4)?;
        Some(u32::from_be_bytes(bytes.try_into().ok()?) >> size.unused_bits())
    }

    #[inline(always)]
    pub fn write(&mut self, address: u32, value: u32, size: Size) -> Option<()> {
        // A write into the stream would have to be put in order with the prefetch.
        if address.wrapping_sub(self.core.pc) & ADDRESS_MASK < STREAM_BYTES {
            return None;
        }
        let bytes = self.bus.plain_mut(aligned(address, size)?, size as usize)?;
        bytes.copy_from_slice(&value.to_be_bytes()[4 - size as usize..]);
        Some(())
    }
}

#[inline(always)]
fn aligned(address: u32, size: Size) -> Option<u32> {
    (size == Size::Byte || address & 1 == 0).then_some(address & ADDRESS_MASK)
}
