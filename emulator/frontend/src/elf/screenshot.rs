//! `--screenshot` of the Pixie's picture.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use coldstart_devices::pixie::{FRAME_CLOCKS, Frame, Pixie};
use coldstart_machine::Machine;

use super::face::{DOT, SCREEN_COLOURS, SCREEN_SIZE, lit_dots};
use crate::attachment::Attachment;
use crate::screen::{Picture, PictureFormat, write_file};

pub struct Screenshot {
    path: PathBuf,
    format: PictureFormat,
}

impl Screenshot {
    pub fn new(path: &Path, machine: &Machine) -> Result<Self> {
        pixie(machine)?;
        Ok(Self {
            path: path.to_owned(),
            format: PictureFormat::of(path)?,
        })
    }
}

impl Attachment for Screenshot {
    fn finish(&mut self, machine: &mut Machine) -> Result<()> {
        // What a program drew last shows only in the next whole frame.
        if machine.console().is_waiting() {
            machine.wait(2 * FRAME_CLOCKS);
        }
        let frame = pixie(machine)?.frame();
        match self.format {
            PictureFormat::Png => write_file(&self.path, &picture(frame).to_png()?),
            PictureFormat::Svg => write_file(&self.path, svg(frame).as_bytes()),
        }
    }
}

fn pixie(machine: &Machine) -> Result<&Pixie> {
    (machine.device()).context("--screenshot: this machine has no screen")
}

fn picture(frame: &Frame) -> Picture {
    let mut picture = Picture::new(SCREEN_SIZE, SCREEN_COLOURS.to_vec());
    for (x, top) in lit_dots(frame) {
        for y in top..top + DOT.1 {
            picture.pixels[y * SCREEN_SIZE.0 + x..][..DOT.0].fill(1);
        }
    }
    picture
}

fn svg(frame: &Frame) -> String {
    let ((width, height), (across, down), [dark, lit]) = (SCREEN_SIZE, DOT, SCREEN_COLOURS);
    let dots: String = lit_dots(frame)
        .map(|(x, y)| format!("M{x} {y}h{across}v{down}h-{across}z"))
        .collect();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\">\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#{dark:06X}\"/>\n\
         <path fill=\"#{lit:06X}\" d=\"{dots}\"/>\n</svg>\n"
    )
}
