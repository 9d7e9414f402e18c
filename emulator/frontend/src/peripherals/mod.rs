//! The Tektronix's tape and the devices on its GPIB: their options, and the files that they leave.

mod bus_log;
mod choice;

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use coldstart_devices::Signal;
use coldstart_devices::cartridge::{Cartridge, TapeFolder};
use coldstart_devices::gpib::{
    Echo, FlashDrive, Gpib, Instrument, Plotter, Requester, Stall, Voltmeter,
};
use coldstart_devices::tape::Tape;
use coldstart_machine::Machine;
use coldstart_text::replace_file;

use self::bus_log::BusLog;
use self::choice::{BusDevice, Choice};
use crate::attachment::Attachment;
use crate::signals;
use crate::terminal::say;

#[derive(clap::Args)]
pub struct PeripheralArgs {
    /// Write-protect every tape
    #[arg(long)]
    pub protect: bool,
    /// Put a device on the bus: plotter[:FILE.svg], tape:DIR, voltmeter, echo, srq:N or stall
    #[arg(long, value_name = "N=DEVICE", help_heading = "The Tektronix")]
    gpib: Vec<Choice>,
    /// Log every byte on the bus
    #[arg(long, value_name = "FILE", help_heading = "The Tektronix")]
    gpib_log: Option<PathBuf>,
}

pub struct Peripherals {
    devices: Vec<Choice>,
    log: Option<BusLog>,
}

impl PeripheralArgs {
    pub fn attach(&self, machine: &mut Machine) -> Result<Peripherals> {
        let mut log = None;
        if !self.gpib.is_empty() || self.gpib_log.is_some() {
            let bus = machine.device_mut::<Gpib>();
            let bus = bus.context("--gpib: this machine has no GPIB")?;
            for (index, choice) in self.gpib.iter().enumerate() {
                let address = choice.address;
                let is_free = self.gpib[..index].iter().all(|it| it.address != address);
                ensure!(is_free, "--gpib: two devices have the address {address}");
                bus.attach(address, self.build(&choice.device)?);
            }
            let path = self.gpib_log.as_ref();
            log = path.map(|path| BusLog::attach(bus, path)).transpose()?;
        }
        if let (Some(drive), true) = (machine.device_mut::<Tape>(), self.protect) {
            drive.protect();
        }
        let devices = self.gpib.clone();
        Ok(Peripherals { devices, log })
    }

    fn build(&self, device: &BusDevice) -> Result<Box<dyn Instrument>> {
        Ok(match device {
            BusDevice::Plotter(file) => {
                // Found out now, not after an hour's plotting.
                if let Some(file) = file {
                    let folder = std::path::absolute(file)?.with_file_name("");
                    ensure!(folder.is_dir(), "{}: no such folder", cannot_write(file));
                }
                Box::new(Plotter::default())
            }
            BusDevice::FlashDrive(card) => {
                Box::new(FlashDrive::new(open_tape(card, self.protect)?))
            }
            BusDevice::Voltmeter => Box::new(Voltmeter::default()),
            BusDevice::Echo => Box::new(Echo::default()),
            BusDevice::Requester(status) => Box::new(Requester::new(*status)),
            BusDevice::Stall => Box::new(Stall),
        })
    }
}

pub fn open_tape(path: &Path, is_protected: bool) -> Result<TapeFolder> {
    let tape = TapeFolder::open(path, is_protected);
    tape.with_context(|| format!("{}: cannot be a tape's folder", path.display()))
}

impl Attachment for Peripherals {
    fn update(&mut self, machine: &mut Machine, _: &[(u64, Signal)]) -> Result<ControlFlow<()>> {
        if let (Some(log), Some(bus)) = (&mut self.log, machine.device_mut()) {
            log.update(bus)?;
        }
        Ok(ControlFlow::Continue(()))
    }

    fn finish(&mut self, machine: &mut Machine) -> Result<()> {
        let is_running = machine.console().progress().wait().is_none();
        let was_cut_short = is_running || signals::received().is_some();
        let mut result = self.log.as_mut().map_or(Ok(()), BusLog::finish);
        if let Some(drive) = machine.device_mut::<Cartridge>() {
            result = result.and(report(drive.finish(was_cut_short)));
        }
        if let Some(bus) = machine.device_mut::<Gpib>() {
            for choice in &self.devices {
                result = result.and(finish_device(bus, choice, was_cut_short));
            }
        }
        result
    }
}

fn finish_device(bus: &mut Gpib, choice: &Choice, was_cut_short: bool) -> Result<()> {
    if let Some(drive) = bus.device_mut::<FlashDrive>(choice.address) {
        return report(drive.finish(was_cut_short));
    }
    match (&choice.device, bus.device_mut::<Plotter>(choice.address)) {
        (BusDevice::Plotter(Some(file)), Some(plotter)) => {
            replace_file(file, plotter.svg().as_bytes()).with_context(|| cannot_write(file))
        }
        _ => Ok(()),
    }
}

pub fn report(finished: Result<Option<String>, String>) -> Result<()> {
    if let Some(warning) = finished.map_err(|message| anyhow!(message))? {
        say(format_args!("coldstart: {warning}"));
    }
    Ok(())
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
