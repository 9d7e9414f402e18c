//! Input: a WAV file. It is played, recorded on, played again, and played once more with damage.

#![no_main]

use std::fs;

use coldstart_fuzz::scratch::Scratch;
use coldstart_fuzz::tape::Drive;
use hound::WavReader;

const PROGRAM: &[u8] = b"10 PRINT 6*7\r";
/// Recording at more samples a second than this would take most of the fuzzer's time.
const MOST_SAMPLES: u64 = 16_000;

/// The bytes of the sound, as far as the file has them.
fn sound(file: &[u8]) -> &[u8] {
    let rest = WavReader::new(file).unwrap().into_inner();
    let length = file[..file.len() - rest.len()].last_chunk().unwrap();
    &rest[..rest.len().min(u32::from_le_bytes(*length) as usize)]
}

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let scratch = Scratch::default();
    let path = scratch.write("tape.wav", file);
    let Some(mut drive) = Drive::holding(&path) else {
        return;
    };
    drive.load(b"#1");

    let spec = WavReader::new(file).map(|reader| reader.spec());
    if !spec
        .is_ok_and(|spec| u64::from(spec.sample_rate) * u64::from(spec.channels) <= MOST_SAMPLES)
    {
        return;
    }
    let is_saved = drive.save(b"NEW", PROGRAM);
    let mut recorded = fs::read(&path).unwrap();
    if !is_saved {
        return assert!(recorded == file, "a failed save changed the tape");
    }
    assert!(sound(&recorded).starts_with(sound(file)), "sound was lost");
    // The recording's label comes back as a blank line.
    let (loaded, expected) = (drive.load(b"NEW"), [b"\r", PROGRAM].concat());
    assert_eq!(loaded, Some(expected), "{:?}", drive.world.warnings);

    // The program lies in the last quarter, after the leader.
    let damage = sound(file);
    let start = recorded.len() * 3 / 4;
    if !damage.is_empty() {
        for (byte, noise) in recorded[start..].iter_mut().zip(damage) {
            *byte ^= noise;
        }
        scratch.write("tape.wav", recorded);
        drive.load(b"NEW");
    }
});
