//! The `coldstart` command: all that touches a terminal, a window or a sound card.

mod attachment;
mod basic_loader;
mod boot;
mod cli;
mod commands;
mod elf;
mod ending;
mod link;
mod load;
mod monitor;
mod outlet;
mod pace;
mod peripherals;
mod screen;
mod session;
mod show;
mod signals;
mod sound;
mod tape;
mod tek;
mod terminal;
mod values;
mod watch;

use std::io::ErrorKind;
use std::process::ExitCode;

use clap::Parser;
use coldstart_machine::Catalog;

use cli::{Cli, Command};
use ending::Ending;

/// The exit status for a fault of the call or of a file.
const FAULT: u8 = 2;

/// Does what the process's arguments say, with the machines and ROMs of `catalog`.
pub fn main(catalog: Catalog) -> ExitCode {
    let result = match Cli::parse().command {
        Command::Run(args) => commands::run::run(&args, catalog),
        Command::List(args) => commands::list::list(&args, catalog),
        Command::Asm(args) => commands::asm::asm(&args),
        Command::Machines(args) => commands::machines::machines(&args, catalog),
        Command::Rom(args) => commands::rom::rom(&args, catalog),
        Command::Completions(args) => commands::completions::completions(&args, catalog),
    };
    ExitCode::from(match result {
        Ok(ending) => ending.status(),
        Err(error) if is_closed_pipe(&error) => Ending::OutputClosed.status(),
        Err(error) => {
            terminal::say(format_args!("coldstart: {error:#}"));
            FAULT
        }
    })
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error
        .downcast_ref::<std::io::Error>()
        .is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
}
