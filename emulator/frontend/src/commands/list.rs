//! `coldstart list`.

use std::path::PathBuf;

use anyhow::Result;
use coldstart_devices::console::Mode;
use coldstart_machine::{Catalog, Error};

use crate::boot::{MachineArgs, load_program};
use crate::ending::Ending;
use crate::link::{Link, Stdio, Typist};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    machine: MachineArgs,
    /// A BASIC listing
    program: PathBuf,
}

pub fn list(args: &Args, catalog: Catalog) -> Result<Ending> {
    let mut machine = args.machine.build(catalog)?;
    let mut stdio = Stdio::new(Typist::default());
    if let Some(ending) = load_program(&mut machine, &args.program, false, &mut stdio)? {
        return Ok(ending);
    }
    machine.type_line(b"LIST", Mode::NO_ECHO);
    match machine.run_until_waiting() {
        Err(Error::Stopped(stop)) => return Ok(Ending::stopped(stop, &machine)),
        listing => stdio.print(&listing?)?,
    }
    stdio.finish()?;
    Ok(Ending::Success)
}
