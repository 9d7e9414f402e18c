//! The Tektronix's tube and keys: in a window, in a terminal and in files.

mod files;
mod help;
mod keys;
mod svg;
mod terminal;
mod tube;
mod window;

use anyhow::Result;
use coldstart_devices::tek_display::TekDisplay;
use coldstart_machine::Machine;

use crate::attachment::Attachment;
use crate::screen::ScreenArgs;
pub use terminal::TekTerminal;

pub fn attach(
    args: &ScreenArgs,
    machine: &mut Machine,
    caps: bool,
) -> Result<Vec<Box<dyn Attachment>>> {
    let mut attachments: Vec<Box<dyn Attachment>> = vec![Box::new(files::Files::new(args)?)];
    let name = machine.description().path.file_stem().unwrap_or_default();
    let title = format!("coldstart {} - Alt-H shows the keys", name.display());
    if let Some(window) = args.open_window(&title, window::FIRST_SIZE, true) {
        display(machine).is_watched = true;
        attachments.push(Box::new(window::TubeWindow::new(window, caps)));
    }
    Ok(attachments)
}

fn display(machine: &mut Machine) -> &mut TekDisplay {
    (machine.device_mut()).expect("these parts are attached only to a machine with the display")
}
