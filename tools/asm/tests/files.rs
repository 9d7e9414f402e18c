//! Includes, options, segments, listings and symbol files.

mod common;

use std::fs;

use coldstart_asm::{Assembly, Cpu, Error, Options, Segment, assemble_file, assemble_str};

#[test]
fn includes_are_relative_to_the_including_file() {
    let folder = tempfile::tempdir().unwrap();
    let paths = ["top.asm", "lib/a.asm", "lib/b.asm"].map(|name| folder.path().join(name));
    fs::create_dir(folder.path().join("lib")).unwrap();
    fs::write(
        &paths[0],
        "\u{FEFF} cpu 1802\r\n include \"lib/a.asm\"\r\n db 3\r\n",
    )
    .unwrap();
    fs::write(&paths[1], " include \"b.asm\"\n include \"b.asm\"\n db 2").unwrap();
    fs::write(&paths[2], b" db 1 ; caf\xE9\n end\n db 9").unwrap();
    let assembly = assemble_file(&paths[0], &Options::default()).unwrap();
    assert_eq!(assembly.cpu, Cpu::Cdp1802);
    assert_eq!(assembly.segments[0].bytes, [1, 1, 2, 3]);
    assert_eq!(assembly.sources, paths);

    fs::write(&paths[2], " include \"a.asm\"").unwrap();
    let message = assemble_file(&paths[0], &Options::default())
        .unwrap_err()
        .to_string();
    assert!(message.contains("limit of 100"), "{message}");
    assert!(message.ends_with(&format!("included at {}:2", paths[0].display())));
    assert!(message.lines().count() < 15, "{message}");
}

#[test]
fn options_come_before_the_first_line() {
    let options = Options {
        cpu: Some(Cpu::Mos6502),
        origin: Some(0x300),
        defines: vec![("N".into(), 7)],
    };
    let source = " db N\n org $10\n db 2\n org $F\n db 1\n cpu 65c02";
    let segment = |address, bytes: &[u8]| Segment {
        address,
        bytes: bytes.to_vec(),
    };
    let assembly = assemble_str("t", source, &options).unwrap();
    assert_eq!(
        assembly.segments,
        [segment(0xF, &[1, 2]), segment(0x300, &[7])]
    );
    assert!(assembly.sources.is_empty());
    for source in [" nop", " db 1"] {
        let error = assemble_str("t", source, &Options::default()).unwrap_err();
        assert!(error.to_string().contains("no CPU is chosen"));
    }
}

#[test]
fn the_listing_shows_addresses_bytes_and_expansions() {
    let source = "N = 2\n org $300\ngo: rept N\n nop\n endr\n db \"0123456789\" ; digits";
    let expected = "\
; test.asm
0002                              1  N = 2
0300                              2   org $300
0300                              3  go: rept N
0300  EA                          4+  nop
0301  EA                          4+  nop
0302  30 31 32 33 34 35 36 37     6   db \"0123456789\" ; digits
030A  38 39
";
    assert_eq!(
        common::assemble("6502", source).unwrap().listing(),
        expected
    );
}

#[test]
fn a_symbol_file_can_be_assembled() {
    let source = "K = -2 | ram 5 | v: | endram | org $300 | go: nop | .on:";
    let file = common::assemble("6502", source).unwrap().symbol_file();
    assert!(file.ends_with("v = $0005 ; ram\ngo = $0300 ; label\ngo.on = $0301 ; label\n"));
    assert_eq!(
        common::bytes("6502", &(file + " dw go.on, K")),
        [1, 3, 0xFE, 0xFF]
    );
}

#[test]
fn results_can_cross_threads() {
    fn shareable<T: Send + Sync>(_: &T) {}
    let result: Result<Assembly, Error> = common::assemble("1802", " idl");
    shareable(&result);
    assert_eq!(result.unwrap().segments[0].bytes, [0]);
}

#[test]
fn the_manuals_examples_assemble() {
    let manual = include_str!("../../../docs/assembler.md");
    let examples = manual
        .split("```asm")
        .skip(1)
        .map(|rest| rest.split("```").next().unwrap());
    let size = |example| {
        assemble_str("manual", example, &Options::default())
            .unwrap()
            .segments[0]
            .bytes
            .len()
    };
    assert_eq!(examples.map(size).collect::<Vec<_>>(), [29, 4, 22]);
}
