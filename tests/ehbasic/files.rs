//! Program files, and the manual's examples.

use std::fs;
use std::path::Path;

use crate::rig::Basic;
use crate::support::workshop::Workshop;

fn program(text: &str) -> Workshop {
    Workshop::new().with("p.bas", text)
}

#[test]
fn lower_case_keywords_are_explained_and_caps_mends_them() {
    let programs = [
        ("10 for i=1 to 2:print \"Hi\";:next", "HiHi"),
        ("10 Print \"Hi\";", "Hi"),
        ("10 PRINT sqr(4);", " 2"),
        ("10 PRINT pi;", " 3.141593"),
    ];
    for (text, output) in programs {
        let folder = program(text);
        let failed = folder.run("run ehbasic p.bas");
        failed.exits(1).ends_with(" Error in line 10\n");
        failed.says("lower case").says("--caps");
        let mended = folder.run("run ehbasic p.bas --caps");
        mended.exits(0).prints(output);
    }
}

#[test]
fn lower_case_is_explained_after_load_too() {
    let run = program("10 print 1\n").pipe("LOAD \"p\"\nRUN\nPRINT 2\n", "run ehbasic");
    assert_eq!(run.says("--caps").stderr.lines().count(), 1);
}

#[test]
fn other_errors_are_not_put_down_to_lower_case() {
    for text in ["10 PRINT total", "10 ) \"print\":REM goto", "10 print=1/0"] {
        let run = program(text).run("run ehbasic p.bas");
        assert_eq!(run.exits(1).stderr, "", "{text}");
    }
}

#[test]
fn a_line_that_cannot_be_stored_is_refused_with_its_cause() {
    let remark = |number, length| format!("{number} REM {}\n", "x".repeat(length));
    let files = [
        ("10 REM\nPRINT 1\n".to_owned(), "Missing line number"),
        (remark(1, 251) + &remark(2, 252), "Line too long"),
        (remark(1, 1) + &remark(2, 5000), "Line too long"),
        ((1..4000).map(|n| remark(n, 250)).collect(), "Out of memory"),
    ];
    for (text, cause) in files {
        let run = program(&text).run("run ehbasic p.bas");
        run.refuses("p.bas:").says(cause);
    }
}

#[test]
fn a_listing_is_whole_and_the_same_as_what_is_saved() {
    let folder = program(&format!("\n 20\t{}\n10 REM\n", "?:".repeat(120)));
    let listing = format!("10 REM\n20 {}\n", "PRINT:".repeat(120));
    folder.run("list ehbasic p.bas").exits(0).prints(&listing);
    let typed = "LOAD \"p\":SAVE \"q\"\n";
    folder.pipe(typed, "run ehbasic").exits(0);
    assert_eq!(folder.read("q.bas"), listing);
    folder.run("list ehbasic q.bas").exits(0).prints(&listing);
}

#[test]
fn loading_and_running_take_time_in_step_with_the_lines() {
    let clocks = |lines: u32| {
        let mut basic = Basic::new();
        let began = basic.0.now();
        for number in 1..=lines {
            basic.tell(&format!("{number} N=N+1:GOTO {}", number + 1));
        }
        basic.tell(&format!("{} ?N", lines + 1));
        assert_eq!(basic.ask("RUN"), format!(" {lines}"));
        basic.0.now() - began
    };
    assert!(clocks(8000) < 12 * clocks(800));
}

/// The examples' own test runs them.
#[test]
fn the_manual_quotes_the_examples() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let read = |path: &str| fs::read_to_string(root.join(path)).unwrap();
    let manual = crate::support::manual::page("ehbasic.md");
    for name in ["bits.asm", "bits.bas", "ticks.asm", "ticks.bas"] {
        let example = read(&format!("examples/ehbasic/{name}"));
        assert!(manual.contains(&example), "{name}");
    }
}
