//! The table of commands, which is also the help.

use anyhow::{Result, anyhow};

use super::words::{Call, suggestion};
use super::{Exit, breaks, code, files, memory, registers, stepping};
use crate::ending::Ending;
use crate::terminal::say;

/// `None` stays in the monitor.
pub type Outcome = Result<Option<Exit>>;

pub struct Command {
    pub name: &'static str,
    short: &'static str,
    pub arguments: &'static str,
    help: &'static str,
    pub action: fn(&mut Call) -> Outcome,
}

impl Command {
    /// Whether Return alone gives it again.
    pub fn repeats(&self) -> bool {
        ["memory", "disassemble", "step", "next"].contains(&self.name)
    }
}

const fn command(
    short: &'static str,
    name: &'static str,
    arguments: &'static str,
    action: fn(&mut Call) -> Outcome,
    help: &'static str,
) -> Command {
    Command {
        name,
        short,
        arguments,
        help,
        action,
    }
}

#[rustfmt::skip]
static COMMANDS: &[Command] = &[
    command("r", "registers", "[NAME VALUE]", registers::registers, "show the registers, or set one"),
    command("m", "memory", "[ADDRESS [COUNT]]", memory::dump, "show bytes"),
    command("e", "edit", "ADDRESS BYTE...", memory::edit, "write bytes, or \"text\""),
    command("d", "disassemble", "[ADDRESS [COUNT]]", code::disassemble, "show instructions"),
    command("a", "assemble", "ADDRESS INSTRUCTION", code::assemble, "write an instruction"),
    command("", "symbols", "[TEXT]", code::symbols, "list the symbols that contain TEXT"),
    command("", "devices", "", memory::devices, "show every device's registers"),
    command("s", "step", "[COUNT]", stepping::step, "do one instruction, or COUNT"),
    command("n", "next", "", stepping::next, "do one instruction, or a whole call"),
    command("u", "until", "ADDRESS", stepping::until, "go on as far as ADDRESS"),
    command("c", "continue", "", stepping::go_on, "go on"),
    command("b", "break", "[ADDRESS]", breaks::set_break, "stop at ADDRESS; alone, list all stops"),
    command("w", "watch", "ADDRESS [COUNT] [r|w|rw]", breaks::watch, "stop after a write, a read, or either"),
    command("", "delete", "[ADDRESS]", breaks::delete, "remove the stops at ADDRESS, or all"),
    command("", "load", "FILE[@ADDRESS]", files::load, "put an image into RAM, as --load does"),
    command("", "tape", "PATH", files::change_tape, "change the tape, as --tape does"),
    command("", "type", "FILE", files::type_file, "go on, and type the file's lines"),
    command("", "reset", "", stepping::reset, "press reset, and go on"),
    command("q", "quit", "", quit, "leave coldstart"),
    command("h", "help", "", help, "show this"),
];

const HELP_NOTES: &str = "
A number is decimal, $hex, 0xhex or 'c'. A symbol, a register or * (the PC) will
do for one, and so will a sum such as table+$10. Return alone repeats m, d, s, n.";

pub fn find(name: &str) -> Result<&'static Command> {
    let name = if name == "?" { "help" } else { name }.to_ascii_lowercase();
    let exact = (COMMANDS.iter()).find(|command| [command.name, command.short].contains(&&*name));
    let mut begun = (COMMANDS.iter()).filter(|command| command.name.starts_with(&name));
    let only = begun.next().filter(|_| begun.next().is_none());
    exact.or(only).ok_or_else(|| {
        let advice = suggestion(&name, COMMANDS.iter().map(|command| command.name));
        let advice = advice.unwrap_or_else(|| "; help lists them".into());
        anyhow!("there is no command called {name}{advice}")
    })
}

fn quit(call: &mut Call) -> Outcome {
    call.finish()?;
    Ok(Some(Exit::End(Ending::Success)))
}

fn help(_: &mut Call) -> Outcome {
    for command in COMMANDS {
        let usage = format!("{} {}", command.name, command.arguments);
        say(format_args!(
            "{:2} {usage:32} {}",
            command.short, command.help
        ));
    }
    say(HELP_NOTES);
    Ok(None)
}
