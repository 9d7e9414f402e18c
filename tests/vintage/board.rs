//! Boards with less on them, interrupts, and the break key.

use std::path::Path;

use coldstart::{CATALOG, Description, Machine, Setup};
use coldstart_devices::console::Mode;

use crate::session::Session;

const BARE_BOARD: &str = r#"(
    version: 1,
    cpu: "6502",
    clock_hz: 1_000_000,
    ram: [(at: 0x0000, size: 0xA000)],
    rom: [(at: 0xA100, size: 0x5F00, image: "builtin:vintage")],
    devices: [(device: Acia6850, at: Memory(0xA000))],
)"#;

/// Counts timer 1's interrupts at $03F0, and spoils what it is allowed to.
const COUNTER: &str = "
        cpu     6502
        org     $0300
        bit     $A014
        inc     $03F0
        bne     done
        inc     $03F1
done:   sed
        rti";

fn boot(file: &str) -> Session {
    let description = Description::parse(file, Path::new("board.ron")).unwrap();
    let mut machine = Machine::new(description, &Setup::new(CATALOG)).unwrap();
    machine.run_until_waiting().unwrap();
    Session(machine)
}

/// Starts a line that does not end, presses the break key, and gives the last two lines shown.
fn interrupt(basic: &mut Session, line: &str) -> String {
    basic.0.type_line(line.as_bytes(), Mode::ECHO);
    basic.0.run(300_000);
    basic.0.console_mut().take_output();
    basic.0.console_mut().press_break();
    let screen = String::from_utf8(basic.0.run_until_waiting().unwrap()).unwrap();
    screen[screen.rfind('!').expect(&screen)..].replace('\r', "")
}

#[test]
fn the_rom_needs_only_ram_and_a_6850() {
    let mut basic = boot(BARE_BOARD);
    basic.store("10 INPUT N\n20 PRINT SQR(N)");
    assert_eq!(basic.enter("RUN"), "? ");
    assert_eq!(basic.enter("2"), " 1.4142135 ");
    assert_eq!(basic.enter("SAVE \"P\""), "!NO TAPE");
    assert_eq!(basic.enter("LOAD \"P\""), "!NO TAPE");
    assert_eq!(basic.enter("LIST 20"), "20 PRINT SQR(N)");
}

#[test]
fn less_ram_is_found_and_used() {
    let mut small = boot(&BARE_BOARD.replace("size: 0xA000", "size: 0x4000"));
    assert_eq!(small.free_bytes(), Session::new().free_bytes() - 0x6000);
    small.store("FOR I=1 TO 3000:A$=STR$(I)+\"!\":NEXT");
    assert_eq!(small.enter("PRINT A$"), " 3000!");
}

#[test]
fn keys_struck_during_a_run_wait_for_the_prompt_on_a_bare_board() {
    let mut basic = boot(BARE_BOARD);
    basic.0.type_line(b"FOR I=1 TO 9000:NEXT", Mode::ECHO);
    basic.0.run(200_000);
    for key in "PRINT I".bytes() {
        basic.0.console_mut().press_key(key);
    }
    basic.0.run_until_waiting().unwrap();
    assert_eq!(basic.enter("+1"), " 9002 ");
}

#[test]
fn every_kind_of_loop_can_be_broken_and_continued() {
    let loops = [
        "GOTO 20",
        "IF 1 THEN 20",
        "ON 1 GOTO 20",
        "FOR I=0 TO 1 STEP 0:NEXT",
        "FOR I=0 TO 1:I=0:NEXT I",
        "WAIT 768,1",
        "FOR I=1 TO 1E9:GET A$:A=SIN(I)+SIN(I):NEXT",
    ];
    for mut basic in [Session::new(), boot(BARE_BOARD)] {
        for statement in loops {
            basic.store(&format!("10 N=N+1\n20 {statement}"));
            for command in ["RUN", "CONT"] {
                let message = interrupt(&mut basic, command);
                assert_eq!(message, "!BREAK IN LINE 20\nOK\n", "{statement}");
                assert_eq!(basic.enter("PRINT N"), " 1 ");
            }
        }
    }
}

#[test]
fn cont_asks_a_broken_question_again() {
    let mut basic = Session::new();
    basic.store("10 INPUT \"AGE\";A:PRINT A+B");
    assert_eq!(interrupt(&mut basic, "RUN"), "!BREAK IN LINE 10\nOK\n");
    assert_eq!(basic.enter("B=1/0"), "!DIVISION BY ZERO");
    basic.store("B=1");
    assert_eq!(basic.enter("CONT"), "AGE? ");
    assert_eq!(basic.enter("41"), " 42 ");
}

#[test]
fn a_timer_interrupts_basic_without_disturbing_it() {
    const WORK: &str = "FOR I=1 TO 30:A$=STR$(LOG(I)/I):PRINT A$;VAL(A$)^1.5;:NEXT";
    const PERIOD: u64 = 255 + 2;
    let file = include_str!("../../machines/vintage.ron");
    let on_nmi = file.replace("0xA010), interrupt: Irq", "0xA010), interrupt: Nmi");
    for (mut basic, vector) in [(boot(file), 0x0200), (boot(&on_nmi), 0x0202)] {
        let undisturbed = basic.enter(WORK);
        basic.load(COUNTER);
        basic.store(&format!("POKE {vector},0:POKE {vector}+1,3"));
        basic.store("POKE 40987,64:POKE 40980,255:POKE 40981,0:POKE 40990,192");
        let count = |basic: &Session| {
            let [low, high] = [0x03F0, 0x03F1].map(|at| basic.0.peek(at).unwrap());
            u64::from(u16::from_le_bytes([low, high]))
        };
        let (began, before) = (basic.0.now(), count(&basic));
        assert_eq!(basic.enter(WORK), undisturbed);
        let due = (basic.0.now() - began) / PERIOD;
        assert!(due > 100 && (count(&basic) - before).abs_diff(due) <= 1);
    }
}

#[test]
fn randomize_differs_from_run_to_run() {
    let draws = || Session::new().enter("RANDOMIZE:PRINT RND(1);RND(1)");
    assert_ne!(draws(), draws());
}
