//! The commands. Each one's arguments stand beside its code in `commands/`.

use clap::{Parser, Subcommand};

use crate::commands::{asm, list, machines, rom, run};

const EXAMPLES: &str = "\
Examples:
  coldstart machines                 what there is
  coldstart run elf                  boot the Elf to its prompt
  coldstart run elf game.bas         run a program and exit
  echo 'PRINT 6*7' | coldstart run elf
  coldstart asm --cpu 1802 blink.asm -o blink.bin";

/// Emulates 6502, 68000 and 1802 computers that boot into BASIC from ROM.
#[derive(Parser)]
#[command(name = "coldstart", version, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Boot a machine, and run a program on it if one is given
    Run(Box<run::Args>),
    /// Load a program and print the ROM's own listing of it
    List(list::Args),
    /// Assemble a source file
    Asm(asm::Args),
    /// List the machines, or show the map and devices of one
    Machines(machines::Args),
    /// Write a machine's ROM image, for an EPROM or another emulator
    Rom(rom::Args),
}
