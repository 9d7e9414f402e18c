//! `coldstart machines`.

use std::io::Write;

use anyhow::Result;
use coldstart_machine::{Catalog, Description};

use crate::ending::Ending;
use crate::outlet;

#[derive(clap::Args)]
pub struct Args {
    /// A machine's name, or a .ron file
    machine: Option<String>,
    /// Print a built-in machine's file, as the start of one of your own
    #[arg(long, requires = "machine")]
    file: bool,
}

pub fn machines(args: &Args, catalog: Catalog) -> Result<Ending> {
    let mut text = Vec::new();
    describe(args, catalog, &mut text)?;
    outlet::print(&text)?;
    Ok(Ending::Success)
}

fn describe(args: &Args, catalog: Catalog, output: &mut impl Write) -> Result<()> {
    let Some(name) = &args.machine else {
        for (name, _) in catalog.machines {
            let machine = catalog.describe(name)?;
            writeln!(output, "{name:10}{:20}{}", cpu_of(&machine), machine.about)?;
        }
        return Ok(());
    };
    let machine = catalog.describe(name)?;
    if args.file {
        match catalog.machines.iter().find(|(known, _)| known == name) {
            Some((_, text)) => write!(output, "{text}")?,
            None => write!(output, "{}", coldstart_text::read_text(&machine.path)?)?,
        }
        return Ok(());
    }
    let map = machine.map()?;
    writeln!(output, "{name}: {}\n{}\n", machine.about, cpu_of(&machine))?;
    for (addresses, part) in map {
        writeln!(output, "{addresses:18}{part}")?;
    }
    if let Some(needed) = &machine.needs_rom {
        writeln!(output, "\nIt needs a ROM image, given with --rom: {needed}")?;
    }
    Ok(())
}

fn cpu_of(machine: &Description) -> String {
    format!("{}, {} MHz", machine.cpu, machine.clock_hz as f64 / 1e6)
}
