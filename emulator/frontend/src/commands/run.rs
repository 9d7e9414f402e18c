//! `coldstart run`.

use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use coldstart_devices::console::Mode;
use coldstart_devices::front_panel::FrontPanel;
use coldstart_machine::{Catalog, Machine};

use crate::attachment::Attachment;
use crate::boot::{MachineArgs, load_program};
use crate::ending::Ending;
use crate::link::{Link, SerialArgs, Stdio, Typist};
use crate::load::{LoadArgs, Loads};
use crate::monitor::{BreakArgs, Monitor};
use crate::pace::Pace;
use crate::peripherals::PeripheralArgs;
use crate::screen::ScreenArgs;
use crate::session::{Goal, Session};
use crate::sound::{self, Sound};
use crate::tek::TekTerminal;
use crate::terminal::{is_in_background, say};
use crate::values::{Speed, number};
use crate::watch::{PanelLog, Profile, Trace};
use crate::{signals, tape};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    machine: MachineArgs,
    /// A BASIC listing to load and run
    program: Option<PathBuf>,
    /// Stay at the prompt after the program
    #[arg(short, long)]
    interactive: bool,
    /// Type letters as capitals, and load a program's so except between quotes
    #[arg(long)]
    caps: bool,
    /// How fast to run [default: max, but real with a window or live sound]
    #[arg(long, value_name = "max|real|MHZ")]
    speed: Option<Speed>,
    /// The tape: a folder of listings, or a .wav cassette [default: the current folder; none on a Tektronix]
    #[arg(long, value_name = "PATH")]
    tape: Option<PathBuf>,

    #[command(flatten)]
    load: LoadArgs,
    #[command(flatten)]
    breaks: BreakArgs,
    #[command(flatten)]
    peripherals: PeripheralArgs,
    #[command(flatten)]
    serial: SerialArgs,

    /// Report the run's clocks, the host's time and the emulated speed
    #[arg(long, help_heading = "Watching")]
    stats: bool,
    /// Stop, with status 3, after this many clocks
    #[arg(long, value_name = "N", value_parser = number::<u64>, help_heading = "Watching")]
    max_clocks: Option<u64>,
    /// Log each instruction
    #[arg(long, value_name = "FILE", help_heading = "Watching")]
    trace: Option<PathBuf>,
    /// Report clocks by symbol
    #[arg(long, help_heading = "Watching")]
    profile: bool,

    /// Set the front panel's switches
    #[arg(long, value_name = "N", value_parser = number::<u8>, help_heading = "The Elf")]
    switches: Option<u8>,
    /// Hold EF lines active: the sum of EF1=1, EF2=2, EF3=4 and EF4=8
    #[arg(long, value_name = "N", value_parser = number::<u8>, help_heading = "The Elf")]
    ef: Option<u8>,
    /// Log the hex display and Q
    #[arg(long, value_name = "FILE", help_heading = "The Elf")]
    panel_log: Option<PathBuf>,

    #[command(flatten)]
    screen: ScreenArgs,

    #[command(flatten)]
    sound: sound::Args,
}

pub fn run(args: &Args, catalog: Catalog) -> Result<Ending> {
    let began = Instant::now();
    let (mut machine, loads) = args.load.build(&args.machine, catalog)?;
    set_up(&mut machine, args)?;
    let mut attachments = attachments(&mut machine, args)?;
    attachments.extend(args.screen.attach(&mut machine, args.caps)?);
    let sound = Sound::attach(&mut machine, &args.sound)?;
    let has_window = attachments.iter().any(|each| each.is_interactive());
    let is_live = has_window || sound.is_live();
    attachments.push(Box::new(sound));
    let speed = (args.speed).unwrap_or(if is_live { Speed::Real } else { Speed::Max });
    let mut session = Session {
        attachments,
        stdio: Stdio::new(Typist::new(args.caps)),
        monitor: Monitor::new(args.peripherals.protect),
        serial: args.serial.open(&machine, Typist::new(args.caps))?,
        pace: Pace::new(speed, machine.description().clock_hz, machine.now()),
        goal: match (&args.program, args.interactive || has_window) {
            (None, _) => Goal::Conversation,
            (Some(_), false) => Goal::Program,
            (Some(_), true) => Goal::ProgramThenConversation,
        },
        machine,
    };
    session.stdio.tek = TekTerminal::for_machine(&session.machine);
    let ending = play(&mut session, args, loads);
    let finished = session.finish();
    if args.stats {
        report_stats(&session.machine, began);
    }
    // A file that was not saved matters more than a closed pipe.
    finished.and(ending)
}

fn set_up(machine: &mut Machine, args: &Args) -> Result<()> {
    let name = &args.machine.machine;
    if let Some(limit) = args.max_clocks {
        machine.limit_clocks(limit);
    }
    if let Some(path) = &args.tape {
        tape::insert(machine, path, args.peripherals.protect).context("--tape")?;
    }
    if args.switches.is_some() || args.panel_log.is_some() {
        let panel = machine.device_mut::<FrontPanel>();
        let panel = panel.with_context(|| format!("{name} has no front panel"))?;
        panel.switches = args.switches.unwrap_or(0);
    }
    if let Some(lines) = args.ef {
        let is_1802 = machine.description().cpu == coldstart_asm::Cpu::Cdp1802;
        ensure!(is_1802, "--ef: {name} has no EF lines");
        ensure!(lines < 16, "--ef must be from 0 to 15");
        machine.hold_flags(lines);
    }
    Ok(())
}

fn attachments(machine: &mut Machine, args: &Args) -> Result<Vec<Box<dyn Attachment>>> {
    let mut attachments: Vec<Box<dyn Attachment>> = Vec::new();
    attachments.push(Box::new(args.peripherals.attach(machine)?));
    if let Some(path) = &args.panel_log {
        attachments.push(Box::new(PanelLog::attach(machine, path)?));
    }
    if let Some(path) = &args.trace {
        attachments.push(Box::new(Trace::attach(machine, path)?));
    }
    if args.profile {
        attachments.push(Box::new(Profile::attach(machine)));
    }
    Ok(attachments)
}

fn play(session: &mut Session, args: &Args, loads: Loads) -> Result<Ending> {
    if let Some(path) = &args.program {
        let machine = &mut session.machine;
        if let Some(ending) = load_program(machine, path, args.caps, &mut session.stdio)? {
            return Ok(ending);
        }
        machine.type_line(b"RUN", Mode::NO_ECHO);
        machine.console_mut().close_next_prompt();
        machine
            .console_mut()
            .hide_prompts(session.goal == Goal::Program);
        session.stdio.mode = Mode::NO_ECHO;
        session.pace.restart(machine.now());
    }
    loads.put_after_boot(&mut session.machine)?;
    args.breaks.set(&mut session.machine)?;
    signals::catch()?;
    // `coldstart run elf --serial tcp:6502 &` must leave the terminal to the shell.
    if session.serial.is_none() || !is_in_background() {
        session.stdio.listen()?;
    }
    if session.stdio.is_interactive() && session.serial.is_some() {
        say("Here, Ctrl-] opens the monitor and Ctrl-C quits.");
    } else if session.stdio.is_interactive() && session.goal != Goal::Program {
        say("Ctrl-C is the break key. Ctrl-] opens the monitor; type quit there to leave.");
        if session.stdio.tek.is_some() {
            say("Alt-H lists the Tektronix's keys.");
        }
    }
    session.run()
}

fn report_stats(machine: &Machine, began: Instant) {
    let run_clocks = machine.console().progress().run_clocks(machine.now());
    let seconds = began.elapsed().as_secs_f64();
    say(format_args!(
        "run-clocks: {}\nhost-time: {seconds:.3} s\nemulated-speed: {:.1} MHz",
        run_clocks.unwrap_or(0),
        machine.now() as f64 / seconds / 1e6
    ));
}
