//! An empty folder in which to run `coldstart` as a script would.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Child;

use tempfile::TempDir;

use super::process;

pub struct Workshop(TempDir);

impl Workshop {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
        self
    }

    /// Copies a folder of the project to `name`.
    pub fn with_copy(self, name: &str, folder: impl AsRef<Path>) -> Self {
        let root = Path::new(env!("CARGO_MANIFEST_DIR"));
        copy_folder(&root.join(folder), &self.path(name));
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// `arguments` are split as a shell would.
    pub fn start(&self, arguments: &str) -> Child {
        let mut command = process::coldstart(self.0.path());
        command.args(shlex::split(arguments).unwrap());
        command.spawn().unwrap()
    }

    pub fn run(&self, arguments: &str) -> Run {
        self.pipe("", arguments)
    }

    pub fn pipe(&self, input: &str, arguments: &str) -> Run {
        let output = process::finish(self.start(arguments), input.as_bytes());
        Run {
            status: output.status.code(),
            stdout: output.stdout.into_iter().map(char::from).collect(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let copy = to.join(entry.file_name());
        if entry.path().is_dir() {
            copy_folder(&entry.path(), &copy);
        } else {
            fs::copy(entry.path(), copy).unwrap();
        }
    }
}

#[derive(Debug)]
pub struct Run {
    status: Option<i32>,
    /// Read as Latin-1.
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    #[track_caller]
    pub fn exits(&self, status: i32) -> &Self {
        assert_eq!(self.status, Some(status), "{self:#?}");
        self
    }

    #[track_caller]
    pub fn prints(&self, stdout: &str) -> &Self {
        assert_eq!(self.stdout, stdout, "{}", self.stderr);
        self
    }

    /// For what follows a banner.
    #[track_caller]
    pub fn ends_with(&self, end: &str) -> &Self {
        assert!(self.stdout.ends_with(end), "{self:#?}");
        self
    }

    #[track_caller]
    pub fn says(&self, part_of_stderr: &str) -> &Self {
        assert!(self.stderr.contains(part_of_stderr), "{self:#?}");
        self
    }

    /// A fault of the call or of a file: status 2, a message and no output.
    #[track_caller]
    pub fn refuses(&self, part_of_message: &str) -> &Self {
        self.exits(2).prints("").says(part_of_message)
    }
}
