//! Images, address ranges and machines at their limits.

use coldstart_asm::Cpu;
use coldstart_machine::description::Span;
use coldstart_machine::{Image, Machine, Placement};

#[test]
fn a_binary_spans_at_most_16_mb() {
    let reaching = |address| {
        let mut image = Image::from_bytes("far.asm", 0x10, vec![1]);
        (image.segments).extend(Image::from_bytes("", address, vec![2]).segments);
        image.to_binary()
    };
    assert_eq!(reaching(0x12).unwrap(), [1, 0xFF, 2]);
    assert_eq!(reaching(0x100_000F).unwrap().len(), 16 << 20);
    for address in [0x100_0010, u32::MAX] {
        let message = reaching(address).unwrap_err().to_string();
        assert!(message.starts_with("far.asm: ") && message.contains("limit of 16 MB"));
    }
}

#[test]
fn no_image_passes_the_last_address() {
    let folder = tempfile::tempdir().unwrap();
    for (name, two_bytes) in [
        ("two.bin", "\0\0"),
        ("two.hex", ":020000000000FE\n:00000001FF\n"),
        ("two.s19", "S10500000000FA\n"),
    ] {
        let path = folder.path().join(name);
        std::fs::write(&path, two_bytes).unwrap();
        let read_at = |address| Image::read(&path, Cpu::M68000, Placement::At(address));
        assert_eq!(read_at(u32::MAX - 1).unwrap().bytes().count(), 2);
        let message = read_at(u32::MAX).unwrap_err().to_string();
        assert!(message.ends_with("pass the last address"), "{message}");
    }
}

#[test]
fn spans_overlap_if_they_share_an_address() {
    let mut spans = Vec::new();
    for (start, stride) in (0..8).flat_map(|start| (1..=6).map(move |stride| (start, stride))) {
        spans.extend([1, 5, 40].map(|size| Span {
            stride,
            ..Span::new(start, size)
        }));
    }
    for a in &spans {
        for b in &spans {
            let shared = (0..48).any(|address| a.contains(address) && b.contains(address));
            assert_eq!(a.overlaps(b), shared, "{a:?} {b:?}");
        }
    }
}

/// An unoptimised build makes some twenty copies, and Windows gives a main thread 1 MB.
#[test]
fn a_machine_is_small_enough_to_pass_by_value() {
    assert!(size_of::<Machine>() < 4096);
}
