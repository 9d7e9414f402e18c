//! RAM and ROM: one flat array, and a table of the pages that need no further decoding.

use std::ops::Range;

use super::{Map, Target};
use crate::description::Span;

const ADDRESSES: usize = 1 << 24;
const PAGE_SIZE: usize = 256;
const PAGES: usize = ADDRESSES / PAGE_SIZE;

const READ: u8 = 1;
const WRITE: u8 = 2;

/// Sized for the widest CPU so that no access needs a bounds check. The host commits only the
/// pages that are touched.
pub(crate) struct Memory {
    pub bytes: Box<[u8; ADDRESSES]>,
    /// Held in place, which spares every access a pointer.
    direct: [u8; PAGES],
}

impl Memory {
    pub fn new() -> Self {
        Self {
            bytes: vec![0; ADDRESSES].try_into().expect("it has that size"),
            direct: [0; PAGES],
        }
    }

    /// Opens the fast path for every page that is all RAM or all ROM.
    pub fn open_all(&mut self, map: &Map) {
        for region in map.regions() {
            if matches!(region.target, Target::Ram | Target::Rom) {
                self.open(region.span, region.target == Target::Ram);
            }
        }
    }

    /// Sends every access to the pages that `span` touches down the slow path.
    pub fn close(&mut self, span: Span) {
        let end = (span.end as usize).div_ceil(PAGE_SIZE).min(PAGES);
        for page in span.start as usize / PAGE_SIZE..end {
            self.direct[page] = 0;
        }
    }

    fn open(&mut self, span: Span, writable: bool) {
        let pages = (span.start as usize).div_ceil(PAGE_SIZE)..span.end as usize / PAGE_SIZE;
        for page in pages {
            self.direct[page] = if writable { READ | WRITE } else { READ };
        }
    }

    #[inline(always)]
    fn index(&self, address: u32, access: u8) -> Option<usize> {
        let index = address as usize % ADDRESSES;
        (self.direct[index / PAGE_SIZE] & access != 0).then_some(index)
    }

    /// A few bytes, which lie in no more than two pages.
    #[inline(always)]
    fn range(&self, address: u32, size: usize, access: u8) -> Option<Range<usize>> {
        let first = self.index(address, access)?;
        self.index((first + size - 1) as u32, access)?;
        Some(first..first + size)
    }

    #[inline(always)]
    pub fn readable(&self, address: u32, size: usize) -> Option<&[u8]> {
        self.bytes.get(self.range(address, size, READ)?)
    }

    #[inline(always)]
    pub fn writable(&mut self, address: u32, size: usize) -> Option<&mut [u8]> {
        let range = self.range(address, size, WRITE)?;
        self.bytes.get_mut(range)
    }

    #[inline(always)]
    pub fn read(&self, address: u32) -> Option<u8> {
        self.index(address, READ).map(|index| self.bytes[index])
    }

    #[inline(always)]
    pub fn read_word(&self, address: u32) -> Option<u16> {
        self.index(address & !1, READ)
            .map(|index| u16::from_be_bytes([self.bytes[index], self.bytes[index + 1]]))
    }

    #[inline(always)]
    pub fn write(&mut self, address: u32, value: u8) -> Option<()> {
        self.index(address, WRITE)
            .map(|index| self.bytes[index] = value)
    }

    #[inline(always)]
    pub fn write_word(&mut self, address: u32, value: u16) -> Option<()> {
        self.index(address & !1, WRITE)
            .map(|index| self.bytes[index..index + 2].copy_from_slice(&value.to_be_bytes()))
    }
}
