//! The lines of a machine file on which its parts stand, for messages.

use std::collections::HashMap;
use std::path::Path;

use ron::value::RawValue;
use serde::Deserialize;

/// The file's fields as slices of its text, which show where they are.
#[derive(Default, Deserialize)]
#[serde(default, rename = "Machine")]
struct Outline<'a> {
    #[serde(borrow)]
    version: Option<&'a RawValue>,
    clock_hz: Option<&'a RawValue>,
    start: Option<&'a RawValue>,
    unmapped: Option<&'a RawValue>,
    register_window: Option<&'a RawValue>,
    ram: Vec<&'a RawValue>,
    rom: Vec<&'a RawValue>,
    mirrors: Vec<&'a RawValue>,
    devices: Vec<&'a RawValue>,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Places {
    file: String,
    lines: HashMap<&'static str, Vec<usize>>,
    /// Known even if the rest of the file is of a format that we do not know.
    pub version: Option<u32>,
}

impl Places {
    pub fn find(text: &str, path: &Path) -> Self {
        let outline: Outline = super::ron_options().from_str(text).unwrap_or_default();
        let line_starts: Vec<usize> = text.match_indices('\n').map(|(at, _)| at + 1).collect();
        let line_of = |value: &RawValue| {
            let offset =
                (value.trim().get_ron().as_ptr().addr()).wrapping_sub(text.as_ptr().addr());
            1 + line_starts.partition_point(|&start| start <= offset)
        };
        let fields = [
            ("version", Vec::from_iter(outline.version)),
            ("clock_hz", Vec::from_iter(outline.clock_hz)),
            ("start", Vec::from_iter(outline.start)),
            ("unmapped", Vec::from_iter(outline.unmapped)),
            ("register_window", Vec::from_iter(outline.register_window)),
            ("ram", outline.ram),
            ("rom", outline.rom),
            ("mirrors", outline.mirrors),
            ("devices", outline.devices),
        ];
        Self {
            file: path.display().to_string(),
            lines: fields
                .into_iter()
                .map(|(field, values)| (field, values.into_iter().map(line_of).collect()))
                .collect(),
            version: outline.version.and_then(|value| value.into_rust().ok()),
        }
    }

    pub fn field(&self, field: &str) -> String {
        self.item(field, 0)
    }

    /// `file:line` of an item in one of the lists.
    pub fn item(&self, field: &str, index: usize) -> String {
        match self.lines.get(field).and_then(|lines| lines.get(index)) {
            Some(line) => format!("{}:{line}", self.file),
            None => self.file.clone(),
        }
    }
}
