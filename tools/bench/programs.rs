//! The benchmark programs, and what the original interpreters make of them.
//!
//! `programs/MACHINE/original.tsv` lists them. A listing in that folder takes the place of the
//! one in `programs/`, where the dialect calls for it.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

/// A machine for each interpreter.
pub const MACHINES: [&str; 4] = ["elf", "vintage", "ehbasic", "tek4052a"];

pub struct Program {
    pub name: String,
    pub path: PathBuf,
    pub original_clocks: u64,
    /// What the original prints.
    pub output: String,
}

pub fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tools/bench/programs")
}

pub fn of(machine: &str) -> Result<Vec<Program>> {
    let own = folder().join(machine);
    let table = own.join("original.tsv");
    let rows = fs::read_to_string(&table).with_context(|| table.display().to_string())?;
    let program = |row: &str| {
        let [name, clocks, output] = Vec::from_iter(row.split('\t'))[..] else {
            bail!("{}: not three columns: {row}", table.display());
        };
        let file = format!("{name}.bas");
        let special = Some(own.join(&file)).filter(|path| path.exists());
        Ok(Program {
            name: name.to_owned(),
            path: special.unwrap_or_else(|| folder().join(&file)),
            original_clocks: clocks.parse()?,
            output: output.to_owned(),
        })
    };
    rows.lines().skip(1).map(program).collect()
}
