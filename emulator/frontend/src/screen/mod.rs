//! A machine's screen, in a window and in picture files. `tek/` and `elf/` have each machine's own part.

mod picture;
mod window;

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use coldstart_devices::front_panel::FrontPanel;
use coldstart_devices::pixie::Pixie;
use coldstart_devices::tek_display::TekDisplay;
use coldstart_machine::Machine;

use crate::attachment::Attachment;
use crate::terminal::say;
use crate::{elf, tek};
pub use picture::{Picture, PictureFormat};
pub use window::{Input, Key, Keystroke, Window};

#[derive(clap::Args)]
#[command(next_help_heading = "The screen")]
pub struct ScreenArgs {
    /// Open a window [default: for a Tektronix started from a terminal]
    #[arg(long, overrides_with = "no_window")]
    window: bool,
    /// Stay in the terminal
    #[arg(long, overrides_with = "window")]
    no_window: bool,
    /// At exit, write the screen as .png or .svg
    #[arg(long, value_name = "FILE")]
    pub screenshot: Option<PathBuf>,
    /// At exit, write a Tektronix's lines as CSV
    #[arg(long, value_name = "FILE")]
    pub vectors: Option<PathBuf>,
}

impl ScreenArgs {
    /// With `caps`, a window types letters as capitals.
    pub fn attach(&self, machine: &mut Machine, caps: bool) -> Result<Vec<Box<dyn Attachment>>> {
        let files = [&self.screenshot, &self.vectors];
        files
            .into_iter()
            .flatten()
            .try_for_each(|path| check_folder(path))?;
        if machine.device::<TekDisplay>().is_some() {
            return tek::attach(self, machine, caps);
        }
        ensure!(
            self.vectors.is_none(),
            "--vectors: this machine has no vector display"
        );
        if machine.device::<FrontPanel>().is_some() || machine.device::<Pixie>().is_some() {
            return elf::attach(self, machine);
        }
        ensure!(!self.window, "--window: this machine has no screen");
        ensure!(
            self.screenshot.is_none(),
            "--screenshot: this machine has no screen"
        );
        Ok(Vec::new())
    }

    /// Opens a window if one is wanted, or says why it cannot. `by_default` is for a machine
    /// that gets one unasked when a person starts it.
    pub fn open_window(
        &self,
        title: &str,
        size: (usize, usize),
        by_default: bool,
    ) -> Option<Window> {
        let at_terminal = io::stdin().is_terminal() && io::stdout().is_terminal();
        if !(self.window || (by_default && at_terminal && !self.no_window)) {
            return None;
        }
        Window::open(title, size)
            .inspect_err(|cause| say(format_args!("coldstart: {cause}; using the terminal")))
            .ok()
    }
}

/// Finds a mistyped path before the run, and not after it.
fn check_folder(path: &Path) -> Result<()> {
    let folder = path.parent().filter(|folder| *folder != Path::new(""));
    let name = path.display();
    ensure!(
        folder.is_none_or(Path::is_dir),
        "cannot write {name}: no such folder"
    );
    ensure!(!path.is_dir(), "cannot write {name}: it is a folder");
    Ok(())
}

pub fn write_file(path: &Path, contents: &[u8]) -> Result<()> {
    coldstart_text::replace_file(path, contents)
        .with_context(|| format!("cannot write {}", path.display()))
}
