//! Makes a test, named `MACHINE/file/case`, of every case in `tests/cases/MACHINE/*.cases`.
//! `tests/cases/README.md` describes the format.

#[path = "../support/mod.rs"]
mod support;

mod case;
mod picture;
mod play;
mod screen;
mod self_check;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use libtest_mimic::{Arguments, Trial};

use play::play;

fn main() -> ExitCode {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
    let files = entries(&root)
        .into_iter()
        .filter(|path| path.is_dir())
        .flat_map(|machine| entries(&machine))
        .filter(|path| path.extension().is_some_and(|end| end == "cases"));
    let trials = files.flat_map(|file| trials(&file));
    let trials = self_check::trials().into_iter().chain(trials).collect();
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

/// A file that cannot be parsed becomes one failing test.
fn trials(file: &Path) -> Vec<Trial> {
    let stem = |path: &Path| path.file_stem().unwrap().to_string_lossy().into_owned();
    let machine = stem(file.parent().unwrap());
    let prefix = format!("{machine}/{}", stem(file));
    let text = fs::read_to_string(file).map_err(|error| error.to_string());
    match text.and_then(|text| case::parse(&text)) {
        Ok(cases) => cases
            .into_iter()
            .map(|case| {
                let machine = machine.clone();
                let name = format!("{prefix}/{}", case.name);
                Trial::test(name, move || play(&machine, &case))
            })
            .collect(),
        Err(problem) => vec![Trial::test(prefix, move || Err(problem.into()))],
    }
}
