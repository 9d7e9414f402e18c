use super::{Demodulator, Recording, modulate};

fn text() -> Vec<u8> {
    (0..4).flat_map(|_| (b' '..=b'~').chain([b'\n'])).collect()
}

/// Plays at `rate` what was recorded for `rate / speed`.
fn sound(rate: u32, speed: f64) -> Vec<f32> {
    modulate(&text(), (f64::from(rate) / speed) as u32).collect()
}

fn hiss(seed: u32, strength: f32) -> impl Iterator<Item = f32> {
    let mut random = fastrand::Rng::with_seed(seed.into());
    std::iter::repeat_with(move || strength * random.i32(..) as f32 / 2e9)
}

fn decode(rate: u32, samples: impl IntoIterator<Item = f32>) -> Vec<Recording> {
    let mut demodulator = Demodulator::new(rate, 1);
    samples.into_iter().for_each(|s| demodulator.push(&[s]));
    demodulator.finish()
}

#[test]
fn text_survives_any_rate_hiss_and_speed_error() {
    for rate in [8_000, 11_025, 22_050, 44_100, 96_000] {
        for speed in [0.945, 0.95, 1.0, 1.05, 1.055] {
            let strength = 0.3 * (rate as f32 / 8_000.0).sqrt().min(2.0);
            let noisy = sound(rate, speed).into_iter().zip(hiss(rate, strength));
            let found = decode(rate, noisy.map(|(tone, noise)| tone + noise + 0.1));
            assert_eq!(found.len(), 1, "{rate} Hz at {speed}");
            assert!(found[0].bytes == text(), "{rate} Hz at {speed}");
            assert_eq!(found[0].damaged_at, None, "{rate} Hz at {speed}");
        }
    }
}

#[test]
fn hiss_alone_is_no_recording() {
    assert!(decode(8_000, hiss(1, 0.5).take(8_000 * 300)).is_empty());
}

#[test]
fn recordings_are_told_apart() {
    let found = decode(8_000, [sound(8_000, 1.0), sound(8_000, 1.0)].concat());
    assert_eq!(found.len(), 2);
    assert_eq!(found[1].bytes, text());
}

#[test]
fn a_dropout_is_reported() {
    for length in [80, 200, 4_000] {
        for start in (48_000..48_600).step_by(37) {
            let mut samples = sound(8_000, 1.0);
            samples[start..start + length].fill(0.0);
            let found = decode(8_000, samples);
            let is_reported = found[0]
                .damaged_at
                .is_some_and(|at| (6.0..6.6).contains(&at));
            assert!(is_reported || found[0].bytes == text(), "{start} {length}");
        }
    }
}

#[test]
fn an_inverted_channel_does_not_cancel_the_other() {
    let mut demodulator = Demodulator::new(8_000, 2);
    for sample in sound(8_000, 1.0) {
        demodulator.push(&[sample, -sample]);
    }
    assert_eq!(demodulator.finish()[0].bytes, text());
}
