//! Names for addresses.

use std::collections::HashMap;
use std::ops::Range;
use std::path::Path;

use coldstart_asm::{Symbol, SymbolKind};

use crate::Image;

/// How far past a variable's label an address still belongs to it.
const VARIABLE_REACH: u32 = 32;
/// A smaller constant is more likely a count or a character than an address.
const LOWEST_CONSTANT_ADDRESS: u32 = 0x100;

#[derive(Debug, Clone, Default)]
pub struct Symbols {
    /// By address, and at one address with the best name first.
    labels: Vec<(u32, String)>,
    constants: Vec<(u32, String)>,
    values: HashMap<String, u32>,
    /// Where the images' bytes lie.
    extents: Vec<Range<u64>>,
}

impl Symbols {
    /// The value of a name; of two with the same name, the one that was added later.
    pub fn address_of(&self, name: &str) -> Option<u32> {
        self.values.get(name).copied()
    }

    /// A label at this very address, or else a constant that seems to stand for it.
    pub fn name_of(&self, address: u32) -> Option<&str> {
        if let Some((name, 0)) = self.nearest(address) {
            return Some(name);
        }
        let constant = self.constants.iter().find(|(value, _)| *value == address);
        let (_, name) = constant.filter(|_| address >= LOWEST_CONSTANT_ADDRESS)?;
        Some(name)
    }

    /// The nearest label at or below an address, and how far below it lies.
    pub fn nearest(&self, address: u32) -> Option<(&str, u32)> {
        let after = self.labels.partition_point(|(at, _)| *at <= address);
        let (at, _) = self.labels[..after].last()?;
        let first = self.labels.partition_point(|(other, _)| other < at);
        Some((&self.labels[first].1, address - at))
    }

    /// [`Symbols::nearest`], unless the address has nothing to do with that label.
    pub fn enclosing(&self, address: u32) -> Option<(&str, u32)> {
        let (name, offset) = self.nearest(address)?;
        let extent_of = |address: u32| {
            let mut extents = self.extents.iter();
            extents.rposition(|extent| extent.contains(&address.into()))
        };
        let belongs = match (extent_of(address - offset), extent_of(address)) {
            (None, None) => offset < VARIABLE_REACH,
            (of_label, of_address) => of_label == of_address,
        };
        belongs.then_some((name, offset))
    }

    /// The labels, in order of address.
    pub fn iter(&self) -> impl Iterator<Item = (u32, &str)> {
        self.labels
            .iter()
            .map(|(address, name)| (*address, name.as_str()))
    }

    /// Every name with its value, constants included, in no order.
    pub fn names(&self) -> impl Iterator<Item = (&str, u32)> {
        self.values
            .iter()
            .map(|(name, value)| (name.as_str(), *value))
    }

    pub(crate) fn from_assembly(symbols: Vec<Symbol>) -> Self {
        let (constants, labels): (Vec<_>, Vec<_>) = symbols
            .into_iter()
            .partition(|symbol| symbol.kind == SymbolKind::Constant);
        let pair = |symbol: Symbol| (symbol.value as u32, symbol.name);
        let mut symbols: Self = labels.into_iter().map(pair).collect();
        symbols.constants = constants.into_iter().map(pair).collect();
        let values = symbols.constants.iter().cloned();
        symbols.values.extend(values.map(|(at, name)| (name, at)));
        symbols
    }

    /// Adds the symbols of an image in ROM.
    pub(crate) fn add(&mut self, image: &Image) {
        let new = image.symbols.clone();
        self.labels.splice(..0, new.labels);
        self.constants.splice(..0, new.constants);
        self.values.extend(new.values);
        self.extents.extend(extents(image));
        self.sort();
    }

    /// Adds the symbols of an image in RAM, in place of those of the bytes that it overwrites.
    /// If it does not begin with a label, its file's name becomes one.
    pub(crate) fn overlay(&mut self, image: &Image) {
        let is_overwritten = |at: u32| extents(image).any(|extent| extent.contains(&at.into()));
        self.labels.retain(|(at, _)| !is_overwritten(*at));
        self.add(image);
        let start = image.start();
        if !matches!(self.nearest(start), Some((_, 0))) {
            let stem = Path::new(&image.name).file_stem().unwrap_or_default();
            let name = (stem.to_string_lossy()).replace(|c: char| !c.is_ascii_alphanumeric(), "_");
            if image.symbols.address_of(&name).is_none() {
                self.values.insert(name.clone(), start);
                self.labels.push((start, name));
                self.sort();
            }
        }
    }

    /// Where a routine starts at the end of another, its name beats the other's local label.
    fn sort(&mut self) {
        self.labels
            .sort_by_cached_key(|(address, name)| (*address, name.contains('.')));
    }
}

fn extents(image: &Image) -> impl Iterator<Item = Range<u64>> {
    image.segments.iter().map(|segment| {
        let start = u64::from(segment.address);
        start..start + segment.bytes.len() as u64
    })
}

impl FromIterator<(u32, String)> for Symbols {
    fn from_iter<I: IntoIterator<Item = (u32, String)>>(labels: I) -> Self {
        let labels: Vec<_> = labels.into_iter().collect();
        let mut symbols = Self {
            values: (labels.iter().map(|(at, name)| (name.clone(), *at))).collect(),
            labels,
            ..Self::default()
        };
        symbols.sort();
        symbols
    }
}
