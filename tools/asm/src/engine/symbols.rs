//! The symbol table.

use std::hash::{Hash, Hasher};
use std::rc::Rc;
use std::{fmt, mem};

use rustc_hash::FxHashMap;

use super::{Assembler, Site, Value};
use crate::error::Fault;
use crate::syntax::{Name, NameId};
use crate::{Symbol, SymbolKind};

/// A symbol's full name.
#[derive(Clone)]
pub struct Key {
    scope: Option<Rc<Name>>,
    name: Rc<Name>,
}

impl Key {
    pub fn global(name: &Rc<Name>) -> Self {
        let name = name.clone();
        Self { scope: None, name }
    }

    pub fn scoped(scope: &Rc<Name>, name: &Rc<Name>) -> Self {
        let (scope, name) = (Some(scope.clone()), name.clone());
        Self { scope, name }
    }

    fn ids(&self) -> (Option<NameId>, NameId) {
        (self.scope.as_ref().map(|scope| scope.id), self.name.id)
    }
}

impl PartialEq for Key {
    fn eq(&self, other: &Self) -> bool {
        self.ids() == other.ids()
    }
}

impl Eq for Key {}

impl Hash for Key {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.ids().hash(state);
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.scope {
            Some(scope) => write!(f, "{}.{}", scope.text, &self.name.text[1..]),
            None => f.write_str(&self.name.text),
        }
    }
}

struct Entry {
    value: Value,
    kind: SymbolKind,
    /// Defined by `set`.
    variable: bool,
    /// The last pass that defined it.
    pass_number: u32,
    /// Its line, unless it comes from the options.
    site: Option<Site>,
    order: usize,
}

#[derive(Default)]
pub struct Symbols(FxHashMap<Key, Entry>);

impl Symbols {
    pub fn into_list(self) -> Vec<Symbol> {
        let mut entries: Vec<_> = self.0.into_iter().collect();
        entries.retain(|(key, _)| !key.name.is_unique);
        entries.sort_by_key(|(_, entry)| (entry.value.number, entry.order));
        let symbol = |(key, entry): (Key, Entry)| Symbol {
            name: key.to_string(),
            value: entry.value.number.unwrap_or(0),
            kind: entry.kind,
        };
        entries.into_iter().map(symbol).collect()
    }
}

impl Assembler {
    /// What `name` means on the current line.
    pub(super) fn key(&self, name: &Rc<Name>) -> Key {
        match &self.pass.scope {
            Some(scope) if name.is_local => Key::scoped(scope, name),
            _ => Key::global(name),
        }
    }

    /// Whether this pass or the last has met a definition.
    pub(super) fn exists(&self, key: &Key) -> bool {
        self.symbols.0.contains_key(key)
    }

    /// Whether a definition stands above the current line.
    pub(super) fn is_defined_above(&self, key: &Key) -> bool {
        let entry = self.symbols.0.get(key);
        entry.is_some_and(|entry| entry.pass_number == self.pass_number)
    }

    pub(super) fn look_up(&mut self, key: &Key, offset: usize) -> Result<Value, Fault> {
        let Some(entry) = self.symbols.0.get(key) else {
            return Err(Fault::new(offset, format!("`{key}` is not defined")));
        };
        let from_last_pass = entry.pass_number != self.pass_number;
        if from_last_pass && entry.variable {
            return Err(Fault::new(offset, format!("`{key}` is not `set` yet")));
        }
        if entry.value.number.is_none() && self.pass.circular.is_none() {
            let message = format!("`{key}` has no value: its definition goes round in a circle");
            self.pass.circular = Some((self.pass.site, Fault::new(offset, message)));
        }
        Ok(Value {
            number: entry.value.number,
            forward: entry.value.forward || from_last_pass,
            offset,
        })
    }

    pub(super) fn predefine(&mut self, key: Key, value: Value, kind: SymbolKind) {
        self.store(key, value, kind, false, None);
    }

    /// Defines a symbol on the current line. A `variable` may be defined again.
    pub(super) fn define(&mut self, key: Key, value: Value, kind: SymbolKind, variable: bool) {
        let old = self.symbols.0.get(&key);
        if let Some(old) = old
            && old.pass_number == self.pass_number
            && !(old.variable && variable)
        {
            let message = match old.site {
                Some(site) => format!("`{key}` is already defined at {}", self.sources.place(site)),
                None => format!("`{key}` is already defined, outside the source"),
            };
            let offset = self.sources.line(self.pass.site).cursor().offset();
            return self.report(Fault::new(offset, message));
        }
        if old.is_none_or(|old| !variable && old.value.number != value.number) {
            self.unsettle();
        }
        self.store(key, value, kind, variable, Some(self.pass.site));
    }

    /// Drops the symbols that an `if` has left out since the last pass.
    pub(super) fn forget_vanished_symbols(&mut self) {
        self.symbols.0.retain(|_, entry| {
            let vanished = entry.pass_number != self.pass_number;
            if vanished {
                self.pass.unsettled = self.pass.unsettled.or(entry.site);
            }
            !vanished
        });
    }

    pub(super) fn take_symbols(&mut self) -> Vec<Symbol> {
        mem::take(&mut self.symbols).into_list()
    }

    fn store(
        &mut self,
        key: Key,
        value: Value,
        kind: SymbolKind,
        variable: bool,
        site: Option<Site>,
    ) {
        let entry = Entry {
            value,
            kind,
            variable,
            pass_number: self.pass_number,
            site,
            order: self.pass.rows.len(),
        };
        self.symbols.0.insert(key, entry);
    }
}
