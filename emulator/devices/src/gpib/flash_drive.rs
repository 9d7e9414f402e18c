//! The community's GPIB flash drive: a 4924 tape drive whose tapes are the folders of a card.
//!
//! The secondary address is the command. One that fails does nothing but set the error code.

use super::instrument::{Byte, Instrument, Message, Reply, numbers};
use crate::cartridge::TapeFolder;
use crate::cartridge::file::{END_MARK, OpenFile, item_header};
use crate::cartridge::folder::Fault;
use crate::cartridge::header::{Header, Kind};

const STATUS: u8 = 0;
const SAVE: u8 = 1;
const CLOSE: u8 = 2;
const OLD: u8 = 4;
const TYPE: u8 = 6;
const KILL: u8 = 7;
const DIRECTORY: u8 = 9;
const PRINT: u8 = 12;
const INPUT: u8 = 13;
const READ: u8 = 14;
const WRITE: u8 = 15;
const HEADER: u8 = 19;
const FIND: u8 = 27;
const MARK: u8 = 28;
const ERROR: u8 = 30;

const NOT_FOUND: u8 = 2;
const NO_SUCH_FOLDER: u8 = 3;
const ILLEGAL_ACCESS: u8 = 4;
const CANNOT_READ: u8 = 6;

const ROOT: &str = "ROOT";
const LONGEST_FOLDER_NAME: usize = 10;

/// What becomes of the bytes that it hears.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Listening {
    Ignoring,
    Command(u8),
    /// No byte has come yet for this PRINT, WRITE or SAVE.
    AboutToStore(u8),
    Storing(u8),
}

#[derive(Debug)]
pub struct FlashDrive {
    card: TapeFolder,
    folder_name: String,
    tape: TapeFolder,
    file: Option<OpenFile>,
    /// A file that was found NEW is named for what is written to it.
    was_new: bool,
    listening: Listening,
    message: Message,
    /// What it says as talker, or `None` for the open file.
    reply: Option<Reply>,
    error: u8,
    warning: Option<String>,
    has_told_of_protection: bool,
}

impl FlashDrive {
    /// It starts in the card's subfolder ROOT, or if there is none in the card's own folder.
    pub fn new(card: TapeFolder) -> Self {
        let (folder_name, tape) = root_of(&card);
        Self {
            card,
            folder_name,
            tape,
            file: None,
            was_new: false,
            listening: Listening::Ignoring,
            message: Message::default(),
            reply: None,
            error: 0,
            warning: None,
            has_told_of_protection: false,
        }
    }

    /// As [`Cartridge::finish`](crate::cartridge::Cartridge::finish).
    pub fn finish(&mut self, was_cut_short: bool) -> Result<Option<String>, String> {
        let finished = match self.file.take_if(|_| was_cut_short) {
            Some(file) => file.abandon(&self.tape),
            None => self.close().map(|()| None),
        };
        finished.map_err(|fault| fault.into_message().unwrap_or_default())
    }

    fn obey(&mut self, command: u8, text: &str) -> Result<(), Fault> {
        let arguments = numbers(text);
        let number = || {
            let number = arguments.first().map(|number| number.round() as i64);
            (number.and_then(|number| u8::try_from(number).ok())).ok_or(Fault::NotFound)
        };
        match command {
            FIND => {
                self.close()?;
                let file = OpenFile::open(self.tape.find(number()?)?)?;
                self.was_new = file.header.kind == Kind::New;
                self.file = Some(file);
                Ok(())
            }
            MARK => match (number(), arguments.get(1)) {
                (Ok(count @ 1..), Some(size)) => self.mark(count, size.round() as u32),
                _ => Err(Fault::WrongAccess),
            },
            KILL => {
                self.close()?;
                self.tape.kill(&self.tape.find(number()?)?, 0)
            }
            CLOSE => self.close(),
            DIRECTORY => self.change_folder(text),
            HEADER => self.rename(text.trim_end()),
            _ => Ok(()),
        }
    }

    fn close(&mut self) -> Result<(), Fault> {
        (self.file.take()).map_or(Ok(()), |mut file| file.store(&self.tape))
    }

    fn mark(&mut self, count: u8, size: u32) -> Result<(), Fault> {
        self.tape.check_writable()?;
        let first = match &self.file {
            Some(file) => file.header.number,
            None if self.tape.files()?.is_empty() => 1,
            None => return Err(Fault::WrongAccess),
        };
        self.close()?;
        self.tape.mark(first.into(), count, size, 0).map(drop)
    }

    /// The name is only ever compared with those that the card has, so it cannot lead out.
    fn change_folder(&mut self, text: &str) -> Result<(), Fault> {
        self.close()?;
        let name = text.trim().replace('/', "");
        let short: String = name.chars().take(LONGEST_FOLDER_NAME).collect();
        let found = if name.eq_ignore_ascii_case(ROOT) {
            Some(root_of(&self.card))
        } else {
            (self.card.subfolder(&name)).or_else(|| self.card.subfolder(&short))
        };
        match found {
            Some(folder) => (self.folder_name, self.tape) = folder,
            None => self.error = NO_SUCH_FOLDER,
        }
        Ok(())
    }

    fn rename(&mut self, name: &str) -> Result<(), Fault> {
        let file = self.file.as_mut().ok_or(Fault::WrongAccess)?;
        file.store(&self.tape)?;
        file.entry = self.tape.rename(&file.entry, name)?;
        file.header = file.entry.header.clone();
        Ok(())
    }

    fn begin_storing(&mut self, command: u8) -> Result<(), Fault> {
        self.tape.check_writable()?;
        let file = self.file.as_mut().ok_or(Fault::WrongAccess)?;
        let kind = match command {
            SAVE => Kind::AsciiProgram,
            PRINT => Kind::AsciiData,
            _ => Kind::BinaryData,
        };
        if file.header.kind == Kind::New {
            file.header = Header::new(file.header.number, kind, 0);
        } else if file.header.kind != kind {
            return Err(Fault::WrongAccess);
        }
        if command == SAVE {
            file.rewind();
        }
        Ok(())
    }

    fn store(&mut self, command: u8, byte: Byte) -> Result<(), Fault> {
        let file = self.file.as_mut().ok_or(Fault::WrongAccess)?;
        file.write(byte.value)?;
        if self.was_new {
            file.header.size = file.length() as u32;
        }
        if command == SAVE && byte.is_last {
            self.listening = Listening::Ignoring;
            return file.store(&self.tape);
        }
        Ok(())
    }

    fn end_command(&mut self) {
        if let Listening::Command(command) = self.listening {
            self.listening = Listening::Ignoring;
            let text = self.message.take().unwrap_or_default();
            self.error = 0;
            let result = self.obey(command, &text);
            self.note(result);
        }
    }

    fn note(&mut self, result: Result<(), Fault>) {
        let Err(fault) = result else { return };
        self.listening = Listening::Ignoring;
        self.error = match fault {
            Fault::NotFound => NOT_FOUND,
            Fault::Unreadable(_) => CANNOT_READ,
            _ => ILLEGAL_ACCESS,
        };
        if fault == Fault::Protected && !std::mem::replace(&mut self.has_told_of_protection, true) {
            self.warning = Some("the flash drive is write-protected; nothing is written".into());
        } else if let Some(message) = fault.into_message() {
            self.warning = Some(message);
        }
    }

    /// The open program, or if it cannot be read an end mark. The file is closed.
    fn take_program(&mut self) -> Vec<u8> {
        let Some(mut file) = self.file.take() else {
            return vec![END_MARK];
        };
        match file.store(&self.tape).and_then(|()| file.read_as_program()) {
            Ok(()) => file.rest().to_vec(),
            Err(fault) => {
                self.note(Err(fault));
                vec![END_MARK]
            }
        }
    }

    /// What TYP would say of the next item, and its length.
    fn next_item(&self) -> (u8, usize) {
        match self
            .file
            .as_ref()
            .map(|file| (file.header.kind, file.rest()))
        {
            Some((Kind::AsciiData, _)) => (2, 0),
            Some((Kind::BinaryData, rest)) => match item_header(rest) {
                Some((item @ (1 | 2), length)) => (item + 2, length),
                _ => (1, 0),
            },
            _ => (0, 0),
        }
    }

    fn open_name(&self) -> Option<String> {
        let file = self.file.as_ref()?;
        if file.header != file.entry.header {
            return Some(file.header.name());
        }
        Some(file.entry.path.file_name()?.to_string_lossy().into_owned())
    }
}

impl Instrument for FlashDrive {
    fn listen(&mut self, secondary: Option<u8>) {
        self.listening = match secondary {
            Some(command @ (SAVE | PRINT | WRITE)) => Listening::AboutToStore(command),
            Some(command) => Listening::Command(command),
            None => Listening::Ignoring,
        };
    }

    fn receive(&mut self, byte: Byte) {
        match self.listening {
            Listening::Ignoring => {}
            Listening::Command(_) => {
                self.message.push(byte.value);
                if byte.is_last {
                    self.end_command();
                }
            }
            Listening::AboutToStore(command) => {
                self.listening = Listening::Storing(command);
                let result = self.begin_storing(command);
                self.note(result);
                self.receive(byte);
            }
            Listening::Storing(command) => {
                let result = self.store(command, byte);
                self.note(result);
            }
        }
    }

    fn unlisten(&mut self) {
        // A SAVE that is broken off before its EOI must not replace the old program.
        if self.listening == Listening::Storing(SAVE) {
            self.file = None;
        }
        self.end_command();
    }

    fn talk(&mut self, secondary: Option<u8>) {
        let line = |text: String| text.chars().map(latin1).chain([b'\r']).collect();
        let kind = self.file.as_ref().map(|file| file.header.kind);
        self.reply = None;
        let reply: Vec<u8> = match (secondary, kind) {
            (Some(INPUT), Some(Kind::AsciiData | Kind::AsciiProgram))
            | (Some(READ), Some(Kind::BinaryData)) => return,
            (Some(OLD), Some(Kind::AsciiProgram)) => self.take_program(),
            (Some(INPUT | READ | OLD), _) => {
                self.error = ILLEGAL_ACCESS;
                vec![END_MARK]
            }
            (Some(TYPE), _) => {
                let (item, length) = self.next_item();
                line(format!("{item}\r{length}"))
            }
            (Some(HEADER), _) => self.open_name().map_or(vec![END_MARK], line),
            (Some(DIRECTORY), _) => line(format!("/{}/", self.folder_name)),
            (Some(ERROR), _) => line(std::mem::take(&mut self.error).to_string()),
            (Some(STATUS), _) => line("0".into()),
            _ => vec![END_MARK],
        };
        self.reply = Some(Reply::new(reply));
    }

    fn offered(&self) -> Option<Byte> {
        if let Some(reply) = &self.reply {
            return reply.offered();
        }
        let next = self.file.as_ref().and_then(|file| file.rest().first());
        Some(Byte {
            value: next.copied().unwrap_or(END_MARK),
            is_last: next.is_none(),
        })
    }

    fn advance(&mut self) {
        match (&mut self.reply, &mut self.file) {
            (Some(reply), _) => reply.advance(),
            (None, Some(file)) => file.advance(),
            (None, None) => {}
        }
    }

    fn take_warning(&mut self) -> Option<String> {
        self.warning.take()
    }
}

fn root_of(card: &TapeFolder) -> (String, TapeFolder) {
    (card.subfolder(ROOT)).unwrap_or_else(|| (ROOT.into(), card.clone()))
}

fn latin1(character: char) -> u8 {
    u8::try_from(character).unwrap_or(b'?')
}
