//! Machine code as a BASIC program that puts it into memory.

use anyhow::{Result, ensure};
use coldstart_asm::Segment;

/// Every BASIC takes line numbers up to this.
const LAST_LINE: usize = 32767;
/// These keep a line within the 72 characters of the Tektronix and of Microsoft's BASICs.
const BYTES_IN_DATA: usize = 12;
const POKES_IN_LINE: usize = 4;

/// DATA lines, and a loop for each segment that hands its bytes to `poke`: a statement, up to
/// its address.
pub fn data_lines(segments: &[Segment], poke: &str) -> Vec<String> {
    let mut lines = Vec::new();
    for Segment { address, bytes } in segments {
        lines.extend([
            format!("FOR Z8=0 TO {}", bytes.len() - 1),
            "READ Z9".to_owned(),
            format!("{poke}{address}+Z8,Z9"),
            "NEXT Z8".to_owned(),
        ]);
        lines.extend(bytes.chunks(BYTES_IN_DATA).map(|bytes| {
            let numbers: Vec<_> = bytes.iter().map(u8::to_string).collect();
            format!("DATA {}", numbers.join(","))
        }));
    }
    lines
}

/// A POKE for each byte, for a BASIC that has no DATA.
pub fn poke_lines(segments: &[Segment]) -> Vec<String> {
    let pokes = segments.iter().flat_map(|segment| {
        let addresses = u64::from(segment.address)..;
        (addresses.zip(&segment.bytes)).map(|(address, byte)| format!("POKE {address},{byte}"))
    });
    let pokes: Vec<_> = pokes.collect();
    let lines = pokes.chunks(POKES_IN_LINE);
    lines.map(|pokes| pokes.join(":")).collect()
}

/// A listing, with lines numbered in steps of 1 so that they take little of a program's room.
pub fn numbered(lines: &[String], first: u16) -> Result<String> {
    let (first, count) = (usize::from(first), lines.len());
    ensure!(
        first + count <= LAST_LINE + 1,
        "a loader of {count} lines from line {first} would pass line {LAST_LINE}"
    );
    let line = |(number, line)| format!("{number} {line}\n");
    Ok((first..).zip(lines).map(line).collect())
}
