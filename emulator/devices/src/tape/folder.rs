//! Finds the file that a name on the tape stands for.

use std::path::{Component, Path, PathBuf};
use std::{fs, io};

use super::Refusal;

const EXTENSION: &str = ".bas";
/// In characters. As UTF-8 and with its extension, it still fits every common file system.
pub(super) const MAX_NAME: usize = 120;

/// The file for a Latin-1 name. It may not exist yet, but it lies within the folder.
pub(super) fn locate(folder: &Path, name: &[u8]) -> Result<PathBuf, Refusal> {
    let name = file_name(name).ok_or(Refusal::BadName)?;
    let root = open_folder(folder).map_err(|error| {
        let folder = folder.display();
        Refusal::Fault(format!("{folder}: cannot be the tape's folder: {error}"))
    })?;
    let mut path = folder.to_owned();
    for component in Path::new(&name).components() {
        let Component::Normal(part) = component else {
            return Err(Refusal::BadName);
        };
        path = entry(&path, &part.to_string_lossy());
        if path.is_symlink() && !fs::canonicalize(&path).is_ok_and(|real| real.starts_with(&root)) {
            return Err(Refusal::BadName);
        }
    }
    // A pipe would make the machine hang.
    if path.exists() && !path.is_file() {
        let path = path.display();
        return Err(Refusal::Fault(format!("{path}: not an ordinary file")));
    }
    Ok(path)
}

fn open_folder(folder: &Path) -> io::Result<PathBuf> {
    let root = fs::canonicalize(folder)?;
    if root.is_dir() {
        Ok(root)
    } else {
        Err(io::ErrorKind::NotADirectory.into())
    }
}

fn file_name(latin1: &[u8]) -> Option<String> {
    let name: String = latin1.iter().copied().map(char::from).collect();
    let name = name.trim_matches(' ');
    // On Windows, `\` and `:` lead to other folders and drives.
    let forbidden = |c: char| c.is_control() || matches!(c, '\\' | ':');
    if latin1.len() > MAX_NAME || name.is_empty() || name.ends_with('/') || name.contains(forbidden)
    {
        return None;
    }
    let has_extension = name.to_lowercase().ends_with(EXTENSION);
    Some(name.to_owned() + if has_extension { "" } else { EXTENSION })
}

/// The folder's entry of that name, or failing that one which differs only in case.
fn entry(folder: &Path, name: &str) -> PathBuf {
    let exact = folder.join(name);
    if exact.symlink_metadata().is_ok() {
        return exact;
    }
    let wanted = name.to_lowercase();
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries
        .filter(|entry| entry.file_name().to_string_lossy().to_lowercase() == wanted)
        .map(|entry| entry.path())
        .min()
        .unwrap_or(exact)
}
