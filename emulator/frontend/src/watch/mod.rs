//! Ways to watch a machine run.

mod log_file;
mod panel_log;
mod profile;
mod trace;

use coldstart_machine::Machine;

pub use panel_log::PanelLog;
pub use profile::Profile;
pub use trace::Trace;

/// Beyond this, an address is too far past a symbol to belong to it.
const SYMBOL_REACH: u32 = 0x400;

/// The PC, with its symbol, and the registers.
pub fn describe_cpu(machine: &Machine) -> String {
    let pc = machine.cpu().pc();
    let place = symbolic(machine, pc).map_or(String::new(), |name| format!(" ({name})"));
    format!("PC={pc:04X}{place} {}", registers(machine))
}

/// An address as `symbol` or `symbol+offset`.
fn symbolic(machine: &Machine, address: u32) -> Option<String> {
    match machine.symbols().nearest(address)? {
        (name, 0) => Some(name.to_owned()),
        (name, offset @ ..SYMBOL_REACH) => Some(format!("{name}+{offset}")),
        _ => None,
    }
}

fn registers(machine: &Machine) -> String {
    let registers = machine.cpu().registers().into_iter();
    let shown = registers
        .filter(|register| !register.name.eq_ignore_ascii_case("PC"))
        .map(|register| {
            let digits = usize::from(register.bits.div_ceil(4));
            format!("{}={:0digits$X}", register.name, register.value)
        });
    shown.collect::<Vec<_>>().join(" ")
}
