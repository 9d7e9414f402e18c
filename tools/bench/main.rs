//! Prints the tables of `docs/performance.md`, which explains the method.

mod bare;
mod host;
mod process;
mod programs;
mod race;
mod tables;

use std::path::PathBuf;

use anyhow::Result;
use clap::Parser;

use process::{Coldstart, Expect, Runs};
use programs::MACHINES;
use race::Race;
use tables::Suite;

/// Every built-in machine that has a BASIC of ours.
const WITH_BASIC: [&str; 6] = [
    "elf", "elf-l1", "vintage", "ehbasic", "tek4052a", "tek4054a",
];

/// Measures coldstart's interpreters and boards, and prints the figures as Markdown
#[derive(Parser)]
struct Args {
    /// Also time this listing of Super Star Trek to its first question; may be repeated
    #[arg(long, value_name = "MACHINE=FILE", value_parser = machine_and_file)]
    trek: Vec<(String, PathBuf)>,
    /// Take the best of this many runs
    #[arg(long, value_name = "N", default_value_t = 7, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
    /// `cargo bench` passes this; an unoptimised `cargo test --benches` does not
    #[arg(long, hide = true)]
    bench: bool,
}

fn machine_and_file(text: &str) -> Result<(String, PathBuf), &'static str> {
    let (machine, file) =
        (text.split_once('=')).ok_or("name the machine, as in vintage=trek.bas")?;
    Ok((machine.to_owned(), file.into()))
}

fn main() -> Result<()> {
    let args = Args::parse();
    if !args.bench {
        return Ok(());
    }
    let coldstart = Coldstart {
        rounds: args.rounds,
    };
    // The races come last: Linux counts the memory that this process has used in a child's peak.
    let starts = starts(&coldstart, &args.trek)?;
    let suites = MACHINES.iter().map(|machine| suite(&coldstart, machine));
    let suites = suites.collect::<Result<Vec<_>>>()?;
    tables::interpreters(&suites);
    tables::boards(&races(&suites, args.rounds)?);
    tables::starts(&starts);
    Ok(())
}

fn starts<'a>(
    coldstart: &Coldstart,
    treks: &'a [(String, PathBuf)],
) -> Result<Vec<(&'a str, &'a str, Runs)>> {
    let one_line = programs::folder().join("one-line.bas");
    let mut starts = Vec::new();
    for machine in WITH_BASIC {
        let runs = coldstart.measure(machine, &one_line, Expect::Output("42"))?;
        starts.push((machine, "one line", runs));
    }
    for (machine, file) in treks {
        let runs = coldstart.measure(machine, file, Expect::Question("COMMAND?"))?;
        starts.push((machine, "Super Star Trek", runs));
    }
    Ok(starts)
}

fn suite<'a>(coldstart: &Coldstart, machine: &'a str) -> Result<Suite<'a>> {
    let programs = programs::of(machine)?;
    let runs = (programs.iter())
        .map(|program| coldstart.measure(machine, &program.path, Expect::Output(&program.output)));
    Ok(Suite {
        machine,
        runs: runs.collect::<Result<_>>()?,
        programs,
    })
}

/// A round runs every race once, so that a busy spell on the host spoils no race's every run.
fn races<'a>(suites: &'a [Suite], rounds: u32) -> Result<Vec<(&'a str, Vec<Race<'a>>)>> {
    let mut boards = Vec::new();
    for suite in suites {
        let races = (suite.programs.iter()).map(|program| Race::new(suite.machine, program));
        boards.push((suite.machine, races.collect::<Result<Vec<_>>>()?));
    }
    for _ in 0..rounds {
        for race in boards.iter_mut().flat_map(|(_, races)| races) {
            race.run_once()?;
        }
    }
    Ok(boards)
}
