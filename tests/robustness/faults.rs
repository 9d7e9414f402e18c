//! Endless streams, closed and stalled pipes, signals and full disks.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::os::unix::process::CommandExt;
use std::process::Child;

use crate::support::process;
use crate::{MACHINES, TEK_FILE, Workshop, is_tek};

const OLD_FILE: &str = "10 REM THE OLD ONE\r";
/// Writes to the tape's first file, draws, and then prints for ever.
const BUSY_TEK: &str =
    "1 FIND 1\n2 PRINT @33:\"HALF\"\n3 DRAW 9,9\n4 PRINT \"ENDLESS\"\n5 GO TO 4\n";

fn start_busy_tek() -> (Workshop, Child) {
    let shop = Workshop::new().with("p.bas", BUSY_TEK);
    let shop = shop.with(&format!("tape/{TEK_FILE}"), OLD_FILE);
    let mut child = shop.start("run tek4052a p.bas --tape tape --screenshot end.svg");
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    (shop, child)
}

fn check_nothing_is_lost(shop: &Workshop) {
    assert_eq!(shop.read(&format!("tape/{TEK_FILE}")), OLD_FILE);
    assert_eq!(shop.read(&format!("tape/discarded/1/{TEK_FILE}")), "HALF\r");
    assert!(shop.read("end.svg").contains("</svg>"));
}

/// A field of the process's status, such as `VmHWM:`.
fn status(child: &Child, field: &str) -> String {
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    let mut words = status.split_whitespace().skip_while(|word| *word != field);
    words.nth(1).unwrap().to_owned()
}

#[test]
fn a_closed_pipe_loses_no_file() {
    let (shop, mut child) = start_busy_tek();
    drop(child.stdout.take());
    assert_eq!(process::wait(&mut child).code(), Some(141));
    check_nothing_is_lost(&shop);
}

#[test]
fn nor_does_a_signal_while_nobody_reads_the_output() {
    let (shop, mut child) = start_busy_tek();
    let began = std::time::Instant::now();
    while status(&child, "State:") != "S" && began.elapsed() < process::PATIENCE {
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    // SAFETY: the child has not been waited for, so the id is still its own.
    unsafe { libc::kill(child.id() as i32, libc::SIGTERM) };
    assert_eq!(process::wait(&mut child).code(), Some(143));
    check_nothing_is_lost(&shop);
}

#[test]
fn a_full_standard_output_is_named() {
    let shop = Workshop::new().with("p.bas", "10 PRINT 1\n");
    for arguments in ["run elf p.bas", "list vintage p.bas", "machines"] {
        let mut command = process::coldstart(&shop.path(""));
        command.args(arguments.split(' '));
        command.stdout(File::create("/dev/full").unwrap());
        let output = process::finish(command.spawn().unwrap(), b"");
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(2), "{message}");
        assert!(
            message.contains("cannot write standard output: No space"),
            "{message}"
        );
    }
}

/// A limit on the size of files stands in for the full disk.
#[test]
fn a_save_that_does_not_fit_leaves_the_old_file() {
    for machine in MACHINES {
        let (name, save) = match is_tek(machine) {
            true => (TEK_FILE, "FIND 1\nSAVE"),
            false => ("P.bas", "SAVE \"P\""),
        };
        let shop = Workshop::new().with(name, OLD_FILE);
        let mut command = process::coldstart(&shop.path(""));
        command.args(["run", machine, "--tape", "."]);
        let limit = libc::rlimit {
            rlim_cur: 8,
            rlim_max: 8,
        };
        // SAFETY: both calls may be made between fork and exec.
        unsafe {
            command.pre_exec(move || {
                libc::signal(libc::SIGXFSZ, libc::SIG_IGN);
                libc::setrlimit(libc::RLIMIT_FSIZE, &limit);
                Ok(())
            })
        };
        let typed = format!("10 REM THE NEW ONE\n{save}\nLIST\n");
        let output = process::finish(command.spawn().unwrap(), typed.as_bytes());
        let screen = String::from_utf8_lossy(&output.stdout).to_uppercase();
        let (error, listed) = screen.split_once("LIST").unwrap();
        assert!(
            error.contains("ERROR") && listed.contains("THE NEW ONE"),
            "{screen}"
        );
        assert!(
            String::from_utf8_lossy(&output.stderr).contains(name),
            "{output:?}"
        );
        assert_eq!(shop.read(name), OLD_FILE);
        assert_eq!(fs::read_dir(shop.path("")).unwrap().count(), 1);
    }
}

#[test]
fn input_that_is_not_wanted_stays_in_its_pipe() {
    let shop = Workshop::new().with("p.bas", "10 GOTO 10\n");
    for machine in MACHINES {
        let mut child = shop.start(&format!("run {machine} p.bas --max-clocks 20000000"));
        let mut input = child.stdin.take().unwrap();
        let pages = (0..4096).take_while(|_| input.write_all(&[b'X'; 4096]).is_ok());
        assert!(pages.count() < 1024, "{machine}");
        assert_eq!(process::wait(&mut child).code(), Some(3));
    }
}
