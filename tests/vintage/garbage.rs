//! Random and mutated lines never crash the ROM or harm the stored program.

use coldstart::Stop;
use coldstart_devices::console::{Mode, Outcome};

use crate::session::Session;
use crate::support::random::Random;

/// None of the words that could rightly crash the machine, or write a file.
const WORDS: &str = "PRINT|?|IF|THEN|GO|TO|SUB|FOR|NEXT|STEP|RETURN|REM|DATA|LET|INPUT|READ|\
    RESTORE|ON|DIM|DEF|FN|END|STOP|GET|LIST|CONT|RUN|AND|OR|NOT|ABS(|ASC(|CHR$(|LEFT$(|MID$(|\
    RIGHT$(|LEN(|STR$(|VAL(|TAB(|SPC(|RND(|SQR(|LOG(|EXP(|TAN(|FRE(|POS(|INT(|A|B|I|A$|B$|C%|\
    A(|A$(|(|)|)|,|,|;|:|=|<|>|+|-|*|/|^|\"|\"X\"|\"\"|.|0|1|2|10|20|255|256|32768|1E38|E| ";

const STATEMENTS: [&str; 20] = [
    "FOR I = 1 TO 10 STEP 2",
    "NEXT I",
    "NEXT",
    "GOSUB 20",
    "RETURN",
    "IF A < B + 1 THEN 30",
    "IF A$ = \"X\" OR I THEN B = B + 1",
    "ON I GOSUB 10 , 20 , 35",
    "A$ = A$ + MID$( B$ + \"XYZ\" , I + 1 , 2 )",
    "A$( I ) = STR$( A * 1.5 ) + A$( 2 )",
    "DIM B( 3 , I ) , C$( 2 , 2 , 2 )",
    "B( 1 , I ) = A( I ) ^ 2 - C% / 3",
    "DEF FN A( A , B$ ) = A + LEN( B$ + A$ )",
    "DEF FN B$( A$ ) = A$ + CHR$( FN A( 65 , A$ ) )",
    "PRINT FN B$( \"Q\" ) ; TAB( 9 ) , - A",
    "READ A , B$ , A( 1 )",
    "RESTORE 30",
    "DATA 1 , \"X\" , 3",
    "INPUT \"N\" ; A , A$( A )",
    "A = RND( 1 ) * 9",
];

fn random_line(random: &mut Random) -> Vec<u8> {
    let words: Vec<&str> = WORDS.split('|').collect();
    let mut line = Vec::new();
    match random.below(12) {
        0 => line.extend((0..random.below(240)).map(|_| random.bits() as u8)),
        1 => (0..random.below(30)).for_each(|_| line.extend(random.pick(&words).bytes())),
        _ => {
            for _ in 0..1 + random.below(3) {
                for word in random.pick(&STATEMENTS).split(' ') {
                    let is_mutated = random.below(25) == 0;
                    line.extend(
                        if is_mutated {
                            random.pick(&words)
                        } else {
                            word
                        }
                        .bytes(),
                    );
                }
                line.push(b':');
            }
        }
    }
    line.retain(|&byte| byte != b'\r' && byte != b'\n');
    line
}

/// Types a line and gets back to the prompt, by answering questions and with the break key.
fn survive(basic: &mut Session, line: &[u8], mode: Mode) {
    let machine = &mut basic.0;
    machine.type_line(line, mode);
    for turn in 0..40 {
        let stop = machine.run(400_000);
        machine.console_mut().take_output();
        assert_ne!(stop, Stop::Halted, "{}", line.escape_ascii());
        match (stop, machine.console().progress().outcome()) {
            (Stop::Waiting, Some(_)) => return,
            (Stop::Waiting, None) if turn < 4 => machine.type_line(b"1,\"A\",2", Mode::ECHO),
            _ if turn > 0 => machine.console_mut().press_break(),
            _ => {}
        }
    }
    panic!("no prompt after {}", line.escape_ascii());
}

fn listing(basic: &mut Session) -> Vec<u8> {
    basic.0.type_line(b"LIST", Mode::NO_ECHO);
    let screen = basic.0.run_until_waiting().unwrap();
    screen.strip_suffix(b"OK\r\n").unwrap().to_vec()
}

#[test]
fn programs_and_direct_lines() {
    let (mut basic, mut random) = (Session::new(), Random::new(10));
    let mut copy = Session::new();
    let mut good_runs = 0;
    for _ in 0..300 {
        basic.store("NEW");
        for _ in 0..1 + random.below(4) {
            let number = format!("{} ", random.pick(&[10, 20, 30, 40]));
            let line = [number.into_bytes(), random_line(&mut random)].concat();
            survive(&mut basic, &line, Mode::LISTING);
        }
        let before = listing(&mut basic);

        survive(&mut basic, b"RUN", Mode::ECHO);
        good_runs += usize::from(basic.0.console().progress().outcome() == Some(Outcome::Done));
        for _ in 0..3 {
            // With no control key in it, a line that starts with a colon edits nothing.
            let mut line = [b":", &random_line(&mut random)[..]].concat();
            line.retain(|&byte| byte >= b' ' && byte != 0x7F);
            survive(&mut basic, &line, Mode::ECHO);
        }
        survive(&mut basic, b"CONT", Mode::ECHO);
        assert_eq!(listing(&mut basic), before, "{}", before.escape_ascii());
        assert_eq!(basic.enter("A$=\"A\"+\"B\":PRINT A$;6*7"), "AB 42 ");

        copy.store("NEW");
        for line in before.split(|&byte| byte == b'\n') {
            survive(
                &mut copy,
                line.strip_suffix(b"\r").unwrap_or(line),
                Mode::LISTING,
            );
        }
        assert_eq!(listing(&mut copy), before);
    }
    assert!(good_runs > 8, "only {good_runs} programs ran to their end");
}

#[test]
fn any_keys_at_the_prompt() {
    let (mut basic, mut random) = (Session::new(), Random::new(11));
    for _ in 0..300 {
        let keys: Vec<u8> = (0..random.below(400))
            .map(|_| random.bits() as u8)
            .collect();
        survive(&mut basic, &keys, Mode::ECHO);
    }
    assert_eq!(basic.enter("PRINT 6*7"), " 42 ");
}
