//! Every program in `examples/`, and the transcripts in the pages about machine code.

mod support;

use std::fs;
use std::path::{Path, PathBuf};

use libtest_mimic::{Arguments, Trial};

use support::workshop::Workshop;
use support::{manual, process};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const PAGES_WITH_TRANSCRIPTS: [&str; 2] = ["machine-code.md", "monitor.md"];
/// In a transcript, this stands for any text.
const ELLIPSIS: &str = "...";

fn main() {
    let mut trials = Vec::new();
    let is_program = |path: &PathBuf| path.extension().is_some_and(|it| it == "bas");
    for folder in entries(&Path::new(ROOT).join("examples")).filter(|path| path.is_dir()) {
        for program in entries(&folder).filter(is_program) {
            let name = format!("{}/{}", stem(&folder), stem(&program));
            trials.push(trial(name, move || run_example(&program)));
        }
    }
    assert!(!trials.is_empty());
    for page in PAGES_WITH_TRANSCRIPTS {
        let blocks = manual::fenced(page).into_iter();
        let transcripts = blocks.filter(|(language, _)| language == "console");
        for (index, (_, transcript)) in (1..).zip(transcripts) {
            let trial = trial(format!("{page}/{index}"), move || replay(&transcript));
            trials.push(trial.with_ignored_flag(!cfg!(unix)));
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn trial(name: String, test: impl FnOnce() + Send + 'static) -> Trial {
    Trial::test(name, || {
        test();
        Ok(())
    })
}

/// `examples/README.md` says what the files beside a program mean.
fn run_example(program: &Path) {
    let (folder, name) = (program.parent().unwrap(), stem(program));
    let beside = |extension| fs::read_to_string(program.with_extension(extension)).ok();
    let copy = Workshop::new().with_copy("", folder);
    let log = copy.path(&format!("{name}.log"));
    if log.exists() {
        fs::remove_file(&log).unwrap();
    }

    let mut command = process::coldstart(&copy.path(""));
    command.args(["run", stem(folder), &format!("{name}.bas")]);
    if beside("asm").is_some() {
        command.args(["--load", &format!("{name}.asm")]);
    }
    command.args(shlex::split(&beside("args").unwrap_or_default()).unwrap());
    let input = beside("in").unwrap_or_default();
    let output = process::finish(command.spawn().unwrap(), input.as_bytes());

    assert!(output.status.success(), "{output:?}");
    let printed = String::from_utf8_lossy(&output.stdout);
    assert_eq!(printed, beside("out").unwrap_or_default());
    if let Some(expected) = beside("log") {
        assert_eq!(fs::read_to_string(log).unwrap(), expected);
    }
    let index = fs::read_to_string(folder.with_file_name("README.md")).unwrap();
    let is_listed = index.contains(&format!("{}/{name}", stem(folder)));
    assert!(is_listed, "examples/README.md does not list it");
}

/// Gives each `$` line to a shell, with the `monitor>` lines after it as its input.
fn replay(transcript: &str) {
    let copy = Workshop::new().with_copy("examples", "examples");
    for step in format!("\n{transcript}").split("\n$ ").skip(1) {
        let (line, expected) = step.split_once('\n').unwrap_or((step, ""));
        let typed = (expected.lines()).filter_map(|line| line.strip_prefix("monitor> "));
        let typed: String = typed.map(|line| format!("{line}\n")).collect();
        let binary = shlex::try_quote(env!("CARGO_BIN_EXE_coldstart")).unwrap();
        let script = format!("exec 2>&1; {}", line.replace("coldstart", &binary));
        let shell = process::command("sh", &copy.path(""))
            .args(["-c", &script])
            .spawn();
        let output = process::finish(shell.unwrap(), typed.as_bytes());

        let printed = String::from_utf8(output.stdout).unwrap();
        let printed = Vec::from_iter(printed.lines().map(str::trim_end)).join("\n");
        let is_right = output.status.success() && matches(expected.trim_end(), &printed);
        assert!(is_right, "$ {line}\n{printed}");
    }
}

fn matches(pattern: &str, text: &str) -> bool {
    let pieces: Vec<_> = pattern.split(ELLIPSIS).collect();
    let [first, middle @ .., last] = &pieces[..] else {
        return pattern == text;
    };
    let mut rest = text.strip_prefix(first);
    for piece in middle {
        rest = rest.and_then(|rest| Some(rest.split_once(piece)?.1));
    }
    rest.is_some_and(|rest| rest.ends_with(last))
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(folder).unwrap();
    entries.map(|entry| entry.unwrap().path())
}

fn stem(path: &Path) -> &str {
    path.file_stem().unwrap().to_str().unwrap()
}
