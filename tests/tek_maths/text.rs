//! Numbers to text and back.

use crate::numbers::MAXN;
use crate::rig::{Rig, TEXT};
use crate::support::random::Random;

fn print(rig: &mut Rig, x: f64) -> String {
    rig.set("A0", TEXT);
    rig.call("float_to_text", x, 0.0);
    rig.text()
}

/// PRINT's form, by way of the host's formatting.
fn host_print(x: f64) -> String {
    if x == 0.0 || x.abs() > 0.001 && x.abs() <= 1e7 {
        return format!("{x:.11e}").parse::<f64>().unwrap().to_string();
    }
    let text = format!("{x:.9e}");
    let (mantissa, exponent) = text.split_once('e').unwrap();
    let (mantissa, exponent) = (mantissa.parse::<f64>(), exponent.parse::<i32>());
    format!("{:?}E{:+}", mantissa.unwrap(), exponent.unwrap())
}

/// The number, the text that was passed, and the status.
fn read(rig: &mut Rig, routine: &str, text: &str) -> (f64, String, i32) {
    rig.write(TEXT, format!("{text}999").as_bytes());
    rig.set("A0", TEXT);
    rig.set("A1", TEXT + text.len() as u32);
    rig.run(routine);
    let status = rig.get("D2") as i32;
    assert_eq!(rig.ordering(), status.cmp(&0));
    assert_eq!(rig.take_size_error(), 0);
    (f64::from_bits(rig.result()), rig.text(), status)
}

#[test]
fn printing_follows_the_host() {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(11));
    for trial in 0..20_000 {
        let x = match trial % 3 {
            0 => numbers.any(),
            1 => numbers.awkward(-12, 34),
            _ => (numbers.wide_bits() as i32 >> numbers.whole(0, 31)).into(),
        };
        // The ROM takes what is within a bit of a tie for the tie, and rounds it up.
        let allowed = [host_print(x), host_print(x * (1.0 + 2.0 * f64::EPSILON))];
        let found = print(&mut rig, x);
        assert!(allowed.contains(&found), "{x:e} is {found}");
    }
}

#[test]
fn printing_at_the_edges() {
    let mut rig = Rig::new();
    for (x, text) in [
        (0.001, "1.0E-3"),
        (1.0 / 700.0, "0.00142857142857"),
        (1e7, "10000000"),
        (9_999_999.999_999_9, "10000000"),
        (-10_000_001.0, "-1.0000001E+7"),
        (1.000_000_000_005, "1.00000000001"),
        (0.999_999_999_999_9, "1"),
        (9.999_999_999_9e99, "1.0E+100"),
        (1e-308, "1.0E-308"),
        (MAXN, "8.988465674E+307"),
    ] {
        assert_eq!(print(&mut rig, x), text);
    }
    rig.set("D0", i32::MIN as u32);
    rig.set("A0", TEXT);
    rig.run("long_to_text");
    assert_eq!(rig.text(), "-2.147483648E+9");
}

#[test]
fn ordinary_constants_are_rounded_correctly() {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(12));
    for _ in 0..10_000 {
        let length = numbers.whole(1, 15) as u32;
        let mut text = numbers.whole(0, 10i64.pow(length) - 1).to_string();
        text.insert(numbers.whole(0, text.len() as i64) as usize, '.');
        text += &format!("E{}", numbers.whole(-7, 22));
        let expected = (text.parse().unwrap(), text.clone(), 1);
        assert_eq!(read(&mut rig, "float_parse", &text), expected);
    }
}

#[test]
fn other_constants_are_within_a_bit() {
    let (mut rig, mut numbers) = (Rig::new(), Random::new(13));
    for _ in 0..10_000 {
        let digits = numbers.whole(0, 30) as usize;
        let text = format!("{:.digits$e}", numbers.awkward(-1020, 1020));
        let expected: f64 = text.parse().unwrap();
        let found = read(&mut rig, "float_parse", &text).0;
        assert!(found.to_bits().abs_diff(expected.to_bits()) <= 1, "{text}");
    }
}

#[test]
fn reading_takes_the_longest_number() {
    let mut rig = Rig::new();
    for (text, value, passed, status) in [
        ("1.2.3", 1.2, "1.2", 1),
        ("+.5x", 0.5, "+.5", 1),
        ("1.e-3", 0.001, "1.e-3", 1),
        ("1E", 1.0, "1", 1),
        ("1E+", 1.0, "1", 1),
        ("1E 2", 100.0, "1E 2", 1),
        ("1E  2", 1.0, "1", 1),
        ("3-4", 3.0, "3", 1),
        ("-0", 0.0, "-0", 1),
        ("0E999", 0.0, "0E999", 1),
        ("1E-400", 0.0, "1E-400", 1),
        ("1E308", MAXN, "1E308", -1),
        ("-1E99999999999", -MAXN, "-1E99999999999", -1),
        ("", 0.0, "", 0),
        ("-.E1", 0.0, "", 0),
        (" 1", 0.0, "", 0),
    ] {
        let found = read(&mut rig, "float_parse", text);
        assert_eq!(found, (value, passed.to_owned(), status));
    }
    let scan = |rig: &mut Rig, text| read(rig, "float_scan", text);
    assert_eq!(scan(&mut rig, "X=- 2/5"), (2.0, "X=- 2".to_owned(), 1));
    assert_eq!(scan(&mut rig, "A.-.5"), (-0.5, "A.-.5".to_owned(), 1));
    assert_eq!(scan(&mut rig, "Hi."), (0.0, "Hi.".to_owned(), 0));
}
