//! The `coldstart` command, timed from outside as its user would.

use std::io::{self, Read};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};

use crate::host;

/// Far more than any of the programs needs.
const MAX_CLOCKS: &str = "2000000000";
/// The status of a program whose input runs out.
const FAILED: i32 = 1;

/// How a run must end to be counted.
#[derive(Clone, Copy)]
pub enum Expect<'a> {
    Output(&'a str),
    /// The program asks this, and gets no answer.
    Question(&'a str),
}

/// The best time and the worst memory of several runs.
pub struct Runs {
    pub clocks: u64,
    pub wall_time: Duration,
    pub peak_bytes: Option<u64>,
}

pub struct Coldstart {
    pub rounds: u32,
}

impl Coldstart {
    pub fn measure(&self, machine: &str, program: &Path, expect: Expect) -> Result<Runs> {
        let run = || {
            self.run(machine, program, expect)
                .with_context(|| format!("{} on {machine}", program.display()))
        };
        let mut runs = run()?;
        for _ in 1..self.rounds {
            let next = run()?;
            runs.wall_time = runs.wall_time.min(next.wall_time);
            runs.peak_bytes = runs.peak_bytes.max(next.peak_bytes);
        }
        Ok(runs)
    }

    fn run(&self, machine: &str, program: &Path, expect: Expect) -> Result<Runs> {
        let began = Instant::now();
        let mut child = Command::new(env!("CARGO_BIN_EXE_coldstart"))
            .args(["run", "--stats", "--max-clocks", MAX_CLOCKS, machine])
            .arg(program)
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()?;
        let output = read_all(child.stdout.take())?;
        let messages = read_all(child.stderr.take())?;
        let (status, peak_bytes) = host::wait(child)?;
        let wall_time = began.elapsed();

        let is_right = match expect {
            Expect::Output(expected) => status.success() && output.trim() == expected,
            Expect::Question(text) => status.code() == Some(FAILED) && output.contains(text),
        };
        ensure!(is_right, "the run went wrong:\n{output}{messages}");
        let mut lines = messages.lines();
        let clocks = lines.find_map(|line| line.strip_prefix("run-clocks: "));
        Ok(Runs {
            clocks: clocks.context("--stats gave no run-clocks")?.parse()?,
            wall_time,
            peak_bytes,
        })
    }
}

fn read_all(pipe: Option<impl Read>) -> io::Result<String> {
    let mut bytes = Vec::new();
    pipe.expect("it was piped").read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
