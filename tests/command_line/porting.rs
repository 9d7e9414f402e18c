//! The worked examples of `docs/boards.md`.

use std::fs;
use std::path::Path;

use crate::Workshop;
use crate::support::manual::blocks;

/// Assembly source without its comments and alignment.
fn bare<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    let bare_line = |line: &str| {
        let indent = if line.starts_with(' ') { " " } else { "" };
        let words = line.split_whitespace().take_while(|word| *word != ";");
        format!("{indent}{}\n", Vec::from_iter(words).join(" "))
    };
    lines.map(bare_line).collect()
}

/// Replaces each run of `-` lines with the `+` lines that follow it, wherever it occurs.
fn patch(file: &Path, changes: &[&str]) {
    let mut source = bare(fs::read_to_string(file).unwrap().lines());
    for change in changes.chunk_by(|a, b| !(a.starts_with('+') && b.starts_with('-'))) {
        let side = |sign| bare(change.iter().filter_map(|line| line.strip_prefix(sign)));
        let (old, new) = (side('-'), side('+'));
        assert!(source.contains(&old), "docs/boards.md is stale: {old}");
        source = source.replace(&old, &new);
    }
    fs::write(file, source).unwrap();
}

#[test]
fn vintage_basic_moves_to_ben_eaters_board() {
    let shop = Workshop::new()
        .with_copy("basic-asm", "basic-asm")
        .with_copy("roms-src", "roms-src")
        .with_copy("roms-src/eater", "roms-src/vintage");
    let folder = shop.path("roms-src/eater");
    let [diff] = blocks("boards.md", "diff");
    for section in diff.split("--- ").skip(1) {
        let lines = Vec::from_iter(section.lines());
        let name = lines[0].split(',').next().unwrap();
        patch(&folder.join(name), &lines[1..]);
    }
    let image = "rom eater --rom roms-src/eater/vintage.rom.asm -o eeprom.bin";
    shop.run(image).exits(0);
    let input = "10 FOR I=1 TO 5000\n20 NEXT\n30 INPUT A\n40 PRINT A*2\nRUN\n21\nPRINT 7*7\n";
    let run = shop.pipe(input, "run eater --rom eeprom.bin --max-clocks 100000000");
    let screen = &run.exits(0).stdout;
    assert!(screen.contains("? 21\n 42 \n"), "{screen}");
    assert!(screen.contains("PRINT 7*7\n 49 \n"), "{screen}");
}

#[test]
fn the_pico_elf_has_an_upside_down_line_on_ef2() {
    let [board] = blocks("boards.md", "ron");
    let rom = include_str!("roms/elf2k.asm")
        .replace("$3E", "$3D")
        .replace("$36", "$35");
    let shop = Workshop::new()
        .with("pico.ron", board)
        .with("rom.asm", format!("INVERTED equ 1\n{rom}"));
    let run = shop.pipe("HELLO\n", "run pico.ron --rom rom.asm");
    run.exits(0).prints("HELLO\n");
}
