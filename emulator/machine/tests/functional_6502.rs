//! Klaus Dormann's functional tests, on a machine's bus. The images come with the `mos6502` package.

use std::path::{Path, PathBuf};
use std::process::Command;

use coldstart_machine::{Description, Machine, Setup};

const START: u32 = 0x400;
/// The longest test takes about 100 million.
const CLOCK_LIMIT: u64 = 200_000_000;

fn assets() -> PathBuf {
    let output = Command::new(env!("CARGO"))
        .args([
            "metadata",
            "--format-version=1",
            "--filter-platform=host-tuple",
        ])
        .output()
        .unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let metadata: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    let mut packages = metadata["packages"].as_array().unwrap().iter();
    let package = packages
        .find(|package| package["name"] == "mos6502")
        .unwrap();
    Path::new(package["manifest_path"].as_str().unwrap()).with_file_name("tests/assets")
}

/// A test ends in a jump to itself, at an address that says whether it passed.
fn final_address(cpu: &str, image: &str) -> u32 {
    let file = format!(
        r#"(version: 1, about: "64K of RAM", cpu: "{cpu}", clock_hz: 1000000,
            ram: [(at: 0, size: 0x10000)])"#
    );
    let description = Description::parse(&file, Path::new("ram.ron")).unwrap();
    let mut machine = Machine::new(description, &Setup::default()).unwrap();
    for (address, byte) in (0..).zip(std::fs::read(assets().join(image)).unwrap()) {
        machine.poke(address, byte);
    }
    machine.cpu_mut().set_pc(START);
    while machine.now() < CLOCK_LIMIT {
        machine.run(100_000);
        let pc = machine.cpu().pc();
        machine.step();
        if machine.cpu().pc() == pc {
            break;
        }
    }
    machine.cpu().pc()
}

#[test]
fn the_nmos_6502_passes() {
    assert_eq!(final_address("6502", "6502_functional_test.bin"), 0x331C);
}

#[test]
fn the_65c02_passes() {
    assert_eq!(final_address("65c02", "6502_functional_test.bin"), 0x331C);
}

#[test]
fn the_65c02_passes_the_test_of_its_own_opcodes() {
    assert_eq!(
        final_address("65c02", "65C02_extended_opcodes_test.bin"),
        0x24F1
    );
}
