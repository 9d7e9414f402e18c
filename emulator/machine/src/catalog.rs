//! The machine files and ROMs that a program carries within it.

use std::path::Path;

use coldstart_asm::Segment;

use crate::{Description, Error, Image, Result, Symbols};

/// How alike two names must be, from 0 to 1, for one to be offered for the other.
const SUGGESTION_LIKENESS: f64 = 0.75;

#[derive(Debug, Clone, Copy)]
pub struct BuiltInRom {
    pub name: &'static str,
    /// Addresses, and the bytes that start there.
    pub segments: &'static [(u32, &'static [u8])],
    /// A line for each symbol: its address in hex, a space and its name.
    pub symbols: &'static str,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Catalog {
    /// Each machine's name and the text of its file.
    pub machines: &'static [(&'static str, &'static str)],
    pub roms: &'static [BuiltInRom],
}

impl Catalog {
    /// The machine with this name, or the one in the `.ron` file at this path.
    pub fn describe(&self, name: &str) -> Result<Description> {
        if let Some((name, text)) = self.machines.iter().find(|(known, _)| *known == name) {
            return Description::parse(text, Path::new(&format!("{name}.ron")));
        }
        let path = Path::new(name);
        if path
            .extension()
            .is_some_and(|extension| extension.eq_ignore_ascii_case("ron"))
        {
            return Description::read(path);
        }
        Err(Error::UnknownMachine {
            name: name.to_owned(),
            advice: self.advice_for(name),
        })
    }

    pub fn rom(&self, name: &str) -> Option<Image> {
        let rom = self.roms.iter().find(|rom| rom.name == name)?;
        let segments = rom.segments.iter().map(|&(address, bytes)| Segment {
            address,
            bytes: bytes.to_vec(),
        });
        let symbols = rom.symbols.lines().filter_map(|line| {
            let (address, name) = line.split_once(' ')?;
            Some((u32::from_str_radix(address, 16).ok()?, name.to_owned()))
        });
        Some(Image {
            name: format!("builtin:{name}"),
            segments: segments.collect(),
            symbols: Symbols::from_iter(symbols),
        })
    }

    fn advice_for(&self, mistyped: &str) -> String {
        let names: Vec<&str> = self.machines.iter().map(|(name, _)| *name).collect();
        let likeness = |name: &str| strsim::jaro_winkler(name, &mistyped.to_lowercase());
        let nearest = names
            .iter()
            .max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
            .filter(|name| likeness(name) >= SUGGESTION_LIKENESS);
        match nearest {
            Some(name) => format!("did you mean {name}?"),
            None => format!("give a .ron file or one of {}", names.join(", ")),
        }
    }
}
