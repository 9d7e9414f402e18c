//! Collection in the middle of nested string expressions and calls, with a nearly full heap.

use crate::session::Session;
use crate::support::random::Random;

const PROGRAM: &str = "\
    10 DEF FNR$(A$)=MID$(A$,2)+LEFT$(A$,1)
    20 DEF FNJ$(B$,N,C$)=LEFT$(FNR$(C$+B$),N)+RIGHT$(A$,3)
    30 DIM S$(2):A$=\"\":B$=\"\":C$=\"\"
    RUN";

const VARIABLES: [&str; 6] = ["A$", "B$", "C$", "S$(0)", "S$(1)", "S$(2)"];
const LONGEST_VALUE: usize = 24;

fn left(text: &str, count: usize) -> &str {
    &text[..count.min(text.len())]
}

fn right(text: &str, count: usize) -> &str {
    &text[text.len().saturating_sub(count)..]
}

fn rotated(text: &str) -> String {
    let first = left(text, 1);
    format!("{}{first}", &text[first.len()..])
}

fn expression(random: &mut Random, values: &[String], depth: usize) -> (String, String) {
    let n = random.below(LONGEST_VALUE);
    let Some(depth) = depth.checked_sub(1) else {
        return match random.below(9) {
            6 => ("\"xyz\"".to_owned(), "xyz".to_owned()),
            7 => (format!("STR$({n})"), format!(" {n}")),
            8 => (format!("CHR$({})", 65 + n), char::from(65 + n as u8).into()),
            which => (VARIABLES[which].to_owned(), values[which].clone()),
        };
    };
    let [(a, x), (b, y)] = [depth, depth / 2].map(|depth| expression(random, values, depth));
    match random.below(7) {
        0 => (format!("LEFT$({a},{n})"), left(&x, n).to_owned()),
        1 => (format!("RIGHT$({a},{n})"), right(&x, n).to_owned()),
        2 => (format!("FNR$({a})"), rotated(&x)),
        3 => {
            let joined = left(&rotated(&(y + &x)), n).to_owned() + right(&values[0], 3);
            (format!("FNJ$({a},{n},{b})"), joined)
        }
        4 => {
            let text = format!("MID$({a},2-({b}<{a}),LEN({b}))");
            let skipped = left(&x, 1 + usize::from(y < x)).len();
            (text, left(&x[skipped..], y.len()).to_owned())
        }
        5 => (format!("{b}+({a})"), y + &x),
        _ => (format!("{a}+{b}"), x + &y),
    }
}

/// Leaves about `room` bytes free.
fn crowded(room: usize) -> Session {
    let mut basic = Session::new();
    basic.store(PROGRAM);
    let elements = (basic.free_bytes() - room) / 4;
    basic.store(&format!("DIM Z({elements})"));
    basic
}

/// Gives how many assignments ran out of memory. Only those may leave the model behind.
fn churn(room: usize, trials: usize) -> usize {
    let (mut basic, mut random) = (crowded(room), Random::new(room as u64));
    let mut values = vec![String::new(); VARIABLES.len()];
    let mut failures = 0;
    for _ in 0..trials {
        let (text, value) = expression(&mut random, &values, 4);
        let which = random.below(VARIABLES.len());
        // Each direct line starts with a collection, so it has to bring its own garbage.
        let size = room / 5 + random.below(room / 5);
        let litter = format!("?MID$(SPC({size})+\"X\",255);:").repeat(2);
        let line = format!(
            "{litter}{}=RIGHT$({text},{LONGEST_VALUE})",
            VARIABLES[which]
        );
        if line.len() > 220 {
            continue;
        }
        match basic.enter(&line).as_str() {
            "" => values[which] = right(&value, LONGEST_VALUE).to_owned(),
            "!OUT OF MEMORY" => {
                // An error in a function leaves its parameters as they were then.
                basic.store("A$=\"\":B$=\"\":C$=\"\"");
                values[..3].fill(String::new());
                failures += 1;
            }
            error => panic!("{line}: {error}"),
        }
        let shown = basic.enter(&format!("PRINT {};\"|\"", VARIABLES.join(";\"|\";")));
        assert_eq!(shown, values.join("|") + "|", "{line}");
    }
    failures
}

#[test]
fn temporaries_survive_collection() {
    assert_eq!(churn(520, 500), 0);
}

#[test]
fn a_heap_that_is_too_small_fails_cleanly() {
    let failures = [70, 110, 150].map(|room| churn(room, 150));
    assert!(failures[0] > 0, "{failures:?}");
}

#[test]
fn every_byte_of_garbage_comes_back() {
    let mut basic = crowded(300);
    let before = basic.free_bytes();
    basic.store("FOR I=1 TO 200:A$=FNR$(STR$(I)+\"ABC\"):S$(1)=A$+A$:NEXT:A$=\"\":S$(1)=\"\"");
    assert_eq!(basic.free_bytes(), before);
}

#[test]
fn collection_takes_time_in_step_with_the_strings() {
    let clocks = |strings: usize| {
        let mut basic = Session::new();
        basic.store(&format!("N={strings}:DIM A$(N)"));
        basic.store("FOR I=1 TO N:A$(I)=STR$(I+1000):B$=A$(I):NEXT");
        let began = basic.0.now();
        basic.free_bytes();
        basic.0.now() - began
    };
    let (few, many) = (clocks(300), clocks(1200));
    assert!(many < 5 * few, "{few} and {many} clocks");
}
