//! Takes a line apart, and hands it to whatever assembles it.

use std::rc::Rc;

use super::conditional::Conditions;
use super::source::{FrameId, Line};
use super::{Assembler, Key, Site, Value};
use crate::error::{Fault, Outcome};
use crate::syntax::{Cursor, Directive, Name};
use crate::{Cpu, SymbolKind, encode};

/// `label: operation operands`, where any part may be missing.
pub struct Statement<'a> {
    pub label: Option<Label<'a>>,
    /// Set unless a macro has taken the directive's name.
    pub directive: Option<Directive>,
    /// Stands at the operation.
    pub cursor: Cursor<'a>,
}

#[derive(Clone, Copy)]
pub struct Label<'a> {
    pub name: &'a Rc<Name>,
    /// The second half of `label.local`.
    local: Option<&'a Rc<Name>>,
}

impl Assembler {
    pub(super) fn run_frame(&mut self, frame: FrameId) {
        let lines = self.sources.frames[frame].lines.clone();
        let mut conditions = Conditions::default();
        let mut index = 0;
        while index < lines.len() && !self.pass.aborted && !self.pass.file_ended {
            let site = Site { frame, index };
            let statement = self.parse(&lines[index]);
            index += 1;
            let conditional = statement.directive.filter(|d| d.is_conditional());
            if conditional.is_none() && !conditions.active() {
                continue;
            }
            self.begin_row(site);
            let outcome = match (conditional, statement.directive) {
                (Some(directive), _) => self.conditional(directive, statement, &mut conditions),
                (_, Some(Directive::Macro)) => self.define_macro(statement, &lines, &mut index),
                (_, Some(Directive::Rept)) => self.repeat(statement, &lines, &mut index),
                _ => self.execute(statement),
            };
            if let Err(fault) = outcome {
                self.report_at(site, fault);
            }
        }
        if let Some(site) = conditions.unclosed().filter(|_| !self.pass.file_ended) {
            self.report_unclosed(site, "this `if` has no `endif`");
        }
    }

    pub(super) fn report_unclosed(&mut self, site: Site, message: &str) {
        let offset = self.parse(self.sources.line(site)).cursor.offset();
        self.report_at(site, Fault::new(offset, message));
    }

    pub(super) fn parse<'a>(&self, line: &'a Line) -> Statement<'a> {
        let mut cursor = line.cursor();
        let label = self.label(&mut cursor);
        let directive = match cursor.peek_name() {
            Some(name) => (name.directive).filter(|_| !self.pass.macros.contains_key(&name.id)),
            None if cursor.at("=") => Some(Directive::Equ),
            None if cursor.at("*") && cursor.skipped().eat("=") => {
                cursor.take();
                Some(Directive::Org)
            }
            None => None,
        };
        Statement {
            label,
            directive,
            cursor,
        }
    }

    fn label<'a>(&self, cursor: &mut Cursor<'a>) -> Option<Label<'a>> {
        let name = cursor.peek_name()?;
        let mut after = cursor.skipped();
        let local = after.suffix();
        let next = after.peek_name();
        let is_label = after.eat(":")
            || after.at("=")
            || match next.filter(|next| !next.is_local) {
                // An indented `lda set+1` is an instruction.
                _ if cursor.offset() > 0 || local.is_some() => {
                    let directive = next.and_then(|next| next.directive);
                    directive.is_some_and(Directive::defines_name) && !self.is_operation(name)
                }
                // `error lda #1` has a label, but `dw add` has none.
                Some(next) if self.is_operation(next) && !after.skipped().at_operand_end() => true,
                Some(next) if next.directive == Some(Directive::Macro) => true,
                _ => !self.is_operation(name),
            };
        is_label.then(|| {
            *cursor = after;
            Label { name, local }
        })
    }

    fn is_operation(&self, name: &Name) -> bool {
        name.directive.is_some()
            || self.pass.macros.contains_key(&name.id)
            || (self.pass.cpu).is_some_and(|cpu| encode::is_mnemonic(cpu, &name.lower))
    }

    fn label_key(&self, label: Label) -> Key {
        match label.local {
            Some(local) => Key::scoped(label.name, local),
            None => self.key(label.name),
        }
    }

    /// Gives the line's label, if it has one, the current address.
    pub(super) fn place_label(&mut self, label: Option<Label>) {
        let Some(label) = label else { return };
        let kind = match self.pass.ram {
            Some(_) => SymbolKind::Ram,
            None => SymbolKind::Label,
        };
        self.list_value(Some(self.pass.address));
        self.define(
            self.label_key(label),
            Value::exact(self.pass.address, 0),
            kind,
            false,
        );
        if !label.name.is_local && !label.name.is_unique {
            self.pass.scope = Some(label.name.clone());
        }
    }

    fn execute(&mut self, statement: Statement) -> Outcome {
        use Directive::*;
        let Statement {
            label, mut cursor, ..
        } = statement;
        match statement.directive {
            None => {
                self.place_label(label);
                self.operation(&mut cursor)?;
            }
            Some(directive @ (Equ | Set)) => self.assign(label, directive == Set, &mut cursor)?,
            // The label belongs to what follows the gap.
            Some(directive @ (Org | Align | Even | Page | Ram)) => {
                let outcome = self.directive(directive, &mut cursor);
                self.place_label(label);
                outcome?;
            }
            Some(directive) => {
                self.place_label(label);
                self.directive(directive, &mut cursor)?;
            }
        }
        cursor.finish()
    }

    /// An instruction, a macro or nothing.
    fn operation(&mut self, cursor: &mut Cursor) -> Outcome {
        if cursor.at_end() {
            return Ok(());
        }
        let offset = cursor.offset();
        let name = (cursor.name()).map_err(|_| cursor.expected("a label or an instruction"))?;
        if let Some(definition) = self.pass.macros.get(&name.id).cloned() {
            return self.use_macro(&definition, offset, cursor);
        }
        let cpu = self.require_cpu(offset);
        encode::instruction(self, cpu, name, offset, cursor)
    }

    fn assign(&mut self, label: Option<Label>, variable: bool, cursor: &mut Cursor) -> Outcome {
        let offset = cursor.offset();
        let label = label.ok_or_else(|| Fault::new(offset, "a name must come before this"))?;
        cursor.take();
        let outcome = self.expression(cursor);
        // Even a faulty definition defines the name, or every use would be an error too.
        let value = *outcome.as_ref().unwrap_or(&Value::unknown(offset));
        self.list_value(value.number);
        self.define(self.label_key(label), value, SymbolKind::Constant, variable);
        outcome.map(drop)
    }

    fn directive(&mut self, directive: Directive, cursor: &mut Cursor) -> Outcome {
        let offset = cursor.offset();
        cursor.take();
        match directive {
            Directive::Cpu => self.choose_cpu(cursor),
            Directive::Include => self.include(cursor),
            Directive::End => {
                self.pass.file_ended = true;
                if !cursor.at_end() {
                    self.expression(cursor)?;
                }
                Ok(())
            }
            Directive::Data(size) => self.data(size, cursor),
            Directive::SizedData => {
                let size = self.unit_size(cursor, true)?;
                self.data(size, cursor)
            }
            Directive::Float(size) => self.floats(size, cursor),
            Directive::Space => self.space(false, cursor),
            Directive::Block => self.space(true, cursor),
            Directive::Org => self.origin(cursor),
            Directive::Align => self.align(cursor),
            Directive::Even => self.pad_to(2, 0),
            Directive::Ram => self.open_ram(offset, cursor),
            Directive::EndRam => self.close_ram(offset),
            Directive::Page => self.open_page(offset),
            Directive::EndPage => self.close_page(offset),
            Directive::Assert => self.assert(cursor),
            Directive::Error => Err(Fault::new(
                offset,
                String::from_utf8_lossy(cursor.string()?),
            )),
            Directive::EndMacro => Err(Fault::new(offset, "this `endm` has no `macro`")),
            Directive::EndRept => Err(Fault::new(offset, "this `endr` has no `rept`")),
            _ => unreachable!("`run_frame` and `execute` deal with {directive:?}"),
        }
    }

    fn choose_cpu(&mut self, cursor: &mut Cursor) -> Outcome {
        let offset = cursor.offset();
        let message = match (
            cursor.raw_operand().trim_matches('"').parse::<Cpu>(),
            self.pass.cpu,
        ) {
            (Ok(new), Some(old)) if new != old && !(new.is_6502() && old.is_6502()) => {
                format!("this source is for the {new}, but the CPU is the {old}")
            }
            (Ok(new), _) => {
                self.pass.cpu = Some(new);
                return Ok(());
            }
            (Err(message), _) => message,
        };
        self.abort(Fault::new(offset, message));
        Ok(())
    }

    fn assert(&mut self, cursor: &mut Cursor) -> Outcome {
        let condition = self.expression(cursor)?;
        let reason = cursor.eat(",").then(|| cursor.string()).transpose()?;
        if condition.number != Some(0) {
            return Ok(());
        }
        let message = match reason {
            Some(reason) => format!("assertion failed: {}", String::from_utf8_lossy(reason)),
            None => "assertion failed".to_owned(),
        };
        Err(Fault::new(condition.offset, message))
    }
}
