//! `list`, `machines`, `rom` and `asm`.

use std::fs;

use crate::{Workshop, program};

#[test]
fn help_names_every_command() {
    let help = Workshop::new().run("--help");
    for command in ["run", "list", "asm", "machines", "rom"] {
        assert!(help.exits(0).stdout.contains(&format!("\n  {command} ")));
    }
    Workshop::new().run("").refuses("Usage");
}

#[test]
fn list_prints_the_roms_own_listing_and_runs_nothing() {
    let run = program("20 print 007 ; \"a b\"\n10 goto 20\n").run("list elf p.bas");
    run.exits(0).prints("10 GOTO 20\n20 PRINT 7;\"a b\"\n");
}

#[test]
fn machines_lists_every_machine_file_and_describes_each() {
    let shop = Workshop::new();
    let list = shop.run("machines");
    let lines = list.exits(0).stdout.lines();
    assert!(lines.clone().all(|line| line.contains("MHz ")), "{list:?}");
    let names: Vec<_> = lines.filter_map(|line| line.split(' ').next()).collect();
    for file in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/machines")).unwrap() {
        let file = file.unwrap().file_name().into_string().unwrap();
        if let Some(name) = file.strip_suffix(".ron") {
            assert!(names.contains(&name), "{name} is not in {names:?}");
            let map = shop.run(&format!("machines {name}"));
            assert!(map.exits(0).stdout.contains("RAM"), "{map:?}");
        }
    }
    let elf = shop.run("machines elf").stdout;
    for fact in ["1802", "1.76 MHz", "$0000-$7FFF", "$8000-$FFFF", "port 4"] {
        assert!(elf.contains(fact), "no {fact} in {elf}");
    }
}

#[test]
fn a_mistyped_machine_gets_a_suggestion() {
    for command in ["run elff", "machines ELF", "rom elff -o x"] {
        Workshop::new().run(command).refuses("did you mean elf?");
    }
}

#[test]
fn a_built_in_machine_is_only_its_file() {
    let file = Workshop::new().run("machines elf --file").stdout;
    let shop = program("10 PRINT 6*7\n").with("mine.ron", file);
    shop.run("run mine.ron p.bas").exits(0).prints("42\n");
}

#[test]
fn a_written_rom_boots() {
    let shop = program("10 PRINT LEN(\"LEVEL 2\")\n");
    shop.run("rom elf -o elf.bin").exits(0).prints("");
    assert_eq!(fs::read(shop.path("elf.bin")).unwrap().len(), 0x8000);
    shop.run("run elf-l1 p.bas").exits(1);
    shop.run("run elf-l1 p.bas --rom elf.bin")
        .exits(0)
        .prints("7\n");
    shop.run("rom elf -o absent/elf.bin")
        .refuses("absent/elf.bin");
}

#[test]
fn asm_assembles_for_each_cpu() {
    for (cpu, source, bytes) in [
        ("6502", " lda #1\n rts\n", &[0xA9, 1, 0x60][..]),
        ("68000", " moveq #1,d0\r\n rts\r\n", &[0x70, 1, 0x4E, 0x75]),
        (
            "1802",
            " org $100\n ldi 1\n org $103\n sep r13",
            &[0xF8, 1, 0xFF, 0xDD],
        ),
    ] {
        let shop = Workshop::new().with("a.asm", source);
        shop.run(&format!("asm --cpu {cpu} a.asm -o a.bin"))
            .exits(0)
            .prints("");
        assert_eq!(fs::read(shop.path("a.bin")).unwrap(), bytes);
    }
}

#[test]
fn asm_writes_a_listing_and_symbols() {
    let shop = Workshop::new().with("a.asm", " cpu 6502\n org $300\nentry: lda #VALUE\n");
    shop.run("asm a.asm -o a.bin -D VALUE=$2A --listing a.lst --symbols a.sym")
        .exits(0);
    assert_eq!(fs::read(shop.path("a.bin")).unwrap(), [0xA9, 0x2A]);
    assert!(shop.read("a.lst").contains("lda #VALUE"));
    let symbols = shop.read("a.sym");
    assert!(
        symbols
            .lines()
            .any(|line| line.contains("entry") && line.contains("300"))
    );
}

#[test]
fn an_assembly_error_has_its_place_and_keeps_the_old_output() {
    let shop = Workshop::new()
        .with("a.asm", " nop\n lda nowhere\n")
        .with("a.bin", "old");
    shop.run("asm --cpu 6502 a.asm -o a.bin")
        .refuses("a.asm:2:6")
        .says("nowhere");
    shop.run("asm --cpu z80 a.asm -o a.bin").refuses("z80");
    shop.run("asm --cpu 6502 b.asm -o a.bin").refuses("b.asm");
    assert_eq!(shop.read("a.bin"), "old");
}

#[test]
fn completions_know_the_options_and_the_machines() {
    let run = Workshop::new().run("completions bash");
    run.exits(0);
    assert!(run.stdout.contains("--screenshot") && run.stdout.contains("tek4054a"));
}
