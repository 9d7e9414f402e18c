//! `--load`: machine code for RAM.

use anyhow::Result;
use coldstart_machine::{Catalog, Image, Machine, Placement, Stop};

use crate::boot::MachineArgs;
use crate::values::PlacedFile;

/// A ROM that has not asked for a key after this much of its own time has booted all the same.
const LONGEST_BOOT_SECONDS: u64 = 10;

#[derive(clap::Args)]
pub struct LoadArgs {
    /// Put assembly source, a binary, Intel HEX or S-records into RAM; may be repeated
    #[arg(long, value_name = "FILE[@ADDRESS]", help_heading = "Machine code")]
    load: Vec<PlacedFile>,
}

/// Images that wait until the ROM has booted, since it may clear or test its RAM.
pub struct Loads(Vec<Image>);

impl LoadArgs {
    /// Builds the machine. Images that it needs in order to start are in its RAM already.
    pub fn build(&self, args: &MachineArgs, catalog: Catalog) -> Result<(Machine, Loads)> {
        let (mut description, setup) = args.describe(catalog)?;
        let read = |file: &PlacedFile| file.read(description.cpu, Placement::Own);
        let mut images = self.load.iter().map(read).collect::<Result<Vec<_>>>()?;
        let starts_in_image = setup.start.or(description.start).is_some_and(|start| {
            let mut bytes = images.iter().flat_map(Image::bytes);
            bytes.any(|(address, _)| address == u64::from(start))
        });
        if starts_in_image {
            description.needs_rom = None;
        }
        let has_rom =
            !setup.roms.is_empty() || description.rom.iter().any(|rom| rom.image.is_some());
        let mut machine = Machine::new(description, &setup)?;
        // At once in any case, so that a misfit is refused and the symbols are known.
        for image in &images {
            machine.load(image)?;
        }
        if !images.is_empty() && (starts_in_image || !has_rom) {
            machine.reset();
            images.clear();
        }
        Ok((machine, Loads(images)))
    }
}

impl Loads {
    /// Lets the ROM boot, if it has not yet. What it prints stays in the console.
    pub fn put_after_boot(self, machine: &mut Machine) -> Result<()> {
        let has_booted = machine.console().progress().prompts() > 0;
        if !self.0.is_empty() && !has_booted {
            // The session meets any other stop again, and reports it.
            let _: Stop = machine.run(LONGEST_BOOT_SECONDS * machine.description().clock_hz);
        }
        for image in &self.0 {
            machine.load(image)?;
        }
        Ok(())
    }
}
