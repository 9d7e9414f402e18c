//! Breakpoints and watchpoints. A machine that has none runs at full speed.

use std::collections::BTreeSet;
use std::ops::ControlFlow::{self, Break, Continue};

use crate::{Machine, Stop};

/// Asked before each instruction whether the machine has arrived.
pub type Condition = Box<dyn FnMut(&Machine) -> bool>;

/// Bytes at which the CPU's accesses stop the machine. Fetching code and DMA are accesses too.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Watchpoint {
    pub address: u32,
    pub size: u32,
    pub reads: bool,
    pub writes: bool,
}

impl Watchpoint {
    pub fn covers(&self, address: u32) -> bool {
        (address.checked_sub(self.address)).is_some_and(|offset| offset < self.size)
    }
}

/// A byte that the CPU read or wrote.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Access {
    pub address: u32,
    pub value: u8,
    pub is_write: bool,
}

/// Why a machine is at [`Stop::Trapped`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Trap {
    /// The instruction at the PC is yet to be done.
    Breakpoint,
    /// The instruction at `pc` is done, and made this access.
    Watchpoint { pc: u32, access: Access },
    /// The condition that was given to [`Machine::resume`] holds.
    Arrived,
}

#[derive(Default)]
pub(crate) struct Traps {
    breakpoints: BTreeSet<u32>,
    condition: Option<Condition>,
    sprung: Option<Trap>,
    /// The instruction that the machine stood at, which must not stop it again.
    resumed_at: Option<u32>,
}

impl Traps {
    pub fn release(&mut self) {
        (self.condition, self.sprung, self.resumed_at) = (None, None, None);
    }

    fn spring(&mut self, trap: Trap) -> ControlFlow<Stop> {
        self.sprung = Some(trap);
        Break(Stop::Trapped)
    }
}

impl Machine {
    pub fn breakpoints(&self) -> &BTreeSet<u32> {
        &self.traps.breakpoints
    }

    pub fn breakpoints_mut(&mut self) -> &mut BTreeSet<u32> {
        &mut self.traps.breakpoints
    }

    pub fn watchpoints(&self) -> &[Watchpoint] {
        &self.bus.watching.points
    }

    pub fn set_watchpoints(&mut self, watchpoints: Vec<Watchpoint>) {
        self.bus.set_watchpoints(watchpoints);
    }

    /// What holds the machine, if anything does.
    pub fn trap(&self) -> Option<Trap> {
        self.traps.sprung
    }

    /// Lets the next run go on past the instruction at the PC, and stop where `until` holds.
    pub fn resume(&mut self, until: Option<Condition>) {
        self.traps.sprung = None;
        self.traps.condition = until;
        self.traps.resumed_at = self.has_traps().then_some(self.cpu().pc());
    }

    pub(crate) fn has_traps(&self) -> bool {
        !self.traps.breakpoints.is_empty()
            || self.traps.condition.is_some()
            || !self.watchpoints().is_empty()
    }

    pub(crate) fn check_before_instruction(&mut self) -> ControlFlow<Stop> {
        let pc = self.cpu().pc();
        if self.traps.resumed_at.take() == Some(pc) {
            return Continue(());
        }
        if self.traps.breakpoints.contains(&pc) {
            return self.traps.spring(Trap::Breakpoint);
        }
        if let Some(mut has_arrived) = self.traps.condition.take() {
            if has_arrived(self) {
                return self.traps.spring(Trap::Arrived);
            }
            self.traps.condition = Some(has_arrived);
        }
        Continue(())
    }

    /// `pc` is where the step began.
    pub(crate) fn check_after_step(&mut self, pc: u32) -> ControlFlow<Stop> {
        match self.bus.watching.caught.take() {
            Some(access) => self.traps.spring(Trap::Watchpoint { pc, access }),
            None => Continue(()),
        }
    }
}
