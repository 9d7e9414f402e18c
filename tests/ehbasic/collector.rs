//! Strings survive collections in the middle of expressions, with a nearly full heap.

use crate::rig::Basic;
use crate::support::random::Random;

const VARIABLES: [&str; 6] = ["A$", "B$", "C$", "S$(0)", "S$(2)", "T$(1,1)"];
const LONGEST: usize = 40;

/// A random expression, and its value.
fn expression(random: &mut Random, values: &[String], depth: usize) -> (String, String) {
    if depth == 0 {
        let (index, number) = (random.below(VARIABLES.len()), random.below(999));
        return match random.below(5) {
            0 => (format!("\"x{number}\""), format!("x{number}")),
            1 => (format!("STR$({number})"), format!(" {number}")),
            _ => (VARIABLES[index].to_owned(), values[index].clone()),
        };
    }
    let (text, value) = expression(random, values, depth - 1);
    let count = random.below(12);
    let cut = count.min(value.len());
    match random.below(9) {
        0 => (format!("MID$({text},{})", count + 1), value[cut..].into()),
        1 => {
            let end = value[value.len() - cut..].into();
            (format!("RIGHT$({text},{count})"), end)
        }
        2 => (format!("UCASE$({text})"), value.to_uppercase()),
        3 => (format!("FNP$({text})"), format!("<{value}{}>", values[1])),
        _ => {
            let (right, more) = expression(random, values, depth - 1);
            (format!("({text}+{right})"), value + &more)
        }
    }
}

#[test]
fn nested_expressions_agree_with_a_model() {
    let mut random = Random::new(12);
    let mut basic = Basic::new();
    basic.tell(
        r#"10 DEF FNP$(A$)="<"+A$+LEFT$(STR$(FRE(0)),0)+B$+">"
           20 A$="":B$="":C$="":DIM S$(2),T$(1,1):DIM F((FRE(0)-1400)/16,3):WIDTH 0
           RUN"#,
    );
    let mut values = vec![String::new(); VARIABLES.len()];
    let everything = format!("?{}", VARIABLES.join("\"|\""));
    for _ in 0..3000 {
        let (target, other) = (random.below(VARIABLES.len()), random.below(VARIABLES.len()));
        let (name, depth) = (VARIABLES[target], random.below(4));
        let (text, value) = expression(&mut random, &values, depth);
        let line = if random.below(8) == 0 {
            values.swap(target, other);
            format!("SWAP {name},{}", VARIABLES[other])
        } else if value.len() <= LONGEST {
            values[target] = value;
            format!("{name}={text}")
        } else {
            values[target] = value[..LONGEST].to_owned();
            format!("{name}=LEFT$({text},{LONGEST})")
        };
        basic.tell(&line);
        assert_eq!(basic.ask(&everything), values.join("|"), "{line}");
    }
}

#[test]
fn a_full_heap_is_an_error_that_loses_nothing() {
    let mut basic = Basic::new();
    basic.tell(
        r#"10 DIM S$(999):FOR I=1 TO 100:P$=P$+"0123456789":NEXT
           20 FOR I=0 TO 999:S$(I)=STR$(I)+P$:NEXT"#,
    );
    assert_eq!(basic.ask("RUN"), "Out of memory Error in line 20");
    let count = "N=0:FOR J=0 TO I-1:N=N-(VAL(LEFT$(S$(J),LEN(S$(J))-1000))=J):NEXT:?N=I;I>800";
    assert_eq!(basic.ask(count), "-1-1");
    assert_eq!(basic.ask("LIST").lines().count(), 2);
}

#[test]
fn collection_takes_time_in_step_with_the_strings() {
    let clocks = |count: u32| {
        let mut basic = Basic::new();
        basic.tell(&format!(
            "DIM S$({count}):FOR I=0 TO {count}:S$(I)=\"?\":S$(I)=STR$(I):NEXT"
        ));
        let began = basic.0.now();
        basic.tell("F=FRE(0)");
        basic.0.now() - began
    };
    assert!(clocks(20_000) < 11 * clocks(2000));
}
