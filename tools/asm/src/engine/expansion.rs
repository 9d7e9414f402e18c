//! The directives that bring in lines from elsewhere: `include`, macros and `rept`.

use std::cell::OnceCell;
use std::ops::Range;
use std::path::Path;
use std::rc::Rc;

use super::source::{FrameId, Line, Origin};
use super::statement::Statement;
use super::{Assembler, Site, Value};
use crate::error::{Fault, Outcome};
use crate::syntax::{Cursor, Directive, Name};
use crate::{SymbolKind, limits};

pub struct Macro {
    site: Site,
    parameters: Vec<Rc<Name>>,
    body: Vec<Rc<Line>>,
    highest_numbered: OnceCell<usize>,
}

impl Macro {
    /// How many arguments it can use: its parameters, or up to `\9`.
    fn capacity(&self) -> usize {
        let used = |n: &usize| {
            let spelling = format!("\\{n}");
            self.body.iter().any(|line| line.text.contains(&spelling))
        };
        match self.parameters.len() {
            0 => *(self.highest_numbered).get_or_init(|| (1..=9).rfind(used).unwrap_or(0)),
            count => count,
        }
    }
}

impl Assembler {
    pub(super) fn include(&mut self, cursor: &mut Cursor) -> Outcome {
        let (site, offset) = (self.pass.site, cursor.offset());
        // The name is taken as it is written: a backslash in it is no escape.
        let name = cursor.raw_operand().trim_matches(['"', '\'']);
        if name.is_empty() {
            return Err(Fault::new(offset, "expected a file name in quotes"));
        }
        self.enter(site, Origin::File, offset, |this| {
            let folder = this.sources.line(site).file.parent();
            let path = folder.unwrap_or(Path::new("")).join(name);
            let lines = this.sources.load(&path)?;
            this.sources.add_frame(Some(site), Origin::File, lines)
        });
        self.pass.file_ended = false;
        Ok(())
    }

    pub(super) fn define_macro(
        &mut self,
        statement: Statement,
        lines: &[Rc<Line>],
        next: &mut usize,
    ) -> Outcome {
        let site = self.pass.site;
        let offset = statement.cursor.offset();
        let Some(body) = self.block(lines, next, Directive::Macro, Directive::EndMacro) else {
            self.abort(Fault::new(offset, "this `macro` has no `endm`"));
            return Ok(());
        };
        let Some(name) = statement.label.map(|label| label.name) else {
            return Err(Fault::new(
                offset,
                "the name comes first: `NAME macro a, b`",
            ));
        };
        if name.directive.is_some_and(Directive::is_reserved) {
            return Err(Fault::new(
                0,
                format!("a macro cannot be named `{}`", name.text),
            ));
        }
        if let Some(old) = self.pass.macros.get(&name.id) {
            let place = self.sources.place(old.site);
            return Err(Fault::new(
                0,
                format!("the macro `{}` is already defined at {place}", name.text),
            ));
        }
        let mut cursor = statement.cursor.skipped();
        let mut parameters = Vec::new();
        while !cursor.at_end() {
            if !parameters.is_empty() {
                cursor.expect(",")?;
            }
            if parameters.len() == limits::PARAMETERS {
                let message = format!("a macro may have at most {} parameters", parameters.len());
                return Err(Fault::new(cursor.offset(), message));
            }
            parameters.push(cursor.name()?.clone());
        }
        for index in body.start..*next {
            self.begin_row(Site { index, ..site });
        }
        let definition = Macro {
            site,
            parameters,
            body: lines[body].to_vec(),
            highest_numbered: OnceCell::new(),
        };
        self.pass.macros.insert(name.id, Rc::new(definition));
        Ok(())
    }

    pub(super) fn use_macro(
        &mut self,
        definition: &Macro,
        offset: usize,
        cursor: &mut Cursor,
    ) -> Outcome {
        let (site, origin) = (self.pass.site, Origin::Macro(definition.site));
        if let Some(suffix) = cursor.suffix() {
            return Err(Fault::new(
                offset,
                format!("a macro takes no `{}`", suffix.text),
            ));
        }
        let mut values = Vec::new();
        while !cursor.at_end() && (values.is_empty() || cursor.eat(",")) {
            values.push(cursor.raw_operand());
        }
        if self.sources.opened(site, origin).is_none() && values.len() > definition.capacity() {
            let (given, capacity) = (values.len(), definition.capacity());
            return Err(Fault::new(
                offset,
                format!("too many arguments: {given} for a macro that takes {capacity}"),
            ));
        }
        self.enter(site, origin, offset, |this| {
            (this.sources).expand(
                site,
                origin,
                &definition.body,
                &definition.parameters,
                &values,
            )
        });
        Ok(())
    }

    pub(super) fn repeat(
        &mut self,
        statement: Statement,
        lines: &[Rc<Line>],
        next: &mut usize,
    ) -> Outcome {
        let site = self.pass.site;
        let offset = statement.cursor.offset();
        let Some(body) = self.block(lines, next, Directive::Rept, Directive::EndRept) else {
            self.abort(Fault::new(offset, "this `rept` has no `endr`"));
            return Ok(());
        };
        self.place_label(statement.label);
        let mut cursor = statement.cursor.skipped();
        let count = self.expression(&mut cursor)?;
        let counter = cursor.eat(",").then(|| cursor.name()).transpose()?;
        cursor.finish()?;
        let counter_key = counter.map(|name| self.key(name));
        let parameters = counter.map(std::slice::from_ref).unwrap_or_default();
        for turn in 0..self.within(count, 0..=limits::LINES as i64, "the count") {
            if self.pass.aborted || self.pass.file_ended {
                break;
            }
            if let Some(key) = counter_key.clone() {
                self.define(key, Value::exact(turn, offset), SymbolKind::Constant, true);
            }
            let origin = Origin::Repeat(turn as usize);
            self.enter(site, origin, offset, |this| {
                (this.sources).expand(
                    site,
                    origin,
                    &lines[body.clone()],
                    parameters,
                    &[&turn.to_string()],
                )
            });
        }
        Ok(())
    }

    /// Finds the lines up to the matching `close`, and moves `next` beyond it.
    fn block(
        &mut self,
        lines: &[Rc<Line>],
        next: &mut usize,
        open: Directive,
        close: Directive,
    ) -> Option<Range<usize>> {
        let start = *next;
        let mut depth = 1;
        let length = lines[start..].iter().position(|line| {
            let directive = self.unexpanded_directive(line);
            depth += i32::from(directive == Some(open)) - i32::from(directive == Some(close));
            depth == 0
        })?;
        let end = start + length;
        *next = end + 1;
        if self.parse(&lines[end]).label.is_some() {
            let site = Site {
                index: end,
                ..self.pass.site
            };
            self.report_at(site, Fault::new(0, "put this label on a line of its own"));
        }
        Some(start..end)
    }

    /// The directive of a line whose label may still hold a `\parameter`.
    fn unexpanded_directive(&self, line: &Line) -> Option<Directive> {
        let mut cursor = line.cursor();
        let first_word = line.text.split_whitespace().next()?;
        if !first_word.contains('\\') {
            return self.parse(line).directive;
        }
        let word_end = cursor.offset() + first_word.len();
        while cursor.offset() < word_end {
            cursor.take()?;
        }
        cursor.peek_name()?.directive
    }

    /// Assembles the frame that `site` opens, which `create` makes the first time.
    fn enter(
        &mut self,
        site: Site,
        origin: Origin,
        offset: usize,
        create: impl FnOnce(&mut Self) -> Result<FrameId, String>,
    ) {
        match self
            .sources
            .opened(site, origin)
            .map_or_else(|| create(self), Ok)
        {
            Ok(frame) => self.run_frame(frame),
            Err(message) => self.abort(Fault::new(offset, message)),
        }
        self.pass.site = site;
    }
}
