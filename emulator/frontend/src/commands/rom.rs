//! `coldstart rom`.

use std::path::PathBuf;

use anyhow::{Context, Result};
use coldstart_machine::{Catalog, Image};

use super::format::Format;
use crate::boot::MachineArgs;
use crate::ending::Ending;
use crate::terminal::say;

const ERASED: u8 = 0xFF;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    machine: MachineArgs,
    /// The file to write: Intel HEX or S-records if it is named so, or else a binary
    #[arg(short, long)]
    output: PathBuf,
}

pub fn rom(args: &Args, catalog: Catalog) -> Result<Ending> {
    let machine = args.machine.build(catalog)?;
    let description = machine.description();
    let start = (description.rom_start())
        .with_context(|| format!("{} has no ROM", args.machine.machine))?;
    let mut image = Vec::new();
    for rom in &description.rom {
        let offset = (rom.at - start) as usize;
        image.resize(image.len().max(offset + rom.size as usize), ERASED);
        for (byte, address) in image[offset..].iter_mut().zip(rom.at..rom.at + rom.size) {
            *byte = machine.peek(address).unwrap_or(ERASED);
        }
    }
    let (name, size) = (args.output.display(), image.len());
    let image = Image::from_bytes(name.to_string(), start, image);
    let format = Format::for_file(&args.output);
    super::write_file(&args.output, &format.encode(&image, 1)?)?;
    say(format_args!(
        "{name}: {size} bytes, for address ${start:04X}"
    ));
    Ok(Ending::Success)
}
