//! The commands that take a file.

use std::path::Path;

use anyhow::{Error, Result};
use coldstart_machine::Placement;

use super::Exit;
use super::commands::Outcome;
use super::words::Call;
use crate::terminal::say;
use crate::values::PlacedFile;
use crate::{show, tape};

pub fn load(call: &mut Call) -> Outcome {
    let file: PlacedFile = file_name(call)?.parse().map_err(Error::msg)?;
    let image = file.read(call.machine.description().cpu, Placement::Own)?;
    call.machine.load(&image)?;
    for segment in &image.segments {
        let place = show::place(call.machine, segment.address);
        say(format_args!("{} bytes at {place}", segment.bytes.len()));
    }
    Ok(None)
}

pub fn change_tape(call: &mut Call) -> Outcome {
    let path = Path::new(file_name(call)?);
    tape::insert(call.machine, path, call.protects_tapes)?;
    Ok(None)
}

pub fn type_file(call: &mut Call) -> Outcome {
    let path = Path::new(file_name(call)?);
    for line in call.machine.description().listings.read(path)? {
        call.machine.type_line(&line.bytes, call.mode);
    }
    call.machine.resume(None);
    Ok(Some(Exit::Resume))
}

/// The rest of the line, with or without quotes round it.
fn file_name<'a>(call: &mut Call<'a>) -> Result<&'a str> {
    let text = call.remainder()?;
    let unquoted = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    Ok(unquoted('"').or(unquoted('\'')).unwrap_or(text))
}
