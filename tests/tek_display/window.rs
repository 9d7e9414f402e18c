//! The real window, on a virtual X display.

use super::support::desktop::{Display, eventually};
use super::support::workshop::Workshop;

const FIRST_SIZE: (f64, f64) = (1072.0, 836.0);
/// Only the flash of an erasure lights these.
const CORNERS: [(f64, f64); 2] = [(128.0, 97.0), (128.0, 3.0)];

struct Desktop {
    display: Display,
    size: (f64, f64),
}

impl Desktop {
    fn new() -> Self {
        let desktop = Self {
            display: Display::start(Workshop::new(), &["run", "tek4054a", "--window"]),
            size: FIRST_SIZE,
        };
        desktop.point_at((100.0, 10.0));
        desktop.until_shows(&[(0.7, 99.0)], &[]);
        desktop
    }

    fn xdotool(&self, arguments: &[&str]) {
        self.display.xdotool(arguments);
    }

    fn enter(&self, line: &str) {
        self.xdotool(&["type", line]);
        self.xdotool(&["key", "Return"]);
    }

    /// The pixel of a place given in GDUs, in a window of the tube's own shape.
    fn pixel(&self, (x, y): (f64, f64)) -> (usize, usize) {
        let scale = self.size.0 / FIRST_SIZE.0;
        let (column, row) = (24.0 + x * 7.8125, 812.0 - y * 7.8125);
        ((column * scale) as usize, (row * scale) as usize)
    }

    fn point_at(&self, place: (f64, f64)) {
        self.display.point_at(self.pixel(place));
    }

    /// Waits for one capture that has bright green at each of `lit` and at none of `dark`.
    /// A capture may hold parts of two frames, so it says nothing of the next one.
    #[track_caller]
    fn until_shows(&self, lit: &[(f64, f64)], dark: &[(f64, f64)]) {
        eventually(|| {
            let colour_at = self.display.capture();
            let is_lit = |&place: &(f64, f64)| {
                let (column, row) = self.pixel(place);
                (row - 2..row + 3)
                    .any(|row| matches!(colour_at(column, row), [0..160, 171..=255, _]))
            };
            lit.iter().all(is_lit) && !dark.iter().chain(&CORNERS).any(is_lit)
        });
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_typed_draw_shows_survives_a_resize_and_is_erased_by_page() {
    let mut desktop = Desktop::new();
    let middle = (65.0, 50.0);
    desktop.until_shows(&[], &[middle]);
    for line in ["10 MOVE 10,30", "20 DRAW 120,70", "RUN"] {
        desktop.enter(line);
    }
    desktop.until_shows(&[middle, (37.5, 40.0)], &[(37.5, 60.0)]);

    desktop.xdotool(&["windowsize", &desktop.display.window, "1340", "1045"]);
    desktop.size = (1340.0, 1045.0);
    desktop.until_shows(&[(92.5, 60.0)], &[]);
    desktop.xdotool(&["key", "Next"]);
    desktop.until_shows(&[], &[(92.5, 60.0)]);
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn the_pointer_follows_the_mouse() {
    let desktop = Desktop::new();
    for line in [
        "10 POINTER X,Y,K$",
        "20 MOVE X,Y-10",
        "30 RDRAW 20,0",
        "RUN",
    ] {
        desktop.enter(line);
    }
    desktop.point_at((40.0, 60.0));
    desktop.until_shows(&[(110.0, 60.0)], &[]);
    desktop.xdotool(&["key", "x"]);
    desktop.until_shows(&[(55.0, 50.0)], &[(110.0, 60.0), (35.0, 50.0)]);
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_full_page_waits_for_the_page_key() {
    let desktop = Desktop::new();
    let program = ["1 MOVE 10,20", "2 DRAW 90,20", "3 MOVE 0,0", "4 PRINT"];
    for line in program
        .into_iter()
        .chain(["5 MOVE 10,50", "6 DRAW 90,50", "RUN"])
    {
        desktop.enter(line);
    }
    desktop.until_shows(&[(50.0, 20.0)], &[(50.0, 50.0)]);
    desktop.xdotool(&["key", "Next"]);
    desktop.until_shows(&[(50.0, 50.0)], &[(50.0, 20.0)]);
}
