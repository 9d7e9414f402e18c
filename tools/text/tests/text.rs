//! Encodings, line ends and listings.

use coldstart_text::{decode, listing, listing_file};

const PROGRAM: &str = "10 REM café\n\n  20\tPRINT \"A\"\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn lines(file: impl AsRef<[u8]>) -> Vec<Vec<u8>> {
    let lines = listing(file.as_ref()).unwrap();
    lines.into_iter().map(|line| line.bytes).collect()
}

#[test]
fn every_encoding_line_end_and_tail_gives_the_same_text() {
    for line_end in ["\n", "\r\n", "\r", "\r\n\0\0\0"] {
        for tail in [
            "",
            "\x1A",
            "\x1A\x1A\x1A",
            "\x1A\r\n",
            "\x1A0 GOTO\0 5",
            "\0\0",
        ] {
            let text = PROGRAM.replace('\n', line_end) + tail;
            let marked = format!("\u{FEFF}{text}");
            let mut files = vec![
                text.clone().into_bytes(),
                marked.clone().into_bytes(),
                text.chars().map(|c| c as u8).collect(),
                utf16(&marked, u16::to_le_bytes),
                utf16(&marked, u16::to_be_bytes),
            ];
            if !line_end.contains('\0') {
                files.extend([u16::to_le_bytes, u16::to_be_bytes].map(|order| utf16(&text, order)));
            }
            for file in files {
                assert_eq!(decode(&file).unwrap(), PROGRAM, "{file:02X?}");
            }
        }
    }
}

#[test]
fn control_characters_inside_a_line_are_text() {
    let text = "10 PRINT \"\x1A\x07\x1B[H\"\n20 END\n";
    assert_eq!(decode(text.as_bytes()).unwrap(), text);
    assert_eq!(decode(b"10 END\x1A").unwrap(), "10 END");
}

#[test]
fn a_program_after_a_stray_ctrl_z_is_not_dropped() {
    let text = format!("10 END\n\x1A{}", "20 PRINT\n".repeat(50));
    assert_eq!(decode(text.as_bytes()).unwrap(), text);
}

#[test]
fn binary_files_are_refused_with_the_line() {
    let commodore = b"\x01\x08\x0B\x08\x0A\x00\x99\"HI\"\x00\x00\x00";
    let message = listing(commodore).unwrap_err().to_string();
    assert!(message.contains("tokenised"), "{message}");

    let message = decode(b"one\r\ntwo\r\nth\0ree").unwrap_err().to_string();
    assert!(message.starts_with("line 3: this is a binary"), "{message}");

    assert!(decode(&[0; 64]).is_err());
    assert!(decode(&Vec::from_iter(1..=255)).is_err());
}

#[test]
fn damaged_utf16_is_refused() {
    for file in [&b"\xFF\xFEA\0\n\0B"[..], b"\xFF\xFEA\0\n\0\x00\xD8B\0"] {
        assert_eq!(decode(file).unwrap_err().line, Some(2));
    }
}

#[test]
fn lines_keep_their_places_in_the_file() {
    let lines = listing(b"#!/usr/bin/env -S coldstart run elf\n\n\t10 END").unwrap();
    let found: Vec<_> = lines.iter().map(|l| (l.number, &l.bytes[..])).collect();
    assert_eq!(found, [(1, &b""[..]), (2, b""), (3, b"\t10 END")]);
    assert!(listing(b"").unwrap().is_empty());
}

#[test]
fn typography_becomes_ascii() {
    for (pasted, typed) in [
        ("10\u{A0}PRINT “IT’S”;A–1", "10 PRINT \"IT'S\";A-1"),
        ("PRINT ”A”;”1″", "PRINT \"A\";\"1\""),
        ("PRINT \"SAY “HI”\";“B”", "PRINT \"SAY 'HI'\";\"B\""),
        ("PRINT \"A”;“B\"", "PRINT \"A';'B\""),
        ("PRINT \"A”;X", "PRINT \"A\";X"),
        ("IF A≤2↑B\u{200B} THEN 5", "IF A<=2^B THEN 5"),
    ] {
        assert_eq!(lines(pasted), [typed.as_bytes()]);
    }
    assert_eq!(lines(b"PRINT\xA0\x93A\x94"), [b"PRINT \"A\""]);
}

#[test]
fn other_characters_are_never_dropped() {
    assert_eq!(lines("é€"), [b"\xE9\x80"]);
    assert_eq!(lines(b"\xE9\x80"), [b"\xE9\x80"]);
    assert_eq!(lines("π"), ["π".as_bytes()]);
    assert_eq!(lines("‹+1›‹4"), [b"\x8B+1\x9B\x8B4"]);
}

#[test]
fn an_escaped_return_is_refused() {
    let error = listing("10 END\n20 A$=\"‹0D›\"".as_bytes()).unwrap_err();
    assert_eq!(error.line, Some(2));
}

#[test]
fn a_saved_listing_is_readable() {
    let file = listing_file(&[b"10 A$=\"\xF8\x01\xA0\"".to_vec(), b"20 END".to_vec()]);
    assert_eq!(file, "10 A$=\"ø‹01›‹A0›\"\n20 END\n".as_bytes());
}

#[test]
fn every_pair_of_bytes_survives_saving() {
    let bytes = || (0..=255).filter(|&byte| byte != b'\r');
    for first in bytes() {
        for second in bytes() {
            let saved = [vec![first, second], vec![b'"', first, second, b'"']];
            assert_eq!(lines(listing_file(&saved)), saved);
        }
    }
}
