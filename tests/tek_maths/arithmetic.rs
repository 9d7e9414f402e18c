//! The operations that must match the host to the last bit.

use std::cmp::Ordering;
use std::f64::consts::LOG2_10;

use crate::numbers::{MAXN, SMALLEST};
use crate::rig::Outcome::{Error, Size, Value};
use crate::rig::Rig;
use crate::support::random::Random;

const TRIALS: usize = 20_000;

fn matches_host(routine: &str, host: fn(f64, f64) -> f64) {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(4052));
    for trial in 0..TRIALS {
        let (x, y) = match trial % 5 {
            0 => (numbers.any(), numbers.any()),
            1 => (numbers.awkward(-40, 40), numbers.awkward(-40, 40)),
            2 => (numbers.awkward(-1, 1), numbers.awkward(-1, 1)),
            3 => [numbers.awkward(-520, 520); 2].into(),
            _ => {
                let x = numbers.awkward(-1022, 1022);
                let noise = numbers.wide_bits() >> numbers.whole(12, 63);
                (
                    x,
                    f64::from_bits(x.to_bits() ^ noise ^ numbers.wide_bits() << 63),
                )
            }
        };
        let exact = host(x, y);
        let expected = match exact.abs() {
            _ if routine == "float_div" && y == 0.0 => Size(2, MAXN.copysign(x)),
            size if size > MAXN => Size(1, MAXN.copysign(exact)),
            size if size < SMALLEST => Value(0.0),
            // The host may have rounded up to this from a number that is too small.
            SMALLEST => continue,
            size if size <= f64::MIN_POSITIVE => {
                let found = rig.value(routine, x, y).to_bits();
                assert!(found.abs_diff(exact.to_bits()) <= 1, "{x:e}, {y:e}");
                continue;
            }
            _ => Value(exact),
        };
        assert_eq!(rig.call(routine, x, y), expected, "{x:e}, {y:e}");
        assert_ne!(rig.result(), (-0.0f64).to_bits(), "{x:e}, {y:e}");
    }
}

#[test]
fn addition() {
    matches_host("float_add", |x, y| x + y);
}

#[test]
fn subtraction() {
    matches_host("float_sub", |x, y| x - y);
}

#[test]
fn multiplication() {
    matches_host("float_mul", |x, y| x * y);
}

#[test]
fn division() {
    matches_host("float_div", |x, y| x / y);
}

#[test]
fn square_root() {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(1));
    for trial in 0..TRIALS {
        let x = match trial % 3 {
            0 => numbers.awkward(-20, 20).powi(2),
            _ => numbers.any().abs(),
        };
        assert_eq!(rig.value("float_sqr", x, 0.0), x.sqrt(), "{x:e}");
    }
    assert_eq!(rig.call("float_sqr", -4.0, 0.0), Size(6, 2.0));
}

#[test]
fn modulus() {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(2));
    for _ in 0..5000 {
        let (x, y) = (numbers.awkward(-5, 30), numbers.awkward(-5, 10));
        assert_eq!(rig.value("float_mod", x, y), x - y * (x / y).floor());
    }
    assert_eq!(rig.call("float_mod", 7.0, 0.0), Size(2, 7.0));
}

#[test]
fn signs_and_truth() {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(3));
    let truth = |x: f64| x.abs() >= 0.5;
    for trial in 0..2000 {
        let x = if trial == 0 {
            0.0
        } else {
            numbers.awkward(-3, 1)
        };
        let y = numbers.awkward(-3, 1);
        for (routine, expected) in [
            ("float_neg", -x),
            ("float_abs", x.abs()),
            ("float_sgn", if x == 0.0 { x } else { x.signum() }),
            ("float_min", x.min(y)),
            ("float_max", x.max(y)),
            ("float_not", f64::from(!truth(x))),
            ("float_and", f64::from(truth(x) && truth(y))),
            ("float_or", f64::from(truth(x) || truth(y))),
        ] {
            assert_eq!(rig.value(routine, x, y), expected, "{routine} {x} {y}");
        }
    }
}

fn fuzzy_order(x: f64, y: f64, digits: f64, band: f64) -> Ordering {
    let larger = x.abs().max(y.abs());
    let power_above = 2.0 * f64::from_bits(larger.to_bits() >> 52 << 52);
    let equal = match x * y == 0.0 {
        true => larger <= band,
        false => (x - y).abs() < power_above / (digits * LOG2_10).round().exp2(),
    };
    if equal {
        Ordering::Equal
    } else {
        x.total_cmp(&y)
    }
}

#[test]
fn comparison() {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(4));
    for (digits, band) in [
        (12.0, 1e-64),
        (3.0, 0.1),
        (6.6, 0.0),
        (15.0, 1.0),
        (99.0, 0.0),
    ] {
        if digits != 12.0 {
            rig.call("set_fuzz", digits, band);
        }
        for _ in 0..10_000 {
            let x = numbers.awkward(-220, 20);
            let y = match numbers.whole(0, 9) {
                0 => 0.0,
                1 => numbers.awkward(-220, 20),
                _ => x + x * numbers.awkward(-56, 0),
            };
            for (x, y) in [(x, y), (y, x)] {
                for (routine, expected) in [
                    ("float_compare", x.total_cmp(&y)),
                    ("float_compare_fuzzy", fuzzy_order(x, y, digits, band)),
                ] {
                    assert_eq!(rig.call(routine, x, y), Value(x));
                    assert_eq!(rig.ordering(), expected, "{routine} {x:e} {y:e} {digits}");
                }
            }
        }
    }
    for (digits, band) in [(0.0, 0.0), (-1.0, 0.0), (5.0, -1.0)] {
        assert_eq!(rig.call("set_fuzz", digits, band), Error(16));
    }
}
