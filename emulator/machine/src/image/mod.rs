//! Bytes bound for memory, and the files that hold them.

mod format;
mod intel_hex;
mod records;
mod s_records;

use std::path::Path;

use coldstart_asm::{Assembly, Cpu, Options, Segment};
use coldstart_text::MAX_FILE_SIZE;

use crate::{Error, Result, Symbols};
use format::Format;

/// Fills the gaps in a binary, as in an erased EPROM.
const GAP: u8 = 0xFF;
/// Any origin but 0, to see whether a source follows it.
const TRIAL_ORIGIN: u32 = 0x100;

/// Where a file's bytes go.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Placement {
    /// Where the file says. One that does not say is refused.
    Own,
    /// Where the file says, or else from this address on. Records for an EPROM programmer, which
    /// count from 0 and lie wholly below the address, are moved to it.
    OwnOr(u32),
    /// From this address on. Records are moved; a source that begins elsewhere is refused.
    At(u32),
}

impl Placement {
    fn address(self) -> Option<u32> {
        match self {
            Self::Own => None,
            Self::OwnOr(address) | Self::At(address) => Some(address),
        }
    }
}

#[derive(Debug, Clone)]
pub struct Image {
    /// What messages call it.
    pub name: String,
    /// In order of address.
    pub segments: Vec<Segment>,
    pub symbols: Symbols,
}

impl Image {
    /// Reads assembly source, a binary, Intel HEX or S-records.
    pub fn read(path: &Path, cpu: Cpu, placement: Placement) -> Result<Self> {
        let name = path.display().to_string();
        let bytes = coldstart_text::read(path)?;
        let image = match Format::of(path, &bytes)? {
            Format::Source(text) => Self::assemble(name, &text, cpu, placement)?,
            Format::IntelHex(text) => {
                Self::from_records(intel_hex::read(&name, &text)?, name, placement)?
            }
            Format::SRecords(text) => {
                Self::from_records(s_records::read(&name, &text)?, name, placement)?
            }
            Format::Binary => {
                let problem = format!("a binary needs an address, as in {name}@0x1000");
                let address = placement.address();
                let address = address.ok_or_else(|| Error::at(&name, problem))?;
                Self::from_bytes(name, address, bytes)
            }
        };
        if image.bytes().next().is_none() {
            return Err(Error::at(image.name, "there are no bytes in it to load"));
        }
        if image.bytes().any(|(address, _)| address > u32::MAX.into()) {
            return Err(past_the_end(&image.name, image.start()));
        }
        Ok(image)
    }

    pub fn from_bytes(name: impl Into<String>, address: u32, bytes: Vec<u8>) -> Self {
        Self {
            name: name.into(),
            segments: vec![Segment { address, bytes }],
            symbols: Symbols::default(),
        }
    }

    pub fn from_assembly(name: impl Into<String>, assembly: Assembly) -> Self {
        Self {
            name: name.into(),
            symbols: Symbols::from_assembly(assembly.symbols),
            segments: assembly.segments,
        }
    }

    /// Every byte with its address, which may lie beyond any CPU's reach.
    pub fn bytes(&self) -> impl Iterator<Item = (u64, u8)> {
        self.segments
            .iter()
            .flat_map(|segment| (u64::from(segment.address)..).zip(segment.bytes.iter().copied()))
    }

    /// The lowest address.
    pub fn start(&self) -> u32 {
        self.segments.first().map_or(0, |segment| segment.address)
    }

    /// The bytes from the lowest address to the highest, with `$FF` in the gaps.
    /// It is refused if it would be too large to read again.
    pub fn to_binary(&self) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        for segment in &self.segments {
            let offset = (segment.address - self.start()) as usize;
            if offset.saturating_add(segment.bytes.len()) > MAX_FILE_SIZE {
                let (start, far, limit) = (self.start(), segment.address, MAX_FILE_SIZE >> 20);
                let problem = format!(
                    "a binary with the bytes at ${start:04X} and at ${far:04X} would be larger \
                     than the limit of {limit} MB: write Intel HEX or S-records"
                );
                return Err(Error::at(&self.name, problem));
            }
            bytes.resize(offset, GAP);
            bytes.extend(&segment.bytes);
        }
        Ok(bytes)
    }

    pub fn to_intel_hex(&self) -> String {
        intel_hex::write(&self.segments)
    }

    pub fn to_s_records(&self) -> String {
        s_records::write(&self.segments)
    }

    fn assemble(name: String, text: &str, cpu: Cpu, placement: Placement) -> Result<Self> {
        let assemble_at = |origin| {
            let options = Options {
                cpu: Some(cpu),
                origin,
                ..Options::default()
            };
            let assembly = coldstart_asm::assemble_str(&name, text, &options);
            assembly.map(|assembly| Self::from_assembly(&name, assembly))
        };
        let image = assemble_at(placement.address())?;
        let begins_at = |address| image.segments.iter().any(|each| each.address == address);
        let follows_origin =
            || assemble_at(Some(TRIAL_ORIGIN)).map_or(true, |moved| moved.start() != 0);
        let problem = match placement {
            Placement::Own if begins_at(0) && follows_origin() => {
                format!("the source needs an org, or an address as in {name}@0x1000")
            }
            Placement::At(address) if !begins_at(address) && !image.segments.is_empty() => {
                let start = image.start();
                format!("its org puts the source at ${start:04X}, and not at ${address:04X}")
            }
            _ => return Ok(image),
        };
        Err(Error::at(name, problem))
    }

    fn from_records(segments: Vec<Segment>, name: String, placement: Placement) -> Result<Self> {
        let mut image = Self {
            name,
            segments,
            symbols: Symbols::default(),
        };
        let start = image.start();
        let lies_below = |address| image.bytes().all(|(at, _)| at < u64::from(address));
        let moved_to = match placement {
            Placement::At(address) => Some(address),
            Placement::OwnOr(address) if start == 0 && lies_below(address) => Some(address),
            _ => None,
        };
        if let Some(address) = moved_to {
            for segment in &mut image.segments {
                segment.address = (address.checked_add(segment.address - start))
                    .ok_or_else(|| past_the_end(&image.name, address))?;
            }
        }
        Ok(image)
    }
}

fn past_the_end(name: &str, start: u32) -> Error {
    Error::at(
        name,
        format!("from ${start:04X} it would pass the last address"),
    )
}
