//! Puts a tape in, for `--tape` and for the monitor.

use std::path::Path;

use anyhow::{Context, Result};
use coldstart_devices::cartridge::Cartridge;
use coldstart_devices::tape::Tape;
use coldstart_machine::Machine;

use crate::peripherals::{open_tape, report};

pub fn insert(machine: &mut Machine, path: &Path, is_protected: bool) -> Result<()> {
    if let Some(drive) = machine.device_mut::<Cartridge>() {
        let tape = open_tape(path, is_protected)?;
        report(drive.finish(false))?;
        drive.insert(tape);
        return Ok(());
    }
    let tape = machine.device_mut::<Tape>();
    let tape = tape.context("this machine has no tape")?;
    tape.insert(path).map_err(anyhow::Error::msg)?;
    Ok(())
}
