//! `coldstart asm`.

use std::path::PathBuf;

use anyhow::Result;
use coldstart_asm::{Cpu, Options, Segment};

use crate::ending::Ending;
use crate::values::number;

/// Fills the gaps between `org`s, as in an erased EPROM.
const GAP: u8 = 0xFF;

#[derive(clap::Args)]
pub struct Args {
    /// The CPU, unless the source names it
    #[arg(long, value_name = "6502|65c02|68000|1802")]
    cpu: Option<Cpu>,
    /// The assembly source
    source: PathBuf,
    /// The binary to write, from the lowest address used to the highest
    #[arg(short, long)]
    output: PathBuf,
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
    super::write_file(&args.output, &flatten(&assembly.segments))?;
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

fn flatten(segments: &[Segment]) -> Vec<u8> {
    let mut bytes = Vec::new();
    for segment in segments {
        bytes.resize((segment.address - segments[0].address) as usize, GAP);
        bytes.extend(&segment.bytes);
    }
    bytes
}
