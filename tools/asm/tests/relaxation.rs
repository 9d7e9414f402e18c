//! Whatever sizes are chosen, every branch arrives, and hardly any is longer than it need be.

mod common;

use std::collections::HashMap;

/// Reads the branch at an address: its target, and whether it is long though short would reach.
type Decode = fn(&[u8], i64) -> (i64, bool);

/// Assembles `count` branches to labels nearby, and returns how many are needlessly long.
fn wasted_branches(cpu: &str, mnemonic: &str, count: usize, seed: u64, decode: Decode) -> usize {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut source = String::new();
    let mut targets = Vec::new();
    for index in 0..count {
        let target = (index + random.usize(..50))
            .saturating_sub(25)
            .min(count - 1);
        source += &format!(
            "l{index}: {mnemonic} l{target}\n ds {}\n",
            2 * random.usize(..4)
        );
        targets.push(target);
    }
    let assembly = common::assemble(cpu, &source).unwrap();
    let symbols: HashMap<_, _> = assembly
        .symbols
        .iter()
        .map(|s| (&s.name, s.value))
        .collect();
    let address = |index: usize| symbols[&format!("l{index}")];
    let image = &assembly.segments[0].bytes;
    let is_wasted = |&index: &usize| {
        let (target, wasted) = decode(&image[address(index) as usize..], address(index));
        assert_eq!(
            target,
            address(targets[index]),
            "branch {index}, seed {seed}"
        );
        wasted
    };
    (0..count).filter(is_wasted).count()
}

fn decode_1802(bytes: &[u8], at: i64) -> (i64, bool) {
    let page = (at + 1) & !0xFF;
    match *bytes {
        [0x32, low, ..] => (page | i64::from(low), false),
        [0xC2, high, low, ..] => (
            u16::from_be_bytes([high, low]).into(),
            i64::from(high) << 8 == page,
        ),
        _ => panic!("no branch at {at}"),
    }
}

fn decode_6502(bytes: &[u8], at: i64) -> (i64, bool) {
    match *bytes {
        [0xF0, distance, ..] => (at + 2 + i64::from(distance as i8), false),
        [0xD0, 3, 0x4C, low, high, ..] => {
            let target = i64::from(u16::from_le_bytes([low, high]));
            (target, (-128..=130).contains(&(target - at - 2)))
        }
        _ => panic!("no branch at {at}"),
    }
}

fn decode_68000(bytes: &[u8], at: i64) -> (i64, bool) {
    match *bytes {
        [0x67, 0, high, low, ..] => {
            let distance = i64::from(i16::from_be_bytes([high, low]));
            (
                at + 2 + distance,
                distance != 2 && (-128..=128).contains(&distance),
            )
        }
        [0x67, distance, ..] => (at + 2 + i64::from(distance as i8), false),
        _ => panic!("no branch at {at}"),
    }
}

#[test]
fn branches_arrive_and_are_short_where_they_can_be() {
    for seed in 0..3 {
        assert_eq!(wasted_branches("1802", "jz", 5000, seed, decode_1802), 0);
        assert_eq!(wasted_branches("6502", "jeq", 5000, seed, decode_6502), 0);
        assert_eq!(wasted_branches("68000", "beq", 5000, seed, decode_68000), 0);
    }
}

#[test]
fn a_hundred_thousand_lines_settle() {
    assert_eq!(wasted_branches("68000", "beq", 50_000, 7, decode_68000), 0);
}

#[test]
fn a_form_that_fits_only_when_long_stays_long() {
    common::check("6502", &[("lda $102-next | next:", "ADFF00")]);
}

#[test]
fn a_chain_of_growth_longer_than_the_passes_still_ends() {
    // Each branch reaches only while the next one is short, and the last one cannot.
    let link = |n| format!(" beq t{}\n ds 2\nt{n}: ds 120\n", n + 1);
    let source = (0..300).map(link).collect::<String>() + " ds 200\nt300:";
    assert_eq!(common::bytes("68000", &source)[..4], [0x67, 0, 0, 130]);
}
