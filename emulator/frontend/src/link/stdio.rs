//! The console on standard input and output, be they a terminal or pipes.

use std::io::{self, ErrorKind, IsTerminal, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use coldstart_devices::console::{CTRL_C, Mode};
use coldstart_machine::Machine;

use super::line_ends::LineEnds;
use super::{Link, Received, Typist, for_terminal};
use crate::outlet;
use crate::tek::TekTerminal;
use crate::terminal::RawMode;

/// Ctrl-].
const MONITOR_KEY: u8 = 0x1D;
const CHUNK: usize = 4096;
const LONGEST_PASTE: usize = 1 << 20;

pub struct Stdio {
    input: Option<Receiver<Vec<u8>>>,
    /// Bytes that were read, but are neither the machine's nor the monitor's yet.
    unread: Vec<u8>,
    typist: Typist,
    raw_mode: Option<RawMode>,
    /// `None` when standard output is a terminal, which takes line ends as they are.
    line_ends: Option<LineEnds>,
    line_is_open: bool,
    /// How piped keys are typed.
    pub mode: Mode,
    /// Stands between a terminal and a Tektronix.
    pub tek: Option<TekTerminal>,
}

impl Stdio {
    /// Attaches standard output only.
    pub fn new(typist: Typist) -> Self {
        Self {
            input: None,
            unread: Vec::new(),
            typist,
            raw_mode: None,
            line_ends: (!io::stdout().is_terminal()).then(LineEnds::default),
            line_is_open: false,
            mode: Mode::ECHO,
            tek: None,
        }
    }

    /// Starts to read standard input, in raw mode if it is a terminal.
    pub fn listen(&mut self) -> io::Result<()> {
        if io::stdin().is_terminal() {
            self.raw_mode = Some(RawMode::enter()?);
        }
        // The bound stops an endless pipe from filling memory.
        let (sender, receiver) = mpsc::sync_channel(1);
        std::thread::spawn(move || {
            let mut buffer = [0; CHUNK];
            loop {
                match io::stdin().read(&mut buffer) {
                    Err(error) if error.kind() == ErrorKind::Interrupted => {}
                    Ok(length @ 1..) if sender.send(buffer[..length].to_vec()).is_ok() => {}
                    _ => break,
                }
            }
        });
        self.input = Some(receiver);
        Ok(())
    }

    /// Writes what the machine printed.
    pub fn print(&mut self, bytes: &[u8]) -> io::Result<()> {
        if let Some(&last) = bytes.iter().rfind(|byte| !b"\r\0".contains(byte)) {
            self.line_is_open = last != b'\n';
        }
        match (&mut self.line_ends, &mut self.tek) {
            (Some(line_ends), _) => outlet::print(&line_ends.convert(bytes)),
            (None, Some(tek)) => outlet::print(tek.show(bytes).as_bytes()),
            (None, None) => outlet::print(for_terminal(bytes).as_bytes()),
        }
    }

    /// Whether the machine's output stands in mid-line, which it is then taken not to.
    pub fn take_open_line(&mut self) -> bool {
        std::mem::take(&mut self.line_is_open)
    }

    /// Makes the piped lines that the machine has not begun to read into input again.
    pub fn withdraw_keys(&mut self, machine: &mut Machine) {
        let text = self.typist.withdraw_text(machine.console_mut());
        self.put_back(&text);
    }

    /// Makes these the next bytes of the input.
    pub fn put_back(&mut self, bytes: &[u8]) {
        self.unread.splice(..0, bytes.iter().copied());
    }

    /// While the console is attached elsewhere: what the user has asked for at this terminal.
    pub fn command_key(&mut self) -> Option<Received> {
        self.raw_mode.as_ref()?;
        let bytes = self.next_bytes(Duration::ZERO)?;
        let is_command = |byte: &u8| matches!(*byte, MONITOR_KEY | CTRL_C);
        let index = bytes.iter().position(is_command)?;
        self.unread = bytes[index + 1..].to_vec();
        Some(match bytes[index] {
            MONITOR_KEY => Received::MonitorKey,
            _ => Received::Quit,
        })
    }

    /// What has arrived, perhaps nothing; `None` at the end of the input.
    pub fn next_bytes(&mut self, patience: Duration) -> Option<Vec<u8>> {
        if !self.unread.is_empty() {
            return Some(std::mem::take(&mut self.unread));
        }
        match self.input.as_ref()?.recv_timeout(patience) {
            Ok(bytes) => Some(bytes),
            Err(RecvTimeoutError::Timeout) => Some(Vec::new()),
            Err(RecvTimeoutError::Disconnected) => None,
        }
    }
}

impl Link for Stdio {
    fn send(&mut self, machine: &mut Machine) -> io::Result<()> {
        self.print(&machine.console_mut().take_output())
    }

    fn receive(&mut self, machine: &mut Machine, patience: Duration) -> io::Result<Received> {
        let console = machine.console_mut();
        // A terminal is read far ahead, or its break key would not get through.
        let most_held = if self.is_interactive() {
            LONGEST_PASTE
        } else {
            CHUNK
        };
        if console.keys_held() >= most_held {
            return Ok(Received::Open);
        }
        let Some(mut bytes) = self.next_bytes(patience) else {
            if !self.is_interactive() {
                self.typist.end_text(self.mode, console);
            }
            return Ok(Received::End);
        };
        if !self.is_interactive() {
            self.typist.type_text(&bytes, self.mode, console);
            return Ok(Received::Open);
        }
        let monitor_key = bytes.iter().position(|&byte| byte == MONITOR_KEY);
        if let Some(index) = monitor_key {
            self.unread = bytes.split_off(index)[1..].to_vec();
        }
        match &mut self.tek {
            Some(tek) => tek.type_keys(&bytes, &mut self.typist, machine),
            None => self.typist.type_at_terminal(&bytes, console),
        }
        Ok(monitor_key.map_or(Received::Open, |_| Received::MonitorKey))
    }

    fn is_interactive(&self) -> bool {
        self.raw_mode.is_some()
    }

    fn finish(&mut self) -> io::Result<()> {
        let held = self.line_ends.as_mut().map(LineEnds::finish);
        outlet::print(&held.unwrap_or_default())
    }
}
