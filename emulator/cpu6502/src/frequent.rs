//! The instructions that programs spend their time in, which are the same on both chips.
//!
//! The crate makes five indirect jumps for an instruction, and the host mispredicts many of
//! them. These take one. `tests/against_crate.rs` holds each to what the crate does.

use coldstart_cpu::Bus;
use mos6502::registers::{Registers, Status};

const N: Status = Status::PS_NEGATIVE;
const V: Status = Status::PS_OVERFLOW;
const Z: Status = Status::PS_ZERO;
const C: Status = Status::PS_CARRY;

#[derive(Clone, Copy)]
enum Mode {
    Immediate,
    Zp,
    ZpX,
    Abs,
    AbsX,
    AbsY,
    IndirectY,
}

/// Makes a `match` arm of each opcode, in which the mode is a constant.
macro_rules! dispatch {
    ($op:ident, $opcode:ident; $($method:ident: $($code:literal $($argument:expr)?),+;)+) => {
        match $opcode {
            $($($code => $op.$method($($argument)?),)+)+
            _ => return None,
        }
    };
}

/// Does the instruction at the PC, whose opcode has been read, and gives its clocks. Does
/// nothing if it is not one of these. ADC and SBC are binary.
#[inline(always)]
pub(crate) fn execute(opcode: u8, registers: &mut Registers, bus: &mut impl Bus) -> Option<u32> {
    use Mode::*;
    let mut op = Operation {
        pc: registers.program_counter.wrapping_add(1),
        clocks: 2,
        registers,
        bus,
    };
    dispatch! { op, opcode;
        lda: 0xA9 Immediate, 0xA5 Zp, 0xB5 ZpX, 0xAD Abs, 0xBD AbsX, 0xB9 AbsY, 0xB1 IndirectY;
        ora: 0x09 Immediate, 0x05 Zp, 0x15 ZpX, 0x0D Abs, 0x1D AbsX, 0x19 AbsY, 0x11 IndirectY;
        and: 0x29 Immediate, 0x25 Zp, 0x35 ZpX, 0x2D Abs, 0x3D AbsX, 0x39 AbsY, 0x31 IndirectY;
        eor: 0x49 Immediate, 0x45 Zp, 0x55 ZpX, 0x4D Abs, 0x5D AbsX, 0x59 AbsY, 0x51 IndirectY;
        adc: 0x69 Immediate, 0x65 Zp, 0x75 ZpX, 0x6D Abs, 0x7D AbsX, 0x79 AbsY, 0x71 IndirectY;
        sbc: 0xE9 Immediate, 0xE5 Zp, 0xF5 ZpX, 0xED Abs, 0xFD AbsX, 0xF9 AbsY, 0xF1 IndirectY;
        cmp: 0xC9 Immediate, 0xC5 Zp, 0xD5 ZpX, 0xCD Abs, 0xDD AbsX, 0xD9 AbsY, 0xD1 IndirectY;
        sta: 0x85 Zp, 0x95 ZpX, 0x8D Abs, 0x9D AbsX, 0x99 AbsY, 0x91 IndirectY;
        ldx: 0xA2 Immediate, 0xA6 Zp, 0xAE Abs, 0xBE AbsY;
        ldy: 0xA0 Immediate, 0xA4 Zp, 0xB4 ZpX, 0xAC Abs, 0xBC AbsX;
        cpx: 0xE0 Immediate, 0xE4 Zp;
        cpy: 0xC0 Immediate, 0xC4 Zp;
        stx: 0x86 Zp, 0x8E Abs;
        sty: 0x84 Zp, 0x8C Abs;
        modify_a: 0x0A Change::Asl, 0x2A Change::Rol, 0x4A Change::Lsr, 0x6A Change::Ror;
        modify_zp: 0x06 Change::Asl, 0x26 Change::Rol, 0x46 Change::Lsr, 0x66 Change::Ror;
        modify_zp: 0xE6 Change::Inc, 0xC6 Change::Dec;
        set_a: 0x8A op.registers.index_x, 0x98 op.registers.index_y;
        set_x: 0xAA op.registers.accumulator;
        set_y: 0xA8 op.registers.accumulator;
        set_x: 0xE8 op.registers.index_x.wrapping_add(1), 0xCA op.registers.index_x.wrapping_sub(1);
        set_y: 0xC8 op.registers.index_y.wrapping_add(1), 0x88 op.registers.index_y.wrapping_sub(1);
        set_carry: 0x18 false, 0x38 true;
        branch_if: 0x30 op.flag(N), 0x70 op.flag(V), 0xB0 op.flag(C), 0xF0 op.flag(Z);
        branch_unless: 0x10 op.flag(N), 0x50 op.flag(V), 0x90 op.flag(C), 0xD0 op.flag(Z);
        jmp: 0x4C;
        jsr: 0x20;
        rts: 0x60;
        pha: 0x48;
        pla: 0x68;
    }
    op.registers.program_counter = op.pc;
    Some(op.clocks)
}

#[derive(Clone, Copy)]
enum Change {
    Asl,
    Rol,
    Lsr,
    Ror,
    Inc,
    Dec,
}

/// An instruction under way.
struct Operation<'a, B> {
    registers: &'a mut Registers,
    bus: &'a mut B,
    pc: u16,
    clocks: u32,
}

/// Defines instructions that read an operand.
macro_rules! readers {
    ($($name:ident($op:ident, $value:ident) $action:expr;)+) => {$(
        #[inline(always)]
        fn $name(&mut self, mode: Mode) {
            let $value = self.operand(mode);
            let $op = self;
            $action
        }
    )+};
}

impl<B: Bus> Operation<'_, B> {
    readers! {
        lda(op, value) op.set_a(value);
        ldx(op, value) op.set_x(value);
        ldy(op, value) op.set_y(value);
        ora(op, value) op.set_a(op.registers.accumulator | value);
        and(op, value) op.set_a(op.registers.accumulator & value);
        eor(op, value) op.set_a(op.registers.accumulator ^ value);
        adc(op, value) op.add(value);
        sbc(op, value) op.add(!value);
        cmp(op, value) op.compare(op.registers.accumulator, value);
        cpx(op, value) op.compare(op.registers.index_x, value);
        cpy(op, value) op.compare(op.registers.index_y, value);
    }

    #[inline(always)]
    fn sta(&mut self, mode: Mode) {
        self.store(mode, self.registers.accumulator);
    }

    #[inline(always)]
    fn stx(&mut self, mode: Mode) {
        self.store(mode, self.registers.index_x);
    }

    #[inline(always)]
    fn sty(&mut self, mode: Mode) {
        self.store(mode, self.registers.index_y);
    }

    #[inline(always)]
    fn add(&mut self, value: u8) {
        let a = self.registers.accumulator;
        let sum = u16::from(a) + u16::from(value) + u16::from(self.flag(C));
        self.set_flag(V, !(a ^ value) & (a ^ sum as u8) & 0x80 != 0);
        self.set_carry(sum > 0xFF);
        self.set_a(sum as u8);
    }

    #[inline(always)]
    fn compare(&mut self, register: u8, value: u8) {
        self.set_carry(register >= value);
        self.tested(register.wrapping_sub(value));
    }

    #[inline(always)]
    fn modify_a(&mut self, change: Change) {
        self.registers.accumulator = self.changed(change, self.registers.accumulator);
    }

    #[inline(always)]
    fn modify_zp(&mut self, change: Change) {
        let address = self.fetch().into();
        let old = self.bus.read(address);
        let new = self.changed(change, old);
        self.bus.write(address, new);
        self.clocks = 5;
    }

    #[inline(always)]
    fn changed(&mut self, change: Change, old: u8) -> u8 {
        let carry = self.flag(C);
        let (new, carry) = match change {
            Change::Asl => (old << 1, old & 0x80 != 0),
            Change::Rol => (old << 1 | u8::from(carry), old & 0x80 != 0),
            Change::Lsr => (old >> 1, old & 1 != 0),
            Change::Ror => (old >> 1 | u8::from(carry) << 7, old & 1 != 0),
            Change::Inc => (old.wrapping_add(1), carry),
            Change::Dec => (old.wrapping_sub(1), carry),
        };
        self.set_carry(carry);
        self.tested(new)
    }

    #[inline(always)]
    fn branch_if(&mut self, condition: bool) {
        let offset = self.fetch() as i8;
        if condition {
            let target = self.pc.wrapping_add_signed(offset.into());
            self.clocks += 1 + u32::from(target >> 8 != self.pc >> 8);
            self.pc = target;
        }
    }

    #[inline(always)]
    fn branch_unless(&mut self, condition: bool) {
        self.branch_if(!condition);
    }

    #[inline(always)]
    fn jmp(&mut self) {
        self.pc = self.fetch_word();
        self.clocks = 3;
    }

    #[inline(always)]
    fn jsr(&mut self) {
        let target = self.fetch_word();
        let [low, high] = self.pc.wrapping_sub(1).to_le_bytes();
        self.push(high);
        self.push(low);
        (self.pc, self.clocks) = (target, 6);
    }

    #[inline(always)]
    fn rts(&mut self) {
        self.pc = u16::from_le_bytes([self.pull(), self.pull()]).wrapping_add(1);
        self.clocks = 6;
    }

    #[inline(always)]
    fn pha(&mut self) {
        self.push(self.registers.accumulator);
        self.clocks = 3;
    }

    #[inline(always)]
    fn pla(&mut self) {
        let value = self.pull();
        self.set_a(value);
        self.clocks = 4;
    }

    #[inline(always)]
    fn operand(&mut self, mode: Mode) -> u8 {
        let address = self.address(mode, false);
        self.bus.read(address.into())
    }

    #[inline(always)]
    fn store(&mut self, mode: Mode, value: u8) {
        let address = self.address(mode, true);
        self.bus.write(address.into(), value);
    }

    /// Also sets the clocks. Indexing costs a write one more, and a read too across a page.
    #[inline(always)]
    fn address(&mut self, mode: Mode, is_write: bool) -> u16 {
        let (x, y) = (self.registers.index_x, self.registers.index_y);
        let indexed = |base: u16, index: u8, clocks: u32| {
            let address = base.wrapping_add(index.into());
            let is_slow = is_write || address >> 8 != base >> 8;
            (address, clocks + u32::from(is_slow))
        };
        let (address, clocks) = match mode {
            Mode::Immediate => (self.advance(), 2),
            Mode::Zp => (self.fetch().into(), 3),
            Mode::ZpX => (self.fetch().wrapping_add(x).into(), 4),
            Mode::Abs => (self.fetch_word(), 4),
            Mode::AbsX => indexed(self.fetch_word(), x, 4),
            Mode::AbsY => indexed(self.fetch_word(), y, 4),
            Mode::IndirectY => {
                let pointer = self.fetch();
                let low = self.bus.read(pointer.into());
                let high = self.bus.read(pointer.wrapping_add(1).into());
                indexed(u16::from_le_bytes([low, high]), y, 5)
            }
        };
        self.clocks = clocks;
        address
    }

    #[inline(always)]
    fn advance(&mut self) -> u16 {
        let address = self.pc;
        self.pc = address.wrapping_add(1);
        address
    }

    #[inline(always)]
    fn fetch(&mut self) -> u8 {
        let address = self.advance();
        self.bus.read(address.into())
    }

    #[inline(always)]
    fn fetch_word(&mut self) -> u16 {
        u16::from_le_bytes([self.fetch(), self.fetch()])
    }

    #[inline(always)]
    fn push(&mut self, value: u8) {
        let stack = &mut self.registers.stack_pointer;
        self.bus.write(stack.to_u16().into(), value);
        stack.0 = stack.0.wrapping_sub(1);
    }

    #[inline(always)]
    fn pull(&mut self) -> u8 {
        let stack = &mut self.registers.stack_pointer;
        stack.0 = stack.0.wrapping_add(1);
        self.bus.read(stack.to_u16().into())
    }

    #[inline(always)]
    fn set_a(&mut self, value: u8) {
        self.registers.accumulator = self.tested(value);
    }

    #[inline(always)]
    fn set_x(&mut self, value: u8) {
        self.registers.index_x = self.tested(value);
    }

    #[inline(always)]
    fn set_y(&mut self, value: u8) {
        self.registers.index_y = self.tested(value);
    }

    /// Sets N and Z by a value, and hands it on.
    #[inline(always)]
    fn tested(&mut self, value: u8) -> u8 {
        self.set_flag(N, value & 0x80 != 0);
        self.set_flag(Z, value == 0);
        value
    }

    #[inline(always)]
    fn set_carry(&mut self, level: bool) {
        self.set_flag(C, level);
    }

    #[inline(always)]
    fn set_flag(&mut self, flag: Status, level: bool) {
        let others = self.registers.status.bits() & !flag.bits();
        self.registers.status = Status::from_bits_retain(others | (flag.bits() * u8::from(level)));
    }

    #[inline(always)]
    fn flag(&self, flag: Status) -> bool {
        self.registers.status.contains(flag)
    }
}
