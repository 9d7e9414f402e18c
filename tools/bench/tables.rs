//! The figures as the Markdown tables of `docs/performance.md`.

use std::time::Duration;

use crate::process::Runs;
use crate::programs::Program;
use crate::race::Race;

/// One interpreter's programs, and how each of them ran.
pub struct Suite<'a> {
    pub machine: &'a str,
    pub programs: Vec<Program>,
    pub runs: Vec<Runs>,
}

impl Suite<'_> {
    fn ratios(&self) -> Vec<f64> {
        let pairs = self.programs.iter().zip(&self.runs);
        Vec::from_iter(
            pairs.map(|(program, run)| program.original_clocks as f64 / run.clocks as f64),
        )
    }
}

pub fn interpreters(suites: &[Suite]) {
    let machines = Vec::from_iter(suites.iter().map(|suite| format!("`{}`", suite.machine)));
    heading(&["program", &machines.join(" | ")], suites.len());
    let across = |title: &str, cell: &dyn Fn(&Suite) -> String| {
        row(title, &Vec::from_iter(suites.iter().map(cell)));
    };
    for (index, program) in suites[0].programs.iter().enumerate() {
        across(&program.name, &|suite| {
            format!("{:.1}", suite.ratios()[index])
        });
    }
    across("**geometric mean**", &|suite| {
        let logs = suite.ratios().into_iter().map(f64::ln);
        format!(
            "**{:.1}**",
            (logs.sum::<f64>() / suite.runs.len() as f64).exp()
        )
    });
    across("all ten: the original's clocks", &|suite| {
        millions(suite.programs.iter().map(|each| each.original_clocks).sum())
    });
    across("all ten: our clocks", &|suite| {
        millions(suite.runs.iter().map(|run| run.clocks).sum())
    });
    across("all ten: wall time", &|suite| {
        milliseconds(suite.runs.iter().map(|run| run.wall_time).sum())
    });
    across("peak memory", &|suite| {
        megabytes(suite.runs.iter().filter_map(|run| run.peak_bytes).max())
    });
}

pub fn boards(boards: &[(&str, Vec<Race>)]) {
    heading(
        &["machine", "board", "bare crate", "board against crate"],
        3,
    );
    for (machine, races) in boards {
        let clocks: u64 = races.iter().map(|race| race.stretch.clocks).sum();
        let megahertz = |time: Duration| clocks as f64 / time.as_secs_f64() / 1e6;
        let board = megahertz(races.iter().map(|race| race.board).sum());
        let bare: Option<Duration> = races.iter().map(|race| race.bare).sum();
        let against_crate = |cell: &dyn Fn(f64) -> String| bare.map(megahertz).map(cell);
        let cells = [
            Some(format!("{board:.0} MHz")),
            against_crate(&|bare| format!("{bare:.0} MHz")),
            against_crate(&|bare| format!("{:+.0}%", (board / bare - 1.0) * 100.0)),
        ];
        row(
            &format!("`{machine}`"),
            &cells.map(Option::unwrap_or_default),
        );
    }
}

pub fn starts(starts: &[(&str, &str, Runs)]) {
    heading(&["machine", "program", "wall time", "peak memory"], 3);
    for (machine, program, runs) in starts {
        let cells = [
            program.to_string(),
            milliseconds(runs.wall_time),
            megabytes(runs.peak_bytes),
        ];
        row(&format!("`{machine}`"), &cells);
    }
}

fn heading(titles: &[&str], figures: usize) {
    println!("\n| {} |", titles.join(" | "));
    println!("| --- |{}", " ---: |".repeat(figures));
}

fn row(title: &str, cells: &[String]) {
    println!("| {title} | {} |", cells.join(" | "));
}

fn millions(clocks: u64) -> String {
    format!("{:.0} M", clocks as f64 / 1e6)
}

fn milliseconds(time: Duration) -> String {
    let milliseconds = time.as_secs_f64() * 1e3;
    format!("{milliseconds:.*} ms", usize::from(milliseconds < 100.0))
}

fn megabytes(bytes: Option<u64>) -> String {
    bytes.map_or_else(String::new, |bytes| format!("{:.1} MB", bytes as f64 / 1e6))
}
