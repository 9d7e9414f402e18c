//! Runs the built `coldstart` through pipes, with a time limit.

use std::io::{Read, Write};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Output, Stdio};
use std::thread;
use std::time::{Duration, Instant};

/// Only a hang should reach this, even on a busy host.
pub const PATIENCE: Duration = Duration::from_secs(60);
const MAX_OUTPUT: u64 = 16 << 20;

/// `coldstart`, to be run in `folder` with all three streams piped.
pub fn coldstart(folder: &Path) -> Command {
    command(env!("CARGO_BIN_EXE_coldstart"), folder)
}

pub fn command(program: &str, folder: &Path) -> Command {
    let mut command = Command::new(program);
    command
        .current_dir(folder)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

/// Sends `input`, closes the pipe and waits for the end.
pub fn finish(mut child: Child, input: &[u8]) -> Output {
    let (stdin, stdout, stderr) = (child.stdin.take(), child.stdout.take(), child.stderr.take());
    thread::scope(|scope| {
        // The run may end before it has read everything, so the write may fail.
        scope.spawn(|| stdin.map(|mut stdin| stdin.write_all(input)));
        let stdout = scope.spawn(|| collect(stdout));
        let stderr = scope.spawn(|| collect(stderr));
        Output {
            status: wait(&mut child),
            stdout: stdout.join().unwrap(),
            stderr: stderr.join().unwrap(),
        }
    })
}

pub fn wait(child: &mut Child) -> ExitStatus {
    let start = Instant::now();
    while start.elapsed() < PATIENCE {
        if let Some(status) = child.try_wait().unwrap() {
            return status;
        }
        thread::sleep(Duration::from_millis(2));
    }
    child.kill().unwrap();
    child.wait().unwrap();
    panic!("coldstart did not end in {PATIENCE:?}");
}

fn collect(stream: Option<impl Read>) -> Vec<u8> {
    let mut bytes = Vec::new();
    if let Some(stream) = stream {
        stream.take(MAX_OUTPUT).read_to_end(&mut bytes).unwrap();
    }
    bytes
}
