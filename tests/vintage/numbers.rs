//! Seeded numbers of the kinds that find faults in binary32 arithmetic.

use crate::support::random::Random;

impl Random {
    pub fn float(&mut self, low: f32, high: f32) -> f32 {
        self.between(low.into(), high.into()) as f32
    }

    /// Zero or a normal number. Whole numbers, short mantissas and runs of ones are frequent.
    pub fn number(&mut self) -> f32 {
        let exponent = match self.below(8) {
            0 => return f32::from(self.bits() as i16 >> self.below(16)),
            1 => return self.pick(&[0., 1., -1., 255., 256., -256., 32767., -32768., 32768.]),
            2 => self.pick(&[1, 2, 63, 64, 190, 191, 253, 254]),
            3 | 4 => 1 + self.below(254),
            _ => 112 + self.below(44),
        };
        let mantissa = match self.below(4) {
            0 => self.bits() << self.below(24),
            1 => self.bits() | u32::MAX << self.below(24),
            _ => self.bits(),
        };
        f32::from_bits(self.bits() & 1 << 31 | (exponent as u32) << 23 | mantissa & 0x7F_FFFF)
    }
}
