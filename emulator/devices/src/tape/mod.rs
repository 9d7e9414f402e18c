//! A drive whose files are plain-text listings in a folder.
//!
//! Register 0 takes commands and gives the status, and register 1 carries the bytes of a name or
//! a file. To save, a ROM sends NAME, the name, WRITE, the lines and CLOSE; to load, it sends NAME,
//! the name and READ, and reads until the status is END. `docs/devices.md` has the whole protocol.

mod folder;

use std::collections::VecDeque;
use std::mem;
use std::path::PathBuf;

use coldstart_text::{Cause, MAX_FILE_SIZE, listing_file, read_listing, replace_file};

use self::folder::{MAX_NAME, Refusal};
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

#[derive(Debug)]
pub struct Tape {
    folder: PathBuf,
    name: Vec<u8>,
    state: State,
    is_protected: bool,
}

impl Tape {
    pub fn new(folder: PathBuf) -> Self {
        Self {
            folder,
            name: Vec::new(),
            state: State::Idle,
            is_protected: false,
        }
    }

    /// Changes the tape. An open file is dropped.
    pub fn set_folder(&mut self, folder: PathBuf) {
        *self = Self::new(folder);
    }

    /// Makes every SAVE to this tape fail.
    pub fn protect(&mut self) {
        self.is_protected = true;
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
            (WRITE, _) => State::Writing(Draft::new(folder::locate(&self.folder, &self.name)?)),
            (CLOSE, State::Writing(draft)) => {
                draft.save()?;
                State::Idle
            }
            (CLOSE, State::Reading(_) | State::Naming) | (CANCEL, _) => State::Idle,
            (_, unchanged) => unchanged,
        };
        Ok(())
    }

    fn open_to_read(&self) -> Result<State, Refusal> {
        match read_listing(&folder::locate(&self.folder, &self.name)?) {
            Ok(lines) => {
                let lines = lines.into_iter().map(|line| line.bytes);
                let bytes = lines.flat_map(|line| line.into_iter().chain([b'\r']));
                Ok(State::Reading(bytes.collect()))
            }
            Err(error) if matches!(error.cause, Cause::NotFound) => Ok(State::Failed(NOT_FOUND)),
            Err(error) => Err(Refusal::Fault(error.to_string())),
        }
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

/// A file that is being written. The folder is not touched until it is saved.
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

    fn save(mut self) -> Result<(), Refusal> {
        if !self.line.is_empty() {
            self.push(b'\r')?;
        }
        replace_file(&self.path, &self.file).map_err(|error| self.not_saved(error))
    }

    fn not_saved(&self, reason: impl std::fmt::Display) -> Refusal {
        Refusal::Fault(format!("{}: not saved: {reason}", self.path.display()))
    }
}
