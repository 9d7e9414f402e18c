//! Machine files and ROMs of the user's own.

use crate::Workshop;

const BOARD: &str = r#"(
    version: 1,
    cpu: "6502",
    clock_hz: 1_000_000,
    ram: [(at: 0x0000, size: 0x8000)],
    rom: [(at: 0xFF00, size: 0x100, image: "rom.bin")],
    devices: [
        (device: Acia6850, at: Memory(0x8000)),
        (device: Via6522, at: Memory(0x8010), interrupt: Irq),
    ],
)"#;

/// Sends back the successor of each key, and jams the CPU at a full stop.
const SUCCESSOR_ROM: &str = "
        org $FF00
reset:  lda $8000
        lsr
        bcc reset
        ldx $8001
        cpx #'.'
        beq jam
        inx
        stx $8001
        jmp reset
jam:    db $02
        org $FFFA
        dw reset, reset, reset
";

/// Prints a digit at each of three interrupts of timer 1, then waits for a key.
const TIMER_ROM: &str = "
        org $FF00
reset:  ldx #'1'
        lda #$C0
        sta $801B
        sta $801E
        sta $8015
        cli
.count: cpx #'4'
        bne .count
        sei
.wait:  lda $8000
        jmp .wait
tick:   bit $8014
        stx $8001
        inx
        rti
        org $FFFA
        dw reset, reset, tick
";

/// The files lie in a subfolder, since an image is found from its machine file.
fn board(file: &str, rom: &str) -> Workshop {
    let shop = Workshop::new()
        .with("b/board.ron", file)
        .with("rom.asm", rom);
    shop.run("asm --cpu 6502 rom.asm -o b/rom.bin").exits(0);
    shop
}

#[test]
fn a_rom_without_the_host_port_gets_every_key() {
    let run = board(BOARD, SUCCESSOR_ROM).pipe(&"HAL".repeat(3000), "run b/board.ron");
    assert!(run.exits(0).stdout.starts_with(&"IBM".repeat(3000)));
}

#[test]
fn a_devices_interrupt_reaches_the_cpu() {
    board(BOARD, TIMER_ROM)
        .run("run b/board.ron")
        .exits(0)
        .prints("123");
}

#[test]
fn a_halted_cpu_is_status_3() {
    let run = board(BOARD, SUCCESSOR_ROM).pipe("A.", "run b/board.ron");
    run.exits(3)
        .prints("B")
        .says("halted")
        .says("PC=FF1")
        .says("X=2E");
}

#[test]
fn trace_has_a_line_for_each_instruction() {
    let shop = board(BOARD, TIMER_ROM);
    shop.run("run b/board.ron --trace log --max-clocks 40")
        .exits(3);
    let log = shop.read("log");
    let addresses = [
        "FF00", "FF02", "FF04", "FF07", "FF0A", "FF0D", "FF0E", "FF10", "FF0E",
    ];
    assert!(log.lines().count() > addresses.len(), "{log}");
    for (line, address) in log.lines().zip(addresses) {
        assert!(line.contains(address), "no {address} in {line}");
    }
}

#[test]
fn a_bad_machine_file_is_refused_with_its_place() {
    for (good, bad, line, cause) in [
        ("version: 1", "version: 99", 2, "version"),
        ("6502", "z80", 3, "z80"),
        ("1_000_000", "0", 4, "clock_hz"),
        ("ram:", "rum:", 5, "rum"),
        ("0x8000)],", "0x8000],", 5, ""),
        ("rom.bin", "absent.bin", 6, "absent.bin"),
        ("size: 0x100", "size: 0x80", 6, "rom.bin"),
        ("size: 0x100", "size: 0x200", 6, ""),
        ("Acia6850", "Acia6851", 8, "Acia6851"),
        ("Memory(0x8000)", "Memory(0x7FFF)", 8, "overlap"),
        ("Memory(0x8000)", "Port(1)", 8, "port"),
        ("Memory(0x8010)", "Memory(0x8001)", 9, "overlap"),
        ("Irq", "Level(2)", 9, "interrupt"),
    ] {
        let run = board(&BOARD.replace(good, bad), TIMER_ROM).run("run b/board.ron");
        run.refuses(&format!("board.ron:{line}:")).says(cause);
    }
    Workshop::new().run("run absent.ron").refuses("absent.ron");
}
