//! `--gpib-log`: the bytes on the bus in hex, with a new line whenever their kind changes.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use coldstart_devices::gpib::{Gpib, Traffic};

use super::cannot_write;
use crate::outlet::Outlet;

pub struct BusLog {
    path: PathBuf,
    file: BufWriter<Outlet<File>>,
    /// The kind of the line that is open.
    line: Option<Traffic>,
}

impl BusLog {
    pub fn attach(bus: &mut Gpib, path: &Path) -> Result<Self> {
        let file = File::create(path).with_context(|| cannot_write(path))?;
        bus.traffic = Some(Vec::new());
        Ok(Self {
            path: path.to_owned(),
            file: BufWriter::new(Outlet(file)),
            line: None,
        })
    }

    pub fn update(&mut self, bus: &mut Gpib) -> Result<()> {
        self.write(bus).with_context(|| cannot_write(&self.path))
    }

    pub fn finish(&mut self) -> Result<()> {
        let ended = self.end_line().and_then(|()| self.file.flush());
        ended.with_context(|| cannot_write(&self.path))
    }

    fn write(&mut self, bus: &mut Gpib) -> io::Result<()> {
        for (kind, byte) in bus.traffic.iter_mut().flat_map(std::mem::take) {
            if self.line != Some(kind) {
                self.end_line()?;
                self.line = Some(kind);
                self.file.write_all(match kind {
                    Traffic::Command => b"ATN",
                    Traffic::Out => b"OUT",
                    _ => b"IN",
                })?;
            }
            let eoi = if byte.is_last { "!" } else { "" };
            write!(self.file, " {:02X}{eoi}", byte.value)?;
        }
        self.file.flush()
    }

    fn end_line(&mut self) -> io::Result<()> {
        self.line.take().map_or(Ok(()), |_| writeln!(self.file))
    }
}
