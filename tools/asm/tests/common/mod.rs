//! Shorthands for tests of the assembler.
#![allow(dead_code, reason = "each test file uses some of them")]

use coldstart_asm::{Assembly, Error, Options, assemble_str};

/// Assembles lines that are separated by ` | ` or by line ends.
pub fn assemble(cpu: &str, source: &str) -> Result<Assembly, Error> {
    let options = Options {
        cpu: Some(cpu.parse().unwrap()),
        ..Options::default()
    };
    assemble_str("test.asm", &source.replace(" | ", "\n"), &options)
}

pub fn bytes(cpu: &str, source: &str) -> Vec<u8> {
    let segments = assemble(cpu, source).unwrap().segments;
    segments
        .into_iter()
        .flat_map(|segment| segment.bytes)
        .collect()
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect()
}

/// Each source must give these bytes, written in hex.
#[track_caller]
pub fn check(cpu: &str, cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        assert_eq!(
            hex(&bytes(cpu, source)),
            expected.replace(' ', ""),
            "{source}"
        );
    }
}

/// Each source must fail with a message that holds these words.
#[track_caller]
pub fn refuse(cpu: &str, cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        let Err(error) = assemble(cpu, source) else {
            panic!("accepted: {source:.200}");
        };
        let message = error.to_string();
        let first = message.lines().next().unwrap();
        assert!(first.contains(expected), "{source:.200}\n{message}");
    }
}
