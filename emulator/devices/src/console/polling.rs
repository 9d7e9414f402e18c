//! What the pattern of a machine's polls says about whether it wants a key.

/// A ROM may look at the status once or twice on its way to sending; a third look is for a key.
const SETTLED_POLLS: u32 = 3;
/// Close polls in a row that show a ROM without the host port to be waiting.
const WAITING_POLLS: u32 = 256;
/// Fewer do within a line, where they cannot be the break checks of a run of short statements.
const WAITING_POLLS_IN_LINE: u32 = 16;
/// Polls after which a running program is given a piped key. One stray GET takes none.
const PERSISTENT_POLLS: u32 = 64;
/// Polls, with nothing printed, after which a program is taken to want only a key.
const ENDLESS_POLLS: u32 = 1_000_000;
const DEFAULT_WAITING_GAP: u64 = 200;

#[derive(Debug)]
pub(super) struct Polling {
    pub waiting_gap: u64,
    /// The machine waits for an interrupt, in place of polling.
    pub is_spinning: bool,
    /// The last key taken was not Return.
    pub is_in_line: bool,
    last_at: u64,
    /// Polls since the last byte was sent.
    silent: u32,
    /// The latest run of those that came at most `waiting_gap` apart.
    close: u32,
    /// Polls that were not just the prelude to sending a byte.
    for_keys: u32,
}

impl Default for Polling {
    fn default() -> Self {
        Self {
            waiting_gap: DEFAULT_WAITING_GAP,
            is_spinning: false,
            is_in_line: false,
            last_at: 0,
            silent: 0,
            close: 0,
            for_keys: 0,
        }
    }
}

impl Polling {
    pub fn note_poll(&mut self, now: u64) {
        let is_close = now.saturating_sub(self.last_at) <= self.waiting_gap;
        self.close = if is_close {
            self.close.saturating_add(1)
        } else {
            1
        };
        self.silent = self.silent.saturating_add(1);
        self.for_keys = self.for_keys.saturating_add(1);
        self.last_at = now;
    }

    pub fn note_send(&mut self) {
        self.is_spinning = false;
        self.silent = 0;
        self.close = 0;
        self.for_keys = self.for_keys.saturating_sub(1);
    }

    pub fn restart(&mut self) {
        self.note_send();
        self.for_keys = 0;
    }

    pub fn skip(&mut self, clocks: u64) {
        self.last_at += clocks;
    }

    pub fn has_settled(&self) -> bool {
        self.silent >= SETTLED_POLLS
    }

    pub fn looks_like_waiting(&self) -> bool {
        let enough = match self.is_in_line {
            true => WAITING_POLLS_IN_LINE,
            false => WAITING_POLLS,
        };
        self.close >= enough || self.is_spinning
    }

    pub fn is_persistent(&self) -> bool {
        self.for_keys >= PERSISTENT_POLLS
    }

    pub fn is_endless(&self) -> bool {
        self.silent >= ENDLESS_POLLS
    }
}
