//! The lines of the recorded cases, mutated and shuffled, must never crash the ROM or leak its memory.

use crate::rig::Tek;
use crate::support::random::Random;

const CASES: [&str; 9] = [
    include_str!("../cases/tek4052a/core-arrays.cases"),
    include_str!("../cases/tek4052a/core-control.cases"),
    include_str!("../cases/tek4052a/core-editing.cases"),
    include_str!("../cases/tek4052a/core-input.cases"),
    include_str!("../cases/tek4052a/core-strings.cases"),
    include_str!("../cases/tek4052a/ext-blocks.cases"),
    include_str!("../cases/tek4052a/ext-numbers.cases"),
    include_str!("../cases/tek4052a/ext-strings.cases"),
    include_str!("../cases/tek4052a/ext-subs.cases"),
];

fn statements() -> Vec<&'static str> {
    let typed = CASES.iter().flat_map(|file| file.split('«').skip(1));
    let lines = typed.filter_map(|rest| rest.split('»').next());
    let statements = lines.map(|line| line.trim_start_matches(|c: char| c.is_ascii_digit()));
    statements.collect()
}

fn mutate(random: &mut Random, statement: &str) -> Vec<u8> {
    let mut bytes = statement.as_bytes().to_vec();
    while random.below(3) == 0 {
        let at = random.below(bytes.len() + 1);
        match random.below(3) {
            0 if at < bytes.len() => drop(bytes.remove(at)),
            1 => bytes.insert(at, random.pick(b"AB$(),;=-+\"!019 ")),
            _ => bytes.insert(at, b' ' + random.below(224) as u8),
        }
    }
    bytes
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|character| character as u8).collect()
}

/// Runs from a line, and breaks in if the run goes on.
fn run_from(tek: &mut Tek, line: usize) -> String {
    let mut printed = tek.ask(&format!("RUN {line}"));
    for _ in 0..20 {
        if tek.is_at_prompt() {
            break;
        }
        printed += &tek.press_break();
    }
    printed
}

#[test]
fn mutated_programs_list_the_same_again_and_run_without_harm() {
    let statements = statements();
    let mut random = Random::new(4054);
    let mut tek = Tek::new();
    let all_memory = tek.ask("MEMORY");
    for _ in 0..25 {
        let first = random.below(statements.len() - 30);
        for (index, statement) in statements[first..first + 30].iter().enumerate() {
            let number = format!("{} ", 100 + 10 * index).into_bytes();
            tek.store(&[number, mutate(&mut random, statement)].concat());
        }

        let listing = tek.ask("LIST");
        for line in listing.lines() {
            assert!(tek.store(&latin1(line)), "{line}");
        }
        assert_eq!(tek.ask("LIST"), listing);

        for index in 0..30 {
            let printed = run_from(&mut tek, 100 + 10 * index);
            assert!(!printed.contains("EXCEPTION"), "{listing}{printed}");
            assert!(tek.is_at_prompt(), "{listing}{printed}");
        }

        for line in ["END", "INIT", "DELETE 1,65535", "CALL \"SYMREUSE\""] {
            assert_eq!(tek.ask(line), "", "{listing}");
        }
        assert_eq!(tek.ask("MEMORY"), all_memory, "{listing}");
    }
}

#[test]
fn random_keys_leave_the_editor_working() {
    let mut random = Random::new(4051);
    let mut tek = Tek::with("10 A=1\n20 PRINT A");
    let keys = Vec::from_iter((0..4000).map(|_| match random.below(4) {
        0 => random.pick(&[13, 127, 176, 178, 179, 180, 240, 241, 242, 244, 245, 246]),
        1 => random.pick(b"12 0"),
        _ => random.below(256) as u8,
    }));
    assert!(!tek.strike(&keys).contains("EXCEPTION"));
    tek.press_break();
    assert_eq!(tek.ask("2+2"), " 4\n");
}

#[test]
fn the_longest_lines_fit_and_longer_ones_are_refused() {
    let mut tek = Tek::new();
    for (start, piece, end) in [
        ("1 PRINT ", "1,", "1"),
        ("1 PRINT ", "A,", "A"),
        ("1 A=", "1E7+", "1"),
        ("1 A$=", "\"\"&", "B$"),
        ("1 GO TO A OF ", "1,", "1"),
        ("1 REM", "\x01", ""),
    ] {
        let count = (1000 - start.len() - end.len()) / piece.len();
        assert!(tek.store(format!("{start}{}{end}", piece.repeat(count)).as_bytes()));
        assert!(!tek.ask("RUN").contains("EXCEPTION"));
        run_from(&mut tek, 1);
        assert!(!tek.store(format!("{start}{}{end}", piece.repeat(count + 1)).as_bytes()));
    }
    assert!(!tek.store(format!("1 A={}", "SIN(".repeat(249)).as_bytes()));
    assert!(!tek.store(format!("1 A={}", "(".repeat(996)).as_bytes()));
    assert_eq!(tek.ask("2+2"), " 4\n");
}
