//! The Tektronix's cartridge drive, over a folder in the format of the GPIB flash drive.
//!
//! | register | read | write |
//! | --- | --- | --- |
//! | 0 | the status | a command |
//! | 1 | the next byte | a byte for the file |
//! | 2 | what the open file holds | a file number, or a count |
//! | 3 | the next byte, without moving on | |
//! | 4-7 | | a size, high byte first |
//!
//! A ROM finds a file, says with a READ or WRITE command how it means to use it, moves the bytes
//! and closes it. `docs/devices.md` has the whole protocol.

pub(crate) mod file;
pub(crate) mod folder;
pub(crate) mod header;

use std::collections::VecDeque;

use self::file::OpenFile;
pub use self::folder::TapeFolder;
use self::folder::{Entry, Fault};
use self::header::{Kind, SECRET};
use crate::{Device, World};

const CONTROL: u32 = 0;
const DATA: u32 = 1;
const NUMBER: u32 = 2;
const LOOK_AHEAD: u32 = 3;
const SIZE: u32 = 4;

const FIND: u8 = 1;
const MARK: u8 = 2;
const KILL: u8 = 3;
const CLOSE: u8 = 4;
const CANCEL: u8 = 5;
const LIST: u8 = 6;
const FIND_HEADER: u8 = 7;
const READ_TEXT: u8 = 8;
const READ_BINARY: u8 = 9;
const READ_PROGRAM: u8 = 10;
const WRITE_TEXT: u8 = 11;
const WRITE_BINARY: u8 = 12;
const WRITE_PROGRAM: u8 = 13;
const WRITE_SECRET: u8 = 14;

const READY: u8 = 0;
const END: u8 = 1;
const NO_TAPE: u8 = 2;
const NOT_FOUND: u8 = 3;
const PROTECTED: u8 = 4;
const WRONG_ACCESS: u8 = 5;
const FILE_IN_USE: u8 = 6;
const END_OF_TAPE: u8 = 7;
const READ_FAULT: u8 = 8;
const WRITE_FAULT: u8 = 9;

const HOLDS_NOTHING: u8 = 0;
const HOLDS_TEXT: u8 = 1;
const HOLDS_BINARY: u8 = 2;
const HOLDS_SECRET: u8 = 3;

const RECORD: u32 = 256;
const SMALLEST_FILE: u32 = 3 * RECORD;

/// What is under the head.
#[derive(Debug, Default)]
enum Head {
    #[default]
    Closed,
    File(OpenFile),
    /// Header lines. What is written over them is dropped.
    Headers(VecDeque<u8>),
}

#[derive(Debug, Default)]
pub struct Cartridge {
    tape: Option<TapeFolder>,
    head: Head,
    /// The number of the last file before the head; MARK begins after it.
    files_passed: u8,
    number: u8,
    size: [u8; 4],
    /// The status of the last command, unless it went well.
    failure: Option<u8>,
    is_writing: bool,
}

impl Cartridge {
    pub fn insert(&mut self, tape: TapeFolder) {
        *self = Self::default();
        self.tape = Some(tape);
    }

    /// Closes the open file at the end of a run. If the run `was_cut_short`, the file keeps its
    /// old contents. `Ok` may hold a warning for the user.
    pub fn finish(&mut self, was_cut_short: bool) -> Result<Option<String>, String> {
        let (Some(tape), Head::File(mut file)) = (&self.tape, std::mem::take(&mut self.head))
        else {
            return Ok(None);
        };
        let finished = if was_cut_short {
            file.abandon(tape)
        } else {
            file.store(tape).map(|()| None)
        };
        finished.map_err(|fault| fault.into_message().unwrap_or_default())
    }

    fn obey(&mut self, command: u8, tape: &TapeFolder) -> Result<(), Fault> {
        match command {
            FIND | FIND_HEADER => self.find(command, tape),
            MARK => self.mark(tape),
            KILL => {
                self.close(tape)?;
                let entry = tape.find(self.number)?;
                self.files_passed = self.number - 1;
                tape.kill(&entry, marked_size(&entry))
            }
            CLOSE => self.close(tape),
            CANCEL => {
                self.head = Head::Closed;
                Ok(())
            }
            LIST => {
                self.close(tape)?;
                let files = tape.files()?;
                let lines = files.iter().flat_map(listed_header);
                self.head = Head::Headers(lines.collect());
                self.files_passed = 0;
                Ok(())
            }
            READ_TEXT..=READ_PROGRAM => self.begin_reading(command),
            WRITE_TEXT..=WRITE_SECRET => self.begin_writing(command, tape),
            _ => Err(Fault::WrongAccess),
        }
    }

    fn find(&mut self, command: u8, tape: &TapeFolder) -> Result<(), Fault> {
        self.close(tape)?;
        if self.number == 0 {
            self.files_passed = 0;
            return Ok(());
        }
        let entry = tape.find(self.number).or_else(|fault| {
            // The search has run to the end of the tape.
            let mut files = tape.files()?.into_iter();
            let last = files.rfind(|entry| entry.header.kind != Kind::Last);
            self.files_passed = last.map_or(0, |entry| entry.header.number);
            Err(fault)
        })?;
        self.files_passed = self.number - 1;
        self.head = match command {
            FIND => Head::File(OpenFile::open(entry)?),
            _ => Head::Headers(recorded_header(&entry).into()),
        };
        Ok(())
    }

    fn mark(&mut self, tape: &TapeFolder) -> Result<(), Fault> {
        if matches!(&self.head, Head::File(file) if !file.is_untouched()) {
            self.failure = Some(FILE_IN_USE);
            return Ok(());
        }
        tape.check_writable()?;
        self.head = Head::Closed;
        let size = whole_records(u32::from_be_bytes(self.size).into());
        let first = usize::from(self.files_passed) + 1;
        self.files_passed = tape.mark(first, self.number, size, SMALLEST_FILE)? - 1;
        Ok(())
    }

    fn close(&mut self, tape: &TapeFolder) -> Result<(), Fault> {
        let Head::File(mut file) = std::mem::take(&mut self.head) else {
            return Ok(());
        };
        if !file.is_untouched() {
            self.files_passed = file.header.number;
        }
        file.store(tape)
    }

    fn begin_reading(&mut self, command: u8) -> Result<(), Fault> {
        let is_allowed = match (&self.head, command) {
            (Head::File(file), _) if file.is_written() => false,
            (Head::File(file), READ_TEXT) => file.header.kind.is_ascii(),
            (Head::File(file), READ_BINARY) => file.header.kind == Kind::BinaryData,
            (Head::File(file), _) => file.header.kind.is_ascii() && file.is_untouched(),
            (Head::Headers(_), READ_TEXT) => true,
            _ => false,
        };
        match (&mut self.head, command) {
            _ if !is_allowed => Err(Fault::WrongAccess),
            (Head::File(file), READ_PROGRAM) => file.read_as_program(),
            _ => Ok(()),
        }
    }

    fn begin_writing(&mut self, command: u8, tape: &TapeFolder) -> Result<(), Fault> {
        tape.check_writable()?;
        let file = match &mut self.head {
            Head::File(file) => file,
            Head::Headers(_) if command == WRITE_TEXT => return Ok(()),
            _ => return Err(Fault::WrongAccess),
        };
        let kind = file.header.kind;
        let is_program = matches!(command, WRITE_PROGRAM | WRITE_SECRET);
        file.header.kind = match (command, kind) {
            (WRITE_TEXT, Kind::New) => Kind::AsciiData,
            (WRITE_TEXT, _) if kind.is_ascii() => kind,
            (WRITE_BINARY, Kind::New | Kind::BinaryData) => Kind::BinaryData,
            _ if is_program && file.is_untouched() && (kind.is_ascii() || kind == Kind::New) => {
                Kind::AsciiProgram
            }
            _ => return Err(Fault::WrongAccess),
        };
        if command == WRITE_SECRET {
            file.header.comment = SECRET.into();
        } else if file.header.is_secret() && file.is_untouched() {
            file.header.comment.clear();
        }
        self.is_writing = true;
        Ok(())
    }

    fn note(&mut self, fault: Fault, world: &mut World) {
        self.failure = Some(match fault {
            Fault::NotFound => NOT_FOUND,
            Fault::Protected => PROTECTED,
            Fault::WrongAccess => WRONG_ACCESS,
            Fault::EndOfTape => END_OF_TAPE,
            Fault::Unreadable(_) => READ_FAULT,
            Fault::Unwritable(_) => WRITE_FAULT,
        });
        world.warnings.extend(fault.into_message());
    }

    fn next_byte(&self) -> Option<u8> {
        match &self.head {
            Head::Closed => None,
            Head::File(file) => file.rest().first().copied(),
            Head::Headers(lines) => lines.front().copied(),
        }
    }

    fn contents(&self) -> u8 {
        match &self.head {
            Head::File(file) => match file.header.kind {
                Kind::AsciiProgram if file.header.is_secret() => HOLDS_SECRET,
                Kind::AsciiProgram | Kind::AsciiData => HOLDS_TEXT,
                Kind::BinaryData => HOLDS_BINARY,
                _ => HOLDS_NOTHING,
            },
            Head::Headers(_) => HOLDS_TEXT,
            Head::Closed => HOLDS_NOTHING,
        }
    }
}

impl Device for Cartridge {
    fn registers(&self) -> u32 {
        8
    }

    fn peek(&self, register: u32, _world: &World) -> u8 {
        match register {
            CONTROL if self.tape.is_none() => NO_TAPE,
            CONTROL => (self.failure).unwrap_or(self.next_byte().map_or(END, |_| READY)),
            DATA | LOOK_AHEAD => self.next_byte().unwrap_or(file::END_MARK),
            NUMBER => self.contents(),
            _ => 0,
        }
    }

    fn read(&mut self, register: u32, world: &mut World) -> u8 {
        let value = self.peek(register, world);
        match (register, &mut self.head) {
            (DATA, Head::File(file)) => file.advance(),
            (DATA, Head::Headers(lines)) => drop(lines.pop_front()),
            _ => {}
        }
        value
    }

    fn write(&mut self, register: u32, value: u8, world: &mut World) {
        let mut result = Ok(());
        match (register, &mut self.head) {
            (CONTROL, _) => {
                (self.failure, self.is_writing) = (None, false);
                if let Some(tape) = self.tape.clone() {
                    result = self.obey(value, &tape);
                }
            }
            (DATA, Head::File(file)) if self.is_writing => result = file.write(value),
            (NUMBER, _) => self.number = value,
            (SIZE.., _) => self.size[(register - SIZE) as usize] = value,
            _ => {}
        }
        if let Err(fault) = result {
            self.note(fault, world);
        }
    }
}

fn whole_records(bytes: u64) -> u32 {
    let largest = u32::MAX - (RECORD - 1);
    let bytes = u32::try_from(bytes).unwrap_or(largest);
    bytes.clamp(SMALLEST_FILE, largest).next_multiple_of(RECORD)
}

fn marked_size(entry: &Entry) -> u32 {
    whole_records(entry.length().max(entry.header.size.into()))
}

/// A line of TLIST.
fn listed_header(entry: &Entry) -> Vec<u8> {
    format!("{}{}\r", header_words(entry), marked_size(entry)).into_bytes()
}

/// A header as a real tape has it, with the size in records.
fn recorded_header(entry: &Entry) -> Vec<u8> {
    format!("{} {}\r", header_words(entry), marked_size(entry) / RECORD).into_bytes()
}

fn header_words(entry: &Entry) -> String {
    let (number, (kind, usage)) = (entry.header.number, entry.header.kind.words());
    let secret = if entry.header.is_secret() {
        "SECRET"
    } else {
        ""
    };
    format!(" {number:<7}{kind:<8}{usage:<10}{secret:<7}")
}
