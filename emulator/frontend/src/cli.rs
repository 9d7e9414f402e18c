//! The commands. Each one's arguments stand beside its code in `commands/`.

use clap::{Parser, Subcommand};

use crate::commands::{asm, completions, list, machines, rom, run};

const EXAMPLES: &str = "\
Examples:
  coldstart machines                 what there is
  coldstart run elf                  boot the Elf to its prompt
  coldstart run vintage game.bas     run a program and exit
  echo 'PRINT 6*7' | coldstart run elf
  coldstart asm --cpu 1802 blink.asm -o blink.bin";

const RUN_EXAMPLES: &str = "\
Examples:
  coldstart run ehbasic                          boot to the prompt; Ctrl-] and quit leaves
  coldstart run vintage game.bas                 run a program and exit
  coldstart run tek4054a --tape FOLDER           open the tube's window, with a tape in the drive
  coldstart run elf usr.bas --load usr.asm       assemble a routine, and call it from BASIC
  coldstart run searle --rom osi_bas.bin         boot someone else's ROM";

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
    #[command(after_help = RUN_EXAMPLES)]
    Run(Box<run::Args>),
    /// Load a program and print the ROM's own listing of it
    List(list::Args),
    /// Assemble a source file
    Asm(asm::Args),
    /// List the machines, or show the map and devices of one
    Machines(machines::Args),
    /// Write a machine's ROM image, for an EPROM or another emulator
    Rom(rom::Args),
    /// Print a script that makes a shell complete these commands
    Completions(completions::Args),
}
