//! `--load` and `--rom`, with every kind of image.

use crate::{Workshop, program};

/// Doubles its argument's low byte.
const SOURCE: &str = "double: glo rf\n shl\n plo rf\n sep rd\n";
const BINARY: [u8; 4] = [0x8F, 0xFE, 0xAF, 0xDD];
const INTEL_HEX: &str = ":046000008FFEAFDD83\n:00000001FF\n";
const S_RECORDS: &str = "S0030000FC\nS10760008FFEAFDD7F\nS90360009C\n";

fn caller() -> Workshop {
    program("10 PRINT USR(24576,21)\n")
}

#[test]
fn every_kind_of_image_loads_whatever_its_name() {
    let placed = format!(" org $6000\n{SOURCE}");
    let from_cpm = format!("{}\x1A\x1A\x1A", S_RECORDS.replace('\n', "\r\n"));
    let from_paper_tape = format!("\0\0\0\0{INTEL_HEX}\0\0");
    let images: [(&str, &str, &[u8]); 12] = [
        ("d.asm", "", placed.as_bytes()),
        ("d.asm", "@0x6000", placed.as_bytes()),
        ("d.asm", "@24576", SOURCE.as_bytes()),
        ("d.txt", "", placed.as_bytes()),
        ("d.bin", "@$6000", &BINARY),
        ("d.hex", "@$6000", &BINARY),
        ("d", "@$6000", &BINARY),
        ("d.hex", "", INTEL_HEX.as_bytes()),
        ("d.bin", "", INTEL_HEX.as_bytes()),
        ("d.ptp", "", from_paper_tape.as_bytes()),
        ("d.s", "", S_RECORDS.as_bytes()),
        ("D.HEX", "", from_cpm.as_bytes()),
    ];
    for (name, address, contents) in images {
        let shop = caller().with(name, contents);
        let run = shop.run(&format!("run elf p.bas --load {name}{address}"));
        run.exits(0).prints("42\n");
    }
}

#[test]
fn an_address_moves_records() {
    let shop = Workshop::new().with("d.hex", INTEL_HEX);
    let run = shop.pipe(
        "PRINT USR(20480,21);PEEK(24576)\n",
        "run elf --load d.hex@0x5000",
    );
    run.exits(0).ends_with("\n420\n\n>");
}

#[test]
fn an_image_goes_in_after_the_rom_has_cleared_its_ram() {
    let rom = " org $F000
reset:  lda #0\n sta $0300
.wait:  lda $A000\n lsr\n bcc .wait
        lda $A001\n lda $0300\n sta $A001\n jmp .wait
        org $FFFC\n dw reset\n";
    let board = r#"(version: 1, cpu: "6502", clock_hz: 1000000, ram: [(at: 0, size: 0x1000)],
        rom: [(at: 0xF000, size: 0x1000, image: "rom.asm")],
        devices: [(device: Acia6850, at: Memory(0xA000))])"#;
    let shop = Workshop::new().with("b.ron", board).with("rom.asm", rom);
    let shop = shop.with("letter.bin", "K");
    let run = shop.pipe("\n", "run b.ron --load letter.bin@0x300");
    run.exits(0).prints("K");
}

#[test]
fn a_machine_can_start_in_an_image_and_then_needs_no_rom() {
    let board = r#"(version: 1, cpu: "68000", clock_hz: 8000000, ram: [(at: 0, size: 0x1000)],
        rom: [(at: 0x8000, size: 0x100)], needs_rom: "a monitor",
        devices: [(device: Acia6850, at: Memory(0x10040), stride: 2)])"#;
    let code = " org $900\n move.b #'K',$10042\nwait: tst.b $10040\n bra wait\n";
    let shop = Workshop::new().with("b.ron", board).with("k.asm", code);
    shop.run("run b.ron --load k.asm").refuses("a monitor");
    shop.run("run b.ron --load k.asm --start 0x900")
        .exits(0)
        .prints("K");
}

#[test]
fn a_bad_image_is_refused_by_name_and_place() {
    let wrong_sum = INTEL_HEX.replace("83", "84");
    let wide_character = format!("{S_RECORDS}S1é7\n");
    let run_together = S_RECORDS.replace("7F\n", "7F");
    for (argument, contents, message) in [
        ("d.bin@0x7FFE", "1234", "d.bin: $8000 is outside the RAM"),
        ("d.bin@0xFFFFFFFF", "1", "d.bin: $FFFFFFFF is outside"),
        ("d.bin@0xFFFFFFFF", "12", "d.bin: from $FFFFFFFF it would"),
        ("d.bin", "1234", "d.bin: a binary needs an address"),
        ("d.bin@0", "", "d.bin: there are no bytes"),
        ("d.asm", SOURCE, "d.asm: the source needs an org"),
        ("d.asm@5", " org 9\n nop\n", "at $0009, and not at $0005"),
        ("d.asm", " org $6000\n lda #1\n", "d.asm:2"),
        ("d.asm", " cpu 6502\n", "d.asm:1"),
        ("d.hex", &wrong_sum, "d.hex:1: a bad Intel HEX record"),
        ("d.hex", &INTEL_HEX[..20], "d.hex: cut short"),
        ("d.hex", "\nhello\n", "d.hex:2: neither"),
        ("d.s19", &wide_character, "d.s19:4: a bad S-record"),
        ("d.s19", &run_together, "d.s19:2: a bad S-record"),
    ] {
        let name = argument.split('@').next().unwrap();
        let shop = caller().with(name, contents);
        shop.run(&format!("run elf p.bas --load {argument}"))
            .refuses(message);
    }
}

#[test]
fn a_binary_rom_may_be_padded_from_address_0() {
    let shop = program("10 PRINT LEN(\"LEVEL 2\")\n");
    shop.run("rom elf -o elf.bin").exits(0);
    let rom = std::fs::read(shop.path("elf.bin")).unwrap();
    let shop = shop.with("padded.bin", [vec![0; 0x8000], rom].concat());
    shop.run("run elf-l1 p.bas --rom padded.bin@0")
        .exits(0)
        .prints("7\n");
}

#[test]
fn a_rom_boots_from_records_by_option_and_from_a_machine_file() {
    let shop = program("10 PRINT LEN(\"LEVEL 2\")\n");
    for name in ["elf.hex", "elf.s19", "elf.bin"] {
        shop.run(&format!("rom elf -o {name}")).exits(0);
    }
    assert!(shop.read("elf.hex").starts_with(":10800000"));
    let rom = std::fs::read(shop.path("elf.bin")).unwrap();
    let for_eprom = coldstart::Image::from_bytes("", 0, rom).to_intel_hex();
    let mut shop = shop.with("eprom.hex", for_eprom);
    let file = shop.run("machines elf --file").stdout;
    for name in ["elf.hex", "elf.s19", "eprom.hex"] {
        shop = shop.with("b.ron", file.replace("builtin:elf", name));
        for machine in ["b.ron", &format!("elf-l1 --rom {name}")] {
            let run = shop.run(&format!("run {machine} p.bas"));
            run.exits(0).prints("7\n");
        }
    }
}

#[test]
fn asm_writes_the_format_that_the_name_asks_for() {
    let shop = Workshop::new().with("d.asm", format!(" cpu 1802\n org $6000\n{SOURCE}"));
    for (output, name, text) in [
        ("d.hex", "d.hex", INTEL_HEX),
        ("D.S19", "D.S19", S_RECORDS),
        ("d --format hex", "d", INTEL_HEX),
    ] {
        shop.run(&format!("asm d.asm -o {output}")).exits(0);
        assert_eq!(shop.read(name), text);
    }
}

#[test]
fn records_of_every_width_give_back_the_bytes_that_were_written() {
    use coldstart::{Image, Placement};
    use coldstart_asm::Cpu::M68000;

    for origin in ["0", "$FFF3", "$FFFFF3", "$FFFFFF00"] {
        let source =
            format!(" cpu 68000\n org {origin}\n rept 40,i\n db i\n endr\n org *+9\n db 7");
        let shop = Workshop::new().with("a.asm", source);
        let read = |name| Image::read(&shop.path(name), M68000, Placement::Own).unwrap();
        for name in ["a.hex", "a.srec"] {
            shop.run(&format!("asm a.asm -o {name}")).exits(0);
            assert_eq!(read(name).segments, read("a.asm").segments, "{origin}");
        }
    }
}

#[test]
fn a_basic_loader_puts_every_segment_in_place() {
    let loaders = [
        ("elf", "1802", 0x6000, "data"),
        ("elf-l1", "1802", 0x6000, "pokes"),
        ("vintage", "6502", 0x300, "data"),
        ("ehbasic", "68000", 0xF0000, "data"),
        ("tek4052a", "68000", 0xF0000, "tek-data"),
    ];
    for (machine, cpu, at, format) in loaders {
        let source = format!(" org {at}\n rept 30,i\n db 255-i\n endr\n org {at}+99\n db 0,1");
        let shop = Workshop::new().with("a.asm", source);
        let arguments = format!("--cpu {cpu} --format {format} --first-line 32700");
        shop.run(&format!("asm a.asm -o a.bas {arguments}"))
            .exits(0);
        let loader = shop.read("a.bas");
        assert!(loader.lines().all(|line| line.len() <= 72), "{loader}");

        let mut machine = coldstart::boot(machine).unwrap();
        for line in loader.lines().chain(["RUN"]) {
            machine.enter(line).unwrap();
        }
        let bytes = [0, 11, 12, 29, 30, 100].map(|offset| machine.peek(at + offset).unwrap());
        assert_eq!(bytes, [255, 244, 243, 226, 0, 1], "{loader}");
    }
    let shop = Workshop::new().with("a.asm", " cpu 6502\n ds 999");
    shop.run("asm a.asm -o a.bas --first-line 32700")
        .refuses("would pass line 32767");
}
