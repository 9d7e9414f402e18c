//! Seeded numbers of the kinds that find faults in floating point.

use crate::support::random::Random;

/// The largest number, 2^1023.
pub const MAXN: f64 = f64::from_bits(0x7FE << 52);

/// The smallest number, 2^-1025.
pub const SMALLEST: f64 = f64::MIN_POSITIVE / 8.0;

const FRACTION: u64 = (1 << 52) - 1;

impl Random {
    /// A number of either sign with a binary exponent from `low` to `high`. Its mantissa is as
    /// likely to be short, sparse or nearly all ones as to be plain.
    pub fn awkward(&mut self, low: i64, high: i64) -> f64 {
        let fraction = match self.whole(0, 7) {
            0 | 1 => self.wide_bits() << self.whole(0, 52),
            2 => 1 << self.whole(0, 52) | 1 << self.whole(0, 52),
            3 => !(self.wide_bits() >> self.whole(12, 63)),
            4 => self.wide_bits() >> self.whole(12, 63),
            _ => self.wide_bits(),
        };
        let exponent = (self.whole(low, high) + 1023) as u64;
        f64::from_bits(self.wide_bits() << 63 | exponent << 52 | fraction & FRACTION)
    }

    /// An awkward number from anywhere in the range, or now and then 0, MAXN or a subnormal one.
    pub fn any(&mut self) -> f64 {
        match self.whole(0, 99) {
            0 => 0.0,
            1 => MAXN,
            2..6 => self.awkward(-3, -1) * f64::MIN_POSITIVE,
            6..12 => self.awkward(-1022, -1000),
            12..18 => self.awkward(1000, 1022),
            _ => self.awkward(-1022, 1022),
        }
    }
}
