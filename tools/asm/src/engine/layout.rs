//! The directives that move the address: `org`, `align`, `ram` and `page`.

use std::rc::Rc;

use super::{Assembler, Site, Value};
use crate::Cpu;
use crate::error::{Fault, Outcome};
use crate::isa::cdp1802;
use crate::syntax::{Cursor, Name};

const PAGE_SIZE: i64 = 256;
const LARGEST_ALIGNMENT: i64 = 0x1_0000;

/// What `endram` goes back to.
pub struct OpenRam {
    site: Site,
    address: i64,
    scope: Option<Rc<Name>>,
}

pub struct OpenPage {
    site: Site,
    start: i64,
}

impl Assembler {
    pub(super) fn last_address(&self) -> i64 {
        self.pass.cpu.unwrap_or(Cpu::M68000).last_address()
    }

    pub(super) fn origin(&mut self, cursor: &mut Cursor) -> Outcome {
        let value = self.expression(cursor)?;
        if let Some(address) = self.checked(value, 0..=self.last_address(), "an address") {
            self.pass.address = address;
        }
        self.list_value(Some(self.pass.address));
        Ok(())
    }

    pub(super) fn align(&mut self, cursor: &mut Cursor) -> Outcome {
        let step = self.expression(cursor)?;
        let step = self.checked(step, 1..=LARGEST_ALIGNMENT, "the alignment");
        let fill = cursor
            .eat(",")
            .then(|| self.expression(cursor))
            .transpose()?;
        let fill = fill.map_or(0, |fill| self.sized(fill, 1));
        self.pad_to(step.unwrap_or(1), fill as u8)
    }

    pub(super) fn pad_to(&mut self, step: i64, fill: u8) -> Outcome {
        let gap = (-self.pass.address).rem_euclid(step);
        match self.pass.ram {
            Some(_) => self.advance(gap),
            None => self.emit(&vec![fill; gap as usize]),
        }
        Ok(())
    }

    pub(super) fn open_ram(&mut self, offset: usize, cursor: &mut Cursor) -> Outcome {
        if self.pass.ram.is_some() {
            return Err(Fault::new(offset, "a `ram` block is already open"));
        }
        self.pass.ram = Some(OpenRam {
            site: self.pass.site,
            address: self.pass.address,
            scope: self.pass.scope.clone(),
        });
        if !cursor.at_end() {
            return self.origin(cursor);
        }
        let first = || Fault::new(offset, "the first `ram` block needs an address");
        self.pass.address = self.pass.ram_end.ok_or_else(first)?;
        Ok(())
    }

    pub(super) fn close_ram(&mut self, offset: usize) -> Outcome {
        let open = (self.pass.ram.take())
            .ok_or_else(|| Fault::new(offset, "this `endram` has no `ram`"))?;
        self.pass.ram_end = Some(self.pass.address);
        (self.pass.address, self.pass.scope) = (open.address, open.scope);
        Ok(())
    }

    pub(super) fn open_page(&mut self, offset: usize) -> Outcome {
        if self.pass.page.is_some() {
            return Err(Fault::new(offset, "a `page` block is already open"));
        }
        let site = self.pass.site;
        let size = Value {
            number: self.page_sizes.get(&site).copied(),
            ..Value::unknown(offset)
        };
        let room = PAGE_SIZE - self.pass.address % PAGE_SIZE;
        if !self.is_short(size, |size| size <= room) {
            // Code may run into the block from above.
            let fill = match self.pass.cpu {
                Some(Cpu::Cdp1802) => cdp1802::NOP,
                Some(Cpu::Mos6502 | Cpu::Wdc65c02) => crate::isa::mos6502::NOP,
                _ => 0,
            };
            self.pad_to(PAGE_SIZE, fill)?;
        }
        let start = self.pass.address;
        self.pass.page = Some(OpenPage { site, start });
        Ok(())
    }

    pub(super) fn close_page(&mut self, offset: usize) -> Outcome {
        let open = (self.pass.page.take())
            .ok_or_else(|| Fault::new(offset, "this `endpage` has no `page`"))?;
        let size = self.pass.address - open.start;
        if self.page_sizes.insert(open.site, size) != Some(size) {
            self.unsettle();
        }
        if size > PAGE_SIZE {
            return Err(Fault::new(
                offset,
                format!("this block has {size} bytes, and a page holds {PAGE_SIZE}"),
            ));
        }
        Ok(())
    }

    pub(super) fn check_blocks_closed(&mut self) {
        if let Some(open) = self.pass.ram.take() {
            self.report_unclosed(open.site, "this `ram` has no `endram`");
        }
        if let Some(open) = self.pass.page.take() {
            self.report_unclosed(open.site, "this `page` has no `endpage`");
        }
    }
}
