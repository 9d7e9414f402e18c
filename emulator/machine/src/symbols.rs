//! Names for addresses.

#[derive(Debug, Clone, Default)]
pub struct Symbols {
    by_address: Vec<(u32, String)>,
}

impl Symbols {
    /// The address of a name; of two with the same name, the one at the lower address.
    pub fn address_of(&self, name: &str) -> Option<u32> {
        self.iter()
            .find_map(|(address, known)| (known == name).then_some(address))
    }

    /// The nearest symbol at or below an address, and how far below it lies.
    pub fn nearest(&self, address: u32) -> Option<(&str, u32)> {
        let after = self.by_address.partition_point(|(at, _)| *at <= address);
        let (at, _) = self.by_address[..after].last()?;
        let first = self.by_address.partition_point(|(other, _)| other < at);
        Some((&self.by_address[first].1, address - at))
    }

    pub fn iter(&self) -> impl Iterator<Item = (u32, &str)> {
        self.by_address
            .iter()
            .map(|(address, name)| (*address, name.as_str()))
    }

    pub fn add(&mut self, other: Symbols) {
        self.by_address.extend(other.by_address);
        // Where a routine starts at the end of another, its name beats the other's local label.
        self.by_address
            .sort_by_cached_key(|(address, name)| (*address, name.contains('.')));
    }
}

impl FromIterator<(u32, String)> for Symbols {
    fn from_iter<I: IntoIterator<Item = (u32, String)>>(symbols: I) -> Self {
        let mut sorted = Self::default();
        sorted.add(Self {
            by_address: symbols.into_iter().collect(),
        });
        sorted
    }
}
