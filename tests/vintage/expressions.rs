//! Random expressions give what a model gives, however the compiler places their operands.

use crate::session::Session;
use crate::support::random::Random;
use crate::text::printed;

const PROGRAM: &str = "\
    10 A=3:B=-2.5:C=300:D=0:E%=7.9:DIM P(3),Q(3,3),R(3,3,3)
    20 FOR I=0 TO 3:P(I)=I*1.5:FOR J=0 TO 3:Q(I,J)=I*10+J:FOR K=0 TO 3:R(I,J,K)=I*100+J*10+K
    30 NEXT K,J,I:DEF FNF(A,D)=A*2-(D+1)*(A-1):DEF FNI(X)=ABS(X)-INT(ABS(X)/4)*4
    RUN";

const LEAVES: [(&str, f32); 9] = [
    ("A", 3.0),
    ("B", -2.5),
    ("C", 300.0),
    ("D", 0.0),
    ("E%", 7.0),
    ("1", 1.0),
    (".75", 0.75),
    ("-200", -200.0),
    ("2", 2.0),
];

fn truth(is_true: bool) -> f32 {
    -f32::from(is_true)
}

/// A subscript from 0 to 3, which need not be whole.
fn subscript(random: &mut Random, depth: usize) -> (String, f32) {
    if random.below(2) == 0 {
        let (text, value) = random.pick(&[("A", 3.0), ("D", 0.0), ("1", 1.0), ("5/2", 2.0)]);
        return (text.to_owned(), value);
    }
    let (text, value) = expression(random, depth);
    let rest = value.abs() - (value.abs() / 4.0).floor() * 4.0;
    (format!("FNI({text})"), rest.floor())
}

fn expression(random: &mut Random, depth: usize) -> (String, f32) {
    let Some(depth) = depth.checked_sub(1).filter(|_| random.below(5) > 0) else {
        let (text, value) = random.pick(&LEAVES);
        return (text.to_owned(), value);
    };
    let [(left, a), (right, b)] = [(); 2].map(|()| expression(random, depth));
    let [(first, i), (second, j), (third, k)] = [(); 3].map(|()| subscript(random, depth / 2));
    let (operator, value) = match random.below(20) {
        0 => return (format!("-({left})"), -a),
        1 => return (format!("(NOT {left})"), truth(a == 0.0)),
        2 => return (format!("P({first})"), i * 1.5),
        3 => return (format!("Q({first},{second})"), i * 10.0 + j),
        4 => {
            let text = format!("R({first},{second},{third})");
            return (text, i * 100.0 + j * 10.0 + k);
        }
        5 => {
            let text = format!("FNF({left},{right})");
            return (text, a * 2.0 - (b + 1.0) * (a - 1.0));
        }
        6 => {
            let text = format!("LEN(MID$(\"ABCD\",1+{first},{second}))");
            return (text, j.min(4.0 - i));
        }
        7 => ("=", truth(a == b)),
        8 => ("<>", truth(a != b)),
        9 => ("<", truth(a < b)),
        10 => ("<=", truth(a <= b)),
        11 => (">", truth(a > b)),
        12 => (">=", truth(a >= b)),
        13 => (" AND ", if b == 0.0 { b } else { a }),
        14 => (" OR ", if a == 0.0 { b } else { a }),
        15 => ("*", a * b),
        16 if b != 0.0 => ("/", a / b),
        17 => ("+", a + b),
        _ => ("-", a - b),
    };
    (format!("({left}{operator}{right})"), value)
}

#[test]
fn values_conditions_and_assignments() {
    let mut random = Random::new(9);
    let mut direct = Session::new();
    direct.store(PROGRAM);
    for trial in 0..1000 {
        let (text, value) = expression(&mut random, 4);
        if text.len() > 100 {
            continue;
        }
        let line = format!("Z(A/2)={text}:PRINT Z(1);:IF {text} THEN PRINT \"T\"");
        let expected = format!("{} {}", printed(value), if value == 0.0 { "" } else { "T" });
        // Constants have slots only in a program.
        let answer = if trial % 4 == 0 {
            direct.store(&format!("40 {line}"));
            direct.enter("RUN")
        } else {
            direct.enter(&line)
        };
        assert_eq!(answer, expected, "{line}");
    }
}
