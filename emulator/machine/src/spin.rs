//! Tells when a ROM that takes its keys by interrupt is waiting for one.
//!
//! Such a ROM polls a buffer in RAM, which no device can see. So now and then the CPU is
//! followed for a few instructions. If a short loop brings every register and all of RAM back
//! to what they were, without touching a device, only an interrupt can end it.

use coldstart_cpu::{CpuState, Register};

use crate::bus::SystemBus;
use crate::description::Ram;

/// Clocks between looks at a busy CPU.
const INTERVAL: u64 = 5000;

/// The state at the start of a turn of what may be a loop.
struct Turn {
    began_at: u64,
    pc: u32,
    registers: Vec<Register>,
    device_accesses: u64,
    /// Copied only once the registers have come round, which is rare in a busy CPU.
    ram: Option<Vec<u8>>,
}

#[derive(Default)]
pub(crate) struct SpinWatch {
    next_look: u64,
    turn: Option<Turn>,
}

impl SpinWatch {
    /// The time at which the CPU must pause for [`SpinWatch::look`].
    pub fn next_look(&self, now: u64) -> u64 {
        self.next_look.max(now + 1)
    }

    /// Tells the console, whenever it comes to know, whether the CPU spins.
    pub fn look(&mut self, cpu: &dyn CpuState, bus: &mut SystemBus, ram: &[Ram]) {
        let now = bus.world.now;
        if now < self.next_look {
            return;
        }
        if bus.world.console.progress().is_reported() {
            self.next_look = u64::MAX;
        } else if let Some(spins) = self.follow(cpu, bus, ram) {
            self.turn = None;
            bus.world.console.note_spinning(spins);
            bus.needs_host |= bus.world.console.take_need_for_host();
            let is_waiting = spins && bus.world.console.is_waiting();
            self.next_look = if is_waiting { now } else { now + INTERVAL };
        }
    }

    /// Whether the CPU spins; `None` if it takes another instruction to tell.
    fn follow(&mut self, cpu: &dyn CpuState, bus: &SystemBus, ram: &[Ram]) -> Option<bool> {
        let now = bus.world.now;
        let Some(turn) = &mut self.turn else {
            if !bus.keys_interrupt() {
                return Some(false);
            }
            self.turn = Some(Turn {
                began_at: now,
                pc: cpu.pc(),
                registers: cpu.registers(),
                device_accesses: bus.device_accesses,
                ram: None,
            });
            return None;
        };
        let is_too_long = now - turn.began_at > bus.world.console.waiting_poll_gap();
        if is_too_long || bus.device_accesses != turn.device_accesses {
            return Some(false);
        }
        if cpu.pc() != turn.pc || cpu.registers() != turn.registers {
            return None;
        }
        let banks =
            (ram.iter()).map(|ram| &bus.memory.bytes[ram.at as usize..][..ram.size as usize]);
        let contents = Vec::from_iter(banks).concat();
        if let Some(before) = &turn.ram {
            return Some(*before == contents);
        }
        turn.began_at = now;
        turn.ram = Some(contents);
        None
    }
}
