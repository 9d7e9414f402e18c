//! The functions, which must agree with the host's to 13 digits. They are held to 14 here.

use std::f64::consts::{FRAC_PI_2, PI};

use crate::numbers::{MAXN, SMALLEST};
use crate::rig::Outcome::{Error, Size, Value};
use crate::rig::Rig;
use crate::support::random::Random;

const TRIALS: usize = 1000;
const TOLERANCE: f64 = 1e-14;

fn assert_close(rig: &mut Rig, routine: &str, x: f64, y: f64, expected: f64) {
    let found = rig.value(routine, x, y);
    assert!(
        (found - expected).abs() <= expected.abs() * TOLERANCE,
        "{routine}({x:e}, {y:e}) is {found:e}, not {expected:e}"
    );
}

/// Tries a function on arguments drawn from each kind in turn.
fn agrees(routine: &str, host: fn(f64) -> f64, kinds: &[fn(&mut Random) -> f64]) {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(4054));
    for kind in kinds.iter().cycle().take(TRIALS) {
        let x = kind(&mut numbers);
        assert_close(&mut rig, routine, x, 0.0, host(x));
    }
}

#[test]
fn exponential() {
    let kinds: [fn(&mut Random) -> f64; 3] = [
        |n| n.between(-708.0, 709.0),
        |n| n.awkward(-70, 8),
        |n| n.awkward(-1022, 0),
    ];
    agrees("float_exp", f64::exp, &kinds);
}

#[test]
fn logarithms() {
    let kinds: [fn(&mut Random) -> f64; 3] = [
        |n| n.any().abs().max(SMALLEST),
        |n| n.between(0.4, 2.5),
        |n| 1.0 + n.awkward(-54, -2),
    ];
    agrees("float_log", f64::ln, &kinds);
    agrees("float_lgt", f64::log10, &kinds);
}

#[test]
fn trigonometry() {
    let kinds: [fn(&mut Random) -> f64; 5] = [
        |n| n.between(-7.0, 7.0),
        |n| n.between(-411_774.0, 411_774.0),
        |n| n.awkward(-40, 17),
        |n| n.awkward(-1020, 0),
        |n| n.whole(1, 200_000) as f64 * FRAC_PI_2,
    ];
    agrees("float_sin", f64::sin, &kinds);
    agrees("float_cos", f64::cos, &kinds);
    agrees("float_tan", f64::tan, &kinds);
}

#[test]
fn inverse_trigonometry() {
    let kinds: [fn(&mut Random) -> f64; 4] = [
        |n| n.between(-1.0, 1.0),
        |n| n.awkward(-8, -1),
        |n| n.awkward(-1020, -1),
        |n| 1.0 - n.awkward(-54, -1).abs(),
    ];
    agrees("float_asn", f64::asin, &kinds);
    agrees("float_acs", f64::acos, &kinds);
    agrees("float_atn", f64::atan, &kinds);
    agrees(
        "float_atn",
        f64::atan,
        &[|n| n.awkward(-8, 8), |n| n.awkward(0, 1022)],
    );
}

#[test]
fn angle_and_distance() {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(8));
    for _ in 0..TRIALS {
        let centre = numbers.whole(-1000, 1000);
        let [x, y] = [(); 2].map(|()| numbers.awkward(centre - 6, centre + 6));
        for (x, y) in [(x, y), (x, 0.0), (0.0, y)] {
            assert_close(&mut rig, "float_angle", x, y, y.atan2(x));
            assert_close(&mut rig, "float_hypot", x, y, x.hypot(y));
        }
    }
    assert_eq!(rig.value("float_angle", 0.0, 0.0), 0.0);
    assert_eq!(rig.value("float_hypot", 0.0, 0.0), 0.0);
}

#[test]
fn degrees_and_grads() {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(9));
    for (unit, right) in [("DEGREES", 90.0), ("GRADS", 100.0)] {
        rig.set_unit(unit);
        for _ in 0..500 {
            let x = numbers.between(-0.9, 0.9);
            assert_close(&mut rig, "float_sin", x * right, 0.0, (x * FRAC_PI_2).sin());
            assert_close(&mut rig, "float_atn", x, 0.0, x.atan() / FRAC_PI_2 * right);

            let quarters = numbers.whole(-262_143, 262_143) >> numbers.whole(0, 18);
            let sine = |quarters: i64| [0.0, 1.0, 0.0, -1.0][quarters.rem_euclid(4) as usize];
            let angle = quarters as f64 * right;
            assert_eq!(
                rig.value("float_sin", angle, 0.0),
                sine(quarters),
                "{angle}"
            );
            assert_eq!(
                rig.value("float_cos", angle, 0.0),
                sine(quarters + 1),
                "{angle}"
            );
        }
        assert_eq!(rig.value("float_tan", right, 0.0), -MAXN);
        assert_eq!(rig.value("float_tan", 2.0 * right, 0.0), 0.0);
        assert_eq!(rig.value("float_tan", right / 2.0, 0.0), 1.0);
        assert_eq!(rig.value("float_atn", 1.0, 0.0), right / 2.0);
        assert_eq!(rig.value("float_asn", -1.0, 0.0), -right);
        assert_eq!(rig.value("float_acs", -1.0, 0.0), 2.0 * right);
    }
    rig.set_unit("DEGREES");
    assert_eq!(rig.value("float_sin", 30.0, 0.0), 0.5);
    assert_eq!(rig.value("float_cos", 120.0, 0.0), -0.5);
}

#[test]
fn powers() {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(10));
    for trial in 0..TRIALS {
        let (x, y) = match trial % 4 {
            0 => (numbers.awkward(-3, 2), numbers.whole(-255, 255) as f64),
            1 => (numbers.awkward(-100, 100), numbers.whole(-5, 5) as f64),
            2 => (numbers.awkward(-30, 30).abs(), numbers.awkward(-10, 3)),
            _ => (1.0 + numbers.awkward(-54, -12), numbers.awkward(8, 18)),
        };
        assert_close(&mut rig, "float_power", x, y, x.powf(y));
    }
}

#[test]
fn exact_answers_are_exact() {
    let mut rig = Rig::new();
    for n in -300..=300 {
        let power: f64 = format!("1e{n}").parse().unwrap();
        assert_eq!(rig.value("float_lgt", power, 0.0), f64::from(n));
        let two_to_n = f64::from_bits(((1023 + n) as u64) << 52);
        assert_eq!(rig.value("float_power", 2.0, n.into()), two_to_n);
    }
    for base in 1..=40u64 {
        for n in (1..40).take_while(|&n| base.pow(n) < 1 << 53) {
            let power = base.pow(n) as f64;
            assert_eq!(rig.value("float_power", base as f64, n.into()), power);
        }
    }
    assert_eq!(rig.value("float_power", 16.0, 0.75), 8.0);
    assert_eq!(rig.value("float_power", 1.0, 1e300), 1.0);
    assert_eq!(rig.value("float_power", 2.0, 1023.0), MAXN);
    assert_eq!(rig.value("float_pi", 0.0, 0.0), PI);
}

#[test]
fn errors() {
    let mut rig = Rig::new();
    for (routine, x, y, expected) in [
        ("float_power", 5.0, 1e300, Size(3, MAXN)),
        ("float_power", 5.0, -1e300, Size(3, 0.0)),
        ("float_power", -1e200, 3.0, Size(1, -MAXN)),
        ("float_power", 1e200, 2.0, Size(1, MAXN)),
        ("float_power", 1e-200, 255.0, Value(0.0)),
        ("float_power", 0.001, 256.0, Size(3, 0.0)),
        ("float_div", 1.0, 1e-308, Size(1, MAXN)),
        ("float_power", 0.0, 0.0, Size(3, 0.0)),
        ("float_power", 0.0, -1.0, Value(0.0)),
        ("float_power", -2.0, 0.5, Error(22)),
        ("float_power", -1.0, 256.0, Error(22)),
        ("float_exp", 710.0, 0.0, Size(4, MAXN)),
        ("float_exp", 1e234, 0.0, Size(4, MAXN)),
        ("float_exp", -710.0, 0.0, Size(4, 0.0)),
        ("float_exp", 0.0, 0.0, Value(1.0)),
        ("float_sin", 4.2e5, 0.0, Size(5, 0.0)),
        ("float_cos", -1e99, 0.0, Size(5, 0.0)),
        ("float_tan", 411_775.0, 0.0, Size(5, 0.0)),
        ("float_log", 0.0, 0.0, Error(23)),
        ("float_lgt", -1.0, 0.0, Error(23)),
        ("float_asn", 1.0000001, 0.0, Error(24)),
        ("float_acs", -2.0, 0.0, Error(24)),
    ] {
        assert_eq!(rig.call(routine, x, y), expected, "{routine} {x:e} {y:e}");
    }
}

#[test]
fn random_numbers() {
    let mut rig = Rig::new();
    let mut rnd = |x| rig.value("float_rnd", x, 0.0);
    let start = [rnd(1.0), rnd(1.0)];
    assert_eq!(start[0], 0.796364876486);
    assert_eq!([rnd(0.0), rnd(1.0)], start);
    assert_eq!([rnd(-0.25), rnd(1.0)], [rnd(-0.25), rnd(1.0)]);
    assert_ne!(rnd(-0.25), rnd(-0.5));
    assert_ne!(rnd(-1.0), rnd(-1.0));

    // Pairs fall evenly on a 10 by 10 grid: chi-squared with 99 degrees of freedom.
    let mut cells = [[0.0f64; 10]; 10];
    for _ in 0..10_000 {
        cells[(rnd(1.0) * 10.0) as usize][(rnd(1.0) * 10.0) as usize] += 1.0;
    }
    let spread: f64 = cells
        .iter()
        .flatten()
        .map(|n| (n - 100.0).powi(2) / 100.0)
        .sum();
    assert!((60.0..150.0).contains(&spread), "{spread}");
}
