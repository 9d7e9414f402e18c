//! The line between a machine and its user.
//!
//! Serial chips and keyboards are thin faces on this one queue. It holds typed keys back until
//! the machine wants them, which is why no pasted or piped character is ever lost.

mod polling;
mod progress;

use std::collections::VecDeque;

use polling::Polling;
pub use progress::{Outcome, Progress, Report, Wait};

/// The key that ends a line.
pub const RETURN: u8 = b'\r';
/// The key that stands for break while the machine waits.
pub const CTRL_C: u8 = 3;
/// The key that stands for the end of the input.
const CTRL_D: u8 = 4;

/// Output that the host has not taken, beyond which the transmitter is busy.
const OUTPUT_WINDOW: usize = 64 * 1024;

/// How the ROM is to treat a key: the host port's mode register.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Mode(pub u8);

impl Mode {
    pub const ECHO: Self = Self(0);
    pub const NO_ECHO: Self = Self(1);
    /// A line of a program file, which is not echoed either.
    pub const LISTING: Self = Self(3);
    /// Added to any of those for a key that was piped or pasted.
    const UNATTENDED_BIT: u8 = 4;
}

#[derive(Debug, Clone, Copy)]
struct Key {
    code: u8,
    mode: Mode,
    /// Even a single poll finds it.
    live: bool,
    /// Live from the start, because a person struck it.
    struck: bool,
}

impl Key {
    fn mode_register(self) -> Mode {
        Mode(self.mode.0 | if self.live { 0 } else { Mode::UNATTENDED_BIT })
    }
}

#[derive(Debug, Default)]
pub struct Console {
    keys: VecDeque<Key>,
    /// The mode of the key that the machine saw last.
    mode: Mode,
    output: Vec<u8>,
    polling: Polling,
    progress: Progress,
    hides_prompts: bool,
    /// Prompts after this many get no keys.
    last_open_prompt: Option<u64>,
    breaks: u8,
    break_is_button: bool,
    /// Whether the line being typed starts with a digit; `None` before its first character.
    line_is_numbered: Option<bool>,
    last_line_was_numbered: bool,
    needs_host: bool,
}

/// The user's side.
impl Console {
    /// Queues keys, to be given out as the machine waits for them.
    pub fn type_keys(&mut self, codes: &[u8], mode: Mode) {
        let keys = codes.iter().map(|&code| Key {
            code,
            mode,
            live: false,
            struck: false,
        });
        self.keys.extend(keys);
    }

    /// Queues a key that a person has just struck: a running program finds it at once, unless
    /// it follows keys that are held back.
    pub fn press_key(&mut self, code: u8) {
        let live = self.keys.back().is_none_or(|key| key.live);
        self.keys.push_back(Key {
            code,
            mode: Mode::ECHO,
            live,
            struck: live,
        });
    }

    /// Presses the break key. It takes its turn in the line that the machine is reading, but
    /// overtakes whole lines, which may start a run.
    pub fn press_break(&mut self) {
        let reads_keys = self.progress.wait().is_some() || self.polling.looks_like_waiting();
        if reads_keys && !self.keys.iter().any(|key| key.code == RETURN) {
            self.press_key(CTRL_C);
            if self.break_is_button && self.progress.wait() == Some(Wait::Input) {
                self.breaks = 1;
            }
        } else if self.progress.is_reported() || self.break_is_button {
            self.breaks = self.breaks.saturating_add(1);
        } else {
            self.keys.push_front(Key {
                code: CTRL_C,
                mode: Mode::ECHO,
                live: true,
                struck: true,
            });
        }
    }

    /// Tells a ROM that wants to know that its input has run out; false if it does not.
    pub fn announce_end_of_input(&mut self) -> bool {
        let is_wanted = self.progress.take_wish_for_end();
        if is_wanted {
            self.type_keys(&[CTRL_D], Mode::NO_ECHO);
        }
        is_wanted
    }

    /// Whether the ROM has put a failure down to keywords in lower case; asking clears it.
    pub fn take_lower_case_blame(&mut self) -> bool {
        self.progress.take_lower_case_blame()
    }

    pub fn keys_held(&self) -> usize {
        self.keys.len()
    }

    /// Takes back the last `count` keys that were queued.
    pub fn withdraw_keys(&mut self, count: usize) {
        self.keys.truncate(self.keys.len().saturating_sub(count));
    }

    pub fn take_output(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.output)
    }

    /// Leaves the banner and the prompts out of the output, as when a program file is run.
    pub fn hide_prompts(&mut self, hide: bool) {
        self.hides_prompts = hide;
    }

    /// Keeps keys from the next prompt, so that what a program leaves unread is not obeyed.
    pub fn close_next_prompt(&mut self) {
        self.last_open_prompt = Some(self.progress.prompts());
    }

    /// Undoes [`Console::close_next_prompt`]; the keys that were kept back will be echoed.
    pub fn open_prompt(&mut self) {
        self.last_open_prompt = None;
        self.keys.iter_mut().for_each(|key| key.mode = Mode::ECHO);
    }

    pub fn is_at_closed_prompt(&self) -> bool {
        self.progress.wait() == Some(Wait::Prompt)
            && (self.last_open_prompt).is_some_and(|last| self.progress.prompts() > last)
    }

    /// Sets how many clocks apart, at most, a ROM without the host port polls while it waits.
    pub fn set_waiting_poll_gap(&mut self, clocks: u64) {
        self.polling.waiting_gap = clocks;
    }

    pub fn waiting_poll_gap(&self) -> u64 {
        self.polling.waiting_gap
    }

    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    /// Whether the machine can do nothing more until a key is typed.
    pub fn is_waiting(&self) -> bool {
        (self.keys.is_empty() || self.is_at_closed_prompt())
            && if self.progress.is_reported() {
                self.progress.wait().is_some() && self.polling.has_settled()
            } else {
                self.polling.looks_like_waiting()
            }
    }

    /// Whether a running program has done nothing but poll for a key for a very long time.
    /// Without the host port that cannot be told from a long run with its break checks.
    pub fn is_starved(&self) -> bool {
        self.keys.is_empty() && self.progress.is_reported() && self.polling.is_endless()
    }

    /// Whether numbered lines are being typed in, which need not happen at the real speed.
    pub fn is_taking_listing(&self) -> bool {
        !self.keys.is_empty()
            && (self.last_line_was_numbered || self.progress.wait() == Some(Wait::Prompt))
    }

    /// Whether the machine should stop running and let the host look; asking clears it.
    pub fn take_need_for_host(&mut self) -> bool {
        std::mem::take(&mut self.needs_host)
    }

    /// Accounts for clocks that were skipped while the machine waited.
    pub fn skip(&mut self, clocks: u64) {
        self.polling.skip(clocks);
    }

    /// Lets the next key through to a machine that waits without polling.
    pub fn release_key(&mut self) {
        if let Some(key) = self.keys.front_mut() {
            key.live = true;
        }
    }

    /// Says whether the machine is in a loop that only an interrupt can end.
    pub fn note_spinning(&mut self, spins: bool) {
        self.polling.is_spinning = spins && self.can_send();
        if self.polling.is_spinning {
            self.release_key();
            self.needs_host |= self.is_waiting();
        }
    }

    /// Forgets what the machine was doing. Typed keys stay.
    pub fn reset(&mut self) {
        self.progress = Progress::default();
        self.polling.restart();
        self.breaks = 0;
    }
}

/// The devices' side.
impl Console {
    /// The key that the machine would get now.
    pub fn offered_key(&self) -> Option<u8> {
        let key = self.keys.front()?;
        let wanted = key.live
            || self.progress.wait().is_some()
            || (self.progress.is_reported() && self.polling.is_persistent());
        (wanted && !self.is_at_closed_prompt()).then_some(key.code)
    }

    /// Whether that key is one that a person struck, and not piped or pasted text.
    pub fn offers_struck_key(&self) -> bool {
        self.keys.front().is_some_and(|key| key.struck) && !self.is_at_closed_prompt()
    }

    /// The machine asks whether there is a key.
    pub fn poll(&mut self, now: u64) -> bool {
        // While the transmitter is busy, that is what the machine is asking about.
        if self.can_send() {
            self.polling.note_poll(now);
        }
        if !self.progress.is_reported() && self.polling.looks_like_waiting() {
            self.release_key();
        }
        if self.is_waiting() {
            self.settle_breaks();
        }
        self.needs_host |= self.is_waiting();
        let offered = self.offered_key().is_some();
        if offered {
            self.mode = self.keys[0].mode_register();
        }
        offered
    }

    /// A poll of a device that has a key of its own to give: whether the machine waits for it.
    pub fn poll_for_own_key(&mut self, now: u64) -> bool {
        self.polling.note_poll(now);
        let is_waiting = self.polling.looks_like_waiting();
        if is_waiting {
            self.polling.restart();
        }
        is_waiting
    }

    /// The machine reads the offered key.
    pub fn take_key(&mut self, now: u64) -> Option<u8> {
        self.offered_key()?;
        let key = self.keys.pop_front()?;
        self.mode = key.mode_register();
        self.polling.restart();
        self.polling.is_in_line = key.code != RETURN;
        if key.code == RETURN {
            self.last_line_was_numbered = self.line_is_numbered.take() == Some(true)
                && self.progress.wait() != Some(Wait::Input);
            self.progress.note_return(now);
        } else if key.code != b' ' {
            self.line_is_numbered
                .get_or_insert(key.code.is_ascii_digit());
        }
        Some(key.code)
    }

    pub fn can_send(&self) -> bool {
        self.output.len() < OUTPUT_WINDOW
    }

    pub fn send(&mut self, byte: u8) {
        self.polling.note_send();
        if !(self.hides_prompts && self.progress.is_prompting()) {
            self.output.push(byte);
        }
        self.needs_host |= !self.can_send();
    }

    pub fn report(&mut self, report: Report, now: u64) {
        self.progress.report(report, now);
        self.polling.restart();
        if report == Report::Failed {
            self.breaks = 0;
        }
    }

    pub fn mode(&self) -> Mode {
        self.mode
    }

    /// Makes the break key press a button of the board, whose device then takes the breaks.
    pub fn wire_break_to_button(&mut self) {
        self.break_is_button = true;
    }

    pub fn break_is_pending(&self) -> bool {
        self.breaks > 0
    }

    pub fn take_break(&mut self) -> bool {
        let pending = self.break_is_pending();
        self.breaks = self.breaks.saturating_sub(1);
        pending
    }

    /// A break that nothing saw before the machine began to wait. An empty prompt ignores it.
    fn settle_breaks(&mut self) {
        let was_pending = std::mem::take(&mut self.breaks) > 0;
        let is_meant = match self.progress.wait() {
            Some(Wait::Input) => true,
            Some(Wait::Prompt) => self.polling.is_in_line,
            None => false,
        };
        if was_pending && is_meant {
            self.press_break();
        }
    }
}

#[cfg(test)]
mod tests;
