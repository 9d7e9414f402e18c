//! Setting, listing and removing breakpoints and watchpoints.

use anyhow::ensure;
use coldstart_machine::{Machine, Watchpoint};

use super::commands::Outcome;
use super::words::{self, Call};
use crate::show;
use crate::terminal::say;

pub fn set_break(call: &mut Call) -> Outcome {
    let address = call.optional_address()?;
    call.finish()?;
    call.machine.breakpoints_mut().extend(address);
    list(call.machine);
    Ok(None)
}

pub fn watch(call: &mut Call) -> Outcome {
    let address = call.address()?;
    let mut point = Watchpoint {
        address,
        size: 1,
        reads: false,
        writes: true,
    };
    let mut word = call.word();
    if let Some(count) = word.filter(|word| accesses(word).is_none()) {
        point.size = words::count(call.machine, count)?;
        word = call.word();
    }
    if let Some(word) = word {
        (point.reads, point.writes) = accesses(word).ok_or(call.usage())?;
    }
    call.finish()?;
    let mut points = call.machine.watchpoints().to_vec();
    points.retain(|other| other.address != address);
    points.push(point);
    call.machine.set_watchpoints(points);
    list(call.machine);
    Ok(None)
}

pub fn delete(call: &mut Call) -> Outcome {
    let address = call.optional_address()?;
    call.finish()?;
    let machine = &mut *call.machine;
    let mut points = machine.watchpoints().to_vec();
    if let Some(address) = address {
        points.retain(|point| !point.covers(address));
        let was_watched = points.len() < machine.watchpoints().len();
        let was_set = machine.breakpoints_mut().remove(&address) || was_watched;
        ensure!(
            was_set,
            "nothing stops at {}",
            show::place(machine, address)
        );
    } else {
        machine.breakpoints_mut().clear();
        points.clear();
    }
    machine.set_watchpoints(points);
    list(machine);
    Ok(None)
}

/// Whether a word asks for reads, and for writes.
fn accesses(word: &str) -> Option<(bool, bool)> {
    match word.to_ascii_lowercase().as_str() {
        "r" | "read" => Some((true, false)),
        "w" | "write" => Some((false, true)),
        "rw" => Some((true, true)),
        _ => None,
    }
}

fn list(machine: &Machine) {
    for &address in machine.breakpoints() {
        say(format_args!("break {}", show::place(machine, address)));
    }
    for point in machine.watchpoints() {
        let accesses = match (point.reads, point.writes) {
            (true, true) => "reads and writes",
            (true, false) => "reads",
            _ => "writes",
        };
        let (place, size) = (show::place(machine, point.address), point.size);
        let bytes = if size == 1 { "byte" } else { "bytes" };
        say(format_args!("watch {place} for {accesses}, {size} {bytes}"));
    }
    if machine.breakpoints().is_empty() && machine.watchpoints().is_empty() {
        say("no breakpoint or watchpoint is set");
    }
}
