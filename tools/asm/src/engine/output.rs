//! Collects the bytes of each line, and makes the result from the last pass.

use std::mem;
use std::ops::Range;
use std::path::Path;

use super::source::Origin;
use super::{Assembler, NO_CPU, Site};
use crate::assembly::ListedLine;
use crate::error::{Error, Fault, show};
use crate::{Assembly, Cpu, Segment, limits};

/// What one line produced.
pub struct Row {
    site: Site,
    address: i64,
    /// For the listing of a line with no bytes.
    value: Option<i64>,
    bytes: Range<usize>,
}

impl Assembler {
    pub(super) fn begin_row(&mut self, site: Site) {
        let pass = &mut self.pass;
        (pass.site, pass.here) = (site, pass.address);
        pass.rows.push(Row {
            site,
            address: pass.address,
            value: None,
            bytes: pass.bytes.len()..pass.bytes.len(),
        });
    }

    pub(super) fn list_value(&mut self, value: Option<i64>) {
        if let Some(row) = self.pass.rows.last_mut() {
            row.value = value;
        }
    }

    pub fn emit(&mut self, bytes: &[u8]) {
        if self.pass.ram.is_some() {
            return self.report(self.fault_of_line("a `ram` block holds only labels and `ds`"));
        }
        if self.pass.bytes.len() + bytes.len() > limits::OUTPUT_BYTES {
            let limit = limits::OUTPUT_BYTES >> 20;
            return self
                .abort(self.fault_of_line(&format!("the output exceeds the limit of {limit} MB")));
        }
        self.pass.bytes.extend_from_slice(bytes);
        if let Some(row) = self.pass.rows.last_mut() {
            row.bytes.end = self.pass.bytes.len();
        }
        self.advance(bytes.len() as i64);
    }

    /// Emits the low `size` bytes of `number`.
    pub fn emit_number(&mut self, number: i64, size: usize) {
        let bytes = self.in_byte_order(number, size);
        self.emit(&bytes[..size]);
    }

    /// An array that starts with the low `size` bytes of `number`, in the CPU's order.
    pub(super) fn in_byte_order(&mut self, number: i64, size: usize) -> [u8; 8] {
        let mut bytes = number.to_le_bytes();
        if size > 1 && !self.require_cpu(0).is_6502() {
            bytes[..size].reverse();
        }
        bytes
    }

    pub(super) fn advance(&mut self, length: i64) {
        let last = self.last_address();
        let start = self.pass.address;
        self.pass.address += length;
        // Of the lines beyond the end of memory, only the first is worth reporting.
        if self.pass.address > last + 1 && (start <= last + 1 || self.pass.faults.is_empty()) {
            self.report(self.fault_of_line(&format!(
                "this line goes beyond the last address, {}",
                show(last)
            )));
        }
    }

    fn fault_of_line(&self, message: &str) -> Fault {
        let line = self.sources.line(self.pass.site);
        Fault::new(self.parse(line).cursor.offset(), message)
    }

    pub(super) fn finish(mut self, path: &Path) -> Result<Assembly, Error> {
        if self.pass.faults.is_empty() {
            self.pass.faults.extend(self.pass.circular.take());
        }
        self.check_faults()?;
        let segments = self.segments();
        self.check_faults()?;
        let no_cpu = || Error::general(format!("{}: {NO_CPU}", path.display()));
        let cpu: Cpu = self.pass.cpu.ok_or_else(no_cpu)?;
        Ok(Assembly {
            cpu,
            segments,
            symbols: self.take_symbols(),
            lines: self.pass.rows.iter().map(|row| self.listed(row)).collect(),
            sources: self.sources.paths,
            bytes: self.pass.bytes,
        })
    }

    fn check_faults(&mut self) -> Result<(), Error> {
        let faults = mem::take(&mut self.pass.faults);
        if faults.is_empty() {
            return Ok(());
        }
        Err(Error {
            not_shown: faults.len().saturating_sub(limits::ERRORS_SHOWN),
            diagnostics: (faults.into_iter().take(limits::ERRORS_SHOWN))
                .map(|(site, fault)| self.sources.diagnose(site, fault))
                .collect(),
        })
    }

    /// Joins the rows' bytes, and reports the first place where two rows meet.
    fn segments(&mut self) -> Vec<Segment> {
        let mut rows: Vec<_> = self
            .pass
            .rows
            .iter()
            .filter(|row| !row.bytes.is_empty())
            .collect();
        rows.sort_by_key(|row| row.address);
        let end = |row: &Row| row.address + row.bytes.len() as i64;
        if let Some(pair) = rows.windows(2).find(|pair| end(pair[0]) > pair[1].address) {
            let address = pair[1].address;
            let later = usize::from(pair[1].bytes.start > pair[0].bytes.start);
            let place = self.sources.place(pair[1 - later].site);
            self.pass.site = pair[later].site;
            let message =
                format!("this line overlaps the bytes that {place} put at ${address:04X}");
            self.report(self.fault_of_line(&message));
            return Vec::new();
        }
        let segment = |run: &[&Row]| Segment {
            address: run[0].address as u32,
            bytes: (run
                .iter()
                .flat_map(|row| &self.pass.bytes[row.bytes.clone()]))
            .copied()
            .collect(),
        };
        rows.chunk_by(|a, b| end(a) == b.address)
            .map(segment)
            .collect()
    }

    fn listed(&self, row: &Row) -> ListedLine {
        let line = self.sources.line(row.site);
        ListedLine {
            file: line.file.clone(),
            number: line.number,
            text: line.text.clone(),
            expanded: self.sources.frames[row.site.frame].origin != Origin::File,
            value: if row.bytes.is_empty() {
                row.value
            } else {
                Some(row.address)
            },
            bytes: row.bytes.clone(),
        }
    }
}
