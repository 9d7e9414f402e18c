//! Input: steps.
//!
//! | step | meaning |
//! | --- | --- |
//! | `F` name NUL contents | a file appears in the folder |
//! | `L` name | load |
//! | `S` name NUL line | save, and load again |
//! | `R` | read the data register |
//! | any other byte, and data | its low three bits are a command |

#![no_main]

use coldstart_fuzz::scratch::{Scratch, assert_not_private};
use coldstart_fuzz::steps::{Step, steps};
use coldstart_fuzz::tape::Drive;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let scratch = Scratch::default();
    scratch.add_ways_out();
    std::fs::create_dir(scratch.folder.join("games")).unwrap();
    let outside = scratch.outside();
    let mut drive = Drive::holding(&scratch.folder).unwrap();

    for Step { action, bytes } in steps(input) {
        match action {
            b'F' => scratch.add_file(&bytes),
            b'L' => assert_not_private(&drive.load(&bytes).unwrap_or_default()),
            b'S' => {
                let name = bytes.split(|&byte| byte == 0).next().unwrap_or_default();
                let mut line = bytes[name.len()..].to_vec();
                line.retain(|&byte| byte != b'\r');
                line.extend(b".\r");
                if drive.save(name, &line) {
                    assert_eq!(drive.load(name), Some(line));
                }
            }
            b'R' => _ = drive.next_byte(),
            _ => _ = drive.send(action % 8, &bytes),
        }
    }
    assert_eq!(scratch.outside(), outside);
});
