//! The commands that let the machine go on.

use coldstart_machine::{Condition, Machine};

use super::commands::Outcome;
use super::words::Call;
use super::{Exit, code, registers};
use crate::show;

const CALLS: [&str; 5] = ["jsr", "brk", "bsr.s", "bsr.w", "trap"];
const RETURNS: [&str; 4] = ["rts", "rti", "rte", "rtr"];

pub fn go_on(call: &mut Call) -> Outcome {
    resume(call, None)
}

pub fn step(call: &mut Call) -> Outcome {
    let mut left = call.count_or(1)?;
    let has_arrived = move |machine: &Machine| {
        left -= 1;
        if left > 0 {
            code::show_line(machine, machine.cpu().pc());
        }
        left == 0
    };
    resume(call, Some(Box::new(has_arrived)))
}

pub fn next(call: &mut Call) -> Outcome {
    let machine = &*call.machine;
    let has_arrived = match mnemonic_at(machine, machine.cpu().pc()).as_str() {
        "call" | "retn" | "sep" => counter_is_back(machine),
        mnemonic if CALLS.contains(&mnemonic) => has_returned(machine),
        _ => Box::new(|_: &Machine| true),
    };
    resume(call, Some(has_arrived))
}

pub fn until(call: &mut Call) -> Outcome {
    let address = call.address()?;
    let has_arrived = move |machine: &Machine| machine.cpu().pc() == address;
    resume(call, Some(Box::new(has_arrived)))
}

pub fn reset(call: &mut Call) -> Outcome {
    call.finish()?;
    call.machine.reset();
    Ok(Some(Exit::Reset))
}

fn resume(call: &mut Call, until: Option<Condition>) -> Outcome {
    call.finish()?;
    call.machine.resume(until);
    Ok(Some(Exit::Resume))
}

/// For the call at the PC. It may come back past bytes that follow it, and may call itself.
fn has_returned(machine: &Machine) -> Condition {
    let (mut last_pc, stack) = (machine.cpu().pc(), stack_pointer(machine));
    let size = show::instruction_at(machine, last_pc).map_or(0, |(call, _)| call.size);
    let after = last_pc + size as u32;
    Box::new(move |machine| {
        let pc = machine.cpu().pc();
        let from = std::mem::replace(&mut last_pc, pc);
        stack_pointer(machine) >= stack
            && (pc == after || RETURNS.contains(&mnemonic_at(machine, from).as_str()))
    })
}

/// An 1802 has come back when the same register is its PC again, and no deeper in the stack.
fn counter_is_back(machine: &Machine) -> Condition {
    let (counter, stack) = (registers::value_of(machine, "P"), stack_pointer(machine));
    Box::new(move |machine| {
        registers::value_of(machine, "P") == counter && stack_pointer(machine) >= stack
    })
}

fn stack_pointer(machine: &Machine) -> u32 {
    registers::value_of(machine, "sp").unwrap_or(0)
}

fn mnemonic_at(machine: &Machine, address: u32) -> String {
    let instruction = show::instruction_at(machine, address);
    instruction.map_or_else(String::new, |(instruction, _)| instruction.mnemonic)
}
