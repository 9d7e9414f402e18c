//! `if`, `elif`, `else` and `endif`.

use super::statement::Statement;
use super::{Assembler, Site};
use crate::error::{Fault, Outcome};
use crate::syntax::{Cursor, Directive};

#[derive(Clone, Copy, PartialEq)]
enum State {
    /// No branch has been taken yet.
    Waiting,
    Taking,
    /// No further branch may be taken.
    Done,
}

struct Condition {
    site: Site,
    state: State,
    had_else: bool,
}

/// The open `if` blocks of one file or expansion, innermost last.
#[derive(Default)]
pub struct Conditions(Vec<Condition>);

impl Conditions {
    pub fn active(&self) -> bool {
        self.0.last().is_none_or(|open| open.state == State::Taking)
    }

    pub fn unclosed(&self) -> Option<Site> {
        self.0.last().map(|open| open.site)
    }
}

impl Assembler {
    pub(super) fn conditional(
        &mut self,
        directive: Directive,
        statement: Statement,
        conditions: &mut Conditions,
    ) -> Outcome {
        let active = conditions.active();
        if active {
            self.place_label(statement.label);
        }
        if matches!(
            directive,
            Directive::If | Directive::IfDef | Directive::IfNotDef
        ) {
            conditions.0.push(Condition {
                site: self.pass.site,
                state: if active { State::Waiting } else { State::Done },
                had_else: false,
            });
        }
        let fault = |message| Err(Fault::new(statement.cursor.offset(), message));
        let mut cursor = statement.cursor.skipped();
        let Some(open) = conditions.0.last_mut() else {
            return fault("no `if` is open");
        };
        if directive == Directive::EndIf {
            conditions.0.pop();
            return cursor.finish();
        }
        if open.had_else {
            return fault("this `if` has had its `else`");
        }
        open.had_else = directive == Directive::Else;
        if open.had_else {
            cursor.finish()?;
        }
        // A condition that is faulty or not yet known selects no branch at all.
        if std::mem::replace(&mut open.state, State::Done) == State::Waiting {
            open.state = match self.test(directive, &mut cursor)? {
                Some(true) => State::Taking,
                Some(false) => State::Waiting,
                None => State::Done,
            };
            cursor.finish()?;
        }
        Ok(())
    }

    fn test(&mut self, directive: Directive, cursor: &mut Cursor) -> Outcome<Option<bool>> {
        Ok(match directive {
            Directive::Else => Some(true),
            Directive::IfDef | Directive::IfNotDef => {
                let name = cursor.peek_name();
                let is_macro = name.is_some_and(|name| self.pass.macros.contains_key(&name.id));
                let key = self.symbol_name(cursor)?;
                let defined = is_macro || self.is_defined_above(&key);
                Some(defined == (directive == Directive::IfDef))
            }
            _ => self.expression(cursor)?.number.map(|number| number != 0),
        })
    }
}
