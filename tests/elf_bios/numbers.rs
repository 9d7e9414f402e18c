use crate::TEXT;
use crate::rig::Elf;

const F_MUL16: u16 = 0xFF30;
const F_DIV16: u16 = 0xFF33;
const F_HEXIN: u16 = 0xFF45;
const F_HEXOUT2: u16 = 0xFF48;
const F_HEXOUT4: u16 = 0xFF4B;
const F_ATOI: u16 = 0xFF5D;
const F_UINTOUT: u16 = 0xFF60;
const F_INTOUT: u16 = 0xFF63;
const F_IDNUM: u16 = 0xFF7B;

fn samples() -> impl Iterator<Item = u32> {
    let edges = [
        0, 1, 2, 9, 10, 255, 256, 2560, 10000, 0x7FFF, 0x8000, 0x8001, 0xFFFE, 0xFFFF,
    ];
    edges
        .into_iter()
        .chain((1..16).map(|n| (n * 0x9E37 % 0x10000) >> (n % 8)))
}

#[test]
fn mul16_and_div16_agree_with_the_host() {
    let mut elf = Elf::new();
    for (a, b) in samples().flat_map(|a| samples().map(move |b| (a, b))) {
        let inputs = [("RF", a), ("RD", b)];
        let [product, ..] = elf.call(F_MUL16, &inputs, ["RB", "RD", "RF"]);
        assert_eq!(product, a * b % 0x10000, "{a} * {b}");
        let [quotient, remainder, _] = elf.call(F_DIV16, &inputs, ["RB", "RF", "R8"]);
        assert_eq!(quotient, a.checked_div(b).unwrap_or(0xFFFF), "{a} / {b}");
        assert_eq!(remainder, a.checked_rem(b).unwrap_or(a), "{a} % {b}");
    }
}

#[test]
fn numbers_are_written_with_no_zero() {
    let mut elf = Elf::new();
    for value in samples() {
        for (entry, expected) in [
            (F_HEXOUT2, format!("{:02X}#", value as u8)),
            (F_HEXOUT4, format!("{value:04X}#")),
            (F_UINTOUT, format!("{value}#")),
            (F_INTOUT, format!("{}#", value as i16)),
        ] {
            elf.store_text(TEXT, "########");
            let [end, _] = elf.call(entry, &[("RD", value), ("RF", TEXT)], ["RF", "RD"]);
            assert_eq!(elf.text(TEXT..end + 1), expected);
        }
    }
}

#[test]
fn numbers_are_read_up_to_the_first_other_character() {
    let mut elf = Elf::new();
    for value in samples() {
        for (entry, digits) in [
            (F_HEXIN, format!("{value:X}")),
            (F_HEXIN, format!("f{value:04x}")),
            (F_ATOI, format!("{value}")),
            (F_ATOI, format!("-0{}", value + 0x10000)),
        ] {
            elf.store_text(TEXT, &format!("{digits}G"));
            let results = elf.call(entry, &[("RF", TEXT)], ["RD", "RF", "DF"]);
            assert_eq!(results, [value, TEXT + digits.len() as u32, 0], "{digits}");
        }
    }
}

#[test]
fn atoi_refuses_what_is_no_number() {
    let mut elf = Elf::new();
    for text in ["", "-", "-A", " 1", "A1"] {
        elf.store_text(TEXT, text);
        assert_eq!(
            elf.call(F_ATOI, &[("RF", TEXT)], ["DF", "RD"]),
            [1, 0],
            "{text}"
        );
    }
}

#[test]
fn idnum_tells_decimal_from_hex_from_other_words() {
    let mut elf = Elf::new();
    for (kind, texts) in [
        (Some(0), &["7", "123,", "-5 "][..]),
        (Some(1), &["12H", "0ffh+", "A1H"]),
        (None, &["", "-", "H", "12A", "12X", "12HX", "x1"]),
    ] {
        for text in texts {
            elf.store_text(TEXT, text);
            let [df, d] = elf.call(F_IDNUM, &[("RF", TEXT)], ["DF", "D"]);
            assert_eq!((df == 0).then_some(d), kind, "{text}");
        }
    }
}
