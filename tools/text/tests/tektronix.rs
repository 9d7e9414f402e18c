//! The spellings of Tektronix program files.

use coldstart_text::{tektronix_listing, tektronix_tape_listing};

#[track_caller]
fn check(file: impl AsRef<[u8]>, expected: &[&[u8]]) {
    let lines = tektronix_listing(file.as_ref()).unwrap();
    let lines: Vec<_> = lines.into_iter().map(|line| line.bytes).collect();
    assert_eq!(lines, expected);
}

#[test]
fn any_line_end_will_do() {
    for file in ["1 A\r2 B\r", "1 A\r\n2 B", "1 A\n2 B\n", "1 A\r2 B\n"] {
        check(file, &[b"1 A", b"2 B"]);
    }
}

#[test]
fn mixed_line_ends_hide_no_line_in_a_remark() {
    for file in ["1 REM 5\"\n\n2 B\r\n3 C\r\n", "1 REM 5\"\n\n2 B\r3 C\n"] {
        check(file, &[b"1 REM 5\"", b"", b"2 B", b"3 C"]);
    }
}

#[test]
fn what_save_wrote_is_not_read_as_a_spelling() {
    let first = |file: &[u8]| tektronix_tape_listing(file).unwrap().remove(0).bytes;
    assert_eq!(first(b"1 \"~L~N\x08_\"\r"), b"1 \"~L~N\x08_\"");
    assert_eq!(first(b"1 \"~L~\"\n"), b"1 \"\x0C\"");
}

#[test]
fn control_characters_are_text_where_cr_ends_lines() {
    check("1 \"A\nB\0\x0C\"\r\n2 B\r", &[b"1 \"A\nB\0\x0C\"", b"2 B"]);
}

#[test]
fn control_characters_may_be_spelled() {
    check("1 \"~L~~^~~l~ J_ _J\"", &[b"1 \"\x0C\x1E~l~ J_ _J\""]);
    check("1 \"J\x08__\x08_H\x08__\"\n", &[b"1 \"\n\x1F\x08_\""]);
    check("1 \"‹07›\"", &[b"1 \"\x07\""]);
}

#[test]
fn underlining_stays_in_a_file_with_raw_line_feeds() {
    check("1 \"N\x08_\"\r2 \"\n\"\r", &[b"1 \"N\x08_\"", b"2 \"\n\""]);
}

#[test]
fn what_a_tape_adds_is_dropped() {
    let file = b"1 A\r 9      ASCII   PROG /X/ \0 4\r\x13\r\xFF padding";
    check(file, &[b"1 A", b"", b""]);
}

#[test]
fn encodings_and_wrappers_are_undone() {
    let text = "\u{FEFF}#!/usr/bin/env coldstart\n1 REM IT’S\r\n\x1A";
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    check(text, &[b"", b"1 REM IT'S"]);
    check(utf16, &[b"", b"1 REM IT'S"]);
    check(b"1 REM IT\x92S\r\n", &[b"1 REM IT'S"]);
}

#[test]
fn high_bytes_from_a_tape_are_kept() {
    check(b"1 \"\x92\xA0\"\r", &[b"1 \"\x92\xA0\""]);
}

#[test]
fn faults_name_their_line() {
    let message = |file: &[u8]| tektronix_listing(file).unwrap_err().to_string();
    assert!(message(b"1 A\r\x01\x02\0\r").starts_with("line 2: this is a tokenised"));
    assert!(message(b"\n\n3 \"~M~\"").starts_with("line 3: ‹0D›"));
}
