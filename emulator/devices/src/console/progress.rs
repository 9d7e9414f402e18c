//! What the ROM has said of itself through the host port.

/// A byte written to the host port; `docs/devices.md` says when a ROM sends each.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Report {
    Prompt,
    Input,
    Busy,
    Run,
    Done,
    Failed,
    Refused,
    InputOrEnd,
    LowerCase,
}

impl Report {
    pub fn from_code(code: u8) -> Option<Self> {
        Some(match code {
            1 => Self::Prompt,
            2 => Self::Input,
            3 => Self::Busy,
            4 => Self::Run,
            5 => Self::Done,
            6 => Self::Failed,
            7 => Self::Refused,
            8 => Self::InputOrEnd,
            9 => Self::LowerCase,
            _ => return None,
        })
    }
}

/// Where the ROM waits for a line.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Wait {
    Prompt,
    Input,
}

/// How the ROM finished with a line typed at its prompt.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Done,
    Failed,
    Refused,
}

#[derive(Debug, Default)]
pub struct Progress {
    is_reported: bool,
    wait: Option<Wait>,
    takes_end_of_input: bool,
    is_working: bool,
    outcome: Option<Outcome>,
    blames_lower_case: bool,
    prompts: u64,
    last_return_at: u64,
    run_began_at: Option<u64>,
    last_run_clocks: Option<u64>,
}

impl Progress {
    /// Whether the ROM uses the host port at all.
    pub fn is_reported(&self) -> bool {
        self.is_reported
    }

    pub fn wait(&self) -> Option<Wait> {
        self.wait
    }

    /// Whether the ROM waits for input, and has asked to be told if there is no more.
    /// It is told only once, so asking clears this.
    pub(super) fn take_wish_for_end(&mut self) -> bool {
        std::mem::take(&mut self.takes_end_of_input)
    }

    /// How the last line ended.
    pub fn outcome(&self) -> Option<Outcome> {
        self.outcome
    }

    pub(super) fn take_lower_case_blame(&mut self) -> bool {
        self.wait.is_some() && std::mem::take(&mut self.blames_lower_case)
    }

    /// How often the ROM has come to its prompt.
    pub fn prompts(&self) -> u64 {
        self.prompts
    }

    /// When the Return after RUN was taken, while that run goes on.
    pub fn run_began_at(&self) -> Option<u64> {
        self.run_began_at
    }

    /// Clocks from the Return after the last RUN to the next prompt, or to `now` if it goes on.
    pub fn run_clocks(&self, now: u64) -> Option<u64> {
        self.run_began_at
            .map(|began| now - began)
            .or(self.last_run_clocks)
    }

    /// Whether what is printed now is a banner or a prompt, and not the answer to a line.
    pub(super) fn is_prompting(&self) -> bool {
        !self.is_working
    }

    pub(super) fn note_return(&mut self, now: u64) {
        self.last_return_at = now;
    }

    pub(super) fn report(&mut self, report: Report, now: u64) {
        self.is_reported = true;
        self.wait = None;
        self.takes_end_of_input = report == Report::InputOrEnd;
        match report {
            Report::Prompt => {
                self.wait = Some(Wait::Prompt);
                self.is_working = false;
                self.prompts += 1;
                self.last_run_clocks = self.run_clocks(now);
                self.run_began_at = None;
            }
            Report::Input | Report::InputOrEnd => self.wait = Some(Wait::Input),
            Report::Busy => {
                self.is_working = true;
                self.outcome = None;
            }
            Report::Run => {
                self.run_began_at.get_or_insert(self.last_return_at);
            }
            Report::Done => self.finish(Outcome::Done),
            Report::Failed => self.finish(Outcome::Failed),
            Report::Refused => self.finish(Outcome::Refused),
            Report::LowerCase => self.blames_lower_case = true,
        }
    }

    fn finish(&mut self, outcome: Outcome) {
        self.outcome = Some(outcome);
        self.is_working = false;
    }
}
