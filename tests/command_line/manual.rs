//! The manual's links, its list of options, and the examples that belong to no other test program.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::manual::{blocks, page};
use crate::{Workshop, program};

const FOLDERS_WITH_PAGES: [&str; 5] = ["basic-asm", "docs", "examples", "roms-src", "tests"];

fn pages_in(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => Vec::from_iter(entries.flat_map(|entry| pages_in(entry.unwrap().path()))),
        Err(_) if path.extension().is_some_and(|it| it == "md") => vec![path],
        Err(_) => Vec::new(),
    }
}

fn has_heading(page: &Path, anchor: &str) -> bool {
    let anchor_of = |heading: &str| {
        let words = heading.trim_start_matches(['#', ' ']).to_lowercase();
        let words = words.replace(|c: char| c.is_ascii_punctuation() && c != '-', "");
        words.replace(' ', "-")
    };
    let text = fs::read_to_string(page).unwrap();
    (text.lines()).any(|line| line.starts_with('#') && anchor_of(line) == anchor)
}

#[test]
fn every_link_leads_somewhere() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = FOLDERS_WITH_PAGES.map(|folder| pages_in(root.join(folder)));
    for page in pages.concat().into_iter().chain([root.join("README.md")]) {
        let text = fs::read_to_string(&page).unwrap();
        let links = text.split("](").skip(1);
        let links = links.map(|rest| rest.split_once(')').unwrap().0);
        for link in links.filter(|link| !link.contains("://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = match file {
                "" => page.clone(),
                file => page.with_file_name(file),
            };
            let is_there = target.exists() && (anchor.is_empty() || has_heading(&target, anchor));
            assert!(is_there, "{}: {link}", page.display());
        }
    }
}

#[test]
fn every_option_of_run_is_described() {
    let (help, page) = (Workshop::new().run("run --help"), page("command-line.md"));
    let words = help.exits(0).stdout.split_whitespace();
    for option in words.filter(|word| word.starts_with("--") && *word != "--help") {
        let has = |end| page.contains(&format!("`{option}{end}"));
        assert!(has('`') || has(' '), "{option}");
    }
}

#[test]
fn the_elfs_first_session_goes_as_shown() {
    let [session] = blocks("elf.md", "text");
    let typed = session.lines().filter_map(|line| line.strip_prefix('>'));
    let typed: String = typed.map(|line| format!("{line}\n")).collect();
    let run = Workshop::new().pipe(&typed, "run elf");
    assert!(run.exits(0).stdout.contains(session.trim_end()), "{run:#?}");
}

#[test]
fn the_elfs_routine_in_a_string_runs_and_is_saved_as_shown() {
    let [listing, saved_line] = blocks("elf.md", "basic");
    let shop = program(listing);
    let run = shop.run("run elf p.bas --panel-log panel.txt");
    run.exits(0).prints("42\n");
    assert_eq!(shop.read("panel.txt"), "DISPLAY 15\n");

    let typed = "30\n40\nSAVE \"SHORT\"\n";
    shop.pipe(typed, "run elf p.bas -i").exits(0);
    assert!(shop.read("SHORT.bas").starts_with(&saved_line));
    shop.run("run elf SHORT.bas").exits(0).prints("42\n");
}

#[test]
fn the_bios_greets_from_usr() {
    let [routine] = blocks("elf-bios.md", "asm");
    let shop = program("10 X=USR(24576)\n").with("hello.asm", routine);
    let run = shop.run("run elf p.bas --load hello.asm");
    run.exits(0).prints("HELLO\n");
}

#[test]
fn the_sample_machine_file_boots_its_rom() {
    let [board] = blocks("machine-files.md", "ron");
    let [rom] = blocks("machine-files.md", "asm");
    let shop = Workshop::new()
        .with("board.ron", board)
        .with("echo.asm", rom);
    shop.run("machines board.ron").exits(0);
    shop.pipe("HELLO\n", "run board.ron")
        .exits(0)
        .prints("HELLO\n");
}
