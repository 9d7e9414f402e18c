//! `--trace`: a line for each instruction.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::path::Path;
use std::rc::Rc;

use anyhow::Result;
use coldstart_devices::Signal;
use coldstart_machine::Machine;

use super::log_file::LogFile;
use crate::attachment::Attachment;
use crate::show;

pub struct Trace(Rc<RefCell<LogFile>>);

impl Trace {
    pub fn attach(machine: &mut Machine, path: &Path) -> Result<Self> {
        let log = Rc::new(RefCell::new(LogFile::create(path)?));
        let trace = Self(Rc::clone(&log));
        machine.observe(Box::new(move |machine| {
            let (now, pc) = (machine.now(), machine.cpu().pc());
            let address = show::address(machine, pc);
            let place = show::symbolic(machine, pc).unwrap_or_default();
            let instruction = show::instruction_at(machine, pc).map(|(text, _)| text.to_string());
            let (instruction, registers) =
                (instruction.unwrap_or_default(), show::registers(machine));
            log.borrow_mut().line(format_args!(
                "{now:>10} {address} {place:28} {instruction:32} {}",
                registers.join(" ")
            ));
            ControlFlow::Continue(())
        }));
        Ok(trace)
    }
}

impl Attachment for Trace {
    fn update(&mut self, _: &mut Machine, _: &[(u64, Signal)]) -> Result<ControlFlow<()>> {
        self.0.borrow_mut().flush().map(ControlFlow::Continue)
    }
}
