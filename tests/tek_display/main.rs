//! The Tektronix's screen and keys: in picture files, in a terminal and in a window.

#[path = "../support/mod.rs"]
mod support;

mod geometry;
mod pictures;
#[cfg(unix)]
mod terminal;
#[cfg(target_os = "linux")]
mod window;

use support::workshop::Workshop;

/// A folder that holds `p.bas`.
fn program(text: &str) -> Workshop {
    Workshop::new().with("p.bas", text)
}

/// The lines that a program leaves on a 4054A's screen.
fn vectors(text: &str) -> Vec<[f64; 4]> {
    let shop = program(text);
    shop.run("run tek4054a p.bas --vectors v.csv").exits(0);
    let row = |row: &str| {
        let numbers = Vec::from_iter(row.split(',').map(|number| number.parse().unwrap()));
        numbers.try_into().unwrap()
    };
    shop.read("v.csv").lines().skip(1).map(row).collect()
}
