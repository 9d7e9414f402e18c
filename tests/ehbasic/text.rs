//! Printing and reading numbers.

use crate::exact::{awkward, evaluate, parts, unit, whole};
use crate::rig::Basic;
use crate::support::random::Random;

/// Rounds the exact decimal expansion to seven digits, halves away from zero.
fn printed(number: f64) -> String {
    if number == 0.0 {
        return " 0".to_owned();
    }
    let exact = format!("{:.150e}", number.abs()).replace('.', "");
    let mut power: i32 = exact.split_once('e').unwrap().1.parse().unwrap();
    let rounded = ((exact[..8].parse::<u32>().unwrap() + 5) / 10).to_string();
    power += rounded.len() as i32 - 7;
    let with_point = |(whole, fraction): (&str, &str)| {
        let text = format!("{whole}.{}", fraction.trim_end_matches('0'));
        text.trim_end_matches('.').to_owned()
    };
    let body = match power {
        -2 => with_point(("", &format!("0{rounded}"))),
        -1..=6 => with_point(rounded.split_at((power + 1) as usize)),
        _ => format!("{}E{power:+03}", with_point(rounded.split_at(1))),
    };
    format!("{}{body}", if number < 0.0 { '-' } else { ' ' })
}

#[test]
fn printing_is_correctly_rounded() {
    let mut random = Random::new(9);
    let mut basic = Basic::new();
    basic.assemble(" move.l $F1000,$590(a3)\n move.w $F1004,$594(a3)\n rts");
    basic.tell("LOKE RAMBASE+8,$F0000");
    for trial in 0..3000 {
        let number = match trial % 4 {
            0 => awkward(&mut random, -127, 127),
            1 => awkward(&mut random, -8, 26),
            2 => random.whole(1_000_000, 9_999_999) as f64 * 10.0 + 5.0,
            _ => random.whole(1_000_000, 9_999_999) as f64 + 0.5,
        };
        let (mantissa, power) = parts(number);
        let tag = [(power + 160) as u8, u8::from(number < 0.0) << 7];
        basic.write(0xF1000, &mantissa.to_be_bytes());
        basic.write(0xF1004, &tag);
        assert_eq!(basic.ask("?USR(0)"), printed(number), "{number:e}");
    }
    for _ in 0..500 {
        let number = whole(&mut random);
        assert_eq!(basic.ask(&format!("?{number}")), printed(number));
    }
}

#[test]
fn reading_gives_the_nearest_float() {
    let mut random = Random::new(10);
    for _ in 0..400 {
        let length = random.whole(1, 14);
        let mut text: String = (0..length)
            .map(|_| random.whole(0, 9).to_string())
            .collect();
        text.insert(random.whole(0, length) as usize, '.');
        text += &format!("E{}", random.whole(-24, 24));
        let truth: f64 = text.parse().unwrap();
        // Digits that do not fit in 32 bits only round the last that does.
        let allowed = unit(truth) * if length <= 9 { 0.5001 } else { 5.5 };
        let expression = random.pick(&["#", "VAL(\"#\")"]).replace('#', &text);
        let result = evaluate(&expression, &[[]])[0];
        assert!(
            (result - truth).abs() <= allowed,
            "{text} is not {result:e}"
        );
    }
}

#[test]
fn what_is_printed_reads_back_the_same() {
    let mut random = Random::new(11);
    let rows: Vec<_> = (0..2000)
        .map(|_| [awkward(&mut random, -126, 126)])
        .collect();
    for (&[x], result) in rows.iter().zip(evaluate("VAL(STR$(@))", &rows)) {
        assert_eq!(printed(result), printed(x));
    }
}
