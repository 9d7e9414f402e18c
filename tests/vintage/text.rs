//! Printing and reading numbers.

use crate::rig::{Rom, assert_exact};
use crate::support::random::Random;

/// More than any float or midpoint has on either side of its point.
const PLACES: usize = 160;

/// Every digit of a number, `PLACES` of them before the point.
fn all_digits(value: f64) -> Vec<u8> {
    let text = format!("{value:0width$.PLACES$}", width = 2 * PLACES + 1);
    text.bytes().filter(u8::is_ascii_digit).collect()
}

fn midpoints(value: f32) -> (f64, f64) {
    let gap = 2f64.powi((value.to_bits() >> 23) as i32 - 150);
    let is_power_of_two = value.to_bits() & 0x7F_FFFF == 0;
    let below = if is_power_of_two { gap / 2.0 } else { gap };
    (f64::from(value) - below / 2.0, f64::from(value) + gap / 2.0)
}

/// The fewest digits that lie strictly between the midpoints; the nearer, or the larger, of two.
fn shortest_digits(value: f32) -> Vec<u8> {
    let (low, high) = midpoints(value);
    let [low, exact, high] = [low, value.into(), high].map(all_digits);
    let cuts = (1..exact.len()).find_map(|length| {
        let mut down = exact.clone();
        down[length..].fill(b'0');
        let mut up = down.clone();
        let last = up[..length].iter().rposition(|&digit| digit != b'9')?;
        up[last] += 1;
        up[last + 1..].fill(b'0');
        match (down > low, up < high) {
            (true, true) if exact[length] >= b'5' => Some(up),
            (true, _) => Some(down),
            (false, fits) => fits.then_some(up),
        }
    });
    cuts.unwrap()
}

/// A number as STR$ gives it.
pub fn printed(value: f32) -> String {
    if value == 0.0 {
        return " 0".to_owned();
    }
    let sign = if value < 0.0 { '-' } else { ' ' };
    let digits = String::from_utf8(shortest_digits(value.abs())).unwrap();
    let whole = digits[..PLACES].trim_start_matches('0');
    let fraction = digits[PLACES..].trim_end_matches('0');
    if whole.len() <= 8 && fraction.len() <= 8 {
        let point = if fraction.is_empty() { "" } else { "." };
        return format!("{sign}{whole}{point}{fraction}");
    }
    let (first, rest) = digits.trim_matches('0').split_at(1);
    let exponent = digits.trim_start_matches('0').len() as i32 - PLACES as i32 - 1;
    format!("{sign}{first}.{rest}E{exponent:+}")
}

#[test]
fn numbers_print_shortest_and_read_back() {
    let (mut rom, mut random) = (Rom::new(), Random::new(6));
    let powers_of_two = (1..255).map(|exponent| f32::from_bits(exponent << 23));
    let round = (-37..38).flat_map(|tens| [1, 3, 9, 15].map(|n| format!("{n}E{tens}")));
    let round = round.map(|text| text.parse().unwrap());
    let others: Vec<f32> = (0..2500).map(|_| random.number()).collect();
    for (trial, value) in powers_of_two.chain(round).chain(others).enumerate() {
        rom.uses_integers = trial % 2 == 0;
        let text = rom.format(value);
        assert_eq!(text, printed(value));
        assert_eq!(rom.parse(&text), Ok(value), "{text}");
    }
}

#[test]
fn any_text_reads_as_the_nearest_number() {
    let (mut rom, mut random) = (Rom::new(), Random::new(7));
    for _ in 0..1500 {
        let most = random.pick(&[3, 6, 12, 40, 200]);
        let length = 1 + random.below(most);
        let digits = (0..length).map(|_| char::from(random.pick(b"00123456789")));
        let mut text: String = digits.collect();
        let point = random.below(length + 2);
        if point <= length {
            text.insert(point, '.');
        }
        if random.below(2) == 0 {
            text += &format!("e{}", random.below(100) as i32 - 50 - point as i32);
        }
        let host = text.parse().unwrap();
        assert_exact(rom.parse(&text), host, format_args!("{text}"));
    }
}

#[test]
fn midpoints_go_to_even_and_the_last_digit_counts() {
    let (mut rom, mut random) = (Rom::new(), Random::new(8));
    for _ in 0..100 {
        let (_, midpoint) = midpoints(random.number().abs().max(f32::MIN_POSITIVE));
        let tie = format!("{midpoint:.130e}");
        let below = format!("{:.130e}", midpoint.next_down());
        for text in [tie.replace('e', "1e"), tie, below] {
            let host = text.parse().unwrap();
            assert_exact(rom.parse(&text), host, format_args!("{text}"));
        }
    }
}

#[test]
fn huge_exponents_do_not_wrap() {
    let mut rom = Rom::new();
    for exponent in ["256", "1024", "65536", "65537", "99999999999"] {
        assert_eq!(rom.parse(&format!("1E{exponent}")).unwrap_err(), "OVERFLOW");
        assert_eq!(rom.parse(&format!("1E-{exponent}")), Ok(0.0));
        assert_eq!(rom.parse(&format!("0E{exponent}")), Ok(0.0));
    }
}
