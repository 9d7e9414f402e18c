//! The only part of the file system that an input can reach.

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

/// How many levels a fuzzed name may climb without leaving the scratch folder.
pub const DEPTH: usize = 4;
/// The contents of the files that lie outside the working folder.
const PRIVATE: &[u8] = b"10 REM 7c1e4b9a0d52f386\r";
const PRIVATE_FILES: [&str; 2] = ["private.bas", "9      ASCII   PROG private          0"];

/// Every path under a folder, with the contents of the files.
pub type Snapshot = BTreeMap<PathBuf, Vec<u8>>;

/// A temporary folder. The working folder lies [`DEPTH`] levels down in it, so a guard that fails
/// harms nothing, and is noticed.
pub struct Scratch {
    root: TempDir,
    pub folder: PathBuf,
}

impl Default for Scratch {
    fn default() -> Self {
        let root = tempfile::tempdir().unwrap();
        let folder = root.path().join("in/".repeat(DEPTH));
        fs::create_dir_all(&folder).unwrap();
        Self { root, folder }
    }
}

impl Scratch {
    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
        let path = self.folder.join(name);
        fs::write(&path, contents).unwrap();
        path
    }

    /// Makes the file that `name NUL contents` describes, if there can be one of that name.
    pub fn add_file(&self, description: &[u8]) {
        let mut parts = description.splitn(2, |&byte| byte == 0);
        let name = parts.next().unwrap_or_default();
        if !name.contains(&b'/') {
            let path = self.folder.join(OsStr::from_bytes(name));
            if path.symlink_metadata().is_err() {
                let _ = fs::write(path, parts.next().unwrap_or_default());
            }
        }
    }

    /// Puts files beside the working folder, and links to them within it.
    pub fn add_ways_out(&self) {
        for name in PRIVATE_FILES {
            let target = Path::new("..").join(name);
            fs::write(self.folder.join(&target), PRIVATE).unwrap();
            symlink(target, self.folder.join(name)).unwrap();
        }
        symlink("..", self.folder.join("up")).unwrap();
        symlink("../new.bas", self.folder.join("dangling.bas")).unwrap();
    }

    pub fn inside(&self) -> Snapshot {
        snapshot(&self.folder, None)
    }

    pub fn outside(&self) -> Snapshot {
        snapshot(self.root.path(), Some(&self.folder))
    }
}

/// Panics if `bytes` came from a file of [`Scratch::add_ways_out`].
pub fn assert_not_private(bytes: &[u8]) {
    let mut windows = bytes.windows(PRIVATE.len());
    assert!(!windows.any(|window| window == PRIVATE), "read outside");
}

fn snapshot(folder: &Path, except: Option<&Path>) -> Snapshot {
    let mut files = Snapshot::new();
    for entry in fs::read_dir(folder).unwrap() {
        let entry = entry.unwrap();
        let (path, kind) = (entry.path(), entry.file_type().unwrap());
        if kind.is_dir() && Some(path.as_path()) != except {
            files.extend(snapshot(&path, except));
        }
        let contents = kind.is_file().then(|| fs::read(&path).unwrap());
        files.insert(path, contents.unwrap_or_default());
    }
    files
}
