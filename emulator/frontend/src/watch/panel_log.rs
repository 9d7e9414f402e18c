//! `--panel-log`: a line for each change on the Elf's front panel.

use std::ops::ControlFlow;
use std::path::Path;

use anyhow::Result;
use coldstart_devices::Signal;
use coldstart_machine::Machine;

use super::log_file::LogFile;
use crate::attachment::Attachment;

pub struct PanelLog(LogFile);

impl PanelLog {
    pub fn attach(machine: &mut Machine, path: &Path) -> Result<Self> {
        machine.world_mut().signals.get_or_insert_default();
        LogFile::create(path).map(Self)
    }
}

impl Attachment for PanelLog {
    fn update(&mut self, _: &mut Machine, signals: &[(u64, Signal)]) -> Result<ControlFlow<()>> {
        for (_, signal) in signals {
            match signal {
                Signal::Display(byte) => self.0.line(format_args!("DISPLAY {byte:02X}")),
                Signal::Lamp(lit) => self.0.line(format_args!("Q {}", u8::from(*lit))),
                _ => {}
            }
        }
        self.0.flush().map(ControlFlow::Continue)
    }
}
