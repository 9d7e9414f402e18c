//! Showing and changing instructions, and listing symbols.

use anyhow::{anyhow, ensure};
use coldstart_asm::{Cpu, Options, assemble_str};
use coldstart_machine::Machine;

use super::commands::Outcome;
use super::memory;
use super::words::Call;
use crate::show;
use crate::terminal::say;

const DEFAULT_COUNT: u32 = 12;

pub fn disassemble(call: &mut Call) -> Outcome {
    let start = call.optional_address()?.or(call.bookmarks.code);
    let count = call.count_or(DEFAULT_COUNT)?;
    call.finish()?;
    let mut address = start.unwrap_or(call.machine.cpu().pc());
    let space = call.machine.description().address_space();
    for _ in 0..count {
        address = show_line(call.machine, address).unwrap_or(space);
        if address >= space {
            break;
        }
    }
    call.bookmarks.code = Some(address % space);
    Ok(None)
}

/// Shows an instruction under its label, and gives the address of the next.
/// `*` marks a breakpoint and `>` the PC.
pub fn show_line(machine: &Machine, at: u32) -> Option<u32> {
    let address = show::address(machine, at);
    let Some((instruction, bytes)) = show::instruction_at(machine, at) else {
        say(format_args!("   {address}  nothing is here"));
        return None;
    };
    if let Some((label, 0)) = machine.symbols().nearest(at) {
        say(format_args!("{label}:"));
    }
    let mark = |is_so: bool, mark: char| if is_so { mark } else { ' ' };
    let breakpoint = mark(machine.breakpoints().contains(&at), '*');
    let pc = mark(machine.cpu().pc() == at, '>');
    let hex = match machine.description().cpu {
        Cpu::M68000 => {
            let word = |pair| show::hex_bytes(pair).replace(' ', "");
            format!("{:24}", Vec::from_iter(bytes.chunks(2).map(word)).join(" "))
        }
        _ => format!("{:8}", show::hex_bytes(&bytes)),
    };
    say(format_args!(
        "{breakpoint}{pc} {address}  {hex}  {instruction}"
    ));
    Some(at + bytes.len() as u32)
}

pub fn assemble(call: &mut Call) -> Outcome {
    let address = call.address()?;
    let line = call.remainder()?;
    let machine = &mut *call.machine;
    let mut source = format!(" {line}\n");
    for (name, value) in machine.symbols().names() {
        if line.contains(name) && !name.starts_with(|c: char| c.is_ascii_digit()) {
            source += &format!("{name} = {value}\n");
        }
    }
    let options = Options {
        cpu: Some(machine.description().cpu),
        origin: Some(address),
        ..Options::default()
    };
    let assembly = assemble_str("", &source, &options).map_err(|error| {
        // The one line needs no file and number.
        let report = error.to_string();
        let message = report.split_once("error: ").map(|(_, message)| message);
        anyhow!("{}", message.unwrap_or(&report))
    })?;
    ensure!(!assembly.segments.is_empty(), "that assembles to no bytes");
    for segment in &assembly.segments {
        memory::write(machine, segment.address, &segment.bytes)?;
    }
    show_line(machine, address);
    Ok(None)
}

pub fn symbols(call: &mut Call) -> Outcome {
    let text = call.word().unwrap_or_default();
    call.finish()?;
    let wanted = text.to_lowercase();
    let symbols = call.machine.symbols().names();
    let mut found =
        Vec::from_iter(symbols.filter(|(name, _)| name.to_lowercase().contains(&wanted)));
    ensure!(!found.is_empty(), "no symbol has \"{text}\" in its name");
    found.sort_by_key(|&(name, value)| (value, name));
    for (name, value) in found {
        say(format_args!(
            "{}  {name}",
            show::address(call.machine, value)
        ));
    }
    Ok(None)
}
