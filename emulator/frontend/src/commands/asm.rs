//! `coldstart asm`.

use std::path::PathBuf;

use anyhow::Result;
use coldstart_asm::{Cpu, Options};
use coldstart_machine::Image;

use super::format::Format;
use crate::ending::Ending;
use crate::values::number;

#[derive(clap::Args)]
pub struct Args {
    /// The CPU, unless the source names it
    #[arg(long, value_name = "6502|65c02|68000|1802")]
    cpu: Option<Cpu>,
    /// The assembly source
    source: PathBuf,
    /// The file to write
    #[arg(short, long)]
    output: PathBuf,
    /// What to write [default: hex for .hex, srec for .srec and .s19, data for .bas, or else binary]
    #[arg(long)]
    format: Option<Format>,
    /// The first line number of a BASIC loader
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..))]
    first_line: u16,
    /// Also write a listing
    #[arg(long, value_name = "FILE")]
    listing: Option<PathBuf>,
    /// Also write the symbols
    #[arg(long, value_name = "FILE")]
    symbols: Option<PathBuf>,
    /// Define a symbol; may be repeated
    #[arg(short = 'D', value_name = "NAME[=VALUE]", value_parser = definition)]
    define: Vec<(String, i64)>,
}

pub fn asm(args: &Args) -> Result<Ending> {
    let options = Options {
        cpu: args.cpu,
        defines: args.define.clone(),
        ..Options::default()
    };
    let assembly = coldstart_asm::assemble_file(&args.source, &options)?;
    let image = Image::from_assembly(args.source.display().to_string(), assembly.clone());
    let format = args.format.unwrap_or(Format::for_file(&args.output));
    super::write_file(&args.output, &format.encode(&image, args.first_line)?)?;
    if let Some(path) = &args.listing {
        super::write_file(path, assembly.listing().as_bytes())?;
    }
    if let Some(path) = &args.symbols {
        super::write_file(path, assembly.symbol_file().as_bytes())?;
    }
    Ok(Ending::Success)
}

fn definition(text: &str) -> Result<(String, i64), String> {
    let (name, value) = text.split_once('=').unwrap_or((text, "1"));
    Ok((name.to_owned(), number(value)?))
}
