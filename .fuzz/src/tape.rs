//! The tape, driven through its registers as a ROM drives it.

use std::path::Path;

use coldstart_devices::tape::Tape;
use coldstart_devices::{Device, World};

const CONTROL: u32 = 0;
const DATA: u32 = 1;

const NAME: u8 = 1;
const READ: u8 = 2;
const WRITE: u8 = 3;
const CLOSE: u8 = 4;

const READY: u8 = 0;
const END: u8 = 1;

pub struct Drive {
    tape: Tape,
    pub world: World,
}

impl Drive {
    /// A drive that holds a folder or a cassette, unless it refuses it.
    pub fn holding(path: &Path) -> Option<Self> {
        let mut tape = Tape::new(path.to_owned());
        tape.insert(path).ok()?;
        let world = World::new(1_000_000);
        Some(Self { tape, world })
    }

    /// Gives a command and then data. The result is the status.
    pub fn send(&mut self, command: u8, bytes: &[u8]) -> u8 {
        self.tape.write(CONTROL, command, &mut self.world);
        for &byte in bytes {
            self.tape.write(DATA, byte, &mut self.world);
        }
        self.tape.read(CONTROL, &mut self.world)
    }

    pub fn next_byte(&mut self) -> u8 {
        self.tape.read(DATA, &mut self.world)
    }

    /// Whether the file was saved.
    pub fn save(&mut self, name: &[u8], bytes: &[u8]) -> bool {
        self.send(NAME, name);
        self.send(WRITE, bytes);
        self.send(CLOSE, b"") == READY
    }

    pub fn load(&mut self, name: &[u8]) -> Option<Vec<u8>> {
        self.send(NAME, name);
        self.send(READ, b"");
        let mut bytes = Vec::new();
        loop {
            match self.tape.read(CONTROL, &mut self.world) {
                READY => bytes.push(self.next_byte()),
                END => return Some(bytes),
                _ => return None,
            }
        }
    }
}
