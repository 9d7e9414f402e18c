//! Which part of the machine answers at an address.

use std::fmt;

use crate::description::Span;

/// The 1802 has ports 1 to 7.
const PORTS: std::ops::Range<u64> = 1..8;
const WINDOW_REGISTERS: u64 = 256;

/// A set of addresses that a CPU can reach.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Space {
    Memory,
    Ports,
    Window,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Target {
    Ram,
    Rom,
    Mirror { of: u32, every: u32 },
    Device { index: usize, registers: u32 },
    WindowSelect,
    WindowData,
}

#[derive(Debug, Clone)]
pub(crate) struct Region {
    pub space: Space,
    pub span: Span,
    pub target: Target,
    /// What the user knows it as.
    pub name: String,
}

impl Region {
    pub fn addresses(&self) -> String {
        let (first, last) = (self.span.start, self.span.last());
        match self.space {
            Space::Memory => self.span.to_string(),
            Space::Ports if first == last => format!("port {first}"),
            Space::Ports => format!("ports {first}-{last}"),
            Space::Window => format!("window ${first:02X}-${last:02X}"),
        }
    }
}

impl fmt::Display for Region {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} at {}", self.name, self.addresses())
    }
}

/// Where an access ends up.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cell {
    Ram(usize),
    Rom(usize),
    Register { device: usize, register: u32 },
    WindowSelect,
    WindowData,
}

#[derive(Debug)]
pub(crate) struct Map {
    memory_size: u64,
    regions: Vec<Region>,
}

impl Map {
    pub fn new(memory_size: u32) -> Self {
        Self {
            memory_size: memory_size.into(),
            regions: Vec::new(),
        }
    }

    pub fn regions(&self) -> &[Region] {
        &self.regions
    }

    /// Adds a region, or says why it does not fit.
    pub fn add(&mut self, region: Region) -> Result<(), String> {
        let limits = match region.space {
            Space::Memory => 0..self.memory_size,
            Space::Ports => PORTS,
            Space::Window => 0..WINDOW_REGISTERS,
        };
        if region.span.start == region.span.end {
            return Err(format!("{} has a size of 0", region.name));
        }
        if !limits.contains(&region.span.start) || !limits.contains(&region.span.last()) {
            return Err(format!("{region} is beyond the CPU's addresses"));
        }
        let clashes =
            |other: &&Region| other.space == region.space && other.span.overlaps(&region.span);
        if let Some(other) = self.regions.iter().find(clashes) {
            return Err(format!("{region} overlaps {other}"));
        }
        self.regions.push(region);
        Ok(())
    }

    pub fn find(&self, space: Space, address: u32) -> Option<Cell> {
        let region = self.region_at(space, address)?;
        let Target::Mirror { of, every } = region.target else {
            return Self::cell(region, address);
        };
        let original = of.checked_add((address - region.span.start as u32) % every)?;
        Self::cell(self.region_at(space, original)?, original)
    }

    fn region_at(&self, space: Space, address: u32) -> Option<&Region> {
        self.regions
            .iter()
            .find(|region| region.space == space && region.span.contains(address.into()))
    }

    fn cell(region: &Region, address: u32) -> Option<Cell> {
        Some(match region.target {
            Target::Ram => Cell::Ram(address as usize),
            Target::Rom => Cell::Rom(address as usize),
            Target::Device { index, registers } => Cell::Register {
                device: index,
                register: (address - region.span.start as u32) / region.span.stride as u32
                    % registers,
            },
            Target::WindowSelect => Cell::WindowSelect,
            Target::WindowData => Cell::WindowData,
            // A mirror of a mirror could lead round in a circle.
            Target::Mirror { .. } => return None,
        })
    }
}
