//! Reading and replacing files.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use crate::{Cause, Error, Line, decode, listing};

/// The largest file that [`read`] accepts, in bytes.
pub const MAX_FILE_SIZE: usize = 16 << 20;

/// Reads a whole file, or a pipe to its end. An error names the file.
pub fn read(path: &Path) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    let size = File::open(path)
        .and_then(|file| file.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes));
    let cause = match size {
        Ok(size) if size <= MAX_FILE_SIZE => return Ok(bytes),
        Ok(_) => Cause::TooLarge,
        Err(error) if error.kind() == io::ErrorKind::NotFound => Cause::NotFound,
        Err(_) if path.is_dir() => Cause::Folder,
        Err(error) => Cause::Unreadable(error),
    };
    Err(Error::from(cause).in_file(path))
}

/// [`read`], then [`decode`].
pub fn read_text(path: &Path) -> Result<String, Error> {
    decode(&read(path)?).map_err(|error| error.in_file(path))
}

/// [`read`], then [`listing`].
pub fn read_listing(path: &Path) -> Result<Vec<Line>, Error> {
    listing(&read(path)?).map_err(|error| error.in_file(path))
}

/// Creates or replaces a file. If anything fails, the old file stays whole.
///
/// The file keeps its permissions, and a read-only one is refused. A symbolic link is followed.
/// A device or a pipe, such as `/dev/stdout`, is simply written to.
pub fn replace_file(path: &Path, contents: &[u8]) -> io::Result<()> {
    replace_file_with(path, |file| file.write_all(contents))
}

/// As [`replace_file`], for contents too large to hold in memory: `fill` writes the new file.
pub fn replace_file_with(
    path: &Path,
    fill: impl FnOnce(&mut File) -> io::Result<()>,
) -> io::Result<()> {
    let (target, permissions) = match fs::metadata(path) {
        Ok(old) if !old.is_file() => return fill(&mut File::create(path)?),
        Ok(old) if old.permissions().readonly() => {
            let reason = "the file is read-only";
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, reason));
        }
        Ok(old) => (fs::canonicalize(path)?, Some(old.permissions())),
        Err(error) if error.kind() == io::ErrorKind::NotFound => (std::path::absolute(path)?, None),
        Err(error) => return Err(error),
    };
    let folder = target.parent().ok_or(io::ErrorKind::InvalidInput)?;
    // Made by `create_new`, because a temporary file would otherwise be private to its owner.
    let mut draft = tempfile::Builder::new()
        .prefix(".coldstart-")
        .make_in(folder, |path| File::create_new(path))?;
    let file = draft.as_file_mut();
    if let Some(permissions) = permissions {
        file.set_permissions(permissions)?;
    }
    fill(file)?;
    file.sync_all()?;
    draft.persist(target)?;
    Ok(())
}
