//! Runs passes over the source until every address has settled.
//!
//! A name that is used before its definition has the value it had in the previous pass. A pass in
//! which nothing changed has therefore seen only true values: its bytes and errors are the result.

mod conditional;
mod data;
mod expansion;
mod expression;
mod layout;
mod output;
mod relax;
mod source;
mod statement;
mod symbols;
mod value;

use std::path::Path;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::error::{Error, Fault};
use crate::syntax::{Name, NameId};
use crate::{Assembly, Cpu, Options, SymbolKind};
use expansion::Macro;
use layout::{OpenPage, OpenRam};
use output::Row;
use relax::Choice;
pub use source::read_source;
use source::{Site, Sources};
use symbols::{Key, Symbols};
pub use value::Value;

/// What is kept from one pass to the next.
pub struct Assembler {
    sources: Sources,
    symbols: Symbols,
    /// By line and by position in the line.
    choices: FxHashMap<(Site, usize), Choice>,
    /// The size of each `page` block.
    page_sizes: FxHashMap<Site, i64>,
    pass_number: u32,
    pass: Pass,
}

/// What each pass starts afresh.
#[derive(Default)]
struct Pass {
    cpu: Option<Cpu>,
    /// The line being assembled.
    site: Site,
    /// The address at which that line starts: the value of `*`.
    here: i64,
    /// The address of the next byte.
    address: i64,
    /// The last global label.
    scope: Option<Rc<Name>>,
    macros: FxHashMap<NameId, Rc<Macro>>,
    ram: Option<OpenRam>,
    /// Where the last `ram` block ended.
    ram_end: Option<i64>,
    page: Option<OpenPage>,
    bytes: Vec<u8>,
    rows: Vec<Row>,
    /// Set by `end`, until its file has been left.
    file_ended: bool,
    /// Set when going on would be pointless or endless.
    aborted: bool,
    faults: Vec<(Site, Fault)>,
    /// A use of a name with no value. It is reported only if no other fault explains it.
    circular: Option<(Site, Fault)>,
    /// A line whose size or value differs from the last pass's.
    unsettled: Option<Site>,
}

pub fn assemble(path: &Path, text: &str, options: &Options) -> Result<Assembly, Error> {
    let mut assembler = Assembler {
        sources: Sources::new(path, text)?,
        symbols: Symbols::default(),
        choices: FxHashMap::default(),
        page_sizes: FxHashMap::default(),
        pass_number: 0,
        pass: Pass::default(),
    };
    assembler.settle(options);
    assembler.finish(path)
}

impl Assembler {
    fn settle(&mut self, options: &Options) {
        loop {
            self.run_pass(options);
            let Some(site) = self.pass.unsettled.filter(|_| !self.pass.aborted) else {
                return;
            };
            if self.pass_number >= self.sources.pass_limit() {
                let message = format!(
                    "this line's value or size still changes after {} passes: \
                     it depends on itself, or on too long a chain of later definitions",
                    self.pass_number
                );
                self.pass.faults = vec![(site, Fault::new(0, message))];
                return;
            }
        }
    }

    fn run_pass(&mut self, options: &Options) {
        self.pass_number += 1;
        let mut rows = std::mem::take(&mut self.pass.rows);
        rows.clear();
        self.pass = Pass {
            cpu: options.cpu,
            address: options.origin.unwrap_or(0).into(),
            rows,
            ..Pass::default()
        };
        for (name, number) in &options.defines {
            let key = Key::global(&self.sources.names.intern(name));
            self.predefine(key, Value::exact(*number, 0), SymbolKind::Constant);
        }
        self.run_frame(source::TOP_FRAME);
        self.check_blocks_closed();
        self.forget_vanished_symbols();
    }

    /// Records a fault and carries on, so that a wrong value does not change the line's size.
    pub fn report(&mut self, fault: Fault) {
        self.report_at(self.pass.site, fault);
    }

    /// Keeps only the first fault of a line.
    fn report_at(&mut self, site: Site, fault: Fault) {
        let repeated = (self.pass.faults.last()).is_some_and(|(last, _)| *last == site);
        if !repeated && !self.pass.aborted {
            self.pass.faults.push((site, fault));
        }
    }

    /// Ends the assembly with this fault alone: the others may come from the unfinished pass.
    fn abort(&mut self, fault: Fault) {
        if !self.pass.aborted {
            self.pass.faults = vec![(self.pass.site, fault)];
            self.pass.aborted = true;
        }
    }

    fn unsettle(&mut self) {
        self.pass.unsettled.get_or_insert(self.pass.site);
    }

    /// The CPU, for a line that cannot do without one.
    fn require_cpu(&mut self, offset: usize) -> Cpu {
        self.pass.cpu.unwrap_or_else(|| {
            self.abort(Fault::new(offset, NO_CPU));
            Cpu::Mos6502
        })
    }

    /// The address at which the current line starts.
    pub fn here(&self) -> i64 {
        self.pass.here
    }
}

const NO_CPU: &str = "no CPU is chosen: begin with `cpu 6502`, `65c02`, `68000` or `1802`";
