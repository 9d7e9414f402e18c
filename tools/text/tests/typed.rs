//! Text that is typed or piped.

use coldstart_text::{TypedText, listing};

fn typed(text: &[u8], piece: usize) -> Vec<u8> {
    let mut typed = TypedText::default();
    let bytes = Vec::from_iter(text.chunks(piece).flat_map(|piece| typed.convert(piece)));
    [bytes, typed.flush()].concat()
}

#[test]
fn it_gives_what_a_file_gives_however_it_is_split() {
    let text = "\u{FEFF}10 PRINT “café” – 1…\n20 PRINT \"say “no”\";\"a”\n30 REM ‹93› € 日本 ‹\n";
    let lines = listing(text.as_bytes()).unwrap().into_iter();
    let from_file = Vec::from_iter(lines.flat_map(|line| [line.bytes, vec![b'\n']].concat()));
    assert!(from_file.starts_with(b"10 PRINT \"caf\xE9\" - 1...\n20 PRINT \"say 'no'\";\"a\"\n"));
    for piece in 1..=text.len() {
        assert_eq!(typed(text.as_bytes(), piece), from_file);
    }
}

#[test]
fn bytes_that_are_not_utf8_pass() {
    let bytes = Vec::from_iter((0..=255).chain(*b"\xE9t\xE9\r\xF4"));
    for piece in [1, 7, 1000] {
        assert_eq!(typed(&bytes, piece), bytes);
    }
}

#[test]
fn neither_ascii_nor_an_endless_line_is_held_back() {
    let mut text = TypedText::default();
    assert_eq!(text.convert(b"RUN"), b"RUN");
    let line = "é".repeat(5000);
    assert_eq!(text.convert(&line.as_bytes()[..9999]), [0xE9; 4999]);
    assert_eq!(text.convert(b"\xA9\r"), b"\xE9\r");
}
