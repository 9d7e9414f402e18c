//! A board against its bare CPU crate, on the same instructions of the real ROM.
//!
//! The board starts a program, and its state is copied into flat RAM. Both then run the same
//! stretch, which ends before anything is printed, and must be left with the same RAM.

use std::time::Duration;

use anyhow::{Context, Result, ensure};
use coldstart::{Machine, Stop};
use coldstart_asm::Cpu;
use coldstart_devices::console::Mode;

use crate::bare::{self, Bare, Snapshot, Stretch};
use crate::host::cpu_time;
use crate::programs::Program;

/// The stretch leaves out one part in this many at each end of the run.
const MARGIN: u64 = 20;
const PAGE: u32 = 256;

pub struct Race<'a> {
    machine: &'a str,
    program: &'a Program,
    /// Clocks from typing RUN to the stretch.
    lead_in: u64,
    pub stretch: Stretch,
    /// The best times so far. The 1802 has no crate.
    pub board: Duration,
    pub bare: Option<Duration>,
}

impl<'a> Race<'a> {
    /// Runs the program to find its stretch.
    pub fn new(machine: &'a str, program: &'a Program) -> Result<Self> {
        let mut board = type_run(machine, program)?;
        let began = board.now();
        board.run_until_waiting()?;
        let clocks = board.now() - began;
        let lead_in = clocks / MARGIN;

        let mut board = type_run(machine, program)?;
        board.run(lead_in);
        let (first, mut instructions) = (board.now(), 0);
        while board.now() < began + clocks - lead_in {
            board.step();
            instructions += 1;
        }
        Ok(Self {
            machine,
            program,
            lead_in,
            stretch: Stretch {
                clocks: board.now() - first,
                instructions,
            },
            board: Duration::MAX,
            bare: None,
        })
    }

    pub fn run_once(&mut self) -> Result<()> {
        let place = format!("{} on {}", self.program.name, self.machine);
        let mut board = type_run(self.machine, self.program)?;
        board.run(self.lead_in);
        let bare = bare_copy(&board);

        let (stop, time) = cpu_time(|| board.run(self.stretch.clocks));
        ensure!(stop == Stop::Elapsed, "{place}: {stop}");
        self.board = self.board.min(time);

        if let Some(mut bare) = bare {
            let ((), time) = cpu_time(|| bare.run(self.stretch));
            self.bare = Some(self.bare.map_or(time, |best| best.min(time)));
            let ram = board.description().ram.iter();
            for address in ram.flat_map(|ram| ram.at..ram.at + ram.size) {
                ensure!(
                    board.peek(address) == Some(bare.peek(address)),
                    "{place}: the board and the bare crate differ at ${address:X}"
                );
            }
        }
        Ok(())
    }
}

fn type_run(machine: &str, program: &Program) -> Result<Machine> {
    let mut board = coldstart::boot(machine)?;
    let lines = board.description().listings.read(&program.path)?;
    let fault = board.load_listing(&lines, &mut Vec::new())?;
    (fault.is_none().then_some(()))
        .with_context(|| format!("{machine} cannot load {}", program.path.display()))?;
    board.type_line(b"RUN", Mode::NO_ECHO);
    Ok(board)
}

fn bare_copy(board: &Machine) -> Option<Box<dyn Bare>> {
    match board.description().cpu {
        Cpu::Mos6502 => Some(bare::mos6502(snapshot(board))),
        Cpu::M68000 => Some(bare::m68000(snapshot(board))),
        _ => None,
    }
}

fn snapshot(board: &Machine) -> Snapshot {
    let size = board.description().address_space();
    let mut memory = vec![0; size as usize];
    // On our boards, something answers at the start of every page that is in use.
    let pages = (0..size).step_by(PAGE as usize);
    for page in pages.filter(|&page| board.peek(page).is_some()) {
        for address in page..page + PAGE {
            memory[address as usize] = board.peek(address).unwrap_or(0);
        }
    }
    let registers = board.cpu().registers().into_iter();
    Snapshot {
        memory,
        pc: board.cpu().pc(),
        registers: registers.map(|each| (each.name, each.value)).collect(),
    }
}
