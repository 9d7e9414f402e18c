//! From the command line to a machine with a program in it.

use std::path::Path;

use anyhow::{Context, Result, bail};
use coldstart_devices::console::Outcome;
use coldstart_machine::{Catalog, Description, Error, Image, Machine, Placement, Setup};

use crate::ending::Ending;
use crate::link::Stdio;
use crate::terminal::say;
use crate::values::{PlacedFile, number};

#[derive(clap::Args)]
pub struct MachineArgs {
    /// A name from `coldstart machines`, or a .ron file
    pub machine: String,
    /// Use this image as ROM; may be repeated
    #[arg(long, value_name = "FILE[@ADDRESS]")]
    rom: Vec<PlacedFile>,
    /// Begin here, for an image with no reset vector
    #[arg(long, value_name = "ADDRESS", value_parser = number::<u32>)]
    start: Option<u32>,
}

impl MachineArgs {
    pub fn build(&self, catalog: Catalog) -> Result<Machine> {
        let (description, setup) = self.describe(catalog)?;
        Ok(Machine::new(description, &setup)?)
    }

    pub fn describe(&self, catalog: Catalog) -> Result<(Description, Setup)> {
        let description = catalog.describe(&self.machine)?;
        let mut setup = Setup::new(catalog);
        setup.start = self.start;
        for file in &self.rom {
            let address = (description.rom_start())
                .with_context(|| format!("{} has no ROM for --rom to fill", self.machine))?;
            let mut image = file.read(description.cpu, Placement::OwnOr(address))?;
            if file.address.is_none() && is_padded_from_zero(&image, address) {
                image = file.read(description.cpu, Placement::OwnOr(0))?;
            }
            setup.roms.push(image);
        }
        Ok((description, setup))
    }
}

/// Whether a binary begins with the zeros that some tools put between address 0 and the ROM.
fn is_padded_from_zero(image: &Image, rom_start: u32) -> bool {
    let first_used = image.bytes().position(|(_, byte)| byte != 0);
    first_used.is_some_and(|offset| offset >= rom_start as usize)
}

/// Boots silently and types a program file in. An ending means that it cannot be run.
pub fn load_program(
    machine: &mut Machine,
    path: &Path,
    caps: bool,
    stdio: &mut Stdio,
) -> Result<Option<Ending>> {
    let name = path.display();
    let mut lines = machine.description().listings.read(path)?;
    if caps {
        for line in &mut lines {
            capitalise_outside_quotes(&mut line.bytes);
        }
    }
    machine.console_mut().hide_prompts(true);
    let mut printed = Vec::new();
    let loaded = machine.run_until_waiting().and_then(|_banner| {
        if !machine.console().progress().is_reported() {
            return Err(Error::At {
                place: name.to_string(),
                problem: "a ROM without the host port cannot load a file; pipe the listing in"
                    .into(),
            });
        }
        machine.load_listing(&lines, &mut printed)
    });
    stdio.print(&printed)?;
    let fault = match loaded {
        Ok(None) => return Ok(None),
        Ok(Some(fault)) => fault,
        Err(Error::Stopped(stop)) => return Ok(Some(Ending::stopped(stop, machine))),
        Err(error) => return Err(error.into()),
    };
    if fault.outcome == Outcome::Refused {
        let message: String = fault.message.into_iter().map(char::from).collect();
        let words: Vec<&str> = message.split_whitespace().collect();
        let cause = refusal_cause(&lines[fault.line - 1].bytes);
        bail!("{name}:{}: {cause}: {}", fault.line, words.join(" "));
    }
    stdio.print(&fault.message)?;
    say(format_args!(
        "coldstart: {name}:{}: cannot be loaded",
        fault.line
    ));
    Ok(Some(Ending::ProgramFailed))
}

fn capitalise_outside_quotes(line: &mut [u8]) {
    let unquoted = line.split_mut(|&byte| byte == b'"').step_by(2);
    unquoted.for_each(<[u8]>::make_ascii_uppercase);
}

/// Leads the ROM's own message, which may be only a number.
fn refusal_cause(line: &[u8]) -> String {
    match line.trim_ascii_start() {
        [b'0'..=b'9', ..] => format!(
            "the machine cannot store this line of {} characters",
            line.len()
        ),
        _ => "the line has no number".to_owned(),
    }
}
