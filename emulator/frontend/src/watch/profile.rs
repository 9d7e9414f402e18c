//! `--profile`: clocks by symbol.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};
use std::ops::ControlFlow;
use std::rc::Rc;

use anyhow::Result;
use coldstart_machine::Machine;

use crate::attachment::Attachment;
use crate::show;
use crate::terminal::say;

/// Code that has no symbol is counted by the page.
const PAGE: u32 = 0x100;

#[derive(Default)]
struct Tally {
    clocks_by_address: HashMap<u32, u64>,
    /// The instruction under way, and when it began.
    current: Option<(u32, u64)>,
    has_booted: bool,
    run_began: Option<u64>,
}

impl Tally {
    fn observe(&mut self, machine: &Machine) {
        let progress = machine.console().progress();
        self.count_until(machine.now());
        // Booting, loading and earlier runs would hide what the user asks about.
        let new_run = (progress.run_began_at()).filter(|&at| Some(at) != self.run_began);
        if new_run.is_some() || (!self.has_booted && progress.prompts() > 0) {
            (self.run_began, self.has_booted) = (new_run, true);
            self.clocks_by_address.clear();
        }
        if progress.wait().is_none() {
            self.current = Some((machine.cpu().pc(), machine.now()));
        }
    }

    fn count_until(&mut self, now: u64) {
        if let Some((address, began)) = self.current.take() {
            *self.clocks_by_address.entry(address).or_default() += now - began;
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
        let mut tally = self.0.borrow_mut();
        tally.count_until(machine.now());
        let routines = machine.symbols().iter();
        let routines = Vec::from_iter(routines.filter(|(_, name)| !name.contains('.')));
        let mut by_routine = BTreeMap::new();
        for (&address, clocks) in &tally.clocks_by_address {
            let routine = routine_at(machine, &routines, address);
            let routine = routine.unwrap_or((address / PAGE * PAGE, "(no symbol)"));
            *by_routine.entry(routine).or_insert(0) += clocks;
        }
        let total: u64 = by_routine.values().sum();
        let mut rows = Vec::from_iter(by_routine);
        rows.sort_by_key(|&(_, clocks)| Reverse(clocks));
        let row = |clocks: u64, address: &str, name: &str| {
            let share = 100.0 * clocks as f64 / total.max(1) as f64;
            say(format_args!(
                "{clocks:>14} {share:>5.1}%  {address:7}  {name}"
            ));
        };
        say(format_args!("{:>14}  share  address  symbol", "clocks"));
        for ((address, name), clocks) in rows {
            row(clocks, &show::address(machine, address), name);
        }
        row(total, "", "(total)");
        Ok(())
    }
}

/// The global label that an address falls under. Two images may each have one of the same name.
fn routine_at<'a>(
    machine: &Machine,
    routines: &[(u32, &'a str)],
    address: u32,
) -> Option<(u32, &'a str)> {
    let (label, _) = machine.symbols().enclosing(address)?;
    let name = label.split('.').next()?;
    let below = &routines[..routines.partition_point(|&(at, _)| at <= address)];
    below.iter().rfind(|(_, known)| *known == name).copied()
}
