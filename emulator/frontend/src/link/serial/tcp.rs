//! A TCP port that serves one client at a time.

use std::io::{self, ErrorKind, Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::time::{Duration, Instant};

use super::Line;
use super::telnet::{OFFER, Telnet};

const BUSY: &[u8] = b"coldstart: the line is busy\r\n";
/// How long a new client has to show that it is a script, and so needs no telnet options.
const GREETING_DELAY: Duration = Duration::from_millis(100);
/// How long a client that has been sent away has to read its last words.
const FAREWELL: Duration = Duration::from_secs(2);
const MOST_LEAVING: usize = 16;
const CHUNK: usize = 64 * 1024;

pub struct Tcp {
    name: String,
    listener: TcpListener,
    client: Option<Client>,
    /// Closing a socket with unread input resets it, which can lose what was sent to it.
    leaving: Vec<(TcpStream, Instant)>,
}

struct Client {
    stream: TcpStream,
    telnet: Telnet,
    /// When it is to be offered the telnet options; it is sent nothing before that is settled.
    greet_at: Option<Instant>,
    /// It has closed its sending half, and may still be reading.
    has_finished: bool,
}

impl Tcp {
    pub fn listen(place: (&str, u16)) -> io::Result<Self> {
        let listener = TcpListener::bind(place)?;
        listener.set_nonblocking(true)?;
        Ok(Self {
            name: format!("tcp:{}", listener.local_addr()?),
            listener,
            client: None,
            leaving: Vec::new(),
        })
    }

    fn answer_call(&mut self) -> io::Result<()> {
        let (mut stream, _) = self.listener.accept()?;
        stream.set_nonblocking(true)?;
        if self.client.as_ref().is_some_and(|old| !old.has_finished) {
            stream.write_all(BUSY)?;
            self.send_away(stream);
            return Ok(());
        }
        stream.set_nodelay(true)?;
        self.client = Some(Client {
            stream,
            telnet: Telnet::default(),
            greet_at: Some(Instant::now() + GREETING_DELAY),
            has_finished: false,
        });
        Ok(())
    }

    fn send_away(&mut self, stream: TcpStream) {
        if stream.shutdown(Shutdown::Write).is_ok() && self.leaving.len() < MOST_LEAVING {
            self.leaving.push((stream, Instant::now() + FAREWELL));
        }
    }

    fn see_off(&mut self) {
        self.leaving.retain_mut(|(stream, deadline)| {
            matches!(read_some(stream), Ok(Some(_))) && Instant::now() < *deadline
        });
    }
}

impl Line for Tcp {
    fn name(&self) -> &str {
        &self.name
    }

    fn read(&mut self) -> Vec<u8> {
        self.see_off();
        let keys = self.client.as_mut().map_or(Ok(Vec::new()), Client::read);
        if keys.is_err() {
            self.client = None;
        }
        // Mostly nobody calls; and a caller who has gone again is no fault of ours.
        let _ = self.answer_call();
        keys.unwrap_or_default()
    }

    fn write(&mut self, bytes: &[u8]) -> usize {
        let Some(client) = self.client.as_mut().filter(|new| new.greet_at.is_none()) else {
            return 0;
        };
        // The bytes are UTF-8, in which telnet's escape byte does not occur.
        client.stream.write(bytes).unwrap_or_else(|error| {
            if !must_wait(&error) {
                self.client = None;
            }
            0
        })
    }

    fn rest(&mut self) {
        self.client.take_if(|client| client.has_finished);
    }

    fn close(&mut self) {
        if let Some(mut client) = self.client.take() {
            // Only so that the socket has no unread input.
            let _ = read_some(&mut client.stream);
        }
    }
}

impl Client {
    fn read(&mut self) -> io::Result<Vec<u8>> {
        let bytes = read_some(&mut self.stream)?.unwrap_or_default();
        // Its end must be seen now, or the next caller would find the line busy.
        self.has_finished = matches!(self.stream.peek(&mut [0]), Ok(0));

        let mut replies = Vec::new();
        // Telnet never sends an LF without a CR.
        if bytes.contains(&b'\n') && !bytes.contains(&b'\r') {
            self.greet_at = None;
        } else if self.greet_at.take_if(|at| Instant::now() >= *at).is_some() {
            replies.extend(OFFER);
        }
        let keys = self.telnet.decode(&bytes, &mut replies);
        // A client that does not read can do without them, and one that has gone is found later.
        let _ = self.stream.write_all(&replies);
        Ok(keys)
    }
}

/// What has arrived, perhaps nothing; `None` if no more will.
fn read_some(stream: &mut TcpStream) -> io::Result<Option<Vec<u8>>> {
    let mut buffer = [0; CHUNK];
    match stream.read(&mut buffer) {
        Ok(0) => Ok(None),
        Ok(length) => Ok(Some(buffer[..length].to_vec())),
        Err(error) if must_wait(&error) => Ok(Some(Vec::new())),
        Err(error) => Err(error),
    }
}

fn must_wait(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted)
}
