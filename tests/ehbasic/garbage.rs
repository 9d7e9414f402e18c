//! Random and mutated programs never crash the interpreter, and their listings survive.

use coldstart::Stop;
use coldstart_devices::console::{Mode, Wait};

use crate::rig::Basic;
use crate::support::grammar::Grammar;
use crate::support::random::Random;

/// Nothing here writes to memory or the tape, or reads where a bus error would be right.
const GRAMMAR: Grammar = Grammar {
    statements: "{V}={N}|{V}={N}|{W}={S}|{W}={S}|?{N};{S},|?TAB({N})SPC({N})|\
        IF {N} THEN {T}|IF {N} THEN {T} ELSE {T}|IF {N} GOTO {L}|GOTO {L}|GOSUB {L}|RETURN|\
        ON {N} GOSUB {L},{L}|ON {N} GOTO {L}|FOR {V}={N} TO {N}|FOR A={N} TO {N} STEP {N}|NEXT|NEXT A,B|\
        DO|LOOP|LOOP UNTIL {N}|DEF FNA(A)={N}|DEF FNS$(A$)={S}|DIM Q({N},{N})|INC {V}|SWAP {W},{W}|\
        SWAP {V},{V}|DATA 1,\"a:b\",,$F|READ {V},{W}|RESTORE {L}|INPUT \"q\";{V},{W}|GET {W}|STOP|END|\
        CONT|CLEAR|RUN {L}|LIST {L}-|REM {T}",
    numbers: "{V}|{V}|0|1|2|-3|.5|1E38|$FFFFFFFF|70000|({N}+{N})|{N}-{N}|{N}*{N}|{N}/{N}|\
        {N}^{N}|{N}<{N}|{S}>={S}|{N} AND {N}|{N}<<{N}|NOT {N}|FNA({N})|LEN({S})|VAL({S})|INT({N})|\
        SIN({N})|LOG({N})|EXP({N})|RND({N})|FRE({S})|MAX({N},{N})|VARPTR({V})|USR({N})",
    strings: "{W}|{W}|\"\"|\"ab\"|\"#,%.#-\"|{S}+{S}|MID$({S},{N},{N})|RIGHT$({S},{N})|\
        STR$({N})|CHR$({N})|HEX$({N},{N})|LCASE$({S})|FNS$({S})|USING$({S},{N},{N})|USR({S})",
    number_variables: "A|B|A|A&|M({N})|N&(1,{N})|U",
    string_variables: "A$|B$|S$({N})",
};
const PREAMBLE: &str = "1 A=1:B=2:A&=3:A$=\"##.#\":B$=\"y\":DIM M(3),N&(2,2),S$(3)";

/// Types a line, and breaks in if it runs for long.
fn endure(basic: &mut Basic, line: &[u8], history: &mut String) {
    *history += &format!("{}\n", String::from_utf8_lossy(line));
    let machine = &mut basic.0;
    machine.type_line(line, Mode::NO_ECHO);
    let mut screen = Vec::new();
    for round in 0.. {
        assert!(round < 2000, "no prompt after:\n{history}");
        let stop = machine.run(400_000);
        screen.append(&mut machine.console_mut().take_output());
        match (stop, machine.console().progress().wait()) {
            (Stop::Waiting, Some(Wait::Prompt)) => break,
            (Stop::Waiting, _) if round < 4 => machine.type_line(b"2,x", Mode::NO_ECHO),
            (Stop::Waiting, _) => machine.type_line(b"", Mode::NO_ECHO),
            (Stop::Elapsed, None) if !machine.console().break_is_pending() => {
                machine.console_mut().press_break();
            }
            (Stop::Elapsed | Stop::OutputFull, _) => {}
            _ => panic!("{stop} after:\n{history}"),
        }
    }
    let screen = String::from_utf8_lossy(&screen);
    assert!(!screen.contains("Error at $"), "{screen}\n{history}");
}

fn listing(basic: &mut Basic) -> Vec<u8> {
    basic.0.type_line(b"LIST", Mode::NO_ECHO);
    basic.0.run_until_waiting().unwrap()
}

#[test]
fn random_programs() {
    let mut random = Random::new(13);
    let mut basic = Basic::new();
    basic.tell("DOKE $F0000,$4E75:LOKE RAMBASE+8,$F0000");
    for _ in 0..200 {
        let mut history = String::new();
        basic.tell("NEW");
        endure(&mut basic, PREAMBLE.as_bytes(), &mut history);
        for number in [30, 10, 50, 20, 40, 30] {
            let line = [format!("{number} ").into_bytes(), GRAMMAR.line(&mut random)].concat();
            endure(&mut basic, &line, &mut history);
        }
        let before = listing(&mut basic);
        for command in ["RUN", "CONT", "GOTO 20", "GOSUB 30", "GOTO 40", "GOTO 50"] {
            endure(&mut basic, command.as_bytes(), &mut history);
            endure(&mut basic, &GRAMMAR.line(&mut random), &mut history);
        }
        assert_eq!(listing(&mut basic), before, "{history}");

        basic.tell("NEW");
        let lines = before.split(|&byte| byte == b'\r');
        for line in lines.map(|line| line.strip_prefix(b"\n").unwrap_or(line)) {
            if line.first().is_some_and(u8::is_ascii_digit) {
                basic.0.type_line(line, Mode::LISTING);
                basic.0.run_until_waiting().unwrap();
            }
        }
        assert_eq!(listing(&mut basic), before, "{history}");
    }
}

#[test]
fn lines_of_one_thing_repeated() {
    let things = [
        "(", "-", "NOT", "?", ".", "$", "\"", "IF1THEN", "IF", "ELSE", "A,", "1,", "A(", "FNA(",
        "1+(", "A$+(", "USR(", "DATA:", "LOAD:", "A=A:", "DO:", "PI", "1<",
    ];
    let mut basic = Basic::new();
    for start in ["", "?", "ON1GOTO", "READ", "INPUT"] {
        for thing in things {
            let mut history = String::new();
            let line = format!("1 :{start}{}", thing.repeat(255));
            for typed in [line.as_str(), "RUN", &line[2..]] {
                endure(&mut basic, typed.as_bytes(), &mut history);
            }
            assert_eq!(basic.ask("?6*7"), " 42", "{history}");
        }
    }
}
