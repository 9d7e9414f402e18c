//! A 4052A to type at, and seeded chance.

use coldstart::{Machine, Stop};
use coldstart_devices::console::{Mode, Outcome, Wait};
use coldstart_devices::tek_keyboard::TekKeyboard;

/// Longer than any line or program of these tests needs, unless it never ends.
const PATIENCE: u64 = 5_000_000;

pub struct Tek(pub Machine);

impl Tek {
    pub fn new() -> Self {
        Self(coldstart::boot("tek4052a").unwrap())
    }

    pub fn with(program: &str) -> Self {
        let mut tek = Self::new();
        for line in program.lines() {
            assert!(tek.store(line.as_bytes()), "{line}");
        }
        tek
    }

    /// Runs until the machine waits, or for a while, and gives what it printed.
    pub fn settle(&mut self) -> String {
        let end = self.0.now() + PATIENCE;
        let mut printed = Vec::new();
        loop {
            let stop = self.0.run(end.saturating_sub(self.0.now()));
            printed.append(&mut self.0.console_mut().take_output());
            assert_ne!(stop, Stop::Halted);
            if stop != Stop::OutputFull {
                let visible = printed.into_iter().filter(|&byte| byte != b'\r');
                return visible.map(char::from).collect();
            }
        }
    }

    /// Enters a line of a program file, and tells whether it was taken.
    pub fn store(&mut self, line: &[u8]) -> bool {
        self.0.type_line(line, Mode::LISTING);
        let said = self.settle();
        assert!(!said.contains("EXCEPTION"), "{}", line.escape_ascii());
        self.0.console().progress().outcome() != Some(Outcome::Refused)
    }

    /// Enters a line without echo.
    pub fn ask(&mut self, line: &str) -> String {
        self.0.type_line(line.as_bytes(), Mode::NO_ECHO);
        self.settle()
    }

    /// Strikes keys as a person does.
    pub fn strike(&mut self, keys: &[u8]) -> String {
        let strike_one = |&key| {
            self.0.console_mut().press_key(key);
            self.settle()
        };
        keys.iter().map(strike_one).collect()
    }

    pub fn press_break(&mut self) -> String {
        self.0.console_mut().press_break();
        self.settle()
    }

    pub fn press_user_key(&mut self, number: u8) -> String {
        let keyboard = self.0.device_mut::<TekKeyboard>().unwrap();
        keyboard.press_user_key(number);
        self.settle() + &self.settle()
    }

    pub fn is_at_prompt(&self) -> bool {
        self.0.console().progress().wait() == Some(Wait::Prompt)
    }
}
