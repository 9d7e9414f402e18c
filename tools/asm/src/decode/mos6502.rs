//! The 6502 and 65C02.

use super::{Code, Instruction};
use crate::Cpu;
use crate::isa::mos6502::{CMOS_ADDITIONS, Mode, NMOS};

pub fn decode(code: &Code) -> Option<Instruction> {
    let opcode = code.byte(0)?;
    let Some((mnemonic, mode, _)) = forms(code.cpu).find(|form| form.2 == opcode) else {
        let bytes = code.bytes.get(..undocumented_size(code.cpu, opcode))?;
        return Some(Instruction::data(bytes));
    };
    let zero = || Some(code.place(code.byte(1)?.into(), 2));
    let word = || Some(code.place(u16::from_le_bytes(code.pair(1)?).into(), 4));
    // The assembler would pick the zero page if the instruction has that mode too.
    let absolute = |narrow| {
        let has_narrow = forms(code.cpu).any(|form| (form.0, form.1) == (mnemonic, narrow));
        let is_forced = has_narrow && code.byte(2)? == 0;
        Some(format!("{}{}", if is_forced { "a:" } else { "" }, word()?))
    };
    let branch = |size: usize| {
        let distance = code.byte(size - 1)? as i8;
        Some(code.relative(size as i64 + i64::from(distance)))
    };
    let (operands, size) = match mode {
        Mode::Implied => (String::new(), 1),
        Mode::Accumulator => ("a".into(), 1),
        Mode::Immediate => (format!("#${:02X}", code.byte(1)?), 2),
        Mode::Zero => (zero()?, 2),
        Mode::ZeroX => (zero()? + ",x", 2),
        Mode::ZeroY => (zero()? + ",y", 2),
        Mode::Absolute => (absolute(Mode::Zero)?, 3),
        Mode::AbsoluteX => (absolute(Mode::ZeroX)? + ",x", 3),
        Mode::AbsoluteY => (absolute(Mode::ZeroY)? + ",y", 3),
        Mode::Indirect => (format!("({})", word()?), 3),
        Mode::IndirectX => (format!("({},x)", zero()?), 2),
        Mode::IndirectY => (format!("({}),y", zero()?), 2),
        Mode::ZeroIndirect => (format!("({})", zero()?), 2),
        Mode::AbsoluteIndirectX => (format!("({},x)", word()?), 3),
        Mode::Relative => (branch(2)?, 2),
        Mode::ZeroRelative => (format!("{},{}", zero()?, branch(3)?), 3),
    };
    Some(Instruction::new(mnemonic, operands, size))
}

fn forms(cpu: Cpu) -> impl Iterator<Item = (&'static str, Mode, u8)> {
    let additions = (CMOS_ADDITIONS.iter()).filter(move |_| cpu == Cpu::Wdc65c02);
    NMOS.iter().chain(additions).flat_map(|&(mnemonic, modes)| {
        (modes.iter()).map(move |&(mode, opcode)| (mnemonic, mode, opcode))
    })
}

/// How far the CPU moves on, which follows from the opcode's column in the usual table.
fn undocumented_size(cpu: Cpu, opcode: u8) -> usize {
    let is_odd_row = opcode & 0x10 != 0;
    match (cpu, opcode & 0xF) {
        (Cpu::Wdc65c02, 0x3 | 0xB) | (_, 0xA) => 1,
        (Cpu::Mos6502, 0x2) if is_odd_row || opcode < 0x80 => 1,
        (_, 0xB) if is_odd_row => 3,
        (_, 0xC..) => 3,
        _ => 2,
    }
}
