//! The four operations, comparison and storing give exactly the rounded true result.

use crate::exact::{awkward, evaluate, evaluate_after, parts, rounded, whole};
use crate::support::random::Random;

const ROWS: usize = 3000;

type Operation = fn(f64, f64) -> f64;

const OPERATIONS: [(&str, Operation); 7] = [
    ("+", sum),
    ("-", |x, y| sum(x, -y)),
    ("*", product),
    ("/", quotient),
    ("<", |x, y| -f64::from(x < y)),
    ("=", |x, y| -f64::from(x == y)),
    (">=", |x, y| -f64::from(x >= y)),
];

fn signed(number: f64) -> (i128, i32) {
    let (mantissa, power) = parts(number);
    match number {
        0.0 => (0, 0),
        _ => (i128::from(mantissa) * number.signum() as i128, power),
    }
}

fn sum(x: f64, y: f64) -> f64 {
    let ((a, p), (b, q)) = (signed(x), signed(y));
    let low = p.min(q);
    rounded((a << (p - low)) + (b << (q - low)), low, 32)
}

fn product(x: f64, y: f64) -> f64 {
    let ((a, p), (b, q)) = (signed(x), signed(y));
    rounded(a * b, p + q, 32)
}

fn quotient(x: f64, y: f64) -> f64 {
    let ((a, p), (b, q)) = (signed(x), signed(y));
    rounded((a << 64) / b, p - q - 64, 32)
}

fn stored(number: f64) -> f64 {
    let (mantissa, power) = signed(number);
    rounded(mantissa, power, 24)
}

/// Tries every operator between `left` and `right`, which keep of a row what `kept` keeps.
fn check(statements: &str, [left, right]: [&str; 2], rows: &[[f64; 2]], kept: fn(f64) -> f64) {
    let rows: Vec<_> = rows.iter().copied().filter(|row| row[1] != 0.0).collect();
    for (sign, operation) in OPERATIONS {
        let expression = format!("{left}{sign}{right}");
        let results = evaluate_after(statements, &expression, &rows);
        for (&[x, y], result) in rows.iter().zip(results) {
            let expected = operation(kept(x), kept(y));
            assert_eq!(result, expected, "{expression} of {x:e} and {y:e}");
        }
    }
}

fn rows(seed: u64, mut row: impl FnMut(&mut Random) -> [f64; 2]) -> Vec<[f64; 2]> {
    let mut random = Random::new(seed);
    (0..ROWS).map(|_| row(&mut random)).collect()
}

#[test]
fn floats() {
    let rows = rows(1, |random| {
        [awkward(random, -20, 20), awkward(random, -20, 20)]
    });
    check("", ["@", "@"], &rows, |x| x);
    check("A=@:B=@", ["A", "B"], &rows, stored);
}

#[test]
fn floats_that_nearly_cancel() {
    let rows = rows(2, |random| {
        let x = awkward(random, 0, 1);
        [x, sum(x, awkward(random, -36, 0)) * random.pick(&[1., -1.])]
    });
    check("", ["@", "@"], &rows, |x| x);
}

#[test]
fn whole_numbers() {
    let rows = rows(3, |random| [whole(random), whole(random)]);
    check("", ["INT(@)", "INT(@)"], &rows, |x| x);
    check("A&=@:B&=@", ["A&", "B&"], &rows, |x| x);
    check("A=INT(@):B=INT(@)", ["A", "B"], &rows, stored);
    check("A=INT(@):B=INT(@):P=VARPTR(A)", ["A", "B"], &rows, stored);
}

#[test]
fn a_whole_number_and_a_float() {
    let rows = rows(4, |random| [whole(random), awkward(random, -10, 35)]);
    check("", ["INT(@)", "@"], &rows, |x| x);
    let turned: Vec<_> = rows.iter().map(|&[x, y]| [y, x]).collect();
    check("A=@:B=INT(@)", ["A", "B"], &turned, stored);
}

#[test]
fn a_constant_on_the_right() {
    let mut random = Random::new(5);
    let rows: Vec<_> = (0..300).map(|_| [awkward(&mut random, -5, 20)]).collect();
    for constant in [1.0, 10.0, 32767.0, 32768.0, 0.375] {
        for (sign, operation) in OPERATIONS {
            let results = evaluate(&format!("@{sign}{constant}"), &rows);
            for (&[x], result) in rows.iter().zip(results) {
                assert_eq!(result, operation(x, constant), "{x:e}{sign}{constant}");
            }
        }
    }
}

#[test]
fn cutting_and_wrapping() {
    let mut random = Random::new(6);
    let numbers = (0..ROWS).map(|_| [awkward(&mut random, -3, 32)]);
    let rows: Vec<_> = numbers.filter(|row| row[0] >= i32::MIN.into()).collect();
    let wrapped = evaluate_after("A&=@", "A&", &rows);
    for ((&[x], cut), wrapped) in rows.iter().zip(evaluate("INT(@)", &rows)).zip(wrapped) {
        assert_eq!(cut, x.trunc());
        assert_eq!(wrapped, f64::from(x as i64 as i32));
    }
}
