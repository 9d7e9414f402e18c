//! Ways to watch a machine run.

mod log_file;
mod panel_log;
mod profile;
mod trace;

pub use panel_log::PanelLog;
pub use profile::Profile;
pub use trace::Trace;
