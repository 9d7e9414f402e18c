//! Parts of a board that answer the CPU and lead nowhere.

use crate::{Device, World};

const FLOATING: u8 = 0xFF;

/// A serial chip with nothing at the other end: no key ever comes, and what it sends is lost.
pub struct Unplugged {
    chip: Box<dyn Device>,
    nowhere: World,
}

impl Unplugged {
    pub fn new(chip: Box<dyn Device>, clock_hz: u64) -> Self {
        let nowhere = World::new(clock_hz);
        Self { chip, nowhere }
    }
}

impl Device for Unplugged {
    fn registers(&self) -> u32 {
        self.chip.registers()
    }

    fn peek(&self, register: u32, _world: &World) -> u8 {
        self.chip.peek(register, &self.nowhere)
    }

    fn read(&mut self, register: u32, _world: &mut World) -> u8 {
        self.chip.read(register, &mut self.nowhere)
    }

    fn write(&mut self, register: u32, value: u8, _world: &mut World) {
        self.chip.write(register, value, &mut self.nowhere);
        self.nowhere.console.take_output();
    }

    fn reset(&mut self, _world: &mut World) {
        self.chip.reset(&mut self.nowhere);
    }

    fn interrupt(&self, _world: &World) -> bool {
        self.chip.interrupt(&self.nowhere)
    }
}

/// Addresses that are decoded for a chip that is not fitted, and so give no bus error.
#[derive(Debug, Default)]
pub struct EmptySocket;

impl Device for EmptySocket {
    fn registers(&self) -> u32 {
        1
    }

    fn peek(&self, _register: u32, _world: &World) -> u8 {
        FLOATING
    }

    fn write(&mut self, _register: u32, _value: u8, _world: &mut World) {}
}
