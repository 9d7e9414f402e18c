use coldstart_devices::console::Mode;

use crate::TEXT;
use crate::rig::Elf;

const F_TYPE: u16 = 0xFF03;
const F_READ: u16 = 0xFF06;
const F_MSG: u16 = 0xFF09;
const F_INPUT: u16 = 0xFF0F;
const F_SETBD: u16 = 0xFF2D;
const F_TTY: u16 = 0xFF4E;
const F_INMSG: u16 = 0xFF66;
const F_INPUTL: u16 = 0xFF69;
const F_BRKTEST: u16 = 0xFF6C;

#[test]
fn type_clears_the_screen_for_a_form_feed_and_tty_does_not() {
    let mut elf = Elf::new();
    for (entry, byte, printed) in [
        (F_TYPE, 0x41, "A"),
        (F_TYPE, 0x0C, "\x1B[2J"),
        (F_TTY, 0x0C, "\x0C"),
        (F_TTY, 0x00, "\0"),
    ] {
        assert_eq!(
            elf.call(entry, &[("D", byte), ("DF", 1)], ["D", "DF"]),
            [byte, 1]
        );
        assert_eq!(elf.printed(), printed);
    }
}

#[test]
fn msg_and_inmsg_print_up_to_the_zero_and_pass_it() {
    let mut elf = Elf::new();
    elf.store_text(TEXT, "Hi\x0C!");
    assert_eq!(elf.call(F_MSG, &[("RF", TEXT)], ["RF"]), [TEXT + 5]);
    elf.inline = b"\x0Cthere\0".to_vec();
    elf.call(F_INMSG, &[], []);
    assert_eq!(elf.printed(), "Hi\x1B[2J!\x1B[2Jthere");
}

#[test]
fn read_echoes_if_re_and_the_mode_both_allow() {
    let mut elf = Elf::new();
    for (re, mode, echo) in [
        (0x0100, Mode::ECHO, "k"),
        (0x0200, Mode::ECHO, ""),
        (0x0100, Mode::NO_ECHO, ""),
    ] {
        elf.type_keys("k", mode);
        assert_eq!(elf.call(F_READ, &[("RE", re)], ["D"]), [b'k'.into()]);
        assert_eq!(elf.printed(), echo);
        assert_eq!(elf.machine.console().progress().wait(), None);
    }
}

#[test]
fn setbd_turns_echo_on() {
    let [re] = Elf::new().call(F_SETBD, &[("RE", 0)], ["RE"]);
    assert_eq!(re >> 8, 1);
}

#[test]
fn input_edits_a_line_within_its_limit() {
    let long = "x".repeat(256);
    let (too_long, long_echo) = (format!("{long}yz\r"), format!("{long}\r"));
    let (erased, erased_echo) = (format!("{long}\x08\r"), format!("{long}\x08 \x08\r"));
    for (entry, limit, keys, line, echo, broken) in [
        (F_INPUT, 1, "Hi!\r", "Hi!", "Hi!\r", 0),
        (F_INPUT, 1, "\r", "", "\r", 0),
        (F_INPUT, 1, "\x08ab\x7Fc\r", "ac", "ab\x08 \x08c\r", 0),
        (F_INPUT, 1, "ab\x03", "ab", "ab", 1),
        (F_INPUT, 1, &too_long, &long, &long_echo, 0),
        (F_INPUT, 1, &erased, &long[1..], &erased_echo, 0),
        (F_INPUTL, 2, "abc\x08de\r", "ad", "ab\x08 \x08d\r", 0),
        (F_INPUTL, 0, "a\r", "", "\r", 0),
    ] {
        let mut elf = Elf::new();
        elf.store(TEXT, &[b'#'; 300]);
        elf.type_keys(keys, Mode::ECHO);
        let [end, df, _] = elf.call(entry, &[("RF", TEXT), ("RC", limit)], ["RF", "DF", "RC"]);
        assert_eq!(elf.text(TEXT..end + 1), format!("{line}\0"));
        assert_eq!((elf.printed().as_str(), df), (echo, broken));
        assert_eq!(elf.machine.console().progress().wait(), None);
    }
}

#[test]
fn brktest_sees_each_break_once() {
    let mut elf = Elf::new();
    elf.type_keys("", Mode::ECHO);
    assert_eq!(elf.call(F_BRKTEST, &[("DF", 1)], ["DF"]), [0]);
    elf.machine.console_mut().press_break();
    assert_eq!(elf.call(F_BRKTEST, &[], ["DF"]), [1]);
    assert_eq!(elf.call(F_BRKTEST, &[], ["DF"]), [0]);
}
