//! The file under a drive's head. What is written stays in memory until the file is closed.

use coldstart_text::{MAX_FILE_SIZE, tektronix_tape_listing};

use super::folder::{Entry, Fault, TapeFolder};
use super::header::{Header, Kind};

/// Ends a file on a real tape.
pub(crate) const END_MARK: u8 = 0xFF;
const STRING_ITEM: u8 = 2;

#[derive(Debug)]
pub(crate) struct OpenFile {
    /// The file as it is in the folder.
    pub entry: Entry,
    /// What its header will be once it is closed.
    pub header: Header,
    data: Vec<u8>,
    position: usize,
    is_written: bool,
}

impl OpenFile {
    pub(crate) fn open(entry: Entry) -> Result<Self, Fault> {
        let kind = entry.header.kind;
        let mut data = match kind {
            Kind::New | Kind::Last | Kind::BinaryProgram => Vec::new(),
            _ => coldstart_text::read(&entry.path)
                .map_err(|error| Fault::Unreadable(error.to_string()))?,
        };
        data.truncate(length_before_end_mark(&data, kind));
        if kind == Kind::AsciiProgram && !data.contains(&b'\r') {
            let line_feeds = data.iter_mut().filter(|byte| **byte == b'\n');
            line_feeds.for_each(|byte| *byte = b'\r');
        }
        Ok(Self {
            header: entry.header.clone(),
            entry,
            data,
            position: 0,
            is_written: false,
        })
    }

    /// Makes it a program for OLD, in the machine's spelling, whatever editor saved it.
    pub(crate) fn read_as_program(&mut self) -> Result<(), Fault> {
        let path = &self.entry.path;
        let lines = coldstart_text::read(path).and_then(|file| tektronix_tape_listing(&file));
        let lines = lines.map_err(|error| Fault::Unreadable(error.in_file(path).to_string()))?;
        let text = (lines.into_iter()).flat_map(|line| line.bytes.into_iter().chain([b'\r']));
        (self.data, self.position) = (text.collect(), 0);
        Ok(())
    }

    pub(crate) fn is_written(&self) -> bool {
        self.is_written
    }

    /// Whether it has been neither read nor written since it was found.
    pub(crate) fn is_untouched(&self) -> bool {
        self.position == 0 && !self.is_written
    }

    pub(crate) fn length(&self) -> usize {
        self.data.len()
    }

    /// What has not been read yet.
    pub(crate) fn rest(&self) -> &[u8] {
        &self.data[self.position..]
    }

    pub(crate) fn advance(&mut self) {
        self.position = self.data.len().min(self.position + 1);
    }

    pub(crate) fn rewind(&mut self) {
        self.position = 0;
    }

    /// Writes at the head, and cuts off whatever followed.
    pub(crate) fn write(&mut self, byte: u8) -> Result<(), Fault> {
        if self.position >= MAX_FILE_SIZE {
            return Err(Fault::EndOfTape);
        }
        self.data.truncate(self.position);
        self.data.push(byte);
        self.position += 1;
        self.is_written = true;
        Ok(())
    }

    /// Puts what was written into the folder.
    pub(crate) fn store(&mut self, folder: &TapeFolder) -> Result<(), Fault> {
        if self.is_written {
            self.entry = folder.store(&self.entry, &self.header, &self.data)?;
            self.is_written = false;
        }
        Ok(())
    }

    /// For a run that was cut short: half a file must not replace a whole one.
    /// The result tells the user where the half went.
    pub(crate) fn abandon(mut self, folder: &TapeFolder) -> Result<Option<String>, Fault> {
        if !self.is_written || self.entry.header.kind == Kind::New {
            return self.store(folder).map(|()| None);
        }
        let kept = folder.set_aside(&self.header, &self.data)?;
        Ok(Some(format!(
            "{}: left as it was, since it was never closed; what was written is in {}",
            self.entry.path.display(),
            kept.display()
        )))
    }
}

/// The type and the length of the binary item that `bytes` begin with.
pub(crate) fn item_header(bytes: &[u8]) -> Option<(u8, usize)> {
    let &[high, low] = bytes.first_chunk()?;
    Some((high >> 5, u16::from_be_bytes([high & 0x1F, low]).into()))
}

fn length_before_end_mark(data: &[u8], kind: Kind) -> usize {
    if kind.is_ascii() {
        return data.iter().take_while(|&&byte| byte != END_MARK).count();
    }
    let mut at = 0;
    while data.get(at).is_some_and(|&byte| byte != END_MARK) {
        let (item, length) = item_header(&data[at..]).unwrap_or_default();
        at += 2 + length + usize::from(item == STRING_ITEM);
    }
    at.min(data.len())
}
