//! The bus: memory, devices, their interrupt lines, and the clock that they all share.

mod map;
mod memory;
mod pins;
mod watching;

use coldstart_cpu::{BusError, Dma};
use coldstart_devices::{Device, World};

use crate::description::Unmapped;
pub(crate) use map::{Cell, Map, Region, Space, Target};
use memory::Memory;
use watching::Watching;

/// What an 1802 reads from a port that nothing drives.
const UNWIRED_PORT: u8 = 0;

/// A device and the CPU pins that it is wired to.
pub(crate) struct Slot {
    pub device: Box<dyn Device>,
    /// Its bit in [`coldstart_cpu::Bus::interrupts`], or 0.
    pub interrupt: u8,
    pub flag: Option<u8>,
}

pub(crate) struct SystemBus {
    pub world: World,
    pub memory: Memory,
    pub map: Map,
    pub slots: Vec<Slot>,
    /// EF lines held active; bit 0 is EF1.
    pub held_flags: u8,
    /// The console asked for the host during this run.
    pub needs_host: bool,
    pub watching: Watching,
    pub device_accesses: u64,
    unmapped: Unmapped,
    /// The CPU stops at this time.
    deadline: u64,
    interrupts: u8,
    dma: Option<(usize, Dma)>,
    window_register: u8,
}

impl SystemBus {
    pub fn new(map: Map, slots: Vec<Slot>, unmapped: Unmapped, clock_hz: u64) -> Self {
        let mut memory = Memory::new();
        memory.open_all(&map);
        Self {
            world: World::new(clock_hz),
            memory,
            map,
            slots,
            held_flags: 0,
            needs_host: false,
            watching: Watching::default(),
            device_accesses: 0,
            unmapped,
            deadline: 0,
            interrupts: 0,
            dma: None,
            window_register: 0,
        }
    }

    pub fn reset(&mut self) {
        self.world.console.reset();
        for slot in &mut self.slots {
            slot.device.reset(&mut self.world);
        }
    }

    /// Wakes the devices whose time has come, and lets the CPU run to the next event or to `end`.
    pub fn prepare_run(&mut self, end: u64) {
        for slot in &mut self.slots {
            let event = slot.device.next_event();
            if event.is_some_and(|time| time <= self.world.now) {
                slot.device.wake(&mut self.world);
            }
        }
        self.interrupts = self.interrupt_lines();
        self.dma = (self.slots.iter().enumerate())
            .find_map(|(index, slot)| Some((index, slot.device.dma_request()?)));
        // Time must pass even if a device names a moment that has gone by.
        let event = self.next_event().map(|time| time.max(self.world.now + 1));
        self.deadline = event.map_or(end, |time| time.min(end));
    }

    pub fn next_event(&self) -> Option<u64> {
        let events = self.slots.iter().map(|slot| slot.device.next_event());
        events.flatten().min()
    }

    /// What a read would give, with no side effect.
    pub fn peek(&self, address: u32) -> Option<u8> {
        match self.map.find(Space::Memory, address)? {
            Cell::Ram(index) | Cell::Rom(index) => Some(self.memory.bytes[index]),
            Cell::Register { device, register } => {
                Some(self.slots[device].device.peek(register, &self.world))
            }
            Cell::WindowSelect | Cell::WindowData => None,
        }
    }

    /// Whether a key from the console would raise an interrupt line.
    pub fn keys_interrupt(&self) -> bool {
        (self.slots.iter()).any(|slot| slot.interrupt != 0 && slot.device.interrupts_for_keys())
    }

    fn interrupt_lines(&self) -> u8 {
        self.slots
            .iter()
            .filter(|slot| slot.interrupt != 0 && slot.device.interrupt(&self.world))
            .fold(0, |lines, slot| lines | slot.interrupt)
    }

    /// Lets a device act, and ends the CPU's run early if that calls for it.
    fn touch<T>(&mut self, index: usize, act: impl FnOnce(&mut dyn Device, &mut World) -> T) -> T {
        self.device_accesses += 1;
        let device = self.slots[index].device.as_mut();
        let result = act(device, &mut self.world);
        if let Some(event) = device.next_event() {
            self.deadline = self.deadline.min(event);
        }
        let dma_was = self.dma;
        if self.dma.is_none_or(|(owner, _)| owner == index) {
            self.dma = device.dma_request().map(|request| (index, request));
        }
        let lines = self.interrupt_lines();
        let lines_were = std::mem::replace(&mut self.interrupts, lines);
        self.needs_host |= self.world.console.take_need_for_host();
        if self.needs_host || lines != lines_were || self.dma != dma_was {
            self.deadline = 0;
        }
        result
    }

    /// A read that the fast path could not serve; `None` if nothing answers.
    #[cold]
    pub fn read_decoded(&mut self, space: Space, address: u32) -> Option<u8> {
        match self.map.find(space, address)? {
            Cell::Ram(index) | Cell::Rom(index) => Some(self.memory.bytes[index]),
            Cell::Register { device, register } => {
                Some(self.touch(device, |device, world| device.read(register, world)))
            }
            Cell::WindowSelect => None,
            Cell::WindowData => self.read_decoded(Space::Window, self.window_register.into()),
        }
    }

    /// A write that the fast path could not serve; `None` if nothing answers.
    #[cold]
    pub fn write_decoded(&mut self, space: Space, address: u32, value: u8) -> Option<()> {
        match self.map.find(space, address)? {
            Cell::Ram(index) => self.memory.bytes[index] = value,
            Cell::Rom(_) => {}
            Cell::Register { device, register } => {
                self.touch(device, |device, world| device.write(register, value, world));
            }
            Cell::WindowSelect => self.window_register = value,
            Cell::WindowData => {
                return self.write_decoded(Space::Window, self.window_register.into(), value);
            }
        }
        Some(())
    }

    fn unanswered(&self) -> Result<u8, BusError> {
        match self.unmapped {
            Unmapped::Reads(value) => Ok(value),
            Unmapped::BusError => Err(BusError),
        }
    }
}
