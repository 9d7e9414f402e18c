//! The line editor, BREAK and the user-definable keys.

use coldstart::description::DeviceKind;
use coldstart::{CATALOG, Machine, Setup};
use coldstart_devices::tek_display::{Mark, TekDisplay};
use coldstart_devices::tek_keyboard::code::*;

use crate::rig::Tek;

/// What LIST shows after these keys.
fn listing_after(program: &str, keys: &[&[u8]]) -> String {
    let mut tek = Tek::with(program);
    tek.strike(&keys.concat());
    tek.ask("LIST").trim_end().to_owned()
}

#[test]
fn keys_overtype_and_return_takes_the_whole_line() {
    let keys: [&[u8]; 4] = [b"10 A=123", &[BACK_SPACE; 3], &[SPACE], b"9\r"];
    assert_eq!(listing_after("", &keys), "10 A=193");
}

#[test]
fn a_full_line_overtypes_its_last_column() {
    let line = format!("10 REM{}", "x".repeat(65));
    assert_eq!(listing_after("", &[line.as_bytes(), b"ABC\r"]), line + "C");
}

#[test]
fn rubout_works_both_ways() {
    let leftwards: [&[u8]; 3] = [b"10 A=123", &[RUBOUT; 2], b"7\r"];
    assert_eq!(listing_after("", &leftwards), "10 A=17");
    let rightwards: [&[u8]; 4] = [b"10 A=123", &[BACK_SPACE; 3], &[RUB_OUT_RIGHT; 2], b"\r"];
    assert_eq!(listing_after("", &rightwards), "10 A=3");
}

#[test]
fn expand_and_compress_insert_text() {
    let keys: [&[u8]; 5] = [
        b"10 REM AD",
        &[BACK_SPACE, EXPAND],
        b"BC",
        &[COMPRESS],
        b"\r",
    ];
    assert_eq!(listing_after("", &keys), "10 REM ABCD");
}

#[test]
fn clear_drops_the_line_and_reprint_brings_back_the_last() {
    let keys: [&[u8]; 5] = [
        b"10 A=1\rjunk",
        &[CLEAR, REPRINT],
        &[BACK_SPACE; 6],
        b"2",
        b"\r",
    ];
    assert_eq!(listing_after("", &keys), "10 A=1\n20 A=1");
}

#[test]
fn lines_are_recalled_for_editing() {
    let keys: [&[u8]; 5] = [b"5", &[RECALL_LINE], b"1\r10", &[RECALL_NEXT_LINE], b"2\r"];
    assert_eq!(listing_after("10 A=1\n20 B=2", &keys), "10 A=11\n20 B=22");
}

#[test]
fn auto_number_offers_lines_until_it_is_pressed_again() {
    let keys: [&[u8]; 4] = [b"20 5", &[AUTO_NUMBER], b"A=1\rB=2\r", &[AUTO_NUMBER]];
    assert_eq!(listing_after("", &keys), "20 A=1\n25 B=2");
}

#[test]
fn a_faulty_line_waits_with_the_cursor_on_its_fault() {
    assert_eq!(listing_after("", &[b"10 A=1:2\r+\r"]), "10 A=1+2");
}

#[test]
fn step_runs_one_line_from_where_go_to_points() {
    let mut tek = Tek::with("10 PRINT 1\n20 GO TO 40\n30 PRINT 3\n40 PRINT 4");
    assert_eq!(tek.strike(&[STEP]), " 1\n");
    assert_eq!(tek.strike(&[STEP, STEP]), " 4\n");
    assert_eq!(tek.ask("GO TO 30"), "");
    assert_eq!(tek.strike(&[STEP]), " 3\n");
}

#[test]
fn alter_edits_its_text() {
    let mut tek = Tek::with("10 ALTER \"CAT\",A$\n20 PRINT A$");
    tek.ask("RUN");
    let printed = tek.strike(&[BACK_SPACE, b'R', b'\r']);
    assert!(printed.ends_with("\nCAR\n"), "{printed:?}");
}

#[test]
fn ccinput_gives_the_codes_of_keys() {
    let mut tek = Tek::with("10 CCINPUT K$\n20 IF K$=\"\" THEN 10\n30 PRINT ASC(K$);\n40 GO TO 10");
    tek.ask("RUN");
    assert_eq!(tek.strike(&[b'a', EXPAND, b'\r']), " 97 240 141");
    assert_eq!(tek.strike(b"\x07\x08\t\n\x0B"), " 7 136 137 138 11");
}

/// Is busy until user key 1 is pressed, and then goes on at line 200.
const BUSY: &str = "1 GO TO 100\n4 GO TO 200\n100 SET KEY\n110 GO TO 110\n";
const FORTY_KEYS: &str = "abcdefghijklmnopqrstuvwxyz0123456789ABCD";

#[test]
fn the_type_ahead_buffer_keeps_the_first_28_keys() {
    let reader = "200 CCINPUT K$\n210 PRINT K$;\n220 IF LEN(K$) THEN 200";
    let mut tek = Tek::with(&format!("{BUSY}{reader}"));
    tek.ask("RUN");
    assert_eq!(tek.strike(FORTY_KEYS.as_bytes()), "");
    assert_eq!(tek.press_user_key(1), FORTY_KEYS[..28]);
}

#[test]
fn pasted_keys_follow_struck_ones_and_none_is_lost() {
    let mut tek = Tek::with(&format!("{BUSY}200 INPUT A$\n210 PRINT A$"));
    tek.ask("RUN");
    tek.strike(b"<>");
    assert_eq!(tek.ask(FORTY_KEYS), "");
    assert_eq!(tek.press_user_key(1), format!("<><>{FORTY_KEYS}\n"));
}

#[test]
fn keys_typed_ahead_reach_the_prompt_unless_a_file_was_run() {
    let mut tek = Tek::with(&format!("{BUSY}200 END"));
    tek.strike(b"RUN\r6*7\r");
    assert_eq!(tek.press_user_key(1), "6*7\n 42\n");
    tek.ask("RUN");
    tek.strike(b"6*7\r");
    assert_eq!(tek.press_user_key(1), "");
}

#[test]
fn the_tube_shows_an_arrow_at_a_fault_and_a_block_for_rubout() {
    let mut tek = Tek::new();
    tek.strike(&[b')', b'\r', RUBOUT]);
    let page = tek.0.device::<TekDisplay>().unwrap().page();
    let symbol = |mark| match mark {
        Mark::Character(character) => Some(character.symbol()),
        Mark::Line(..) => None,
    };
    let shown: String = page.marks().filter_map(symbol).collect();
    assert_eq!(shown.replace(' ', ""), ")↓SYNTAXERROR)█");
}

#[test]
fn one_break_stops_between_lines_and_keeps_the_loop() {
    let mut tek = Tek::with("10 DO\n20 LOOP");
    tek.ask("RUN");
    let message = "\nPROGRAM INTERRUPTED PRIOR TO LINE 20 \n";
    assert_eq!(tek.press_break(), message);
    assert_eq!(tek.ask("RUN 20"), "");
    assert!(!tek.is_at_prompt());
}

#[test]
fn input_and_machine_code_need_two_breaks() {
    let spin =
        "10 CALL \"POKE\",983040,96\n20 CALL \"POKE\",983041,254\n25 V=0\n30 CALL \"USR\",983040,V";
    for program in ["30 INPUT A", spin] {
        let mut tek = Tek::with(program);
        tek.ask("RUN");
        assert_eq!(tek.press_break(), "");
        assert_eq!(tek.press_break(), "\nPROGRAM ABORTED IN LINE 30 \n");
        assert_eq!(tek.ask("2+2"), " 4\n");
    }
}

const KEY_3: &str = "1 GO TO 100\n12 PRINT \"KEY\"\n13 RETURN\n";

#[test]
fn a_user_key_at_the_prompt_calls_its_line_if_there_is_one() {
    let mut tek = Tek::with(KEY_3);
    assert_eq!(tek.press_user_key(3), "KEY\n");
    assert_eq!(tek.press_user_key(4), "");
    assert!(tek.is_at_prompt());
}

#[test]
fn a_user_key_interrupts_a_run_only_after_set_key() {
    for (rest, printed) in [
        ("100 SET NOKEY\n110 GO TO 110", ""),
        ("100 SET KEY\n110 GO TO 110", "KEY\n"),
        ("100 SET KEY\n110 INPUT A\n120 PRINT 1", "KEY\n 1\n"),
        ("100 SET KEY\n110 WAIT\n120 PRINT 1", "KEY\n 1\n"),
    ] {
        let mut tek = Tek::with(&format!("{KEY_3}{rest}"));
        tek.ask("RUN");
        assert_eq!(tek.press_user_key(3), printed, "{rest}");
    }
}

#[test]
fn call_wait_takes_that_long() {
    let mut tek = Tek::new();
    let start = tek.0.now();
    tek.0.enter("CALL \"WAIT\",1.5").unwrap();
    let seconds = (tek.0.now() - start) as f64 / tek.0.description().clock_hz as f64;
    assert!((1.49..1.6).contains(&seconds), "{seconds}");
}

#[test]
fn the_rom_works_without_the_host_port() {
    let mut board = CATALOG.describe("tek4052a").unwrap();
    (board.devices).retain(|entry| !matches!(entry.device, DeviceKind::HostPort));
    let mut tek = Tek(Machine::new(board, &Setup::new(CATALOG)).unwrap());
    tek.settle();
    assert_eq!(tek.strike(b"6*7\r"), "6*7\n 42\n");
    tek.strike(b"10 GO TO 10\rRUN\r");
    assert!(tek.press_break().contains("INTERRUPTED"));
}
