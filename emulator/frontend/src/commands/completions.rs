//! `coldstart completions`.

use std::io::{self, Write};

use anyhow::Result;
use clap::CommandFactory;
use clap::builder::PossibleValuesParser;
use clap_complete::Shell;
use coldstart_machine::Catalog;

use crate::cli::Cli;
use crate::ending::Ending;

#[derive(clap::Args)]
pub struct Args {
    /// The shell to write the script for
    shell: Shell,
}

pub fn completions(args: &Args, catalog: Catalog) -> Result<Ending> {
    // The real parser takes any path as a machine, so only this copy of it lists the names.
    let names = PossibleValuesParser::new(catalog.machines.iter().map(|(name, _)| *name));
    let mut command = Cli::command().mut_subcommands(|command| {
        command.mut_args(|arg| match arg.get_id().as_str() {
            "machine" => arg.value_parser(names.clone()),
            _ => arg,
        })
    });
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "coldstart", &mut script);
    io::stdout().write_all(&script)?;
    Ok(Ending::Success)
}
