//! Random and mutated programs never crash Rc/Basic, and their listings survive.

use std::path::Path;

use coldstart::{Machine, Stop};
use coldstart_devices::console::{Mode, Wait};
use coldstart_devices::tape::Tape;

use crate::support::grammar::Grammar;
use crate::support::random::Random;
use crate::{listing, store};

/// Nothing here writes to memory, a port or the tape.
const GRAMMAR: Grammar = Grammar {
    statements: "{V}={N}|{V}={N}|LET {W}={S}|{W}={S}|?{N};{S},|PRINT {N}|IF {N} THEN {T}|\
        IF {N} {T}|GOTO {L}|GOTO {N}|GOSUB {L}|RETURN|ON {N} GOTO {L},{L}|FOR A={N} TO {N}|NEXT|NEXT A|\
        FOR B={N} TO {N} STEP {N}|DIM Q({N},{N})|DATA 1,{N}|READ {V}|RESTORE {L}|RESTORE|CLEAR|END|\
        INPUT \"Q\";{V},{W}|INPUT {V}|RANDOM|LIST {L}-|PLOT {N},{N}|REM {T}",
    numbers: "{V}|{V}|0|1|2|-3|255|256|32767|65535|({N}+{N})|{N}-{N}|{N}*{N}|{N}/{N}|\
        {N}<{N}|{S}>={S}|{N} AND {N}|LEN({S})|VAL({S})|ASC({S})|RND({N})|FRE()|FLG()|PEEK({N})|VARPTR({V})",
    strings: "{W}|{W}|\"\"|\"ab\"|{S}+{S}|MID$({S},{N},{N})|RIGHT$({S},{N})|\
        LEFT$({S},{N})|STR$({N})|CHR$({N})",
    number_variables: "A|B|SCORE|M({N})|Q(1,{N})",
    string_variables: "A$|B$|WHO$",
};

/// Types a line and gets back to the prompt, by answering questions and with the break key.
fn endure(elf: &mut Machine, line: &[u8], history: &mut String) {
    *history += &format!("{}\n", line.escape_ascii());
    elf.type_line(line, Mode::NO_ECHO);
    for round in 0..200 {
        let stop = elf.run(2_000_000);
        elf.console_mut().take_output();
        match (stop, elf.console().progress().wait()) {
            (Stop::Waiting, Some(Wait::Prompt)) => return,
            (Stop::Waiting, _) if round < 4 => elf.type_line(b"2,A+1", Mode::NO_ECHO),
            (Stop::Waiting | Stop::Elapsed | Stop::OutputFull, _) => {
                elf.console_mut().press_break();
            }
            _ => panic!("{stop} after:\n{history}"),
        }
    }
    panic!("no prompt after:\n{history}");
}

fn save(elf: &mut Machine, folder: &Path) -> String {
    assert!(!elf.enter("SAVE \"P\"").unwrap().contains("ERROR"));
    std::fs::read_to_string(folder.join("P.bas")).unwrap()
}

#[test]
fn random_programs() {
    for (name, seed) in [("elf", 1), ("elf-l1", 2)] {
        let (mut elf, mut random) = (coldstart::boot(name).unwrap(), Random::new(seed));
        let folder = tempfile::tempdir().unwrap();
        let tape = elf.device_mut::<Tape>().unwrap();
        tape.insert(folder.path()).unwrap();
        for _ in 0..80 {
            let mut history = format!("{name}\n");
            elf.enter("NEW").unwrap();
            store(&mut elf, b"60 DIM M(3)");
            for number in [30, 10, 50, 20, 40, 30] {
                let line = [format!("{number} ").into_bytes(), GRAMMAR.line(&mut random)].concat();
                endure(&mut elf, &line, &mut history);
            }
            let before = listing(&mut elf);
            for command in [
                "RUN", "GOSUB 60", "GOTO 20", "GOSUB 30", "GOTO 40", "GOTO 50",
            ] {
                endure(&mut elf, command.as_bytes(), &mut history);
                endure(&mut elf, &GRAMMAR.line(&mut random), &mut history);
            }
            assert_eq!(listing(&mut elf), before, "{history}");

            let saved = save(&mut elf, folder.path());
            elf.enter("LOAD \"P\"").unwrap();
            // A stray byte outside strings and remarks is saved as an escape, and stays one.
            let again = save(&mut elf, folder.path());
            assert!(
                again == saved || saved.contains("\\x"),
                "{again}\n{history}"
            );

            // As the original's does, LIST adds a blank after REM.
            let bare = |lines: &[Vec<u8>]| {
                let text = lines.join(&b'\n').escape_ascii().to_string();
                text.replace(' ', "")
            };
            elf.enter("NEW").unwrap();
            before.iter().for_each(|line| store(&mut elf, line));
            assert_eq!(bare(&listing(&mut elf)), bare(&before), "{history}");
            assert!(
                elf.enter("PRINT 6*7").unwrap().contains("\n42\n"),
                "{history}"
            );
        }
    }
}

#[test]
fn random_keys_and_lines_of_one_thing_repeated() {
    let things = "(|-|?|\"|IF1|A,|1,|A(|1+(|A$+(|LEN(|DATA:|A=A:|1<|GOSUB1:|\\x0D|AB1+";
    for name in ["elf", "elf-l1"] {
        let (mut elf, mut random) = (coldstart::boot(name).unwrap(), Random::new(3));
        for start in ["", "?", "ON1GOTO", "READ", "INPUT", "DIM"] {
            for thing in things.split('|') {
                let mut history = String::new();
                let line = format!("1 :{start}{}", thing.repeat(240 / thing.len()));
                let keys = (0..random.below(400)).map(|_| random.bits() as u8);
                let keys = Vec::from_iter(keys.filter(|key| !b"\r\x03".contains(key)));
                for typed in [line.as_bytes(), b"RUN", &line.as_bytes()[2..], &keys] {
                    endure(&mut elf, typed, &mut history);
                }
                assert!(
                    elf.enter("PRINT 6*7").unwrap().contains("\n42\n"),
                    "{history}"
                );
            }
        }
    }
}
