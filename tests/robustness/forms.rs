//! However a file was saved, it means the same: as a program, on a tape, as a source, as a machine.

use crate::{MACHINES, Workshop, load_from_tape};

/// In each sample, `NOTE` is in a remark and `_` is a blank.
const PROGRAM: &str = "10_REM NOTE\n20_A=7-1\n30_PRINT_\"IT'S\";A*7\n";
const SOURCE: &str = "_cpu_6502_; NOTE\nsix_=_7-1\n_db_\"IT'S\",_'0'+six\n";
const BOARD: &str = "// NOTE\n(version:_1,_about:_\"It's mine\",_cpu:_\"6502\",\nclock-hz:_1000000,\n\
    ram:_[(at:_0,_size:_256)])\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn windows_1252(text: &str) -> Vec<u8> {
    let byte = |character| match character {
        '“' => 0x93,
        '”' => 0x94,
        '’' => 0x92,
        '–' => 0x96,
        _ => u8::try_from(character).unwrap(),
    };
    text.chars().map(byte).collect()
}

/// Each form's name, and the sample in that form.
fn forms(sample: &str) -> Vec<(&'static str, Vec<u8>)> {
    let spaced = |blank| sample.replace('_', blank).replace("clock-hz", "clock_hz");
    let plain = spaced(" ");
    let accented = plain.replace("NOTE", "Déjà vu à L'Haÿ");
    let marked = format!("\u{FEFF}{}", accented.replace('\n', "\r\n"));
    let web = (spaced("\u{A0}").replace("\"I", "“I").replace("\"6", "“6"))
        .replace('"', "”")
        .replace('\'', "’")
        .replace('-', "–");
    let text = [
        ("LF", plain.clone()),
        ("CR LF", plain.replace('\n', "\r\n")),
        ("CR", plain.replace('\n', "\r")),
        (
            "LF, then CR LF",
            plain.replace('\n', "\r\n").replacen('\r', "", 1),
        ),
        ("UTF-8 with a mark", marked.clone()),
        (
            "a Ctrl-Z tail",
            plain.replace('\n', "\r\n") + "\x1A\x1A\x1A",
        ),
        ("no last line end", plain.trim_end().to_owned()),
        (
            "blank lines",
            format!("\n{}", plain.replace('\n', "\n\n \t\n")),
        ),
        (
            "indented lines",
            format!("  {}", plain.replace('\n', "\n\t ")),
        ),
        ("tabs", spaced("\t")),
        ("from a web page", web.clone()),
        ("accents", accented.clone()),
        ("#!", format!("#!/usr/bin/env coldstart\n{plain}")),
        (
            "#! and CR LF",
            format!("#!coldstart\n{plain}").replace('\n', "\r\n"),
        ),
    ];
    let mut forms = Vec::from_iter(text.map(|(name, text)| (name, text.into_bytes())));
    forms.extend([
        ("UTF-16 LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16 BE", utf16(&marked, u16::to_be_bytes)),
        ("Windows-1252 accents", windows_1252(&accented)),
        (
            "Windows-1252 quotes",
            windows_1252(&web.replace('\n', "\r\n")),
        ),
    ]);
    if sample == PROGRAM {
        let reversed = plain.split_inclusive('\n').rev().collect::<String>();
        forms.push(("lines out of order", reversed.into_bytes()));
    }
    forms
}

/// `use_file` must give the same for every form, and that must hold `expected`.
#[track_caller]
fn check(what: &str, sample: &str, expected: &str, use_file: impl Fn(&[u8]) -> String) {
    let forms = forms(sample);
    let reference = use_file(&forms[0].1);
    assert!(reference.contains(expected), "{what}: {reference}");
    for (form, file) in &forms[1..] {
        assert_eq!(use_file(file), reference, "{what}: {form}");
    }
}

#[test]
fn program_files() {
    for machine in MACHINES {
        check(machine, PROGRAM, "42", |file| {
            let shop = Workshop::new().with("old games/MY GAME.BAS", file);
            let run = shop.run(&format!("run {machine} 'old games/MY GAME.BAS'"));
            run.stdout + &run.stderr
        });
    }
}

#[test]
fn load_and_old() {
    for machine in MACHINES {
        check(machine, PROGRAM, "42", |file| {
            let run = load_from_tape(machine, file, "RUN");
            run.stdout + &run.stderr
        });
    }
}

#[test]
fn old_from_the_flash_drive() {
    check("OLD @5:", PROGRAM, "42", |file| {
        let shop = Workshop::new().with(&format!("card/{}", crate::TEK_FILE), file);
        let run = shop.pipe(
            "FIND @5:1\nOLD @5:\nRUN\n",
            "run tek4052a --gpib 5=tape:card",
        );
        run.stdout + &run.stderr
    });
}

#[test]
fn assembly_sources() {
    for source in ["'my code/PART.ASM'", "top.asm"] {
        check(source, SOURCE, "IT'S6", |file| {
            let shop = Workshop::new().with("my code/PART.ASM", file);
            let shop = shop.with("top.asm", " include \"my code/PART.ASM\"\n");
            let run = shop.run(&format!("asm {source} -o out.bin"));
            run.stderr + &std::fs::read_to_string(shop.path("out.bin")).unwrap_or_default()
        });
    }
}

#[test]
fn machine_files() {
    check("machines", BOARD, "It's mine", |file| {
        let shop = Workshop::new().with("my boards/MINE.RON", file);
        let run = shop.run("machines 'my boards/MINE.RON'");
        run.stdout + &run.stderr
    });
}
