//! The formats in which commands write machine code.

use std::path::Path;

use anyhow::Result;
use coldstart_machine::Image;

use crate::basic_loader::{data_lines, numbered, poke_lines};

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Format {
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
    pub fn for_file(path: &Path) -> Self {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        match extension.to_str() {
            Some("hex" | "ihx") => Self::Hex,
            Some("srec" | "s19" | "s28" | "s37" | "mot") => Self::Srec,
            Some("bas") => Self::Data,
            _ => Self::Binary,
        }
    }

    /// A BASIC loader begins at `first_line`.
    pub fn encode(self, image: &Image, first_line: u16) -> Result<Vec<u8>> {
        let segments = &image.segments;
        let text = match self {
            Self::Binary => return Ok(image.to_binary()?),
            Self::Hex => image.to_intel_hex(),
            Self::Srec => image.to_s_records(),
            Self::Data => numbered(&data_lines(segments, "POKE "), first_line)?,
            Self::TekData => numbered(&data_lines(segments, "CALL \"POKE\","), first_line)?,
            Self::Pokes => numbered(&poke_lines(segments), first_line)?,
        };
        Ok(text.into_bytes())
    }
}
