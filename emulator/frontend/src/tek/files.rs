//! `--screenshot`, `--vectors` and COPY.

use std::fs::{File, remove_file};
use std::io::{ErrorKind, Write};
use std::ops::ControlFlow;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use coldstart_devices::Signal;
use coldstart_devices::tek_display::{Mark, Page, UNITS_PER_GDU};
use coldstart_machine::Machine;

use super::tube::Tube;
use super::{display, svg};
use crate::attachment::Attachment;
use crate::screen::{PictureFormat, ScreenArgs, write_file};
use crate::terminal::say;

const PNG_SIZE: (usize, usize) = (1608, 1254);
/// A program that copies for ever must not fill the disk.
const LAST_COPY: u32 = 999;

pub struct Files {
    screenshot: Option<(PathBuf, PictureFormat)>,
    vectors: Option<PathBuf>,
    copy_has_failed: bool,
}

impl Files {
    pub fn new(args: &ScreenArgs) -> Result<Self> {
        let format = args.screenshot.as_deref().map(PictureFormat::of);
        Ok(Self {
            screenshot: args.screenshot.clone().zip(format.transpose()?),
            vectors: args.vectors.clone(),
            copy_has_failed: false,
        })
    }
}

impl Attachment for Files {
    fn update(&mut self, machine: &mut Machine, _: &[(u64, Signal)]) -> Result<ControlFlow<()>> {
        for page in display(machine).take_copies() {
            let copy = write_copy(&page);
            let had_failed = std::mem::replace(&mut self.copy_has_failed, copy.is_err());
            match copy {
                Ok(name) => say(format_args!("coldstart: COPY wrote {name}")),
                Err(error) if !had_failed => say(format_args!("coldstart: COPY: {error:#}")),
                Err(_) => {}
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn finish(&mut self, machine: &mut Machine) -> Result<()> {
        let page = display(machine).page();
        let screenshot = match &self.screenshot {
            Some((path, PictureFormat::Png)) => write_file(path, &png(page)?),
            Some((path, PictureFormat::Svg)) => write_file(path, svg::svg(page).as_bytes()),
            None => Ok(()),
        };
        let vectors = self.vectors.as_ref();
        screenshot.and(vectors.map_or(Ok(()), |path| write_file(path, csv(page).as_bytes())))
    }
}

fn png(page: &Page) -> Result<Vec<u8>> {
    Tube::showing(page, PNG_SIZE).picture.to_png()
}

fn csv(page: &Page) -> String {
    let rows = page.marks().filter_map(|mark| {
        let Mark::Line(from, to) = mark else {
            return None;
        };
        let [x0, y0, x1, y1] = [from.x, from.y, to.x, to.y].map(|n| f32::from(n) / UNITS_PER_GDU);
        Some(format!("{x0:.3},{y0:.3},{x1:.3},{y1:.3}\n"))
    });
    format!("x0,y0,x1,y1\n{}", String::from_iter(rows))
}

/// Writes the page under the first name that is free, and gives that name.
fn write_copy(page: &Page) -> Result<String> {
    for number in 1..=LAST_COPY {
        let name = format!("copy-{number:03}.png");
        let written = match File::create_new(&name) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => continue,
            Err(error) => Err(error),
            // Half a picture is of no use, and would take the name.
            Ok(mut file) => (file.write_all(&png(page)?)).inspect_err(|_| drop(remove_file(&name))),
        };
        written.with_context(|| format!("cannot write {name}"))?;
        return Ok(name);
    }
    bail!("this folder has {LAST_COPY} copies already")
}
