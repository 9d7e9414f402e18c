//! The boards that run the user's own images, with small ROMs that behave like the real ones.

use crate::{Workshop, counting_program};

const SEARLE: &str = include_str!("roms/searle.asm");
const EATER: &str = include_str!("roms/eater.asm");
const TS2: &str = include_str!("roms/ts2.asm");
const ELF2K: &str = include_str!("roms/elf2k.asm");

#[track_caller]
fn echoes_a_listing(shop: Workshop, machine: &str, rom: &str) {
    let listing = counting_program(200) + "REM é\n";
    let arguments = format!("run {machine} --rom rom.asm --max-clocks 1_000_000_000");
    let run = shop.with("rom.asm", rom).pipe(&listing, &arguments);
    run.exits(0).prints(&listing);
}

/// A folder with `board.ron`: a built-in machine's file with some changes.
fn variant(machine: &str, changes: &[(&str, &str)]) -> Workshop {
    let shop = Workshop::new();
    let mut file = shop.run(&format!("machines {machine} --file")).stdout;
    for (old, new) in changes {
        assert!(file.contains(old), "no {old} in {file}");
        file = file.replace(old, new);
    }
    shop.with("board.ron", file)
}

#[test]
fn a_rom_that_polls_and_discards_keys_gets_every_line() {
    echoes_a_listing(Workshop::new(), "searle", SEARLE);
}

#[test]
fn a_rom_that_takes_keys_only_by_interrupt_gets_every_line() {
    echoes_a_listing(Workshop::new(), "eater", EATER);
}

#[test]
fn the_second_acia_is_not_the_console() {
    echoes_a_listing(Workshop::new(), "ts2", TS2);
}

#[test]
fn a_bit_banged_line_works_at_any_rate() {
    echoes_a_listing(Workshop::new(), "elf2k", ELF2K);
    for rate in ["baud: 600", "baud: 1200"] {
        let shop = variant("elf2k", &[("baud: 2400", rate)]);
        echoes_a_listing(shop, "board.ron", ELF2K);
    }
}

#[test]
fn a_bit_banged_line_works_upside_down() {
    let changes = [
        ("q_at_mark: false", "q_at_mark: true"),
        ("flag_at_mark: true", "flag_at_mark: false"),
    ];
    let rom = format!("INVERTED equ 1\n{ELF2K}");
    echoes_a_listing(variant("elf2k", &changes), "board.ron", &rom);
}

#[test]
fn without_auto_baud_the_rom_times_the_users_return() {
    let shop = variant("elf2k", &[("auto_baud: true", "auto_baud: false")]);
    let shop = shop.with("rom.asm", ELF2K);
    let run = shop.pipe("\nHELLO\n", "run board.ron --rom rom.asm");
    run.exits(0).prints("HELLO\n");
}

#[test]
fn a_long_silent_run_is_not_cut_short_by_the_end_of_input() {
    let endless = "
        org $C000
reset:  lda $A000
        ldx #50
.work:  dex
        bne .work
        beq reset
        org $FFFC
        dw reset
";
    let shop = Workshop::new().with("rom.asm", endless);
    let run = shop.run("run searle --rom rom.asm --max-clocks 300_000_000");
    run.exits(3).says("clock limit");
}

#[test]
fn a_binary_that_is_padded_from_address_0_finds_its_place() {
    let shop = Workshop::new().with("rom.asm", TS2);
    shop.run("rom ts2 --rom rom.asm -o rom.bin").exits(0);
    let image = std::fs::read(shop.path("rom.bin")).unwrap();
    let shop = shop.with("padded.bin", [vec![0; 0x8000], image].concat());
    let run = shop.pipe("A\n", "run ts2 --rom padded.bin");
    run.exits(0).prints("A\n");
}

#[test]
fn without_an_image_the_message_names_the_one_that_is_needed() {
    for (machine, image) in [
        ("searle", "osi_bas.bin"),
        ("eater", "eater.bin"),
        ("ts2", "--start 0xC000"),
        ("elf2k", "V112"),
    ] {
        let run = Workshop::new().run(&format!("run {machine}"));
        run.refuses("--rom").says(image);
    }
}

#[test]
fn a_badly_wired_line_is_refused() {
    for (good, bad, cause) in [
        ("baud: 2400", "baud: 0", "baud"),
        ("baud: 2400", "baud: 1000000", "baud"),
        ("baud: 2400,", "", "baud"),
        ("flag: 3,", "", "flag"),
        ("flag: 4", "flag: 4, baud: 300", "for BitSerial"),
        ("flag: 4", "flag: 4, unplugged: true", "serial chip"),
    ] {
        let run = variant("elf2k", &[(good, bad)]).run("machines board.ron");
        run.refuses("board.ron:1").says(cause);
    }
}
