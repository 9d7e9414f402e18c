//! `coldstart` with its real window, at the top left of a virtual X display.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use super::process::{self, PATIENCE};
use super::workshop::Workshop;

const WIDTH: usize = 1600;
const HEIGHT: usize = 1200;

/// A process that ends with the test.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        // SIGTERM lets Xvfb remove its socket.
        // SAFETY: the id is that of a child which has not been waited for.
        unsafe { libc::kill(self.0.id() as i32, libc::SIGTERM) };
        process::wait(&mut self.0);
    }
}

pub struct Display {
    _coldstart: Running,
    _server: Running,
    name: String,
    pub window: String,
    shop: Workshop,
}

impl Display {
    pub fn start(shop: Workshop, arguments: &[&str]) -> Self {
        let mut server = Command::new("Xvfb");
        server.args(["-displayfd", "1", "-nolisten", "tcp", "-noreset"]);
        server.args(["-screen", "0", &format!("{WIDTH}x{HEIGHT}x24"), "-fbdir"]);
        server.arg(shop.path("")).stdout(Stdio::piped());
        let mut server = Running(server.stderr(Stdio::null()).spawn().unwrap());
        let mut number = String::new();
        (BufReader::new(server.0.stdout.as_mut().unwrap()).read_line(&mut number)).unwrap();
        let name = format!(":{}", number.trim());

        let mut coldstart = process::coldstart(&shop.path(""));
        coldstart.args(arguments).env("DISPLAY", &name);
        let mut display = Self {
            _coldstart: Running(coldstart.spawn().unwrap()),
            _server: server,
            name,
            window: String::new(),
            shop,
        };
        display.window =
            display.xdotool(&["search", "--sync", "--onlyvisible", "--name", "coldstart"]);
        display.xdotool(&["windowmove", &display.window, "0", "0"]);
        display
    }

    pub fn xdotool(&self, arguments: &[&str]) -> String {
        let mut command = Command::new("xdotool");
        command.args(arguments).env("DISPLAY", &self.name);
        let output = process::finish(command.stdout(Stdio::piped()).spawn().unwrap(), b"");
        assert!(output.status.success(), "xdotool {arguments:?}");
        String::from_utf8(output.stdout).unwrap().trim().to_owned()
    }

    pub fn point_at(&self, (column, row): (usize, usize)) {
        self.xdotool(&["mousemove", &column.to_string(), &row.to_string()]);
    }

    /// The screen as it is now: the red, green and blue at a column and row.
    pub fn capture(&self) -> impl Fn(usize, usize) -> [u8; 3] + use<> {
        let capture = fs::read(self.shop.path("Xvfb_screen0")).unwrap();
        move |column, row| {
            let pixels = &capture[capture.len() - WIDTH * HEIGHT * 4..];
            let pixel = &pixels[(row * WIDTH + column) * 4..];
            [pixel[2], pixel[1], pixel[0]]
        }
    }
}

#[track_caller]
pub fn eventually(holds: impl Fn() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < PATIENCE, "the screen never showed it");
        std::thread::sleep(Duration::from_millis(40));
    }
}
