//! The functions are right to about nine digits, two more than PRINT shows.

use crate::exact::{awkward, evaluate, unit};
use crate::support::random::Random;

fn arguments(low: i32, high: i32, adjust: fn(f64) -> f64) -> Vec<[f64; 1]> {
    let mut random = Random::new(7);
    let arguments = (0..2000).map(|_| [adjust(awkward(&mut random, low, high))]);
    arguments.collect()
}

/// `allowed` gives the largest error, from the argument and the true result.
fn check(name: &str, rows: &[[f64; 1]], function: fn(f64) -> f64, allowed: fn(f64, f64) -> f64) {
    for (&[x], result) in rows.iter().zip(evaluate(&format!("{name}(@)"), rows)) {
        let truth = function(x);
        let is_close = (result - truth).abs() <= allowed(x, truth);
        assert!(is_close, "{name}({x:e}) is {truth:e}, not {result:e}");
    }
}

#[test]
fn square_roots() {
    let rows = arguments(-127, 127, f64::abs);
    check("SQR", &rows, f64::sqrt, |_, root| unit(root));
    let square = |x: f64| x.trunc().powi(2);
    check("SQR", &arguments(0, 16, square), f64::sqrt, |_, _| 0.0);
}

#[test]
fn logarithms_and_exponentials() {
    for (low, high) in [(-127, 127), (0, 1)] {
        let rows = arguments(low, high, f64::abs);
        check("LOG", &rows, f64::ln, |_, log| 3e-9 * log.abs());
    }
    let allowed = |x: f64, power: f64| power * (3e-9 + 4e-10 * x.abs());
    check("EXP", &arguments(-30, 6, |x| x), f64::exp, allowed);
}

#[test]
fn trigonometry() {
    let angles = arguments(-6, 12, |x| x);
    let allowed = |x: f64, _| 3e-9 + 4e-10 * x.abs();
    check("SIN", &angles, f64::sin, allowed);
    check("COS", &angles, f64::cos, allowed);
    let relative = |_, truth: f64| 5e-9 * truth.abs();
    check("SIN", &arguments(-120, 0, |x| x), f64::sin, relative);
    check("TAN", &arguments(-20, 0, |x| x), f64::tan, relative);
    check("ATN", &arguments(-120, 120, |x| x), f64::atan, relative);
    check("ATN", &arguments(-4, 4, |x| x), f64::atan, relative);
}

#[test]
fn powers() {
    let mut random = Random::new(8);
    let mut row = |_| {
        [
            awkward(&mut random, -6, 6).abs(),
            awkward(&mut random, -4, 3),
        ]
    };
    let rows: Vec<_> = (0..1000).map(&mut row).collect();
    for (&[x, y], result) in rows.iter().zip(evaluate("@^@", &rows)) {
        assert!((result / x.powf(y) - 1.0).abs() < 5e-8, "{x:e}^{y:e}");
    }
    let pairs = (-40..=40).flat_map(|x| (0..32).map(move |y| [f64::from(x), f64::from(y)]));
    let power = |[x, y]: [f64; 2]| (0..y as i32).fold(1.0, |product, _| product * x);
    let rows: Vec<_> = pairs.filter(|&row| power(row).abs() < 4e9).collect();
    for (&row, result) in rows.iter().zip(evaluate("@^@", &rows)) {
        assert_eq!(result, power(row), "{row:?}");
    }
}
