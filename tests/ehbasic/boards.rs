//! The same ROM on boards that have only RAM and a 6850.

use coldstart_devices::console::Mode;

use crate::rig::Basic;
use crate::support::workshop::Workshop;

fn bare_board(unmapped: &str, ram: u32) -> Workshop {
    let file = format!(
        r#"(version: 1, cpu: "68000", clock_hz: 8000000, unmapped: {unmapped},
            ram: [(at: 8, size: {})],
            rom: [(at: 0xFF8000, size: 0x8000, image: "builtin:ehbasic")],
            mirrors: [(at: 0, size: 8, of: 0xFF8000)],
            devices: [(device: Acia6850, at: Memory(0xF00000), stride: 2)])"#,
        ram - 8
    );
    Workshop::new().with("bare.ron", file)
}

#[test]
fn it_converses_whatever_answers_for_the_missing_devices() {
    let typed = "10 INPUT N:FOR I=1 TO N:S=S+I:NEXT:?S\nRUN\n1000\nSAVE \"P\"\n";
    let screen = "RUN\n? 1000\n 500500\n\nReady\nSAVE \"P\"\n\nNo tape Error\nReady\n";
    for unmapped in ["BusError", "Reads(0xFF)", "Reads(0)"] {
        for ram in [0x2_0000, 0x10_0000] {
            let run = bare_board(unmapped, ram).pipe(typed, "run bare.ron");
            run.exits(0).ends_with(screen);
        }
    }
}

#[test]
fn too_little_ram_is_reported() {
    let run = bare_board("BusError", 0x1_0000).run("run bare.ron");
    run.exits(3).prints("BASIC needs 128 KB of RAM\n");
}

#[test]
fn the_keyboard_serves_both_get_and_the_break_key() {
    let folder = bare_board("BusError", 0x10_0000);
    let mut basic = Basic(coldstart::boot(folder.path("bare.ron").to_str().unwrap()).unwrap());
    basic.0.enter("10 GET K:IF K THEN ?K;").unwrap();
    basic.0.enter("20 GOTO 10").unwrap();
    basic.0.type_line(b"RUN", Mode::ECHO);
    basic.0.run(1_000_000);
    basic.0.console_mut().press_key(b'A');
    basic.0.run(1_000_000);
    basic.0.console_mut().press_break();
    let screen = String::from_utf8(basic.0.run_until_waiting().unwrap()).unwrap();
    assert!(screen.contains(" 65\r\nBreak in line "), "{screen}");
}
