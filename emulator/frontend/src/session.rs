//! The loop of `coldstart run`: run a slice, show its output, pass on the input.

use std::ops::ControlFlow::{self, Break, Continue};
use std::time::{Duration, Instant};

use anyhow::Result;
use coldstart_devices::console::{Mode, Outcome};
use coldstart_machine::{Machine, Stop};

use crate::attachment::Attachment;
use crate::ending::Ending;
use crate::link::{Link, Received, Stdio};
use crate::monitor::{Exit, Monitor};
use crate::pace::Pace;
use crate::signals;
use crate::terminal::say;

/// How long the host sleeps at a time while the machine waits for a key.
const NAP: Duration = Duration::from_millis(16);

const LOWER_CASE_HINT: &str = "coldstart: that line seems to have keywords in lower case, and this \
    BASIC knows them only in capitals. Add --caps to load all but quoted text as capitals.";

const LOWER_CASE_HINT_AT_PROMPT: &str = "coldstart: that line seems to have keywords in lower \
    case, and this BASIC knows them only in capitals. --caps makes capitals of what you type, and \
    of a program that is named on the command line.";

/// What ends a session.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    /// The user quits, or the input runs out.
    Conversation,
    /// The program ends.
    Program,
    /// The program ends, and the conversation that follows it.
    ProgramThenConversation,
}

pub struct Session {
    pub machine: Machine,
    pub stdio: Stdio,
    /// Where the console is attached in place of `stdio`, which then serves only the monitor.
    pub serial: Option<Box<dyn Link>>,
    pub attachments: Vec<Box<dyn Attachment>>,
    pub monitor: Monitor,
    pub pace: Pace,
    pub goal: Goal,
}

impl Session {
    pub fn run(&mut self) -> Result<Ending> {
        let mut stop = Stop::Elapsed;
        loop {
            if let Break(ending) = self.attend(stop)? {
                return Ok(ending);
            }
            stop = self.advance();
        }
    }

    /// Closes every file, even if one of them fails.
    pub fn finish(&mut self) -> Result<()> {
        let mut result = self.update_attachments().map(drop);
        for attachment in &mut self.attachments {
            result = result.and(attachment.finish(&mut self.machine));
        }
        if let Some(serial) = &mut self.serial {
            result = result.and(serial.finish().map_err(Into::into));
        }
        result.and(self.stdio.finish().map_err(Into::into))
    }

    fn advance(&mut self) -> Stop {
        // Not every ROM looks before it sends, so the whole machine waits for a slow terminal.
        if !self.machine.console().can_send() {
            self.pace.restart(self.machine.now());
            return Stop::OutputFull;
        }
        let stop = self.machine.run(self.pace.slice());
        if self.machine.console().is_taking_listing() {
            self.pace.restart(self.machine.now());
        } else {
            self.pace.hold(self.machine.now());
        }
        stop
    }

    /// Shows what the machine has done, and looks for a reason to end.
    fn serve_host(&mut self) -> Result<ControlFlow<Ending>> {
        let link = self.serial.as_deref_mut().unwrap_or(&mut self.stdio);
        link.send(&mut self.machine)?;
        if self.update_attachments()?.is_break() {
            return Ok(Break(Ending::Success));
        }
        Ok(signals::received().map_or(Continue(()), |signal| Break(Ending::Signal(signal))))
    }

    /// Does the host's part after a slice that ended with `stop`.
    fn attend(&mut self, stop: Stop) -> Result<ControlFlow<Ending>> {
        if let Break(ending) = self.serve_host()? {
            return Ok(Break(ending));
        }
        if stop == Stop::Trapped {
            return self.visit_monitor();
        }
        if self.goal == Goal::Conversation {
            self.explain_lower_case(LOWER_CASE_HINT_AT_PROMPT);
        }
        let is_stuck = stop == Stop::Asleep
            && !self.is_interactive()
            && self.machine.console().keys_held() > 0;
        if is_stuck || matches!(stop, Stop::Halted | Stop::ClockLimit) {
            return Ok(Break(Ending::stopped(stop, &self.machine)));
        }
        let is_all_sent = !self.serial.as_ref().is_some_and(|link| link.has_unsent());
        if stop == Stop::Waiting && self.machine.console().is_at_closed_prompt() && is_all_sent {
            return Ok(self.end_program());
        }
        self.take_input(stop)
    }

    fn take_input(&mut self, stop: Stop) -> Result<ControlFlow<Ending>> {
        let is_idle = matches!(stop, Stop::Waiting | Stop::Asleep);
        let can_run = !is_idle && self.machine.console().can_send();
        let patience = if can_run { Duration::ZERO } else { NAP };
        let began = Instant::now();
        match self.receive(patience)? {
            Received::Quit => return Ok(Break(Ending::Success)),
            Received::MonitorKey => return self.visit_monitor(),
            Received::End if self.has_interactive_attachment() => std::thread::sleep(patience),
            Received::End if self.wants_input(stop) => {
                if self.goal != Goal::Program || !self.machine.console_mut().announce_end_of_input()
                {
                    return Ok(Break(self.end_input(stop)));
                }
            }
            Received::End | Received::Open => {}
        }
        // A script's clocks must not depend on how fast its pipe is filled.
        if is_idle && (self.is_interactive() || self.pace.is_limited()) {
            if self.machine.console().keys_held() == 0 {
                self.machine.wait(self.pace.clocks_in(began.elapsed()));
            }
            self.pace.restart(self.machine.now());
        }
        Ok(Continue(()))
    }

    fn receive(&mut self, patience: Duration) -> Result<Received> {
        Ok(match &mut self.serial {
            None => self.stdio.receive(&mut self.machine, patience)?,
            Some(serial) => match self.stdio.command_key() {
                Some(command) => command,
                None => serial.receive(&mut self.machine, patience)?,
            },
        })
    }

    /// The machine stands still meanwhile, but windows and signals are served.
    fn visit_monitor(&mut self) -> Result<ControlFlow<Ending>> {
        self.monitor.open(&mut self.machine, &mut self.stdio);
        loop {
            match self.monitor.attend(&mut self.machine, &mut self.stdio, NAP) {
                Some(Exit::Resume) => break,
                Some(Exit::Reset) => break self.start_conversation(),
                Some(Exit::End(ending)) => {
                    return Ok(Break(signals::received().map_or(ending, Ending::Signal)));
                }
                None => {}
            }
            if let Break(ending) = self.serve_host()? {
                return Ok(Break(ending));
            }
        }
        self.pace.restart(self.machine.now());
        Ok(Continue(()))
    }

    fn wants_input(&self, stop: Stop) -> bool {
        let console = self.machine.console();
        stop == Stop::Asleep || console.is_waiting() || console.is_starved()
    }

    fn end_input(&mut self, stop: Stop) -> Ending {
        if stop == Stop::Asleep {
            Ending::stopped(stop, &self.machine)
        } else if self.goal == Goal::Program && !self.machine.console().is_at_closed_prompt() {
            say("coldstart: the program wants input, and there is no more");
            Ending::ProgramFailed
        } else if self.goal == Goal::Program {
            self.program_ending()
        } else {
            Ending::Success
        }
    }

    fn end_program(&mut self) -> ControlFlow<Ending> {
        if self.goal == Goal::Program {
            return Break(self.program_ending());
        }
        self.explain_lower_case(LOWER_CASE_HINT);
        self.start_conversation();
        Continue(())
    }

    fn start_conversation(&mut self) {
        self.machine.console_mut().open_prompt();
        self.machine.console_mut().hide_prompts(false);
        self.stdio.mode = Mode::ECHO;
        self.goal = Goal::Conversation;
    }

    fn explain_lower_case(&mut self, hint: &str) {
        if self.machine.console_mut().take_lower_case_blame() {
            say(hint);
        }
    }

    fn program_ending(&mut self) -> Ending {
        self.explain_lower_case(LOWER_CASE_HINT);
        match self.machine.console().progress().outcome() {
            Some(Outcome::Failed | Outcome::Refused) => Ending::ProgramFailed,
            _ => Ending::Success,
        }
    }

    fn update_attachments(&mut self) -> Result<ControlFlow<()>> {
        let world = self.machine.world_mut();
        for warning in world.warnings.drain(..) {
            say(format_args!("coldstart: {warning}"));
        }
        let signals = world.signals.as_mut().map(std::mem::take);
        let signals = signals.unwrap_or_default();
        let mut flow = Continue(());
        for attachment in &mut self.attachments {
            if attachment.update(&mut self.machine, &signals)?.is_break() {
                flow = Break(());
            }
        }
        Ok(flow)
    }

    fn has_interactive_attachment(&self) -> bool {
        self.attachments.iter().any(|each| each.is_interactive())
    }

    fn is_interactive(&self) -> bool {
        let link = self.serial.as_deref().unwrap_or(&self.stdio);
        link.is_interactive() || self.has_interactive_attachment()
    }
}
