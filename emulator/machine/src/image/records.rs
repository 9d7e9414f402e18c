//! What Intel HEX and S-records have in common: lines that each give bytes for an address.

use std::collections::BTreeMap;

use coldstart_asm::Segment;

/// The bytes in a record that we write.
const RECORD_SIZE: u32 = 16;

/// The lines that are neither blank nor comments, with their numbers.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.is_empty() && !line.starts_with([';', '#', '*']))
}

/// Bytes from records in any order. A later record patches an earlier one.
#[derive(Default)]
pub struct Collector(BTreeMap<u32, u8>);

impl Collector {
    pub fn add(&mut self, address: u64, bytes: &[u8]) -> Result<(), &'static str> {
        for (address, &byte) in (address..).zip(bytes) {
            let address = u32::try_from(address).map_err(|_| "it passes the last address")?;
            self.0.insert(address, byte);
        }
        Ok(())
    }

    pub fn into_segments(self) -> Vec<Segment> {
        let mut segments: Vec<Segment> = Vec::new();
        for (address, byte) in self.0 {
            match segments.last_mut() {
                Some(last) if (address - last.address) as usize == last.bytes.len() => {
                    last.bytes.push(byte);
                }
                _ => segments.push(Segment {
                    address,
                    bytes: vec![byte],
                }),
            }
        }
        segments
    }
}

/// Cuts segments at multiples of the record size, so that no record crosses into the next 64 KB.
pub fn pieces(segments: &[Segment]) -> impl Iterator<Item = (u32, Vec<u8>)> {
    segments.iter().flat_map(|segment| {
        let (mut address, mut rest) = (segment.address, segment.bytes.as_slice());
        std::iter::from_fn(move || {
            let room = RECORD_SIZE - address % RECORD_SIZE;
            let bytes = rest.split_off(..rest.len().min(room as usize))?;
            let piece = (address, bytes.to_vec());
            address = address.wrapping_add(room);
            (!bytes.is_empty()).then_some(piece)
        })
    })
}
