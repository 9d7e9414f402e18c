//! A short cut for the instructions that programs spend their time in.
//!
//! Ahead of every instruction the crate saves all the registers, in case of a fault. An
//! instruction that touches only [`Bus::plain`] memory, at even addresses, cannot fault. If it
//! is one of these it is done here, and in any other case it is left to the crate, whole.
//! `tests/against_crate.rs` holds every opcode to what the crate does.

mod flags;
mod operand;

use coldstart_cpu::Bus;
use m68k::CpuCore;

use crate::pins::ADDRESS_MASK;
use operand::{A0, Operation, SP, Size, Size::*};

const RTS: u16 = 0x4E75;
/// The mode and register fields of an immediate operand.
const IMMEDIATE: u16 = 0o74;

/// Does the next instruction and gives its clocks, or does nothing.
#[inline(always)]
pub(crate) fn execute(core: &mut CpuCore, bus: &mut impl Bus) -> Option<u32> {
    if core.prefetch_count != 2 || core.t1_flag | core.stopped != 0 {
        return None;
    }
    let opcode = core.prefetch_queue[0];
    // `(An)+` and `-(An)` are all that can have happened when an instruction is given up.
    let saved = [opcode, opcode >> 9].map(|field| {
        let index = A0 + usize::from(field & 7);
        (index, core.dar[index])
    });
    let mut operation = Operation::new(core, bus)?;
    if operation.dispatch(opcode).is_some() {
        return Some(operation.finish());
    }
    for (index, value) in saved {
        core.dar[index] = value;
    }
    None
}

impl<B: Bus> Operation<'_, B> {
    #[inline(always)]
    fn dispatch(&mut self, opcode: u16) -> Option<()> {
        let register = usize::from(opcode >> 9 & 7);
        let size = Size::from_field(opcode >> 6);
        match opcode >> 12 {
            0x0 if opcode >> 8 == 0x0C => self.cmpi(opcode, size?),
            0x1 => self.move_data(opcode, Byte),
            0x2 => self.move_data(opcode, Long),
            0x3 => self.move_data(opcode, Word),
            0x4 if opcode >> 8 == 0x4A => self.tst(opcode, size?),
            0x4 => self.control(opcode),
            0x5 if opcode & 0xF8 == 0xC8 => self.dbcc(opcode),
            0x5 => self.quick(opcode, size?),
            0x6 => self.branch(opcode),
            0x7 if opcode & 0x100 == 0 => {
                self.core.dar[register] = opcode as i8 as u32;
                flags::test(self.core, self.core.dar[register], Long);
                Some(())
            }
            0x9 | 0xB | 0xD if size.is_none() => self.address_arithmetic(opcode, A0 + register),
            0x8 | 0x9 | 0xB | 0xC | 0xD if opcode & 0x100 == 0 => {
                self.data_arithmetic(opcode, register, size?)
            }
            _ => None,
        }
    }

    /// MOVE and MOVEA.
    #[inline(always)]
    fn move_data(&mut self, opcode: u16, size: Size) -> Option<()> {
        let value = self.source(opcode, size)?;
        let (mode, register) = (opcode >> 6 & 7, opcode >> 9 & 7);
        match mode {
            0 => self.set_data(register.into(), value, size),
            1 if size != Byte => {
                self.core.dar[A0 + usize::from(register)] = size.extend(value);
                return Some(());
            }
            7 if register > 1 => return None,
            _ => {
                let address = self.data_address(mode << 3 | register, size)?;
                self.write(address, value, size)?;
                // Here the decrement overlaps the prefetch.
                self.clocks -= if mode == 4 { 2 } else { 0 };
            }
        }
        flags::test(self.core, value, size);
        Some(())
    }

    #[inline(always)]
    fn tst(&mut self, opcode: u16, size: Size) -> Option<()> {
        let value = self.alterable(opcode, size)?;
        flags::test(self.core, value, size);
        Some(())
    }

    #[inline(always)]
    fn cmpi(&mut self, opcode: u16, size: Size) -> Option<()> {
        let constant = self.source(IMMEDIATE, size)?;
        let value = self.alterable(opcode, size)?;
        flags::compare(self.core, value, constant, size);
        self.clocks += if size == Long && opcode & 0o70 == 0 {
            2
        } else {
            0
        };
        Some(())
    }

    /// ADDQ and SUBQ, to a register.
    #[inline(always)]
    fn quick(&mut self, opcode: u16, size: Size) -> Option<()> {
        let amount = u32::from((opcode >> 9).wrapping_sub(1) & 7) + 1;
        let (index, is_addition) = (usize::from(opcode & 0xF), opcode & 0x100 == 0);
        let old = self.core.dar[index];
        match opcode >> 3 & 7 {
            0 => {
                let new = match is_addition {
                    true => flags::add(self.core, old, amount, size),
                    false => flags::subtract(self.core, old, amount, size),
                };
                self.set_data(index, new, size);
                self.clocks = if size == Long { 8 } else { 4 };
            }
            1 if size != Byte => {
                let change = if is_addition {
                    amount
                } else {
                    amount.wrapping_neg()
                };
                self.core.dar[index] = old.wrapping_add(change);
                self.clocks = 8;
            }
            _ => return None,
        }
        Some(())
    }

    /// OR, SUB, CMP, AND and ADD.
    #[inline(always)]
    fn data_arithmetic(&mut self, opcode: u16, index: usize, size: Size) -> Option<()> {
        let group = opcode >> 12;
        if matches!(group, 0x8 | 0xC) && opcode >> 3 & 7 == 1 {
            return None;
        }
        let (value, old) = (self.source(opcode, size)?, self.core.dar[index]);
        let new = match group {
            0x8 => flags::test(self.core, old | value, size),
            0xC => flags::test(self.core, old & value, size),
            0x9 => flags::subtract(self.core, old, value, size),
            0xD => flags::add(self.core, old, value, size),
            _ => {
                flags::compare(self.core, old, value, size);
                old
            }
        };
        self.set_data(index, new, size);
        if size == Long {
            self.clocks += long_clocks(opcode);
        }
        Some(())
    }

    /// SUBA, CMPA and ADDA.
    #[inline(always)]
    fn address_arithmetic(&mut self, opcode: u16, index: usize) -> Option<()> {
        let size = if opcode & 0x100 == 0 { Word } else { Long };
        let value = size.extend(self.source(opcode, size)?);
        let (old, group) = (self.core.dar[index], opcode >> 12);
        match group {
            0x9 => self.core.dar[index] = old.wrapping_sub(value),
            0xD => self.core.dar[index] = old.wrapping_add(value),
            _ => flags::compare(self.core, old, value, Long),
        }
        self.clocks += if size == Word && group != 0xB {
            4
        } else {
            long_clocks(opcode)
        };
        Some(())
    }

    /// RTS, JSR, JMP, LEA and SWAP.
    #[inline(always)]
    fn control(&mut self, opcode: u16) -> Option<()> {
        if opcode == RTS {
            let stack = self.core.dar[SP];
            self.jump(self.read(stack, Long)?, 16)?;
            self.core.dar[SP] = stack.wrapping_add(4);
        } else if opcode & 0xFF80 == 0x4E80 {
            let (target, _, clocks) = self.control_address(opcode)?;
            match opcode & 0x40 {
                0 => self.call(target, clocks + 8)?,
                _ => self.jump(target, clocks)?,
            }
        } else if opcode & 0x1C0 == 0x1C0 {
            let (address, clocks, _) = self.control_address(opcode)?;
            self.core.dar[A0 + usize::from(opcode >> 9 & 7)] = address;
            self.clocks = clocks;
        } else if opcode & 0xFFF8 == 0x4840 {
            let index = usize::from(opcode & 7);
            let swapped = self.core.dar[index].rotate_left(16);
            self.core.dar[index] = flags::test(self.core, swapped, Long);
        } else {
            return None;
        }
        Some(())
    }

    /// Bcc, BRA and BSR.
    #[inline(always)]
    fn branch(&mut self, opcode: u16) -> Option<()> {
        let base = self.pc();
        let (offset, untaken_clocks) = match opcode as i8 {
            0 => (Word.extend(self.next_word()), 12),
            short => (short as u32, 8),
        };
        let target = base.wrapping_add(offset);
        if opcode >> 8 == 0x61 {
            self.call(target, 18)
        } else if flags::holds(self.core, opcode >> 8) {
            self.jump(target, 10)
        } else {
            self.clocks = untaken_clocks;
            (offset & 1 == 0).then_some(())
        }
    }

    /// A turn that loops; the last is rare, and makes a fetch that it does not use.
    #[inline(always)]
    fn dbcc(&mut self, opcode: u16) -> Option<()> {
        let index = usize::from(opcode & 7);
        let count = (self.core.dar[index] as u16).checked_sub(1)?;
        if flags::holds(self.core, opcode >> 8) {
            return None;
        }
        let target = self.pc().wrapping_add(Word.extend(self.next_word()));
        self.jump(target, 10)?;
        self.set_data(index, count.into(), Word);
        Some(())
    }

    #[inline(always)]
    fn call(&mut self, target: u32, clocks: u32) -> Option<()> {
        let (back, stack) = (self.pc(), self.core.dar[SP].wrapping_sub(4));
        if (target & ADDRESS_MASK).abs_diff(stack & ADDRESS_MASK) < 4 {
            return None;
        }
        self.jump(target, clocks)?;
        self.write(stack, back, Long)?;
        self.core.dar[SP] = stack;
        Some(())
    }
}

/// What the second half of a long operation adds: less for CMP, or behind a read of memory.
#[inline(always)]
fn long_clocks(opcode: u16) -> u32 {
    let is_in_memory = opcode & 0o60 != 0 && opcode & 0o77 != IMMEDIATE;
    if opcode >> 12 == 0xB || is_in_memory {
        2
    } else {
        4
    }
}
