//! The operators, SQR and INT agree with the host's `f32` bit for bit.

use crate::rig::{Rom, assert_exact};
use crate::support::random::Random;

const TRIALS: usize = 20_000;

fn check_binary(name: &str, host: fn(f32, f32) -> f32) {
    let (mut rom, mut random) = (Rom::new(), Random::new(1));
    for trial in 0..TRIALS {
        rom.uses_integers = trial % 4 != 0;
        let left = random.number();
        let neighbour = f32::from_bits(left.to_bits() ^ random.bits() >> (7 + random.below(25)));
        let right = match trial % 5 {
            0 if neighbour.is_normal() => neighbour * random.pick(&[1.0, -1.0]),
            _ => random.number(),
        };
        let got = rom.binary(name, left, right);
        if name == "divide" && right == 0.0 {
            assert_eq!(got.unwrap_err(), "DIVISION BY ZERO");
        } else {
            let what = format_args!("{name} {left:e} {right:e}");
            assert_exact(got, host(left, right), what);
        }
    }
}

fn check_unary(name: &str, host: fn(f32) -> f32) {
    let (mut rom, mut random) = (Rom::new(), Random::new(2));
    for trial in 0..TRIALS {
        rom.uses_integers = trial % 4 != 0;
        let value = random.number();
        let got = rom.unary(name, value);
        if host(value).is_nan() {
            assert_eq!(got.unwrap_err(), "INVALID ARGUMENT");
        } else {
            assert_exact(got, host(value), format_args!("{name} {value:e}"));
        }
    }
}

#[test]
fn sums() {
    check_binary("add", |a, b| a + b);
}

#[test]
fn differences() {
    check_binary("subtract", |a, b| a - b);
}

#[test]
fn products() {
    check_binary("multiply", |a, b| a * b);
}

#[test]
fn quotients() {
    check_binary("divide", |a, b| a / b);
}

#[test]
fn square_roots() {
    check_unary("sqr", f32::sqrt);
}

#[test]
fn floors_and_signs() {
    check_unary("int", f32::floor);
    check_unary("abs", f32::abs);
    check_unary("negate", |x| -x);
    check_unary("sgn", |x| if x == 0.0 { x } else { x.signum() });
}

#[test]
fn a_negative_argument_seeds_rnd_with_its_floor() {
    let (mut rom, mut random) = (Rom::new(), Random::new(3));
    for _ in 0..2000 {
        let value = -random.number().abs().max(f32::MIN_POSITIVE);
        let seed = f64::from(value.floor()).rem_euclid(2f64.powi(32)) as u32;
        let mut state = (seed ^ 0x9E37_79B9).max(1);
        for argument in [value, 1.0, 0.5] {
            state ^= state << 13;
            state ^= state >> 17;
            state ^= state << 5;
            let drawn = (state >> 8) as f32 / 16_777_216.0;
            assert_eq!(rom.unary("rnd", argument), Ok(drawn), "seed {value:e}");
        }
    }
}
