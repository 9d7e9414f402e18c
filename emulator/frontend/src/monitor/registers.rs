//! Showing and setting registers.

use anyhow::anyhow;
use coldstart_asm::Cpu;
use coldstart_machine::Machine;

use super::commands::Outcome;
use super::words::{self, Call};
use crate::show;
use crate::terminal::say;

pub fn registers(call: &mut Call) -> Outcome {
    let Some(word) = call.word() else {
        show_all(call.machine);
        return Ok(None);
    };
    let (name, value) = match word.split_once('=') {
        Some(pair) => pair,
        None => (word, call.word().ok_or(call.usage())?),
    };
    call.finish()?;
    let machine = &mut *call.machine;
    if name.eq_ignore_ascii_case("pc") {
        let address = words::address(machine, value)?;
        machine.cpu_mut().set_pc(address);
    } else {
        let (name, bits, _) =
            find(machine, name).ok_or_else(|| anyhow!("there is no register called {name}"))?;
        let value = words::sized(machine, value, bits)?;
        machine.cpu_mut().set_register(name, value);
    }
    call.bookmarks.code = None;
    Ok(None)
}

/// `sp` is the stack pointer of every CPU.
pub fn value_of(machine: &Machine, name: &str) -> Option<u32> {
    find(machine, name).map(|(_, _, value)| value)
}

/// A register's own name, its bits and its value.
fn find(machine: &Machine, name: &str) -> Option<(&'static str, u8, u32)> {
    let name = match machine.description().cpu {
        _ if !name.eq_ignore_ascii_case("sp") => name,
        Cpu::Mos6502 | Cpu::Wdc65c02 => "S",
        Cpu::M68000 => "A7",
        Cpu::Cdp1802 => "R2",
    };
    let mut registers = machine.cpu().registers().into_iter();
    let register = registers.find(|register| register.name.eq_ignore_ascii_case(name))?;
    Some((register.name, register.bits, register.value))
}

pub fn show_all(machine: &Machine) {
    // How many registers go in each row; those left over share the last with the PC.
    let rows: &[usize] = match machine.description().cpu {
        Cpu::Mos6502 | Cpu::Wdc65c02 => &[],
        Cpu::M68000 => &[4, 4, 4, 4],
        Cpu::Cdp1802 => &[7, 8, 8],
    };
    let mut registers = with_flags(machine);
    for &length in rows {
        say(Vec::from_iter(registers.drain(..length)).join(" "));
    }
    let pc = show::address(machine, machine.cpu().pc());
    registers.push(format!("PC={} clock={}", &pc[1..], machine.now()));
    say(registers.join(" "));
}

/// `before` is from [`with_flags`].
pub fn show_changes(machine: &Machine, before: &[String]) {
    let mut registers = with_flags(machine);
    registers.retain(|register| !before.contains(register));
    for row in registers.chunks(6) {
        say(row.join(" "));
    }
}

/// The registers as text, with the status register's flags spelt out: a capital is set.
pub fn with_flags(machine: &Machine) -> Vec<String> {
    let (status, letters) = match machine.description().cpu {
        Cpu::Mos6502 | Cpu::Wdc65c02 => ("P", "nv  dizc"),
        Cpu::M68000 => ("SR", "t s        xnzvc"),
        Cpu::Cdp1802 => return show::registers(machine),
    };
    let value = value_of(machine, status).unwrap_or(0);
    let letter = |(letter, bit): (char, usize)| match value >> bit & 1 {
        0 => letter,
        _ => letter.to_ascii_uppercase(),
    };
    let flags = letters.chars().zip((0..letters.len()).rev()).map(letter);
    let flags: String = flags.filter(|&letter| letter != ' ').collect();
    let mut registers = show::registers(machine);
    // The status register comes last.
    if let Some(last) = registers.last_mut() {
        *last += &format!(" [{flags}]");
    }
    registers
}
