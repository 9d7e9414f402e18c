//! Seeded test data.

pub struct Random(pub u64);

impl Random {
    pub fn bits(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        ((mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB) >> 32) as u32
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.bits() as usize % limit
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * (f64::from(self.bits()) / f64::from(u32::MAX)) as f32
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
