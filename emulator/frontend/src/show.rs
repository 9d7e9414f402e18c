//! A machine's addresses, registers and instructions as text. Looking has no side effect.

use coldstart_asm::{Cpu, Instruction, LONGEST_INSTRUCTION, disassemble};
use coldstart_machine::Machine;

/// The PC, with its symbol, and the registers.
pub fn describe_cpu(machine: &Machine) -> String {
    let pc = machine.cpu().pc();
    let place = symbolic(machine, pc).map_or(String::new(), |name| format!(" ({name})"));
    format!("PC={pc:04X}{place} {}", registers(machine).join(" "))
}

/// An address with all the digits that the CPU has.
pub fn address(machine: &Machine, address: u32) -> String {
    match machine.description().cpu {
        Cpu::M68000 => format!("${address:06X}"),
        _ => format!("${address:04X}"),
    }
}

/// An address as `symbol` or `symbol+offset`.
pub fn symbolic(machine: &Machine, address: u32) -> Option<String> {
    let symbols = machine.symbols();
    let exact = symbols.name_of(address).map(str::to_owned);
    exact.or_else(|| {
        let (name, offset) = symbols.enclosing(address)?;
        Some(format!("{name}+{offset}"))
    })
}

/// An address as `$0302 (greet+2)`.
pub fn place(machine: &Machine, at: u32) -> String {
    match symbolic(machine, at) {
        Some(name) => format!("{} ({name})", address(machine, at)),
        None => address(machine, at),
    }
}

/// Each register but the PC, as `NAME=HEX`.
pub fn registers(machine: &Machine) -> Vec<String> {
    let registers = machine.cpu().registers().into_iter();
    let shown = registers.map(|register| {
        let digits = usize::from(register.bits.div_ceil(4));
        format!("{}={:0digits$X}", register.name, register.value)
    });
    shown.collect()
}

pub fn hex_bytes(bytes: &[u8]) -> String {
    let pairs: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
    pairs.join(" ")
}

/// The instruction at an address and its bytes; `None` where nothing answers.
pub fn instruction_at(machine: &Machine, address: u32) -> Option<(Instruction, Vec<u8>)> {
    let addresses = (address..=u32::MAX).take(LONGEST_INSTRUCTION);
    let mut bytes: Vec<u8> = addresses.map_while(|at| machine.peek(at)).collect();
    let name_of = |at| machine.symbols().name_of(at).map(str::to_owned);
    let instruction = disassemble(machine.description().cpu, address, &bytes, &name_of)?;
    bytes.truncate(instruction.size);
    Some((instruction, bytes))
}
