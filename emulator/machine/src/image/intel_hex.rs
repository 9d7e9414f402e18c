//! Intel HEX.

use coldstart_asm::Segment;
use ihex::Record;

use super::records::{self, Collector};
use crate::{Error, Result};

/// Older tools end a file with a data record of no bytes.
const NO_BYTES: &str = ":00";

pub fn read(name: &str, text: &str) -> Result<Vec<Segment>> {
    let mut bytes = Collector::default();
    let mut base = 0;
    for (number, line) in records::lines(text) {
        let fault = |problem: &dyn std::fmt::Display| {
            let problem = format!("a bad Intel HEX record: {problem}");
            Error::at(format!("{name}:{number}"), problem)
        };
        match line.parse().map_err(|error| fault(&error))? {
            Record::Data { offset, value } => {
                let added = bytes.add(base + u64::from(offset), &value);
                added.map_err(|problem| fault(&problem))?;
            }
            Record::ExtendedSegmentAddress(paragraph) => base = u64::from(paragraph) << 4,
            Record::ExtendedLinearAddress(upper) => base = u64::from(upper) << 16,
            Record::StartSegmentAddress { .. } | Record::StartLinearAddress(_) => {}
            Record::EndOfFile => return Ok(bytes.into_segments()),
        }
    }
    match records::lines(text).last() {
        Some((_, last)) if last.starts_with(NO_BYTES) => Ok(bytes.into_segments()),
        _ => Err(Error::at(name, "cut short: it has no end-of-file record")),
    }
}

pub fn write(segments: &[Segment]) -> String {
    let mut records = Vec::new();
    let mut base = 0;
    for (address, value) in records::pieces(segments) {
        let (upper, offset) = ((address >> 16) as u16, address as u16);
        if std::mem::replace(&mut base, upper) != upper {
            records.push(Record::ExtendedLinearAddress(upper));
        }
        records.push(Record::Data { offset, value });
    }
    records.push(Record::EndOfFile);
    ihex::create_object_file_representation(&records).expect("the records are short, and end once")
}
