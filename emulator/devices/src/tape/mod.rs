//! A drive whose files are plain-text listings, in a folder or on a cassette.
//!
//! Register 0 takes commands and gives the status, and register 1 carries the bytes of a name or
//! a file. To save, a ROM sends NAME, the name, WRITE, the lines and CLOSE; to load, it sends NAME,
//! the name and READ, and reads until the status is END. `docs/devices.md` has the whole protocol.

mod cassette;
mod folder;
mod kansas_city;
mod wav;

use std::collections::VecDeque;
use std::mem;
use std::path::{Path, PathBuf};

use coldstart_text::{Cause, MAX_FILE_SIZE, listing_file, read_listing, replace_file};

use self::cassette::Cassette;
use self::folder::MAX_NAME;
use crate::{Device, World};

const CONTROL: u32 = 0;

const NAME: u8 = 1;
const READ: u8 = 2;
const WRITE: u8 = 3;
const CLOSE: u8 = 4;
const CANCEL: u8 = 5;

const READY: u8 = 0;
const END: u8 = 1;
const NOT_FOUND: u8 = 2;
const BAD_NAME: u8 = 3;
const FAULT: u8 = 4;

#[derive(Debug)]
enum State {
    Idle,
    Naming,
    Reading(VecDeque<u8>),
    Writing(Draft),
    /// Holds its status through CLOSE, so that a ROM need check only once, at the end.
    Failed(u8),
}

enum Refusal {
    NotFound,
    BadName,
    Fault(String),
}

#[derive(Debug)]
enum Medium {
    Folder(PathBuf),
    Cassette(Cassette),
}

#[derive(Debug)]
pub struct Tape {
    medium: Medium,
    name: Vec<u8>,
    state: State,
    is_protected: bool,
}

impl Tape {
    pub fn new(folder: PathBuf) -> Self {
        Self {
            medium: Medium::Folder(folder),
            name: Vec::new(),
            state: State::Idle,
            is_protected: false,
        }
    }

    /// Makes every SAVE to this tape fail.
    pub fn protect(&mut self) {
        self.is_protected = true;
    }

    /// Changes the tape for a folder, or for a `.wav` cassette, which is blank if it does not exist.
    pub fn insert(&mut self, path: &Path) -> Result<(), String> {
        let is_wav = (path.extension()).is_some_and(|kind| kind.eq_ignore_ascii_case("wav"));
        self.medium = if path.is_dir() {
            Medium::Folder(path.to_owned())
        } else if is_wav {
            Medium::Cassette(Cassette::new(path)?)
        } else {
            let path = path.display();
            return Err(format!("{path}: no such folder, and not a .wav cassette"));
        };
        self.state = State::Idle;
        Ok(())
    }

    fn status(&self) -> u8 {
        match &self.state {
            State::Reading(rest) if rest.is_empty() => END,
            State::Failed(status) => *status,
            _ => READY,
        }
    }

    fn command(&mut self, command: u8) -> Result<(), Refusal> {
        self.state = match (command, mem::replace(&mut self.state, State::Idle)) {
            (NAME, _) => {
                self.name.clear();
                State::Naming
            }
            (READ, _) => self.open_to_read()?,
            (WRITE, _) if self.is_protected => {
                return Err(Refusal::Fault("the tape is write-protected".into()));
            }
            (WRITE, _) => self.open_to_write()?,
            (CLOSE, State::Writing(draft)) => {
                self.save(draft)?;
                State::Idle
            }
            (CLOSE, State::Reading(_) | State::Naming) | (CANCEL, _) => State::Idle,
            (_, unchanged) => unchanged,
        };
        Ok(())
    }

    fn open_to_read(&self) -> Result<State, Refusal> {
        let lines =
            match &self.medium {
                Medium::Cassette(cassette) => cassette.play(&self.name)?,
                Medium::Folder(folder) => read_listing(&folder::locate(folder, &self.name)?)
                    .map_err(|error| match error.cause {
                        Cause::NotFound => Refusal::NotFound,
                        _ => Refusal::Fault(error.to_string()),
                    })?,
            };
        let bytes = (lines.into_iter()).flat_map(|line| line.bytes.into_iter().chain([b'\r']));
        Ok(State::Reading(bytes.collect()))
    }

    fn open_to_write(&self) -> Result<State, Refusal> {
        Ok(State::Writing(Draft::new(match &self.medium {
            Medium::Cassette(cassette) => cassette.path().to_owned(),
            Medium::Folder(folder) => folder::locate(folder, &self.name)?,
        })))
    }

    fn save(&self, mut draft: Draft) -> Result<(), Refusal> {
        if !draft.line.is_empty() {
            draft.push(b'\r')?;
        }
        let saved = match &self.medium {
            Medium::Cassette(cassette) => {
                cassette.record(&cassette::label(&self.name)?, &draft.file)
            }
            Medium::Folder(_) => replace_file(&draft.path, &draft.file),
        };
        saved.map_err(|error| draft.not_saved(error))
    }

    fn data(&mut self, byte: u8) -> Result<(), Refusal> {
        match &mut self.state {
            // One byte too many is enough to refuse the name.
            State::Naming if self.name.len() <= MAX_NAME => self.name.push(byte),
            State::Writing(draft) => draft.push(byte)?,
            _ => {}
        }
        Ok(())
    }
}

impl Device for Tape {
    fn registers(&self) -> u32 {
        2
    }

    fn peek(&self, register: u32, _world: &World) -> u8 {
        match (register, &self.state) {
            (CONTROL, _) => self.status(),
            (_, State::Reading(rest)) => rest.front().copied().unwrap_or(0),
            _ => 0,
        }
    }

    fn read(&mut self, register: u32, _world: &mut World) -> u8 {
        match (register, &mut self.state) {
            (CONTROL, _) => self.status(),
            (_, State::Reading(rest)) => rest.pop_front().unwrap_or(0),
            _ => 0,
        }
    }

    fn write(&mut self, register: u32, value: u8, world: &mut World) {
        let outcome = match register {
            CONTROL => self.command(value),
            _ => self.data(value),
        };
        match outcome {
            Ok(()) => {}
            Err(Refusal::NotFound) => self.state = State::Failed(NOT_FOUND),
            Err(Refusal::BadName) => self.state = State::Failed(BAD_NAME),
            Err(Refusal::Fault(reason)) => {
                world.warnings.push(reason);
                self.state = State::Failed(FAULT);
            }
        }
    }

    fn reset(&mut self, _world: &mut World) {
        self.state = State::Idle;
    }
}

/// A file that is being written. The medium is not touched until it is saved.
#[derive(Debug)]
struct Draft {
    path: PathBuf,
    file: Vec<u8>,
    line: Vec<u8>,
}

impl Draft {
    fn new(path: PathBuf) -> Self {
        Self {
            path,
            file: Vec::new(),
            line: Vec::new(),
        }
    }

    fn push(&mut self, byte: u8) -> Result<(), Refusal> {
        match byte {
            b'\r' => self.end_line(),
            b'\n' if self.line.is_empty() => {}
            _ => self.line.push(byte),
        }
        if self.file.len() + self.line.len() > MAX_FILE_SIZE {
            return Err(self.not_saved(Cause::TooLarge));
        }
        Ok(())
    }

    /// An LF beside the CR is part of the line end. Elsewhere it may be machine code in a string.
    fn end_line(&mut self) {
        self.line.pop_if(|last| *last == b'\n');
        self.file.extend(listing_file(&[mem::take(&mut self.line)]));
    }

    fn not_saved(&self, reason: impl std::fmt::Display) -> Refusal {
        Refusal::Fault(format!("{}: not saved: {reason}", self.path.display()))
    }
}
