//! Arithmetic, with the condition codes in the form that the crate keeps them.

use m68k::CpuCore;

use super::operand::Size;

/// The crate has N and V in bit 7 of their fields, and C and X in bit 8.
const SIGN: u32 = 0x80;
const CARRY: u32 = 0x100;

/// For each condition, a bit for each value of NZVC in which it holds.
const CONDITIONS: [u16; 16] = {
    let (n, z, v, c) = (0xFF00, 0xF0F0, 0xCCCC, 0xAAAA);
    let (ls, lt, le) = (c | z, n ^ v, z | (n ^ v));
    [!0, 0, !ls, ls, !c, c, !z, z, !v, v, !n, n, !lt, lt, !le, le]
};

#[inline(always)]
pub(super) fn holds(core: &CpuCore, condition: u16) -> bool {
    let nzvc = (core.n_flag & SIGN) >> 4
        | u32::from(core.not_z_flag == 0) << 2
        | (core.v_flag & SIGN) >> 6
        | (core.c_flag & CARRY) >> 8;
    CONDITIONS[usize::from(condition & 0xF)] >> nzvc & 1 != 0
}

/// Sets the flags as a move does, and hands the value on.
#[inline(always)]
pub(super) fn test(core: &mut CpuCore, value: u32, size: Size) -> u32 {
    set(core, value << size.unused_bits(), false, false);
    value
}

#[inline(always)]
pub(super) fn add(core: &mut CpuCore, left: u32, right: u32, size: Size) -> u32 {
    let (high_left, high_right) = (left << size.unused_bits(), right << size.unused_bits());
    let (sum, carry) = high_left.overflowing_add(high_right);
    let (_, overflow) = (high_left as i32).overflowing_add(high_right as i32);
    set(core, sum, overflow, carry);
    core.x_flag = core.c_flag;
    left.wrapping_add(right)
}

#[inline(always)]
pub(super) fn subtract(core: &mut CpuCore, left: u32, right: u32, size: Size) -> u32 {
    compare(core, left, right, size);
    core.x_flag = core.c_flag;
    left.wrapping_sub(right)
}

#[inline(always)]
pub(super) fn compare(core: &mut CpuCore, left: u32, right: u32, size: Size) {
    let (left, right) = (left << size.unused_bits(), right << size.unused_bits());
    let (difference, borrow) = left.overflowing_sub(right);
    let (_, overflow) = (left as i32).overflowing_sub(right as i32);
    set(core, difference, overflow, borrow);
}

/// The result's sign is in bit 31, whatever its size.
#[inline(always)]
fn set(core: &mut CpuCore, result: u32, overflow: bool, carry: bool) {
    core.n_flag = result >> 24 & SIGN;
    core.not_z_flag = result;
    core.v_flag = SIGN * u32::from(overflow);
    core.c_flag = CARRY * u32::from(carry);
}
