//! coldstart's built-in machines and their ROMs, for use from other programs.

pub use coldstart_machine::*;

/// Runs the example in the architecture page as a test.
#[cfg(doctest)]
#[doc = include_str!("../docs/architecture.md")]
struct ArchitecturePage;

/// Every file of `machines/`, and every ROM of `roms-src/` as the build script assembled it.
pub const CATALOG: Catalog = include!(concat!(env!("OUT_DIR"), "/catalog.rs"));

/// Builds a built-in machine, or the one in a `.ron` file, and runs it until it waits for a key.
pub fn boot(name: &str) -> Result<Machine> {
    let mut machine = Machine::new(CATALOG.describe(name)?, &Setup::new(CATALOG))?;
    machine.run_until_waiting()?;
    Ok(machine)
}
