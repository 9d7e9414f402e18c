//! What can be wrong with a file, and where.

use std::path::{Path, PathBuf};
use std::{fmt, io};

use crate::MAX_FILE_SIZE;

/// Why a file was refused.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Cause {
    #[error("no such file")]
    NotFound,
    #[error("this is a folder, not a file")]
    Folder,
    #[error("cannot be read: {0}")]
    Unreadable(io::Error),
    #[error("the file is larger than the limit of {} MB", MAX_FILE_SIZE >> 20)]
    TooLarge,
    #[error("this is a binary file, not text: it holds the byte ${0:02X}")]
    Binary(u8),
    #[error(
        "this is a tokenised or binary file, not a listing: it holds the byte ${0:02X}; \
         save the program as text"
    )]
    Tokenised(u8),
    #[error("the file begins as UTF-16 but is damaged here")]
    DamagedUtf16,
    #[error("‹0D› cannot stand inside a line, because the machine takes it for the line's end")]
    EscapedReturn,
}

/// A [`Cause`] and its place. It prints as `FILE:LINE: cause`, with as much as is known.
#[derive(Debug)]
pub struct Error {
    pub path: Option<PathBuf>,
    /// The line in the file, from 1.
    pub line: Option<usize>,
    pub cause: Cause,
}

impl Error {
    pub(crate) fn at_line(line: usize, cause: Cause) -> Self {
        Self {
            line: Some(line),
            ..cause.into()
        }
    }

    /// Names the file from which the bytes came.
    pub fn in_file(mut self, path: &Path) -> Self {
        self.path = Some(path.to_owned());
        self
    }
}

impl From<Cause> for Error {
    fn from(cause: Cause) -> Self {
        Self {
            path: None,
            line: None,
            cause,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.path, self.line) {
            (Some(path), Some(line)) => write!(f, "{}:{line}: ", path.display())?,
            (Some(path), None) => write!(f, "{}: ", path.display())?,
            (None, Some(line)) => write!(f, "line {line}: ")?,
            (None, None) => {}
        }
        self.cause.fmt(f)
    }
}

impl std::error::Error for Error {}
