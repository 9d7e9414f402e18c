//! Bytes bound for memory, from a file.

use std::path::Path;

use coldstart_asm::{Assembly, Cpu, Options, Segment, SymbolKind};

use crate::{Result, Symbols};

const SOURCE_EXTENSIONS: [&str; 2] = ["asm", "s"];

#[derive(Debug, Clone)]
pub struct Image {
    /// What messages call it.
    pub name: String,
    pub segments: Vec<Segment>,
    pub symbols: Symbols,
}

impl Image {
    /// Reads assembly source or a binary. `address` places bytes that do not place themselves.
    pub fn read(path: &Path, cpu: Cpu, address: u32) -> Result<Self> {
        let name = path.display().to_string();
        let extension = path.extension().unwrap_or_default();
        if SOURCE_EXTENSIONS
            .iter()
            .any(|known| extension.eq_ignore_ascii_case(known))
        {
            let options = Options {
                cpu: Some(cpu),
                origin: Some(address),
                ..Options::default()
            };
            let assembly = coldstart_asm::assemble_file(path, &options)?;
            return Ok(Self::from_assembly(name, assembly));
        }
        Ok(Self::from_bytes(name, address, coldstart_text::read(path)?))
    }

    pub fn from_bytes(name: impl Into<String>, address: u32, bytes: Vec<u8>) -> Self {
        Self {
            name: name.into(),
            segments: vec![Segment { address, bytes }],
            symbols: Symbols::default(),
        }
    }

    pub fn from_assembly(name: impl Into<String>, assembly: Assembly) -> Self {
        let symbols = assembly
            .symbols
            .into_iter()
            .filter(|symbol| !matches!(symbol.kind, SymbolKind::Constant))
            .map(|symbol| (symbol.value as u32, symbol.name));
        Self {
            name: name.into(),
            symbols: symbols.collect(),
            segments: assembly.segments,
        }
    }

    /// Every byte with its address, which may lie beyond any CPU's reach.
    pub fn bytes(&self) -> impl Iterator<Item = (u64, u8)> {
        self.segments
            .iter()
            .flat_map(|segment| (u64::from(segment.address)..).zip(segment.bytes.iter().copied()))
    }
}
