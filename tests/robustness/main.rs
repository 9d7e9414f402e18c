//! What every machine does with odd files, large ones, garbage, and a host that lets it down.

#[path = "../support/mod.rs"]
mod support;

mod editing;
mod elf_garbage;
#[cfg(target_os = "linux")]
mod faults;
mod forms;
mod machine_code;
mod refusals;

use coldstart::Machine;
use coldstart_devices::console::Mode;
use support::workshop::{Run, Workshop};

const MACHINES: [&str; 6] = [
    "elf", "elf-l1", "vintage", "ehbasic", "tek4052a", "tek4054a",
];
/// The first file of a Tektronix's tape.
const TEK_FILE: &str = "1      ASCII   PROG Test             768";

fn is_tek(machine: &str) -> bool {
    machine.starts_with("tek")
}

/// Puts `file` on a tape, loads it from the prompt, and then types `after`.
fn load_from_tape(machine: &str, file: &[u8], after: &str) -> Run {
    let (name, command) = match is_tek(machine) {
        true => (TEK_FILE, "FIND 1\nOLD"),
        false => ("MY GAME.BAS", "LOAD \"my game\""),
    };
    let shop = Workshop::new().with(&format!("old tape/{name}"), file);
    let arguments = format!("run {machine} --tape 'old tape'");
    shop.pipe(&format!("{command}\n{after}\n"), &arguments)
}

/// Enters a line as one of a program file.
fn store(machine: &mut Machine, line: &[u8]) {
    machine.type_line(line, Mode::LISTING);
    machine.run_until_waiting().unwrap();
}

/// The lines that LIST shows.
fn listing(machine: &mut Machine) -> Vec<Vec<u8>> {
    machine.type_line(b"LIST", Mode::NO_ECHO);
    let screen = machine.run_until_waiting().unwrap();
    let lines = screen.split(|&byte| byte == b'\n');
    let lines = lines.map(|line| line.strip_suffix(b"\r").unwrap_or(line));
    let numbered = lines.filter(|line| line.first().is_some_and(u8::is_ascii_digit));
    numbered.map(<[u8]>::to_vec).collect()
}
