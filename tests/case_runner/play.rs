//! Plays one case against the built `coldstart`.

use std::fs;
use std::path::Path;

use libtest_mimic::Failed;

use super::case::Case;
use super::picture;
use super::screen::{self, to_bytes, to_text};
use crate::support::process;

const PROGRAM_FILE: &str = "program.bas";
const VECTORS_FILE: &str = "vectors.csv";

pub fn play(machine: &str, case: &Case) -> Result<(), Failed> {
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    let mut command = process::coldstart(folder);
    command.args(["run", machine]);

    let program = case.section("program");
    if let Some(program) = &program {
        fs::write(folder.join(PROGRAM_FILE), to_bytes(program))?;
        command.arg(PROGRAM_FILE);
    }
    command.args(&case.args);
    if case.section("vectors").is_some() {
        command.args(["--vectors", VECTORS_FILE]);
    }
    for (name, text) in case.files("given") {
        let path = folder.join(name);
        fs::create_dir_all(path.parent().unwrap())?;
        fs::write(path, to_bytes(&text))?;
    }

    let echoes = program.is_none();
    let screen = case.section("screen").ok_or("the case has no screen")?;
    let (typed, expected) = screen::split_typing(&screen, echoes);
    let keys: String = typed.iter().flat_map(|line| [line, "\n"]).collect();
    let output = process::finish(command.spawn()?, &to_bytes(&keys));

    let shown = visible(&to_text(&output.stdout));
    let first_echo = typed.first().filter(|_| echoes);
    let banner = first_echo.and_then(|line| shown.find(line)).unwrap_or(0);
    let tolerance = tolerance(machine, case);
    let mut problems = Vec::new();
    problems.extend(screen::difference(
        &visible(&expected),
        &shown[banner..],
        tolerance,
    ));
    let status_passes = match case.exit {
        Some(status) => output.status.code() == Some(status),
        None => matches!(output.status.code(), Some(0 | 1)),
    };
    if !status_passes {
        let stderr = String::from_utf8_lossy(&output.stderr);
        problems.push(format!("{}: {stderr}", output.status));
    }
    problems.extend(file_problems(case, folder));
    if problems.is_empty() {
        Ok(())
    } else {
        Err(problems.join("\n").into())
    }
}

fn visible(screen: &str) -> String {
    screen.replace("‹0D›", "").replace("‹00›", "")
}

fn tolerance(machine: &str, case: &Case) -> Option<f64> {
    let relative = if machine.starts_with("tek") {
        1e-10
    } else {
        1e-5
    };
    case.loose.then_some(relative)
}

fn file_problems(case: &Case, folder: &Path) -> Vec<String> {
    let mut problems = Vec::new();
    let mut check = |name: &str, difference: &dyn Fn(&[u8]) -> Option<String>| {
        let problem = match fs::read(folder.join(name)) {
            Ok(bytes) => difference(&bytes),
            Err(error) => Some(error.to_string()),
        };
        problems.extend(problem.map(|problem| format!("{name}: {problem}")));
    };
    for (name, expected) in case.files("file") {
        check(name, &|file| {
            screen::difference(&expected, &to_text(file), None)
        });
    }
    if let Some(expected) = case.section("vectors") {
        check(VECTORS_FILE, &|file| {
            picture::difference(&expected, &String::from_utf8_lossy(file))
        });
    }
    problems
}
