//! A tape kept as a folder. Every change to a user's files is made here, and none deletes one.

use std::path::{Path, PathBuf};
use std::{fs, io};

use coldstart_text::replace_file;

use super::header::{Header, Kind};

/// The subfolder for what MARK and KILL discard.
const DISCARDED: &str = "discarded";

/// Why a drive could not do as it was told.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Fault {
    NotFound,
    Protected,
    /// Nothing is open, or the file is of the wrong kind.
    WrongAccess,
    /// The file numbers have run out.
    EndOfTape,
    /// With a message for the user.
    Unreadable(String),
    Unwritable(String),
}

impl Fault {
    pub(crate) fn into_message(self) -> Option<String> {
        match self {
            Self::Unreadable(message) | Self::Unwritable(message) => Some(message),
            _ => None,
        }
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Entry {
    pub header: Header,
    pub path: PathBuf,
}

#[derive(Debug, Clone)]
pub struct TapeFolder {
    path: PathBuf,
    is_protected: bool,
}

impl TapeFolder {
    /// A missing folder is made, which gives a blank tape.
    pub fn open(path: &Path, is_protected: bool) -> io::Result<Self> {
        if !path.exists() {
            fs::create_dir_all(path)?;
        }
        fs::read_dir(path)?;
        Ok(Self {
            path: path.to_owned(),
            is_protected,
        })
    }

    /// The subfolder of that name, in any case, and its own spelling of the name.
    pub(crate) fn subfolder(&self, name: &str) -> Option<(String, Self)> {
        let mut contents = self.contents().ok()?.into_iter();
        let (name, path) =
            contents.find(|(own, path)| own.eq_ignore_ascii_case(name) && path.is_dir())?;
        Some((name, Self { path, ..*self }))
    }

    /// The tape's files in order. Of two with one number, the first by name counts.
    pub(crate) fn files(&self) -> Result<Vec<Entry>, Fault> {
        let mut files = self.all_files()?;
        files.dedup_by_key(|entry| entry.header.number);
        Ok(files)
    }

    pub(crate) fn find(&self, number: u8) -> Result<Entry, Fault> {
        let mut files = self.all_files()?.into_iter();
        let entry = files.find(|entry| entry.header.number == number);
        entry.ok_or(Fault::NotFound)
    }

    pub(crate) fn check_writable(&self) -> Result<(), Fault> {
        if self.is_protected {
            return Err(Fault::Protected);
        }
        Ok(())
    }

    /// Discards the files from `first` on, and makes `count` NEW ones and a LAST, whose number
    /// is the result.
    pub(crate) fn mark(
        &self,
        first: usize,
        count: u8,
        size: u32,
        size_of_last: u32,
    ) -> Result<u8, Fault> {
        self.check_writable()?;
        let last = u8::try_from(first + usize::from(count)).map_err(|_| Fault::EndOfTape)?;
        let first = last - count;
        let mut later = self.all_files()?;
        later.retain(|entry| entry.header.number >= first);
        let end = Header::new(last, Kind::Last, size_of_last);
        // Adding to a tape just moves its end.
        let old_end = later.pop_if(|entry| entry.header.kind == Kind::Last && is_empty(entry));
        self.discard(&later)?;
        match old_end {
            Some(entry) => self.rename(&entry, &end.name()).map(drop)?,
            None => self.create(&end)?,
        }
        for number in first..last {
            self.create(&Header::new(number, Kind::New, size))?;
        }
        Ok(last)
    }

    /// Discards a file, and makes a NEW one in its place.
    pub(crate) fn kill(&self, entry: &Entry, size: u32) -> Result<(), Fault> {
        self.check_writable()?;
        if entry.header.kind == Kind::Last {
            return Err(Fault::NotFound);
        }
        // A second file of that number would hide the new one.
        let mut namesakes = self.all_files()?;
        namesakes.retain(|other| other.header.number == entry.header.number);
        self.discard(&namesakes)?;
        self.create(&Header::new(entry.header.number, Kind::New, size))
    }

    /// Replaces a file's contents whole, and then its name if `header` is another.
    pub(crate) fn store(
        &self,
        entry: &Entry,
        header: &Header,
        data: &[u8],
    ) -> Result<Entry, Fault> {
        self.check_writable()?;
        if entry.header.kind == Kind::New && !is_empty(entry) {
            self.discard(std::slice::from_ref(entry))?;
        }
        replace_file(&entry.path, data).map_err(unwritable(&entry.path))?;
        if *header == entry.header {
            return Ok(entry.clone());
        }
        self.rename(entry, &header.name())
    }

    /// Keeps a file that was never finished among the discarded ones, and says where.
    pub(crate) fn set_aside(&self, header: &Header, data: &[u8]) -> Result<PathBuf, Fault> {
        let path = self.new_bin()?.join(header.name());
        replace_file(&path, data).map_err(unwritable(&path))?;
        Ok(path)
    }

    /// Refuses a name that is no header, that is taken, or that could lead elsewhere.
    pub(crate) fn rename(&self, entry: &Entry, name: &str) -> Result<Entry, Fault> {
        self.check_writable()?;
        let forbidden = |c: char| c.is_control() || matches!(c, '/' | '\\' | ':');
        let header = Header::parse(name).filter(|_| !name.contains(forbidden));
        let header = header.ok_or(Fault::WrongAccess)?;
        let path = self.path.join(name);
        if path != entry.path {
            if path.symlink_metadata().is_ok() {
                return Err(unwritable(&path)(io::ErrorKind::AlreadyExists.into()));
            }
            fs::rename(&entry.path, &path).map_err(unwritable(&entry.path))?;
        }
        Ok(Entry { header, path })
    }

    fn create(&self, header: &Header) -> Result<(), Fault> {
        let path = self.path.join(header.name());
        let created = fs::File::create_new(&path);
        created.map(drop).map_err(unwritable(&path))
    }

    fn discard(&self, entries: &[Entry]) -> Result<(), Fault> {
        if entries.is_empty() {
            return Ok(());
        }
        let bin = self.new_bin()?;
        entries.iter().try_for_each(|entry| {
            let name = entry.path.file_name().unwrap_or_default();
            fs::rename(&entry.path, bin.join(name)).map_err(unwritable(&entry.path))
        })
    }

    /// An empty numbered folder within `discarded`, so that nothing there is ever overwritten.
    fn new_bin(&self) -> Result<PathBuf, Fault> {
        let bins = self.path.join(DISCARDED);
        let make = || {
            if bins.is_symlink() {
                return Err(io::Error::other("it is a symbolic link"));
            }
            fs::create_dir_all(&bins)?;
            let mut number = fs::read_dir(&bins)?.count();
            loop {
                number += 1;
                let bin = bins.join(number.to_string());
                match fs::create_dir(&bin) {
                    Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
                    made => return made.map(|()| bin),
                }
            }
        };
        make().map_err(unwritable(&bins))
    }

    fn all_files(&self) -> Result<Vec<Entry>, Fault> {
        let contents = self.contents().map_err(|error| {
            Fault::Unreadable(format!("{}: cannot be read: {error}", self.path.display()))
        })?;
        let entry = |(name, path): (String, PathBuf)| {
            let header = Header::parse(&name).filter(|_| path.is_file())?;
            Some(Entry { header, path })
        };
        let mut files: Vec<Entry> = contents.into_iter().filter_map(entry).collect();
        files.sort_by_key(|entry| entry.header.number);
        Ok(files)
    }

    /// Names and paths in sorted order, without symbolic links that lead out of the folder.
    fn contents(&self) -> io::Result<Vec<(String, PathBuf)>> {
        let root = fs::canonicalize(&self.path)?;
        let mut contents = Vec::new();
        for entry in fs::read_dir(&self.path)? {
            let entry = entry?;
            let path = entry.path();
            let is_inside = || fs::canonicalize(&path).is_ok_and(|real| real.starts_with(&root));
            if !entry.file_type()?.is_symlink() || is_inside() {
                contents.push((entry.file_name().to_string_lossy().into_owned(), path));
            }
        }
        contents.sort();
        Ok(contents)
    }
}

impl Entry {
    pub(crate) fn length(&self) -> u64 {
        fs::metadata(&self.path).map_or(0, |metadata| metadata.len())
    }
}

fn is_empty(entry: &Entry) -> bool {
    entry.length() == 0
}

fn unwritable(path: &Path) -> impl Fn(io::Error) -> Fault {
    move |error| Fault::Unwritable(format!("{}: cannot be written: {error}", path.display()))
}
