//! Random expressions, against the host's `f64`: the integer path must give what floats would, and LIST
//! must keep the parentheses that matter.

use crate::rig::Tek;
use crate::support::random::Random;

const LEAVES: [f64; 16] = [
    0.,
    1.,
    2.,
    3.,
    7.,
    100.,
    255.,
    32767.,
    32768.,
    65535.,
    65536.,
    46341.,
    1073741824.,
    2147483647.,
    0.5,
    2.75,
];

/// An expression with every parenthesis, and its value. `V(i)` and `Wi` hold the leaves.
fn expression(random: &mut Random, depth: usize) -> (String, f64) {
    if depth == 0 {
        let leaf = random.below(LEAVES.len());
        let text = match random.below(3) {
            0 => format!("V({})", leaf + 1),
            1 => format!("W{leaf}"),
            _ => LEAVES[leaf].to_string(),
        };
        return (text, LEAVES[leaf]);
    }
    let (left, x) = expression(random, depth - 1);
    let right_depth = random.below(depth);
    let (right, y) = expression(random, right_depth);
    let truth = |holds: bool| f64::from(u8::from(holds));
    let is_true = |value: f64| value.abs() >= 0.5;
    let is_small_whole = |value: f64| value.fract() == 0. && value.abs() < 1e10;
    let (operator, value) = match random.below(18) {
        0 | 1 => return (format!("-({left})"), -x),
        2 => return (format!("ABS({left})"), x.abs()),
        3 => return (format!("INT({left})"), x.floor()),
        4 => return (format!("NOT({left})"), truth(!is_true(x))),
        5 => (" MIN ", x.min(y)),
        6 => (" MAX ", x.max(y)),
        7 => ("<", truth(x < y)),
        8 => ("=", truth(x == y)),
        9 => (" AND ", truth(is_true(x) && is_true(y))),
        10 => (" OR ", truth(is_true(x) || is_true(y))),
        11 if y != 0. && is_small_whole(x) && is_small_whole(y) => {
            (" MOD ", x - y * (x / y).floor())
        }
        12 if y != 0. => ("/", x / y),
        13 | 14 => ("*", x * y),
        15 | 16 => ("-", x - y),
        _ => ("+", x + y),
    };
    (format!("({left}){operator}({right})"), value)
}

#[test]
fn expressions_have_the_hosts_value_before_and_after_listing() {
    let mut tek = Tek::new();
    tek.ask("FUZZ 20");
    tek.ask("DIM V(16)");
    for (index, leaf) in LEAVES.iter().enumerate() {
        tek.ask(&format!("V({})={leaf}", index + 1));
        tek.ask(&format!("W{index}={leaf}"));
    }
    let mut random = Random::new(4052);
    for _ in 0..600 {
        let (text, value) = expression(&mut random, 4);
        assert!(tek.store(format!("10 X={text}").as_bytes()), "{text}");
        assert!(tek.store(format!("20 PRINT X-({value:e})").as_bytes()));
        assert_eq!(tek.ask("RUN"), " 0\n", "{text} is {value}");

        let listed = tek.ask("LIST 10");
        assert!(tek.store(listed.trim_end().as_bytes()), "{listed}");
        assert_eq!(tek.ask("RUN"), " 0\n", "{text} lists as {listed}");
    }
}
