use crate::rig::Elf;
use crate::{OTHER, TEXT};

const F_STRCMP: u16 = 0xFF12;
const F_LTRIM: u16 = 0xFF15;
const F_STRCPY: u16 = 0xFF18;
const F_MEMCPY: u16 = 0xFF1B;
const F_ISNUM: u16 = 0xFF5A;
const F_FINDTKN: u16 = 0xFF6F;
const F_ISALPHA: u16 = 0xFF72;
const F_ISHEX: u16 = 0xFF75;
const F_ISALNUM: u16 = 0xFF78;
const F_ISTERM: u16 = 0xFF7E;

const BOTH: [(&str, u32); 2] = [("RF", TEXT), ("RD", OTHER)];

#[test]
fn strcmp_orders_by_unsigned_bytes() {
    let mut elf = Elf::new();
    let texts = ["", "A", "AB", "ABC", "AC", "a", "é"];
    for (left, right) in texts
        .iter()
        .flat_map(|left| texts.map(|right| (*left, right)))
    {
        elf.store_text(TEXT, left);
        elf.store_text(OTHER, right);
        let [order, ..] = elf.call(F_STRCMP, &BOTH, ["D", "RF", "RD"]);
        assert_eq!(order as i8, left.cmp(right) as i8, "{left} and {right}");
    }
}

#[test]
fn ltrim_passes_spaces_and_controls_but_not_the_zero() {
    let mut elf = Elf::new();
    for (text, passed) in [(" \t\x01! ", 3), ("  ", 2), ("", 0), ("é", 0)] {
        elf.store_text(TEXT, text);
        assert_eq!(elf.call(F_LTRIM, &BOTH, ["RF"]), [TEXT + passed]);
    }
}

#[test]
fn strcpy_copies_the_zero_too() {
    let mut elf = Elf::new();
    elf.store_text(TEXT, "copy");
    elf.store_text(OTHER, "######");
    assert_eq!(
        elf.call(F_STRCPY, &BOTH, ["RF", "RD"]),
        [TEXT + 5, OTHER + 5]
    );
    assert_eq!(elf.text(OTHER..OTHER + 6), "copy\0#");
}

#[test]
fn memcpy_copies_its_count_and_no_more() {
    for count in [0, 1, 256, 300] {
        let mut elf = Elf::new();
        elf.store(TEXT, &b"ab\0".repeat(110));
        elf.store(OTHER + count, b"#");
        let inputs = [BOTH[0], BOTH[1], ("RC", count)];
        assert_eq!(
            elf.call(F_MEMCPY, &inputs, ["RF", "RD", "RC"]),
            [TEXT + count, OTHER + count, 0]
        );
        assert_eq!(
            elf.text(OTHER..OTHER + count + 1),
            elf.text(TEXT..TEXT + count) + "#"
        );
    }
}

#[test]
fn findtkn_finds_the_first_word_that_starts_the_text() {
    let mut elf = Elf::new();
    elf.store(OTHER, b"GOT\xCFG\xCF\xBFEN\xC4\0");
    for (text, found) in [
        ("GOTO 1", Some((0, 4))),
        ("GOT", Some((1, 2))),
        ("?A", Some((2, 1))),
        ("END", Some((3, 3))),
        ("EN", None),
        ("", None),
    ] {
        elf.store_text(TEXT, text);
        let inputs = [("RF", TEXT), ("R7", OTHER), ("DF", found.is_none().into())];
        let [df, index, end] = elf.call(F_FINDTKN, &inputs, ["DF", "RD", "RF"]);
        assert_eq!((df == 1).then_some((index, end - TEXT)), found, "{text}");
        assert!(df == 1 || end == TEXT);
    }
}

#[test]
fn every_byte_is_classed_and_kept() {
    let mut elf = Elf::new();
    for byte in 0..=u8::MAX {
        for (entry, answer) in [
            (F_ISNUM, byte.is_ascii_digit()),
            (F_ISALPHA, byte.is_ascii_alphabetic()),
            (F_ISHEX, byte.is_ascii_hexdigit()),
            (F_ISALNUM, byte.is_ascii_alphanumeric()),
            (F_ISTERM, !byte.is_ascii_alphanumeric()),
        ] {
            let results = elf.call(entry, &[("D", byte.into())], ["D", "DF"]);
            assert_eq!(results, [byte.into(), answer.into()], "{entry:04X}");
        }
    }
}
