//! Programs that are large in one way or another.

use coldstart_devices::console::Mode;

use crate::session::Session;

#[test]
fn variables_and_constants_outnumber_the_slots() {
    let names = ('A'..='Z').flat_map(|letter| (0..10).map(move |digit| format!("{letter}{digit}")));
    let names: Vec<String> = names.collect();
    let mut basic = Session::new();
    for (n, name) in (1..).zip(&names) {
        basic.store(&format!("{n} {name}={n}.5\n{} S=S+{name}", 1000 + n));
    }
    basic.store("2000 GOSUB 2100:FOR Z9=1 TO 3:GOSUB 2100:NEXT Z9");
    basic.store("2010 DEF FNA(Z8)=Z8*2:PRINT FNA(4);Z8;S:END\n2100 PRINT Z9;:RETURN");
    assert_eq!(basic.enter("RUN"), " 260.5  1  2  3  8  259.5  34060 ");
    assert_eq!(basic.enter("FOR Z7=Z7 TO 0:PRINT Z7:NEXT"), " 258.5 ");
}

#[test]
fn a_full_memory_refuses_a_line_and_keeps_the_rest() {
    let mut basic = Session::new();
    let line = |n: usize| format!("{n} PRINT \"{}\"", "X".repeat(200));
    let refused = (1..).find(|&n| !basic.enter(&line(n)).is_empty()).unwrap();
    assert_eq!(basic.enter(&line(refused)), "!OUT OF MEMORY");
    assert!(basic.enter("RUN").starts_with("!OUT OF MEMORY IN LINE "));
    let listing: Vec<String> = (1..refused).map(line).collect();
    assert_eq!(basic.enter("LIST"), listing.join("\n"));
    (1..10).for_each(|n| basic.store(&n.to_string()));
    assert_eq!(basic.enter("RUN").lines().count(), refused - 10);
}

#[test]
fn nesting_too_deep_is_an_error() {
    let mut basic = Session::new();
    let nestings = ["(", "-(", "ABS(", "A(", "FNA(", "A*A+(", "A+(", "A$+("];
    for opening in nestings {
        let depth = 240 / (opening.len() + 1);
        let line = format!("10 ?{}1{}", opening.repeat(depth), ")".repeat(depth));
        basic.store(&line);
        assert_eq!(basic.enter("RUN"), "!EXPRESSION TOO COMPLEX IN LINE 10");
        assert_eq!(basic.enter("LIST"), line);
    }
}

#[test]
fn loading_takes_time_in_step_with_the_lines() {
    let mut basic = Session::new();
    let mut load = |lines: std::ops::Range<usize>| {
        let began = basic.0.now();
        for n in lines {
            let line = format!("{n} A=A+1");
            basic.0.type_line(line.as_bytes(), Mode::LISTING);
            basic.0.run_until_waiting().unwrap();
        }
        basic.0.now() - began
    };
    let (first, second) = (load(1000..1500), load(1500..2000));
    assert!(second < first * 11 / 10, "{first} and {second} clocks");
    assert_eq!(basic.enter("GOTO 1000"), "");
    assert_eq!(basic.enter("PRINT A"), " 1000 ");
}
