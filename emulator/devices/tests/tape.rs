//! The tape, driven through its registers as a ROM drives it.

use std::fs;
use std::path::PathBuf;

use coldstart_devices::tape::Tape;
use coldstart_devices::{Device, World};
use tempfile::TempDir;

const NAME: u8 = 1;
const READ: u8 = 2;
const WRITE: u8 = 3;
const CLOSE: u8 = 4;
const CANCEL: u8 = 5;

const READY: u8 = 0;
const END: u8 = 1;
const NOT_FOUND: u8 = 2;
const BAD_NAME: u8 = 3;
const FAULT: u8 = 4;

struct Drive {
    tape: Tape,
    world: World,
    /// Holds the tape's folder, so that there is an outside to escape to.
    outside: TempDir,
    folder: PathBuf,
}

impl Drive {
    fn new() -> Self {
        let outside = tempfile::tempdir().unwrap();
        let folder = outside.path().join("tape");
        fs::create_dir(&folder).unwrap();
        Self {
            tape: Tape::new(folder.clone()),
            world: World::new(1_000_000),
            outside,
            folder,
        }
    }

    fn send(&mut self, command: u8, bytes: &[u8]) -> u8 {
        self.tape.write(0, command, &mut self.world);
        for &byte in bytes {
            self.tape.write(1, byte, &mut self.world);
        }
        self.tape.read(0, &mut self.world)
    }

    fn save(&mut self, name: &str, bytes: &[u8]) -> u8 {
        self.send(NAME, name.as_bytes());
        self.send(WRITE, bytes);
        self.send(CLOSE, b"")
    }

    fn load(&mut self, name: &str) -> Result<Vec<u8>, u8> {
        self.send(NAME, name.as_bytes());
        self.send(READ, b"");
        let mut bytes = Vec::new();
        loop {
            match self.tape.read(0, &mut self.world) {
                READY => bytes.push(self.tape.read(1, &mut self.world)),
                END => return Ok(bytes),
                status => return Err(status),
            }
        }
    }

    fn file(&self, name: &str) -> String {
        fs::read_to_string(self.folder.join(name)).unwrap()
    }
}

#[test]
fn a_saved_program_is_a_text_file() {
    let mut drive = Drive::new();
    assert_eq!(drive.save("MY GAME", b"10 A=1\r\n20 B=2\n\r30 END"), READY);
    assert_eq!(drive.file("MY GAME.bas"), "10 A=1\n20 B=2\n30 END\n");
    assert_eq!(drive.load("MY GAME").unwrap(), b"10 A=1\r20 B=2\r30 END\r");
    assert_eq!(drive.load("OTHER"), Err(NOT_FOUND));
    assert_eq!(drive.save("EMPTY", b""), READY);
    assert_eq!(drive.load("EMPTY").unwrap(), b"");
    assert!(drive.world.warnings.is_empty());
}

#[test]
fn machine_code_in_a_string_comes_back() {
    let mut drive = Drive::new();
    let code: Vec<u8> = (0..=255).filter(|&byte| byte != b'\r').collect();
    let line = [b"10 A$=\"", &code[..], b"\"\r"].concat();
    assert_eq!(drive.save("CODE", &line), READY);
    assert_eq!(drive.load("CODE").unwrap(), line);
}

#[test]
fn names_match_in_any_case() {
    let mut drive = Drive::new();
    fs::create_dir(drive.folder.join("games")).unwrap();
    fs::write(drive.folder.join("games/Trek.BAS"), "10 END\r\n").unwrap();
    for name in ["GAMES/TREK", "games/trek.bas", "games/Trek.BAS"] {
        assert_eq!(drive.load(name).unwrap(), b"10 END\r");
    }
    assert_eq!(drive.save("GAMES/TREK", b"20 END\r"), READY);
    assert_eq!(drive.file("games/Trek.BAS"), "20 END\n");
}

#[cfg(target_os = "linux")]
#[test]
fn an_exact_name_wins() {
    let mut drive = Drive::new();
    fs::write(drive.folder.join("A.bas"), "1").unwrap();
    fs::write(drive.folder.join("a.bas"), "2").unwrap();
    assert_eq!(drive.load("a").unwrap(), b"2\r");
    assert_eq!(drive.load("A").unwrap(), b"1\r");
}

#[test]
fn bad_names_are_refused() {
    let mut drive = Drive::new();
    let absolute = drive.outside.path().join("x");
    let absolute = absolute.to_str().unwrap();
    let long = "X".repeat(1000);
    for name in [
        "",
        " ",
        "../x",
        "a/../../x",
        "..\\x",
        "a/",
        "a\0",
        absolute,
        &long,
    ] {
        assert_eq!(drive.save(name, b"10 END\r"), BAD_NAME, "{name}");
        assert_eq!(drive.load(name), Err(BAD_NAME), "{name}");
    }
    assert_eq!(fs::read_dir(&drive.outside).unwrap().count(), 1);
    assert_eq!(fs::read_dir(&drive.folder).unwrap().count(), 0);
}

#[cfg(unix)]
#[test]
fn links_may_not_lead_out() {
    let mut drive = Drive::new();
    let private = drive.outside.path().join("private.bas");
    fs::write(&private, "1 REM").unwrap();
    for (link, target) in [
        ("file.bas", "../private.bas"),
        ("dangling.bas", "../new.bas"),
        ("up", ".."),
        ("alias.bas", "own.bas"),
    ] {
        std::os::unix::fs::symlink(target, drive.folder.join(link)).unwrap();
    }
    for name in ["file", "FILE", "dangling", "up/private", "up/new"] {
        assert_eq!(drive.load(name), Err(BAD_NAME), "{name}");
        assert_eq!(drive.save(name, b"2 REM\r"), BAD_NAME, "{name}");
    }
    assert_eq!(fs::read(private).unwrap(), b"1 REM");
    drive.save("own", b"3 REM\r");
    assert_eq!(drive.load("alias").unwrap(), b"3 REM\r");
}

#[test]
fn an_unfinished_save_keeps_the_old_file() {
    let mut drive = Drive::new();
    drive.save("A", b"10 END\r");
    for interruption in [CANCEL, NAME, READ] {
        drive.send(NAME, b"A");
        drive.send(WRITE, b"20 END\r");
        drive.send(interruption, b"");
        assert_eq!(drive.send(CLOSE, b""), READY);
        assert_eq!(drive.file("A.bas"), "10 END\n");
    }
}

#[test]
fn a_failed_save_keeps_the_old_file_and_says_why() {
    let mut drive = Drive::new();
    drive.save("A", b"10 END\r");
    assert_eq!(drive.save("A", &vec![b'X'; 17 << 20]), FAULT);

    let path = drive.folder.join("A.bas");
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    assert_eq!(drive.save("A", b"20 END\r"), FAULT);

    assert_eq!(drive.file("A.bas"), "10 END\n");
    let [too_large, read_only] = &drive.world.warnings[..] else {
        panic!("{:?}", drive.world.warnings);
    };
    assert!(too_large.ends_with("limit of 16 MB"), "{too_large}");
    assert!(read_only.ends_with("A.bas: not saved: the file is read-only"));
}

#[test]
fn a_failed_load_says_why() {
    let mut drive = Drive::new();
    fs::write(drive.folder.join("A.bas"), b"\xFF\x01\x00\x91").unwrap();
    assert_eq!(drive.load("A"), Err(FAULT));
    drive.tape = Tape::new(drive.folder.join("absent"));
    assert_eq!(drive.load("A"), Err(FAULT));
    assert!(drive.world.warnings[0].contains("A.bas:1: this is a tokenised"));
    assert!(drive.world.warnings[1].contains("absent: cannot be the tape's folder"));
}
