//! A macro assembler and a disassembler for the 6502, 65C02, 68000 and 1802.
//! `docs/assembler.md` has the language.
//!
//! ```
//! use coldstart_asm::{Options, assemble_str};
//!
//! let source = "
//!         cpu 6502
//!         org $0300
//! start:  lda #'A'
//!         rts";
//! let assembly = assemble_str("example.asm", source, &Options::default())?;
//! assert_eq!(assembly.segments[0].address, 0x0300);
//! assert_eq!(assembly.segments[0].bytes, [0xA9, 0x41, 0x60]);
//! # Ok::<(), coldstart_asm::Error>(())
//! ```
//!
//! `syntax` turns each line into tokens, once. `engine` walks the lines, pass after pass, until no
//! address moves. `encode` turns one instruction into bytes, from the tables in `isa`, and
//! `decode` turns it back.

mod assembly;
mod cpu;
mod decode;
mod encode;
mod engine;
mod error;
mod isa;
mod limits;
mod syntax;

use std::path::Path;

pub use assembly::{Assembly, Segment, Symbol, SymbolKind};
pub use cpu::Cpu;
pub use decode::{Instruction, LONGEST_INSTRUCTION, disassemble};
pub use error::Error;

/// What the caller settles before the first line.
#[derive(Debug, Default, Clone)]
pub struct Options {
    /// The CPU, for a source with no `cpu` line. A source for another CPU is refused.
    pub cpu: Option<Cpu>,
    /// The address before any `org`; 0 if there is none.
    pub origin: Option<u32>,
    /// Constants, as if defined with `equ`.
    pub defines: Vec<(String, i64)>,
}

/// Assembles a file and all that it includes.
pub fn assemble_file(path: &Path, options: &Options) -> Result<Assembly, Error> {
    let text = engine::read_source(path).map_err(Error::general)?;
    let mut assembly = engine::assemble(path, &text, options)?;
    assembly.sources.retain(|source| source != path);
    assembly.sources.insert(0, path.to_owned());
    Ok(assembly)
}

/// Assembles `text` as if it were the file `name`, beside which includes are looked for.
pub fn assemble_str(name: &str, text: &str, options: &Options) -> Result<Assembly, Error> {
    engine::assemble(Path::new(name), text, options)
}
