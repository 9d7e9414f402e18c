//! Moves numbers in and out of BASIC with all 32 bits, through USR. An `f64` holds any of them.

use crate::rig::Basic;
use crate::support::random::Random;

const CELLS: u32 = 0xF0100;
const CELL_SIZE: usize = 6;
const MOST_CELLS: usize = 10_000;

/// Each call exchanges the accumulator with the next cell.
const EXCHANGE: &str = "
        movea.l $F00F0,a0
        move.l  (a0),d0
        move.w  4(a0),d1
        move.l  $590(a3),(a0)+
        move.w  $594(a3),(a0)+
        move.l  d0,$590(a3)
        move.w  d1,$594(a3)
        move.l  a0,$F00F0
        rts";

/// Evaluates `expression` for each row. Every `@` in it stands for the row's next number.
pub fn evaluate<const N: usize>(expression: &str, rows: &[[f64; N]]) -> Vec<f64> {
    evaluate_after("", expression, rows)
}

/// Likewise, after `statements` that may hold some of the `@`s.
pub fn evaluate_after<const N: usize>(
    statements: &str,
    expression: &str,
    rows: &[[f64; N]],
) -> Vec<f64> {
    assert!(rows.len() * (N + 1) <= MOST_CELLS);
    let cell = |row, column| CELLS + ((row * (N + 1) + column) * CELL_SIZE) as u32;
    let mut basic = Basic::new();
    basic.assemble(EXCHANGE);
    for (index, row) in rows.iter().enumerate() {
        for (column, &number) in row.iter().enumerate() {
            basic.write(cell(index, column), &encode(number));
        }
    }
    let body = format!("{statements}:Z=USR({expression})").replace('@', "USR(0)");
    basic.tell(&format!(
        "LOKE RAMBASE+8,$F0000:LOKE $F00F0,{CELLS}\nFOR I=1 TO {}:{body}:NEXT",
        rows.len()
    ));
    let results = (0..rows.len()).map(|index| decode(basic.read(cell(index, N))));
    results.collect()
}

/// The mantissa, with its top bit set, and the power of two by which to multiply it.
pub fn parts(number: f64) -> (u32, i32) {
    let bits = number.abs().to_bits();
    (
        (bits >> 21) as u32 | 1 << 31,
        (bits >> 52) as i32 - 1023 - 31,
    )
}

/// `value` times 2 to the `power`, rounded to `bits` with halves away from zero.
pub fn rounded(value: i128, power: i32, bits: u32) -> f64 {
    let size = value.unsigned_abs();
    let excess = (128 - size.leading_zeros()).saturating_sub(bits);
    let kept = (size + (1 << excess >> 1)) >> excess;
    value.signum() as f64 * kept as f64 * 2f64.powi(power + excess as i32)
}

/// The size of a unit in the last of a number's 32 places.
pub fn unit(number: f64) -> f64 {
    2f64.powi(parts(number).1)
}

/// A float from 2^(`low`-1) up to 2^`high` in size, often with long runs of ones or zeros.
pub fn awkward(random: &mut Random, low: i32, high: i32) -> f64 {
    let run = u32::MAX >> random.below(32);
    let mantissa = match random.below(7) {
        0 => random.bits() & !run,
        1 => random.bits() | run,
        2 => random.bits() & run,
        3 => random.bits() | !run,
        _ => random.bits(),
    };
    f64::from(mantissa | 1 << 31)
        * 2f64.powi(random.whole(low.into(), high.into()) as i32 - 32)
        * random.pick(&[1., -1.])
}

/// A signed long of any length.
pub fn whole(random: &mut Random) -> f64 {
    match random.below(20) {
        0 => random.pick(&[i32::MIN, i32::MAX, 0x7F_FFFF, -0x80_0000, 0x80_0000, 0xFFFF]),
        _ => random.bits() as i32 >> random.below(32),
    }
    .into()
}

fn encode(number: f64) -> [u8; CELL_SIZE] {
    if number == 0.0 {
        return [0; CELL_SIZE];
    }
    let (mantissa, power) = parts(number);
    let [a, b, c, d] = mantissa.to_be_bytes();
    [a, b, c, d, (power + 160) as u8, u8::from(number < 0.0) << 7]
}

fn decode([a, b, c, d, exponent, sign]: [u8; CELL_SIZE]) -> f64 {
    if exponent == 0 {
        return 0.0;
    }
    assert!(a >= 0x80, "the mantissa is not normalised");
    let size = f64::from(u32::from_be_bytes([a, b, c, d])) * 2f64.powi(i32::from(exponent) - 160);
    if sign >= 0x80 { -size } else { size }
}
