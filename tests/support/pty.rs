//! A pseudo-terminal with `coldstart` running in it.

use std::fs::File;
use std::io::{self, Read, Write};
use std::os::fd::FromRawFd;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::ptr::null_mut;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use rustix::termios::{LocalModes, tcgetattr};
use tempfile::TempDir;

use super::process::PATIENCE;

pub struct Terminal {
    keyboard: File,
    screen: Receiver<Vec<u8>>,
    /// What has been shown since the last text that was waited for, without CRs.
    unseen: String,
    child: Child,
    /// Kept open so that the settings can be read after the child has gone.
    device: File,
    settings_before: String,
    _folder: TempDir,
}

impl Terminal {
    /// Starts `coldstart` in a new folder that holds these files.
    pub fn start(arguments: &[&str], files: &[(&str, &str)]) -> Self {
        Self::start_program(env!("CARGO_BIN_EXE_coldstart"), arguments, files)
    }

    pub fn start_program(program: &str, arguments: &[&str], files: &[(&str, &str)]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        for (name, text) in files {
            std::fs::write(folder.path().join(name), text).unwrap();
        }
        let (pty, device) = open_pty();
        let settings_before = settings(&device);
        let mut command = Command::new(program);
        // No test may open a window on the desktop of whoever runs it.
        command.env_remove("DISPLAY");
        attach(command.args(arguments).current_dir(&folder), &device);
        let child = command.spawn().unwrap();
        let keyboard = pty.try_clone().unwrap();
        let (sender, screen) = mpsc::channel();
        thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(length @ 1..) = (&pty).read(&mut buffer)
                && sender.send(buffer[..length].to_vec()).is_ok()
            {}
        });
        Self {
            keyboard,
            screen,
            unseen: String::new(),
            child,
            device,
            settings_before,
            _folder: folder,
        }
    }

    /// Sends all the keys at once, as a paste does.
    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    /// Waits for `text`, and gives all that was shown before it.
    #[track_caller]
    pub fn until(&mut self, text: &str) -> String {
        let deadline = Instant::now() + PATIENCE;
        loop {
            if let Some((before, after)) = self.unseen.split_once(text) {
                let before = before.to_owned();
                self.unseen = after.to_owned();
                return before;
            }
            let left = deadline.checked_duration_since(Instant::now());
            let Some(bytes) = left.and_then(|left| self.screen.recv_timeout(left).ok()) else {
                panic!("{text:?} did not appear in {:?}", self.unseen);
            };
            self.unseen += &String::from_utf8_lossy(&bytes).replace('\r', "");
        }
    }

    /// Waits for `text`, which must be the next thing shown.
    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        assert_eq!(self.until(text), "");
        self
    }

    pub fn is_raw(&self) -> bool {
        let cooking = LocalModes::ICANON | LocalModes::ECHO | LocalModes::ISIG;
        let modes = tcgetattr(&self.device).unwrap().local_modes;
        !modes.intersects(cooking)
    }

    pub fn signal(&mut self, signal: i32) -> &mut Self {
        // SAFETY: the child has not been waited for, so the id is still its own.
        check(unsafe { libc::kill(self.child.id().cast_signed(), signal) }).unwrap();
        self
    }

    /// Waits for the end, which must leave the terminal as it was found.
    #[track_caller]
    pub fn exits(&mut self, status: i32) {
        let deadline = Instant::now() + PATIENCE;
        while self.child.try_wait().unwrap().is_none() {
            assert!(Instant::now() < deadline, "coldstart did not end");
            thread::sleep(Duration::from_millis(2));
        }
        assert_eq!(self.child.wait().unwrap().code(), Some(status));
        assert_eq!(settings(&self.device), self.settings_before);
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        // It has ended already, unless the test failed.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// The user's end and the program's end.
fn open_pty() -> (File, File) {
    let (mut user, mut device) = (0, 0);
    // SAFETY: `openpty` takes null for its options, and gives two descriptors that nothing owns.
    let ends = unsafe {
        check(libc::openpty(
            &mut user,
            &mut device,
            null_mut(),
            null_mut(),
            null_mut(),
        ))
        .unwrap();
        (File::from_raw_fd(user), File::from_raw_fd(device))
    };
    // Unlike the originals, clones are not inherited by the children of other tests.
    (ends.0.try_clone().unwrap(), ends.1.try_clone().unwrap())
}

/// Makes `device` the command's controlling terminal, so that Ctrl-C would be a signal to it.
fn attach(command: &mut Command, device: &File) {
    let stream = || device.try_clone().unwrap();
    command.stdin(stream()).stdout(stream()).stderr(stream());
    // SAFETY: both calls may be made between `fork` and `exec`.
    unsafe {
        command.pre_exec(|| {
            check(libc::setsid())?;
            check(libc::ioctl(libc::STDIN_FILENO, libc::TIOCSCTTY as _, 0))
        });
    }
}

fn check(result: i32) -> io::Result<()> {
    match result {
        -1 => Err(io::Error::last_os_error()),
        _ => Ok(()),
    }
}

fn settings(device: &File) -> String {
    format!("{:?}", tcgetattr(device).unwrap())
}
