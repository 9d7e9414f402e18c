//! The result of assembling, and its listing and symbol file.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use crate::Cpu;

const BYTES_PER_ROW: usize = 8;
/// A `ds` of many kilobytes should not fill the listing.
const ROWS_PER_LINE: usize = 32;

/// An assembled program.
#[derive(Debug, Clone)]
pub struct Assembly {
    pub cpu: Cpu,
    /// In order of address. No two overlap or touch.
    pub segments: Vec<Segment>,
    /// In order of value, then of definition. Names made with `\@` are left out.
    pub symbols: Vec<Symbol>,
    /// Every file that was read, once each.
    pub sources: Vec<PathBuf>,
    pub(crate) lines: Vec<ListedLine>,
    /// Every byte, in the order of the source.
    pub(crate) bytes: Vec<u8>,
}

/// Bytes at consecutive addresses.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Segment {
    pub address: u32,
    pub bytes: Vec<u8>,
}

/// A name and its value. A local label is named `label.local`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Symbol {
    pub name: String,
    pub value: i64,
    pub kind: SymbolKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SymbolKind {
    /// The address of code or data.
    Label,
    /// A label in a `ram` block.
    Ram,
    /// A value from `equ`, `=`, `set` or [`Options::defines`](crate::Options::defines).
    Constant,
}

#[derive(Debug, Clone)]
pub(crate) struct ListedLine {
    pub file: Arc<PathBuf>,
    pub number: usize,
    pub text: Arc<str>,
    pub expanded: bool,
    /// The line's address, or the value that it defines.
    pub value: Option<i64>,
    pub bytes: Range<usize>,
}

impl Assembly {
    /// Each assembled line with its address, bytes and number. `+` marks an expansion.
    pub fn listing(&self) -> String {
        let mut listing = String::new();
        let mut add = |row: String| {
            listing.push_str(row.trim_end());
            listing.push('\n');
        };
        let mut file = None;
        for line in &self.lines {
            if !line.expanded && file.replace(&line.file) != Some(&line.file) {
                add(format!("; {}", line.file.display()));
            }
            let mut rows = self.bytes[line.bytes.clone()].chunks(BYTES_PER_ROW);
            add(format!(
                "{:width$}  {:23} {:5}{} {}",
                line.value.map(|value| self.hex(value)).unwrap_or_default(),
                hex_bytes(rows.next().unwrap_or_default()),
                line.number,
                if line.expanded { '+' } else { ' ' },
                line.text,
                width = self.address_digits(),
            ));
            for (index, row) in (1..=ROWS_PER_LINE).zip(rows) {
                let address = self.hex(line.value.unwrap_or(0) + (index * BYTES_PER_ROW) as i64);
                add(match index {
                    ROWS_PER_LINE => format!("{address}  ..."),
                    _ => format!("{address}  {}", hex_bytes(row)),
                });
            }
        }
        listing
    }

    /// A line `name = $VALUE ; kind` for each symbol. Another source can `include` it.
    pub fn symbol_file(&self) -> String {
        let line = |symbol: &Symbol| {
            let kind = match symbol.kind {
                SymbolKind::Label => "label",
                SymbolKind::Ram => "ram",
                SymbolKind::Constant => "constant",
            };
            format!("{} = ${} ; {kind}\n", symbol.name, self.hex(symbol.value))
        };
        self.symbols.iter().map(line).collect()
    }

    fn address_digits(&self) -> usize {
        if self.cpu == Cpu::M68000 { 6 } else { 4 }
    }

    fn hex(&self, value: i64) -> String {
        format!("{value:0width$X}", width = self.address_digits())
    }
}

fn hex_bytes(bytes: &[u8]) -> String {
    let pairs: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
    pairs.join(" ")
}
