//! Input: a byte that picks the file's name, its placement and whether checksums are mended, and
//! the file.

#![no_main]

use coldstart_asm::Cpu;
use coldstart_fuzz::scratch::Scratch;
use coldstart_machine::{Image, Placement};

const NAMES: [&str; 4] = ["image.hex", "image.s19", "image.bin", "image"];
const PLACEMENTS: [Placement; 4] = [
    Placement::Own,
    Placement::OwnOr(0x8000),
    Placement::At(0),
    Placement::At(0xFFFF_FFF0),
];

/// Ends a record with the checksum that it needs, which mutation would seldom find.
fn with_checksum(line: &[u8]) -> Vec<u8> {
    let (digits, complement) = match line {
        [b':', digits @ .., _, _] => (digits, 0),
        [b'S', _, digits @ .., _, _] => (digits, 0xFF),
        _ => return line.to_vec(),
    };
    let byte = |pair| u8::from_str_radix(str::from_utf8(pair).ok()?, 16).ok();
    let checksum = (digits.chunks(2).filter_map(byte)).fold(complement, u8::wrapping_sub);
    let checksum = format!("{checksum:02X}");
    [&line[..line.len() - 2], checksum.as_bytes()].concat()
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [choice, file @ ..] = input else { return };
    let choice = usize::from(*choice);
    // The file may be taken for a source, whose `include` must stay in the folder.
    let mut file: Vec<u8> = file.iter().copied().filter(|&byte| byte != b'/').collect();
    if choice / 16 % 2 == 1 {
        let lines = file.split(|&byte| byte == b'\n').map(with_checksum);
        file = lines.collect::<Vec<_>>().join(&b'\n');
    }
    let scratch = Scratch::default();
    let path = scratch.write(NAMES[choice % 4], file);
    let image = match Image::read(&path, Cpu::M68000, PLACEMENTS[choice / 4 % 4]) {
        Ok(image) => image,
        Err(error) => return assert!(error.to_string().contains("image")),
    };
    if image.bytes().count() <= 0x1_0000 {
        for records in [image.to_intel_hex(), image.to_s_records()] {
            let path = scratch.write("again.hex", records);
            let again = Image::read(&path, Cpu::M68000, Placement::Own).unwrap();
            assert!(again.bytes().eq(image.bytes()));
        }
    }
});
