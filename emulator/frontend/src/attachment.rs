//! Things beside the console that a run keeps up to date: logs, pictures, windows.

use std::ops::ControlFlow;

use anyhow::Result;
use coldstart_devices::Signal;
use coldstart_machine::Machine;

pub trait Attachment {
    /// Called every few milliseconds, with the signals since the last call. `Break` ends the run.
    fn update(
        &mut self,
        _machine: &mut Machine,
        _signals: &[(u64, Signal)],
    ) -> Result<ControlFlow<()>> {
        Ok(ControlFlow::Continue(()))
    }

    /// Whether a person can work the machine through it, so that the run outlasts its input.
    fn is_interactive(&self) -> bool {
        false
    }

    /// Called once, however the run ends.
    fn finish(&mut self, _machine: &mut Machine) -> Result<()> {
        Ok(())
    }
}
