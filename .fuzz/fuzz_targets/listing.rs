//! Input: a program file, which is read in both dialects, typed, and saved as a machine's lines.

#![no_main]

use coldstart_text::{Line, TypedText, listing, listing_file, tektronix_listing};

fn assert_survives_saving(lines: Vec<Vec<u8>>) {
    assert_eq!(bytes(listing(&listing_file(&lines)).unwrap()), lines);
}

fn bytes(lines: Vec<Line>) -> Vec<Vec<u8>> {
    lines.into_iter().map(|line| line.bytes).collect()
}

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    for read in [listing, tektronix_listing] {
        match read(file) {
            Ok(lines) => assert_survives_saving(bytes(lines)),
            Err(error) => assert!(error.to_string().starts_with("line ")),
        }
    }
    assert_survives_saving(file.split(|&byte| byte == b'\r').map(Vec::from).collect());

    let mut typed = TypedText::default();
    let piece_size = 1 + usize::from(file.first().copied().unwrap_or(0));
    let pieces = file.chunks(piece_size);
    let mut keys: Vec<u8> = pieces.flat_map(|piece| typed.convert(piece)).collect();
    keys.extend(typed.flush());
    assert!(!typed.is_holding());
    assert!(!file.is_ascii() || keys == file);
});
