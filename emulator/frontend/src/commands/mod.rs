//! One file for each command.

pub mod asm;
pub mod completions;
mod format;
pub mod list;
pub mod machines;
pub mod rom;
pub mod run;

use std::path::Path;

use anyhow::{Context, Result};

/// Writes a command's result, leaving an old file whole if that fails.
fn write_file(path: &Path, bytes: &[u8]) -> Result<()> {
    // A device such as /dev/stdout cannot be replaced, only written.
    let written = if path.exists() && !path.is_file() {
        std::fs::write(path, bytes)
    } else {
        coldstart_text::replace_file(path, bytes)
    };
    written.with_context(|| format!("cannot write {}", path.display()))
}
