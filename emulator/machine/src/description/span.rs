//! A run of addresses.

use std::fmt;

/// Every `stride`th address from `start` up to, and not including, `end`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Span {
    pub start: u64,
    pub end: u64,
    pub stride: u64,
}

impl Span {
    pub fn new(start: u32, size: u32) -> Self {
        Self {
            start: start.into(),
            end: u64::from(start) + u64::from(size),
            stride: 1,
        }
    }

    pub fn contains(&self, address: u64) -> bool {
        (self.start..self.end).contains(&address)
            && (address - self.start).is_multiple_of(self.stride)
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        let first = (other.start.saturating_sub(self.start)).next_multiple_of(self.stride);
        // The pattern of two strides repeats within their product.
        (self.start + first..self.end.min(other.end))
            .step_by(self.stride as usize)
            .take(other.stride as usize)
            .any(|address| other.contains(address))
    }

    /// The highest address in it.
    pub fn last(&self) -> u64 {
        self.start + (self.end - self.start).saturating_sub(1) / self.stride * self.stride
    }
}

impl fmt::Display for Span {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "${:04X}-${:04X}", self.start, self.last())
    }
}
