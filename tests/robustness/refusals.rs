//! A file that cannot be loaded gets a message with its line and the cause.

use crate::{MACHINES, Workshop, is_tek, load_from_tape};

struct Bad {
    file: Vec<u8>,
    /// `None` where it depends on the size of the memory.
    line: Option<usize>,
    /// Each machine's message holds one of these.
    causes: &'static [&'static str],
}

fn remark(number: usize, length: usize) -> String {
    format!("{number} REM {}\n", "X".repeat(length))
}

fn too_big(lines: usize) -> Bad {
    Bad {
        file: String::from_iter((1..=lines).map(|number| remark(number, 240))).into(),
        line: None,
        causes: &["out of memory", "memory is full"],
    }
}

fn bad_files(machine: &str) -> Vec<Bad> {
    let third = |line: &[u8], causes| Bad {
        file: [b"10 PRINT 1\n\n", line, b"\n40 PRINT 4\n"].concat(),
        line: Some(3),
        causes,
    };
    let mut files = vec![
        third(
            b"PRINT 3",
            &[
                "no line number",
                "line number required",
                "numbering",
                "missing line",
            ],
        ),
        third(remark(30, 2000).as_bytes(), &["too long"]),
        third(b"\x01\x08\0\x99\x22\0\0", &["tokenised"]),
    ];
    if !is_tek(machine) && machine != "ehbasic" {
        files.push(too_big(200));
    }
    files
}

/// The number that follows one of the `leads`.
fn named_line(message: &str, leads: &[&str]) -> Option<usize> {
    let rests = leads.iter().flat_map(|lead| message.split(lead).skip(1));
    let mut digits = rests.filter_map(|rest| rest.split(|c: char| !c.is_ascii_digit()).next());
    digits.find_map(|digits| digits.parse().ok())
}

#[track_caller]
fn check(machine: &str, bad: &Bad, message: &str, leads: &[&str]) {
    let message = message.to_lowercase();
    let line = named_line(&message, leads).unwrap_or_else(|| panic!("{machine}: {message}"));
    assert!(
        bad.line.map_or(line > 99, |own| own == line),
        "{machine}: {message}"
    );
    let has_cause = bad.causes.iter().any(|cause| message.contains(cause));
    assert!(has_cause, "{machine}: {message}");
}

#[test]
fn program_files() {
    for machine in MACHINES {
        for bad in bad_files(machine) {
            let shop = Workshop::new().with("p.bas", &bad.file);
            let run = shop.run(&format!("run {machine} p.bas"));
            check(machine, &bad, &(run.stdout + &run.stderr), &["p.bas:"]);
        }
    }
}

#[test]
fn load_and_old() {
    for machine in MACHINES {
        // EhBASIC's LOAD obeys a line that has no number.
        let skipped = usize::from(machine == "ehbasic");
        for bad in bad_files(machine).into_iter().skip(skipped) {
            let run = load_from_tape(machine, &bad.file, "");
            let leads = ["line ", ".bas:", "768:"];
            check(machine, &bad, &(run.stdout + &run.stderr), &leads);
        }
    }
}

#[test]
#[ignore = "slow; it fills a megabyte"]
fn load_and_old_of_too_much_for_a_68000() {
    for machine in ["ehbasic", "tek4052a"] {
        let bad = too_big(5000);
        check(
            machine,
            &bad,
            &load_from_tape(machine, &bad.file, "").stdout,
            &["line "],
        );
    }
}

#[test]
fn the_elf_keeps_no_part_of_a_program_that_is_too_big() {
    for machine in ["elf", "elf-l1"] {
        load_from_tape(machine, &too_big(200).file, "LIST").ends_with("of the file\n>LIST\n\n>");
    }
}

#[test]
fn a_file_beyond_the_limit_is_refused() {
    let shop = Workshop::new().with("big.ron", vec![b'\n'; (16 << 20) + 1]);
    for command in ["run elf big.ron", "asm big.ron -o out", "machines big.ron"] {
        shop.run(command)
            .refuses("big.ron: the file is larger than the limit of 16 MB");
    }
}
