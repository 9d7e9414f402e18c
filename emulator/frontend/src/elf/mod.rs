//! The Elf's face: its front panel and the Pixie's picture.

mod canvas;
mod face;
mod screenshot;
mod window;

use anyhow::Result;
use coldstart_machine::Machine;

use crate::attachment::Attachment;
use crate::screen::ScreenArgs;

pub fn attach(args: &ScreenArgs, machine: &Machine) -> Result<Vec<Box<dyn Attachment>>> {
    let mut attachments: Vec<Box<dyn Attachment>> = Vec::new();
    if let Some(path) = &args.screenshot {
        attachments.push(Box::new(screenshot::Screenshot::new(path, machine)?));
    }
    if let Some(window) = args.open_window("coldstart COSMAC Elf", face::SIZE, false) {
        attachments.push(Box::new(window::FaceWindow::new(window)));
    }
    Ok(attachments)
}
