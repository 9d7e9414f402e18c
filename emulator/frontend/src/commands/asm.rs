//! `coldstart asm`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use coldstart_asm::{Cpu, Options};
use coldstart_machine::Image;

use crate::basic_loader::{data_lines, numbered, poke_lines};
use crate::ending::Ending;
use crate::values::number;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The bytes from the lowest address used to the highest
    Binary,
    /// Intel HEX
    Hex,
    /// Motorola S-records
    Srec,
    /// BASIC: DATA lines, and a loop that POKEs them
    Data,
    /// The same in the Tektronix's BASIC
    TekData,
    /// BASIC: only POKEs, for Rc/Basic level 1
    Pokes,
}

impl Format {
    /// The format that a file's name asks for.
    fn for_file(path: &Path) -> Self {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        match extension.to_str() {
            Some("hex" | "ihx") => Self::Hex,
            Some("srec" | "s19" | "s28" | "s37" | "mot") => Self::Srec,
            Some("bas") => Self::Data,
            _ => Self::Binary,
        }
    }

    /// A BASIC loader begins at `first_line`.
    fn encode(self, image: &Image, first_line: u16) -> Result<Vec<u8>> {
        let segments = &image.segments;
        let text = match self {
            Self::Binary => return Ok(image.to_binary()),
            Self::Hex => image.to_intel_hex(),
            Self::Srec => image.to_s_records(),
            Self::Data => numbered(&data_lines(segments, "POKE "), first_line)?,
            Self::TekData => numbered(&data_lines(segments, "CALL \"POKE\","), first_line)?,
            Self::Pokes => numbered(&poke_lines(segments), first_line)?,
        };
        Ok(text.into_bytes())
    }
}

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
