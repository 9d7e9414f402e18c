//! A running computer.

use std::any::Any;
use std::fmt;
use std::ops::ControlFlow;

use coldstart_6502::Mos6502;
use coldstart_68000::M68000;
use coldstart_asm::Cpu as CpuKind;
use coldstart_cdp1802::Cdp1802;
use coldstart_cpu::{Bus, Cpu, CpuState};
use coldstart_devices::console::Console;
use coldstart_devices::{Device, World};

use crate::bus::{Cell, Space, SystemBus, Target};
use crate::description::Span;
use crate::spin::SpinWatch;
use crate::traps::Traps;
use crate::{Description, Error, Image, Result, Setup, Symbols, board, roms};

/// Why [`Machine::run`] returned.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// The clocks are spent.
    Elapsed,
    /// The machine waits for a key, and none is queued.
    Waiting,
    /// The console's output must be taken before the machine can send more.
    OutputFull,
    /// The CPU waits for an interrupt that no device is going to raise.
    Asleep,
    Halted,
    /// The observer asked for a stop.
    Observer,
    /// [`Machine::trap`] says why. The machine stays there until [`Machine::resume`].
    Trapped,
    /// The limit of [`Machine::limit_clocks`] is reached.
    ClockLimit,
}

impl fmt::Display for Stop {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Elapsed => "the machine is still running",
            Self::Waiting => "the machine waits for a key",
            Self::OutputFull => "the machine waits to send",
            Self::Asleep => "the CPU halted, waiting for an interrupt that cannot come",
            Self::Halted => "the CPU halted",
            Self::Observer | Self::Trapped => "the machine was stopped",
            Self::ClockLimit => "the clock limit was reached",
        })
    }
}

/// Sees the machine before each instruction, and may stop it there.
pub type Observer = Box<dyn FnMut(&Machine) -> ControlFlow<()>>;

pub struct Machine {
    description: Description,
    cpu: Box<dyn Cpu<SystemBus>>,
    /// Boxed, because it is large and an unoptimised build keeps many copies of a machine.
    pub(crate) bus: Box<SystemBus>,
    symbols: Symbols,
    start: Option<u32>,
    clock_limit: u64,
    spin_watch: SpinWatch,
    observers: Vec<Observer>,
    pub(crate) traps: Traps,
}

impl Machine {
    /// Builds the machine and resets it. It has not yet run an instruction.
    pub fn new(description: Description, setup: &Setup) -> Result<Self> {
        if let Some(start) = setup.start.filter(|&at| at >= description.address_space()) {
            let problem = format!("the start, ${start:X}, is beyond the CPU's addresses");
            return Err(Error::at(description.path.display(), problem));
        }
        let mut bus = Box::new(board::lay_out(&description)?);
        let symbols = roms::fill(&mut bus, &description, setup)?;
        if let Some(gap) = description.waiting_poll_gap {
            bus.world.console.set_waiting_poll_gap(gap);
        }
        let cpu: Box<dyn Cpu<SystemBus>> = match description.cpu {
            CpuKind::Mos6502 => Box::new(Mos6502::nmos()),
            CpuKind::Wdc65c02 => Box::new(Mos6502::wdc65c02()),
            CpuKind::M68000 => Box::new(M68000::new()),
            CpuKind::Cdp1802 => Box::new(Cdp1802::new()),
        };
        let mut machine = Self {
            start: setup.start.or(description.start),
            description,
            cpu,
            bus,
            symbols,
            clock_limit: u64::MAX,
            spin_watch: SpinWatch::default(),
            observers: Vec::new(),
            traps: Traps::default(),
        };
        machine.reset();
        Ok(machine)
    }

    /// Presses the reset button. RAM keeps its contents.
    pub fn reset(&mut self) {
        self.traps.release();
        self.bus.reset();
        self.spin_watch = SpinWatch::default();
        self.cpu.reset(&mut self.bus);
        if let Some(start) = self.start {
            self.cpu.set_pc(start);
        }
    }

    /// Runs for up to `clocks`, and less if the host has something to attend to.
    pub fn run(&mut self, clocks: u64) -> Stop {
        let end = self.now().saturating_add(clocks).min(self.clock_limit);
        loop {
            let pause = self.spin_watch.next_look(self.now());
            self.bus.prepare_run(end.min(pause));
            if let Some(stop) = self.reason_not_to_run(end) {
                return stop;
            }
            if self.observers.is_empty() && !self.has_traps() {
                self.cpu.run(&mut self.bus);
            } else if let ControlFlow::Break(stop) = self.run_observed() {
                return stop;
            }
            let ram = &self.description.ram;
            self.spin_watch.look(self.cpu.as_ref(), &mut self.bus, ram);
            if std::mem::take(&mut self.bus.needs_host) {
                if self.console().is_waiting() {
                    return Stop::Waiting;
                } else if !self.console().can_send() {
                    return Stop::OutputFull;
                }
            }
        }
    }

    /// Lets `clocks` go by at little cost to the host, for a machine that waits for a key.
    /// Its polling is skipped, while timers and the interrupts that they raise go on.
    pub fn wait(&mut self, clocks: u64) -> Stop {
        let end = self.now().saturating_add(clocks).min(self.clock_limit);
        loop {
            let stop = self.run(end.saturating_sub(self.now()));
            if !matches!(stop, Stop::Waiting | Stop::Asleep) {
                return stop;
            }
            let until = self.bus.next_event().map_or(end, |event| event.min(end));
            let skipped = until.saturating_sub(self.now());
            self.bus.world.now += skipped;
            self.bus.world.console.skip(skipped);
            if self.now() >= end {
                return stop;
            }
        }
    }

    /// Does one instruction, unseen by the observers and past any breakpoint.
    pub fn step(&mut self) {
        self.bus.prepare_run(self.now() + 1);
        self.cpu.step(&mut self.bus);
    }

    /// Makes every run end once the clock reads `clocks`.
    pub fn limit_clocks(&mut self, clocks: u64) {
        self.clock_limit = clocks;
    }

    /// Adds an observer. A machine without one runs at full speed.
    pub fn observe(&mut self, observer: Observer) {
        self.observers.push(observer);
    }

    fn reason_not_to_run(&mut self, end: u64) -> Option<Stop> {
        if self.trap().is_some() {
            Some(Stop::Trapped)
        } else if self.cpu.is_halted() {
            Some(Stop::Halted)
        } else if self.now() >= self.clock_limit {
            Some(Stop::ClockLimit)
        } else if self.now() >= end {
            Some(Stop::Elapsed)
        } else {
            self.is_asleep(end).then_some(Stop::Asleep)
        }
    }

    fn is_asleep(&mut self, end: u64) -> bool {
        if !self.cpu.is_idle() || self.bus.next_event().is_some() {
            return false;
        }
        // A key may raise an interrupt, and a line that is already active may be masked.
        self.bus.world.console.release_key();
        self.step();
        self.bus.prepare_run(end);
        self.cpu.is_idle() && self.bus.dma_request().is_none()
    }

    /// Goes as far as `Cpu::run` would, a step at a time.
    fn run_observed(&mut self) -> ControlFlow<Stop> {
        while self.bus.in_time() && !self.cpu.is_halted() {
            self.step_observed()?;
        }
        ControlFlow::Continue(())
    }

    fn step_observed(&mut self) -> ControlFlow<Stop> {
        if self.cpu.is_at_instruction(&self.bus) {
            self.check_before_instruction()?;
            let mut observers = std::mem::take(&mut self.observers);
            let flow = observers.iter_mut().try_for_each(|observer| observer(self));
            self.observers = observers;
            flow.map_break(|()| Stop::Observer)?;
        }
        let pc = self.cpu.pc();
        self.cpu.step(&mut self.bus);
        self.check_after_step(pc)
    }

    /// CPU clocks since power-on.
    pub fn now(&self) -> u64 {
        self.bus.world.now
    }

    pub fn description(&self) -> &Description {
        &self.description
    }

    pub fn symbols(&self) -> &Symbols {
        &self.symbols
    }

    pub fn cpu(&self) -> &dyn CpuState {
        self.cpu.as_ref()
    }

    pub fn cpu_mut(&mut self) -> &mut dyn CpuState {
        self.cpu.as_mut()
    }

    pub fn console(&self) -> &Console {
        &self.bus.world.console
    }

    pub fn console_mut(&mut self) -> &mut Console {
        &mut self.bus.world.console
    }

    pub fn world_mut(&mut self) -> &mut World {
        &mut self.bus.world
    }

    /// The first device of type `T`.
    pub fn device<T: Device>(&self) -> Option<&T> {
        let mut slots = self.bus.slots.iter();
        slots.find_map(|slot| (slot.device.as_ref() as &dyn Any).downcast_ref())
    }

    pub fn device_mut<T: Device>(&mut self) -> Option<&mut T> {
        let mut slots = self.bus.slots.iter_mut();
        slots.find_map(|slot| (slot.device.as_mut() as &mut dyn Any).downcast_mut())
    }

    /// Holds an 1802's EF lines active; bit 0 is EF1.
    pub fn hold_flags(&mut self, lines: u8) {
        self.bus.held_flags = lines;
    }

    /// The byte at an address, with no side effect on a device; `None` where nothing answers.
    pub fn peek(&self, address: u32) -> Option<u8> {
        self.bus.peek(address)
    }

    /// Whether an address leads to ROM.
    pub fn is_rom(&self, address: u32) -> bool {
        matches!(
            self.bus.map.find(Space::Memory, address),
            Some(Cell::Rom(_))
        )
    }

    /// Each device's name and place, and what its registers would read, with no side effect.
    pub fn peek_devices(&self) -> Vec<(String, Vec<u8>)> {
        let devices = self.bus.map.regions().iter().filter_map(|region| {
            let Target::Device { index, registers } = region.target else {
                return None;
            };
            let peek = |register| self.bus.slots[index].device.peek(register, &self.bus.world);
            Some((region.to_string(), (0..registers).map(peek).collect()))
        });
        devices.collect()
    }

    /// Puts an image into RAM and adds its symbols. One that misses RAM changes nothing.
    pub fn load(&mut self, image: &Image) -> Result<()> {
        let cell = |address| {
            self.bus
                .map
                .find(Space::Memory, u32::try_from(address).ok()?)
        };
        let misses = |&(address, _): &(u64, u8)| !matches!(cell(address), Some(Cell::Ram(_)));
        if let Some((address, _)) = image.bytes().find(misses) {
            let ram = self.description.ram.iter();
            let ram = Vec::from_iter(ram.map(|ram| Span::new(ram.at, ram.size).to_string()));
            let problem = format!("${address:04X} is outside the RAM ({})", ram.join(", "));
            return Err(Error::at(&image.name, problem));
        }
        for (address, byte) in image.bytes() {
            self.poke(address as u32, byte);
        }
        self.symbols.overlay(image);
        Ok(())
    }

    /// Writes as the CPU would, so ROM ignores it; false where nothing answers.
    pub fn poke(&mut self, address: u32, value: u8) -> bool {
        self.bus
            .write_decoded(Space::Memory, address, value)
            .is_some()
    }
}
