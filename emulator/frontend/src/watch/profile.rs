//! `--profile`: clocks by symbol.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::ControlFlow;
use std::rc::Rc;

use anyhow::Result;
use coldstart_machine::Machine;

use super::SYMBOL_REACH;
use crate::attachment::Attachment;
use crate::terminal::say;

#[derive(Default)]
struct Tally {
    clocks_by_address: HashMap<u32, u64>,
    /// The instruction under way, and when it began.
    current: Option<(u32, u64)>,
    run_began: Option<u64>,
}

impl Tally {
    fn observe(&mut self, machine: &Machine) {
        let (now, progress) = (machine.now(), machine.console().progress());
        if let Some((address, began)) = self.current.take() {
            *self.clocks_by_address.entry(address).or_default() += now - began;
        }
        // Booting, loading and earlier runs would hide the run that the user asks about.
        if progress.run_began_at().is_some() && progress.run_began_at() != self.run_began {
            self.run_began = progress.run_began_at();
            self.clocks_by_address.clear();
        }
        if progress.wait().is_none() {
            self.current = Some((machine.cpu().pc(), now));
        }
    }
}

pub struct Profile(Rc<RefCell<Tally>>);

impl Profile {
    pub fn attach(machine: &mut Machine) -> Self {
        let tally = Rc::new(RefCell::new(Tally::default()));
        let profile = Self(Rc::clone(&tally));
        machine.observe(Box::new(move |machine| {
            tally.borrow_mut().observe(machine);
            ControlFlow::Continue(())
        }));
        profile
    }
}

impl Attachment for Profile {
    fn finish(&mut self, machine: &mut Machine) -> Result<()> {
        let mut by_routine: HashMap<String, u64> = HashMap::new();
        for (&address, clocks) in &self.0.borrow().clocks_by_address {
            *by_routine.entry(routine_at(machine, address)).or_default() += clocks;
        }
        let total: u64 = by_routine.values().sum();
        let mut rows = Vec::from_iter(by_routine);
        rows.sort_by(|a, b| (b.1, &a.0).cmp(&(a.1, &b.0)));
        say(format_args!("{:>14} {:>6}  symbol", "clocks", "share"));
        for (name, clocks) in rows {
            let share = 100.0 * clocks as f64 / total.max(1) as f64;
            say(format_args!("{clocks:>14} {share:>5.1}%  {name}"));
        }
        Ok(())
    }
}

/// The global label that an address falls under, or its page if it has none.
fn routine_at(machine: &Machine, address: u32) -> String {
    match machine.symbols().nearest(address) {
        Some((name, ..SYMBOL_REACH)) => name.split('.').next().unwrap_or(name).to_owned(),
        _ => format!("${:02X}xx", address >> 8),
    }
}
