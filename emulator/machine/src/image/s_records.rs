//! Motorola S-records.

use coldstart_asm::Segment;
use srec::{Address16, Address24, Address32, Data, Record};

use super::records::{self, Collector};
use crate::{Error, Result};

/// Headers, counts and start addresses, which tools fill in too loosely to be worth checking.
const WITHOUT_DATA: [&str; 6] = ["S0", "S5", "S6", "S7", "S8", "S9"];

pub fn read(name: &str, text: &str) -> Result<Vec<Segment>> {
    let mut bytes = Collector::default();
    for (number, line) in records::lines(text) {
        add_record(line, &mut bytes).map_err(|problem| {
            let problem = format!("a bad S-record: {problem}");
            Error::at(format!("{name}:{number}"), problem)
        })?;
    }
    Ok(bytes.into_segments())
}

fn add_record(line: &str, bytes: &mut Collector) -> Result<(), String> {
    if WITHOUT_DATA.iter().any(|kind| line.starts_with(kind)) {
        return Ok(());
    }
    // The crate would cut a wide character in two, and pass over a second record on the line.
    let (address, data) = match line.is_ascii().then(|| line.parse()) {
        Some(Ok(Record::S1(Data { address, data }))) => (u32::from(address), data),
        Some(Ok(Record::S2(Data { address, data }))) => (address.into(), data),
        Some(Ok(Record::S3(Data { address, data }))) => (address.into(), data),
        Some(Err(error)) => return Err(error.to_string()),
        _ => return Err("unexpected character".into()),
    };
    if line[1..].contains('S') {
        return Err("there are two on one line".into());
    }
    Ok(bytes.add(address.into(), &data)?)
}

/// Uses the narrowest kind of record that holds every address.
pub fn write(segments: &[Segment]) -> String {
    let highest = records::pieces(segments).map(|(address, _)| address).max();
    let highest = highest.unwrap_or(0);
    let start = segments.first().map_or(0, |segment| segment.address);
    let record = |(address, data): (u32, Vec<u8>)| match highest {
        ..=0xFFFF => {
            let address = Address16(address as u16);
            Record::S1(Data { address, data })
        }
        0x1_0000..=0xFF_FFFF => {
            let address = Address24(address);
            Record::S2(Data { address, data })
        }
        _ => {
            let address = Address32(address);
            Record::S3(Data { address, data })
        }
    };
    let mut records = vec![Record::S0(String::new())];
    records.extend(records::pieces(segments).map(record));
    records.push(match highest {
        ..=0xFFFF => Record::S9(Address16(start as u16)),
        0x1_0000..=0xFF_FFFF => Record::S8(Address24(start)),
        _ => Record::S7(Address32(start)),
    });
    srec::writer::generate_srec_file(&records)
}
