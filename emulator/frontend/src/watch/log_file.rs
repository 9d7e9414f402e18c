//! A text file that grows as the machine runs.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::outlet::Outlet;

pub struct LogFile {
    path: PathBuf,
    file: BufWriter<Outlet<File>>,
    /// Kept for `flush`, since a line may be written where no error can be returned.
    fault: Option<io::Error>,
}

impl LogFile {
    pub fn create(path: &Path) -> Result<Self> {
        let file = File::create(path).with_context(|| cannot_write(path))?;
        Ok(Self {
            path: path.to_owned(),
            file: BufWriter::new(Outlet(file)),
            fault: None,
        })
    }

    pub fn line(&mut self, text: impl Display) {
        if self.fault.is_none() {
            self.fault = writeln!(self.file, "{text}").err();
        }
    }

    pub fn flush(&mut self) -> Result<()> {
        let flushed = self.fault.take().map_or_else(|| self.file.flush(), Err);
        flushed.with_context(|| cannot_write(&self.path))
    }
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
