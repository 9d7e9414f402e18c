//! Whole numbers, and the tape's format.

use std::cmp::Ordering;
use std::f64::consts::PI;

use crate::numbers::MAXN;
use crate::rig::Rig;
use crate::support::random::Random;

const LARGEST: f64 = i32::MAX as f64;

#[test]
fn whole_parts() {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(5));
    let edges = [0.0, 0.5, -0.5, LARGEST, -LARGEST, -LARGEST - 1.0, -MAXN];
    let random = (0..30_000).map(|trial| numbers.awkward(-3, [33, 60][trial % 2]));
    for x in edges.into_iter().chain(random) {
        assert_eq!(rig.value("float_floor", x, 0.0), x.floor(), "{x}");
        let nearest = x.floor() + f64::from(x >= x.floor() + 0.5 && x != x.floor());
        for (routine, whole) in [
            ("float_floor_long", x.floor()),
            ("float_round_long", nearest),
        ] {
            rig.call(routine, x, 0.0);
            let expected = whole.clamp(-LARGEST, LARGEST) as i32;
            assert_eq!(rig.get("D0") as i32, expected, "{routine} {x}");
            assert_eq!(rig.ordering(), expected.cmp(&0), "{routine} {x}");
        }
        assert_eq!(rig.value("float_exact_long", x, 0.0), x);
        let found = (rig.ordering() == Ordering::Equal).then(|| rig.get("D2") as i32);
        assert_eq!(
            found,
            (x == x.floor() && x.abs() <= LARGEST).then_some(x as i32)
        );
    }
}

#[test]
fn from_long() {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(6));
    let random = (0..10_000).map(|_| numbers.wide_bits() as i32 >> numbers.whole(0, 31));
    for n in [i32::MIN, i32::MAX].into_iter().chain(random) {
        rig.set("D0", n as u32);
        rig.run("float_from_long");
        assert_eq!(rig.result(), f64::from(n).to_bits(), "{n}");
    }
}

#[test]
fn tape_format() {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(7));
    for (x, bytes) in [
        (0.0, 0),
        (1.0, 0x0401_8000_0000_0000),
        (-2.5, 0x8402_A000_0000_0000),
        (0.1, 0x03FD_CCCC_CCCC_CCCC),
        (PI, 0x0402_C90F_DAA2_2168),
        (MAXN, 0x07FF_FFFF_FFFF_FFFF),
    ] {
        rig.call("float_to_tape", x, 0.0);
        assert_eq!(rig.result(), bytes, "{x}");
    }
    for _ in 0..5000 {
        let x = numbers.awkward(-1022, 1022);
        rig.call("float_to_tape", x, 0.0);
        rig.run("float_from_tape");
        assert_eq!(rig.result(), x.to_bits() >> 5 << 5);

        let garbage = f64::from_bits(numbers.wide_bits());
        assert!(rig.value("float_from_tape", garbage, 0.0).abs() <= MAXN);
    }
}
