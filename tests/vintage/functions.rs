//! The transcendental functions and powers, against the host's `f64`.

use crate::rig::{Outcome, Rom};
use crate::support::random::Random;

const TRIALS: usize = 1500;
/// What docs/vintage.md promises.
const RELATIVE_ERROR: f64 = 3e-7;

/// Whether the result is the nearest float, having checked that it is close.
#[track_caller]
fn is_nearest(got: Outcome, exact: f64, what: std::fmt::Arguments) -> bool {
    let nearest = exact as f32;
    if !exact.is_finite() {
        assert!(got.is_err(), "{what}: {got:?}");
    } else if nearest.is_infinite() {
        assert_eq!(got.unwrap_err(), "OVERFLOW", "{what}");
    } else if nearest.abs() > f32::MIN_POSITIVE {
        let got = got.unwrap_or_else(|error| panic!("{what}: {error}"));
        let error = (f64::from(got) / exact - 1.0).abs();
        assert!(error <= RELATIVE_ERROR, "{what}: {got:e}, not {exact:e}");
        return got == nearest;
    } else {
        assert!(got.unwrap().abs() <= f32::MIN_POSITIVE, "{what}");
    }
    true
}

fn check(name: &str, exact: fn(f64) -> f64, usual: (f32, f32)) {
    let (mut rom, mut random) = (Rom::new(), Random::new(4));
    let mut nearest = 0;
    for _ in 0..TRIALS {
        for (x, counts) in [(random.float(usual.0, usual.1), 1), (random.number(), 0)] {
            let exact = exact(x.into()).clamp(f64::NEG_INFINITY, f64::MAX);
            if is_nearest(rom.unary(name, x), exact, format_args!("{name} {x:e}")) {
                nearest += counts;
            }
        }
    }
    assert!(nearest > TRIALS * 9 / 10, "{name}: {nearest} are nearest");
}

#[test]
fn trigonometry() {
    check("sin", f64::sin, (-10.0, 10.0));
    check("cos", f64::cos, (-10.0, 10.0));
    check("tan", f64::tan, (-10.0, 10.0));
    check("atn", f64::atan, (-3.0, 3.0));
}

#[test]
fn angles_beside_multiples_of_a_right_angle() {
    let mut rom = Rom::new();
    for quarters in 1..400 {
        let x = (f64::from(quarters) * std::f64::consts::FRAC_PI_2) as f32;
        let (sin, cos) = f64::from(x).sin_cos();
        for (name, exact) in [("sin", sin), ("cos", cos), ("tan", sin / cos)] {
            is_nearest(rom.unary(name, x), exact, format_args!("{name} {x}"));
        }
    }
}

#[test]
fn exponentials_and_logarithms() {
    check("exp", f64::exp, (-5.0, 5.0));
    check("log", f64::ln, (0.0, 100.0));
    check("log", f64::ln, (0.999, 1.001));
}

#[test]
fn powers() {
    let (mut rom, mut random) = (Rom::new(), Random::new(5));
    for trial in 0..3 * TRIALS {
        let (x, y) = match trial % 4 {
            0 => (random.float(0.0, 100.0), random.float(-8.0, 8.0)),
            1 => (random.float(-3.0, 3.0), random.below(90) as f32 - 45.0),
            2 => (random.float(0.95, 1.05), random.below(700) as f32),
            _ => (random.number(), random.number()),
        };
        let exact = f64::from(x).powf(y.into());
        if (f64::from(f32::MIN_POSITIVE)..f32::MAX.into()).contains(&exact.abs()) {
            let got = f64::from(rom.binary("power", x, y).unwrap());
            let error = (got / exact - 1.0).abs();
            assert!(error < 1e-6, "{x:e}^{y:e}: {got:e}, not {exact:e}");
        } else {
            is_nearest(rom.binary("power", x, y), exact, format_args!("{x}^{y}"));
        }
    }
}

#[test]
fn whole_powers_that_fit_are_exact() {
    let mut rom = Rom::new();
    for base in (-200..=200).map(|eighths| f64::from(eighths) / 8.0) {
        for exponent in -126..=127 {
            let exact = base.powi(exponent);
            if (exact as f32).is_normal() && f64::from(exact as f32) == exact {
                let got = rom.binary("power", base as f32, exponent as f32);
                assert_eq!(got, Ok(exact as f32), "{base}^{exponent}");
            }
        }
    }
}
