//! Tests of the runner itself: a comparison that accepted everything would hide every fault.

use libtest_mimic::Trial;

use super::{case, picture, screen};

pub fn trials() -> Vec<Trial> {
    let checks: [(&str, fn()); 3] = [("format", format), ("text", text), ("pictures", pictures)];
    let trial = |(name, check): (&str, fn())| {
        Trial::test(format!("runner/{name}"), move || {
            check();
            Ok(())
        })
    };
    checks.map(trial).into()
}

fn format() {
    let file = "### a\n@args -x 'y z'\n--- given t/1\nA‹07›\n\n--- screen\n? «1»### B\n### b\n";
    let cases = case::parse(file).unwrap();
    assert_eq!(cases.len(), 2);
    assert_eq!(cases[0].args, ["-x", "y z"]);
    let (name, given) = cases[0].files("given").next().unwrap();
    assert_eq!(
        (name, &screen::to_bytes(&given)[..]),
        ("t/1", &b"A\x07\n"[..])
    );
    let shown = cases[0].section("screen").unwrap();
    assert_eq!(
        screen::split_typing(&shown, false),
        (vec!["1"], "? ### B\n".into())
    );
    assert!(case::parse("### a\n@exot 1\n").is_err());
}

fn text() {
    for (expected, got, tolerance, same) in [
        ("A \nB\n\n", "A\nB  ", None, true),
        ("A\nB", "A", None, false),
        ("A", " A", None, false),
        ("A‹*›C‹*›", "ABCBC!", None, true),
        ("A‹*›C", "AB\nC", None, false),
        ("X= 1.000001  -2E+3", "X=1 -2000.01", Some(1e-5), true),
        ("X= 1.000001", "X= 1", None, false),
        ("X= 1.0001", "X= 1", Some(1e-5), false),
        ("X= 1", "Y= 1", Some(1e-5), false),
        ("1 2", "1", Some(1e-5), false),
        ("0", "-1E-7", Some(1e-5), true),
    ] {
        let difference = screen::difference(expected, got, tolerance);
        assert_eq!(difference.is_none(), same, "{expected:?} and {got:?}");
    }
}

fn pictures() {
    for (got, same) in [
        ("x0,y0,x1,y1\n10,0.2,4,0\n0,0,4,0\n", true),
        ("0,0,10,0.5", false),
        ("0,0,3,0\n6,0,10,0", false),
        ("0,0,10,0\n5,5,5,5", false),
        ("", false),
    ] {
        assert_eq!(
            picture::difference("0 0 10 0", got).is_none(),
            same,
            "{got}"
        );
    }
}
