//! Lines may come in any order.

use std::collections::BTreeMap;

use coldstart_devices::console::Outcome;

use crate::support::random::Random;
use crate::{MACHINES, listing, store};

/// The clocks that it takes to load and run a program, given where each line is in its file.
fn clocks(name: &str, lines: u32, place: fn(u32, u32) -> u32) -> u64 {
    let mut machine = coldstart::boot(name).unwrap();
    let began = machine.now();
    for index in 0..lines {
        let number = 10_000 + place(index, lines);
        store(&mut machine, format!("{number} N=N+1").as_bytes());
    }
    store(&mut machine, b"1 N=0");
    machine.enter("RUN").unwrap();
    let total = machine.enter("PRINT N").unwrap();
    assert!(total.contains(&lines.to_string()), "{name}: {total}");
    machine.now() - began
}

fn check_growth(sizes: [(&str, u32); 4]) {
    let check = |order, place| {
        for (name, lines) in sizes {
            let [few, many] = [lines / 10, lines].map(|lines| clocks(name, lines, place));
            println!("{name}, {order}: {many} clocks for {lines} lines, {few} for a tenth");
            assert!(many < 11 * few, "{name}, {order}");
        }
    };
    check("in order", |index, _| index);
    check("reversed", |index, lines| lines - 1 - index);
    check("second half first", |index, lines| {
        (index + lines / 2) % lines
    });
}

#[test]
fn loading_takes_clocks_in_step_with_the_lines() {
    check_growth(["elf", "vintage", "ehbasic", "tek4052a"].map(|name| (name, 400)));
}

#[test]
#[ignore = "slow; it prints the figures of docs/limits.md"]
fn so_does_loading_large_programs() {
    check_growth([
        ("elf", 1500),
        ("vintage", 1500),
        ("ehbasic", 10_000),
        ("tek4052a", 10_000),
    ]);
}

/// The small machines' memory fills up, so that some of the lines are refused.
#[test]
fn random_edits_leave_the_program_that_they_should() {
    for (name, seed) in MACHINES.into_iter().zip(1..) {
        let (mut machine, mut random) = (coldstart::boot(name).unwrap(), Random::new(seed));
        let mut model = BTreeMap::new();
        let mut number = 1;
        for edit in 1..=600 {
            // Mostly near the last edit, which keeps the test quick.
            let reach = if random.below(20) == 0 { 300 } else { 9 };
            number = 1 + (number + 295 + random.below(reach)) % 300;
            if random.below(8) == 0 {
                machine.enter(&number.to_string()).unwrap();
                model.remove(&number);
            } else {
                let text = "X".repeat(130 + random.below(100));
                let line = format!("{number} PRINT V{};\"{text}\"", random.below(10));
                store(&mut machine, line.as_bytes());
                if machine.console().progress().outcome() == Some(Outcome::Done) {
                    model.insert(number, line.into_bytes());
                }
            }
            if edit % 300 == 0 {
                let bare = |lines: Vec<Vec<u8>>| {
                    String::from_utf8(lines.join(&b'\n'))
                        .unwrap()
                        .replace(' ', "")
                };
                let expected = bare(model.values().cloned().collect());
                assert!(
                    bare(listing(&mut machine)) == expected,
                    "{name}, edit {edit}"
                );
            }
        }
        assert!(model.len() > 80, "{name}");
    }
}
