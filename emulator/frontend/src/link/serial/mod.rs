//! `--serial`: the console on a line that a terminal program can attach to and leave.

#[cfg(unix)]
mod pty;
mod tcp;
mod telnet;

use std::io;
use std::net::Ipv4Addr;
use std::str::FromStr;
use std::time::Duration;

use anyhow::{Context, Result};
use coldstart_machine::Machine;

use super::{Link, Received, Typist, for_terminal};
use crate::tek::TekTerminal;
use crate::terminal::say;

/// With this many keys held back the line is not read, which makes the other end wait.
const MOST_KEYS_HELD: usize = 1 << 20;

#[derive(clap::Args)]
pub struct SerialArgs {
    /// Attach the console to a TCP port (on loopback, unless an address is given) or to a
    /// pseudo-terminal
    #[arg(long, value_name = "tcp:[ADDRESS:]PORT|pty")]
    serial: Option<Socket>,
}

impl SerialArgs {
    /// Opens the line, if one was asked for, and says where it is.
    pub fn open(&self, machine: &Machine, typist: Typist) -> Result<Option<Box<dyn Link>>> {
        let line: Box<dyn Line> = match &self.serial {
            None => return Ok(None),
            Some(Socket::Tcp(address, port)) => Box::new(
                tcp::Tcp::listen((address, *port))
                    .with_context(|| format!("--serial: cannot listen on {address}:{port}"))?,
            ),
            #[cfg(unix)]
            Some(Socket::Pty) => {
                Box::new(pty::Pty::open().context("--serial: cannot open a pseudo-terminal")?)
            }
            #[cfg(not(unix))]
            Some(Socket::Pty) => anyhow::bail!("--serial: pty needs Unix; use tcp:PORT"),
        };
        say(format_args!("coldstart: the console is on {}", line.name()));
        Ok(Some(Box::new(Serial {
            line,
            typist,
            tek: TekTerminal::for_machine(machine),
            unsent: Vec::new(),
        })))
    }
}

#[derive(Debug, Clone, PartialEq)]
enum Socket {
    Tcp(String, u16),
    Pty,
}

impl FromStr for Socket {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text == "pty" {
            return Ok(Self::Pty);
        }
        let place = (text.strip_prefix("tcp:")).ok_or("give tcp:PORT, tcp:ADDRESS:PORT or pty")?;
        let (address, port) = place.rsplit_once(':').unwrap_or(("", place));
        let port = (port.parse()).map_err(|_| format!("{port:?} is no port; give 0 to 65535"))?;
        Ok(match address.trim_matches(['[', ']']) {
            "" => Self::Tcp(Ipv4Addr::LOCALHOST.to_string(), port),
            address => Self::Tcp(address.to_owned(), port),
        })
    }
}

/// A way to a terminal that may or may not be there. Nothing blocks, and a fault is a hang-up.
trait Line {
    /// Where a terminal finds it.
    fn name(&self) -> &str;

    /// What has arrived. Terminals come and go during this call.
    fn read(&mut self) -> Vec<u8>;

    /// Gives the number of bytes that a terminal took.
    fn write(&mut self, bytes: &[u8]) -> usize;

    /// The machine has answered all that was typed.
    fn rest(&mut self) {}

    /// Lets the terminal have the last of what was written.
    fn close(&mut self);
}

struct Serial {
    line: Box<dyn Line>,
    typist: Typist,
    tek: Option<TekTerminal>,
    /// No more is taken from the console until this has gone, so its transmitter stalls.
    unsent: Vec<u8>,
}

impl Link for Serial {
    fn send(&mut self, machine: &mut Machine) -> io::Result<()> {
        loop {
            if self.unsent.is_empty() {
                let output = machine.console_mut().take_output();
                self.unsent = match &mut self.tek {
                    Some(tek) => tek.show(&output).into_bytes(),
                    None => for_terminal(&output).into_bytes(),
                };
            }
            if self.unsent.is_empty() {
                if machine.console().is_waiting() && !self.typist.is_holding() {
                    self.line.rest();
                }
                return Ok(());
            }
            match self.line.write(&self.unsent) {
                0 => return Ok(()),
                taken => drop(self.unsent.drain(..taken)),
            }
        }
    }

    fn receive(&mut self, machine: &mut Machine, patience: Duration) -> io::Result<Received> {
        let bytes = match machine.console().keys_held() {
            ..MOST_KEYS_HELD => self.line.read(),
            _ => Vec::new(),
        };
        match &mut self.tek {
            Some(tek) => tek.type_keys(&bytes, &mut self.typist, machine),
            None => self.typist.type_at_terminal(&bytes, machine.console_mut()),
        }
        if bytes.is_empty() {
            std::thread::sleep(patience);
        }
        Ok(Received::Open)
    }

    fn is_interactive(&self) -> bool {
        true
    }

    fn has_unsent(&self) -> bool {
        !self.unsent.is_empty()
    }

    fn finish(&mut self) -> io::Result<()> {
        self.line.close();
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::Socket;

    #[test]
    fn tcp_is_on_loopback_unless_an_address_is_given() {
        for (text, address) in [
            ("tcp:6502", "127.0.0.1"),
            ("tcp::6502", "127.0.0.1"),
            ("tcp:localhost:6502", "localhost"),
            ("tcp:[::1]:6502", "::1"),
        ] {
            assert_eq!(text.parse(), Ok(Socket::Tcp(address.into(), 6502)));
        }
    }
}
