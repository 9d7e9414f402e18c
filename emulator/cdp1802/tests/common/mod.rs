//! 64K of RAM, with pins that a test sets and a log of what the CPU did to the others.

use coldstart_cpu::{Bus, CpuState, Dma, IRQ};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Event {
    Input(u8),
    Output(u8, u8),
    Q(bool),
    DmaOut(u8),
}

#[derive(Default)]
pub struct Board {
    pub ram: Vec<u8>,
    pub now: u64,
    pub deadline: u64,
    pub flags: u8,
    /// The byte for every input port and DMA-in cycle.
    pub input: u8,
    pub interrupt: bool,
    /// The cycles that are still wanted, last first.
    pub dma: Vec<Dma>,
    pub events: Vec<Event>,
}

impl Board {
    pub fn new() -> Self {
        Self {
            ram: vec![0; 0x10000],
            ..Self::default()
        }
    }
}

impl Bus for Board {
    fn read(&mut self, address: u32) -> u8 {
        self.ram[address as usize]
    }

    fn write(&mut self, address: u32, value: u8) {
        self.ram[address as usize] = value;
    }

    fn spend(&mut self, clocks: u32) {
        self.now += u64::from(clocks);
    }

    fn in_time(&self) -> bool {
        self.now < self.deadline
    }

    fn idle(&mut self) {
        self.now = self.now.max(self.deadline);
    }

    fn interrupts(&self) -> u8 {
        if self.interrupt { IRQ } else { 0 }
    }

    fn input(&mut self, port: u8) -> u8 {
        self.events.push(Event::Input(port));
        self.input
    }

    fn output(&mut self, port: u8, value: u8) {
        self.events.push(Event::Output(port, value));
    }

    fn flag(&mut self, line: u8) -> bool {
        self.flags >> (line - 1) & 1 != 0
    }

    fn set_q(&mut self, level: bool) {
        self.events.push(Event::Q(level));
    }

    fn dma_request(&self) -> Option<Dma> {
        self.dma.last().copied()
    }

    fn dma_in(&mut self) -> u8 {
        self.dma.pop();
        self.input
    }

    fn dma_out(&mut self, value: u8) {
        self.dma.pop();
        self.events.push(Event::DmaOut(value));
    }
}

pub fn register(cpu: &impl CpuState, name: &str) -> u32 {
    let mut registers = cpu.registers().into_iter();
    registers
        .find(|register| register.name == name)
        .unwrap()
        .value
}
