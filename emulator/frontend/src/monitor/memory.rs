//! Showing and changing memory.

use anyhow::{Result, ensure};
use coldstart_machine::Machine;

use super::commands::Outcome;
use super::words::{self, Call};
use crate::show;
use crate::terminal::say;

const ROW: u32 = 16;
const DEFAULT_COUNT: u32 = 4 * ROW;

pub fn dump(call: &mut Call) -> Outcome {
    let start = call.optional_address()?.or(call.bookmarks.memory);
    let count = call.count_or(DEFAULT_COUNT)?;
    call.finish()?;
    let machine = &*call.machine;
    let space = machine.description().address_space();
    let start = start.unwrap_or(machine.cpu().pc());
    let end = start.saturating_add(count).min(space);
    for row in (start..end).step_by(ROW as usize) {
        let (mut numbers, mut text) = (String::new(), String::new());
        for byte in (row..end.min(row + ROW)).map(|address| machine.peek(address)) {
            numbers += &byte.map_or(" --".into(), |byte| format!(" {byte:02X}"));
            let printable = byte.filter(|byte| (b' '..=b'~').contains(byte));
            text.push(printable.map_or('.', char::from));
        }
        let (address, width) = (show::address(machine, row), 3 * ROW as usize);
        say(format_args!("{address} {numbers:width$}  {text}"));
    }
    call.bookmarks.memory = Some(end % space);
    Ok(None)
}

pub fn edit(call: &mut Call) -> Outcome {
    let start = call.address()?;
    let mut bytes = Vec::new();
    while let Some(word) = call.word() {
        match word
            .strip_prefix('"')
            .and_then(|text| text.strip_suffix('"'))
        {
            Some(text) => bytes.extend(text.bytes()),
            None => bytes.push(words::sized(call.machine, word, 8)? as u8),
        }
    }
    ensure!(!bytes.is_empty(), call.usage());
    write(call.machine, start, &bytes)?;
    Ok(None)
}

/// Writes all of the bytes as the CPU would, or none if one would be lost.
pub fn write(machine: &mut Machine, start: u32, bytes: &[u8]) -> Result<()> {
    for address in (start..).take(bytes.len()) {
        let place = show::address(machine, address);
        ensure!(!machine.is_rom(address), "{place} is in ROM");
        ensure!(machine.peek(address).is_some(), "nothing is at {place}");
    }
    for (address, &byte) in (start..).zip(bytes) {
        machine.poke(address, byte);
    }
    Ok(())
}

pub fn devices(call: &mut Call) -> Outcome {
    call.finish()?;
    for (name, registers) in call.machine.peek_devices() {
        say(name);
        for row in registers.chunks(ROW as usize) {
            say(format_args!("    {}", show::hex_bytes(row)));
        }
    }
    Ok(None)
}
