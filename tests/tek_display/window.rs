//! The real window, on a virtual X display.

use super::support::desktop::{Display, eventually};
use super::support::workshop::Workshop;

const FIRST_SIZE: (f64, f64) = (1072.0, 836.0);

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
        desktop.until_lit((0.7, 99.0));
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

    /// Whether a capture of the screen has bright green at a place, and not all round it.
    fn is_lit(&self, place: (f64, f64)) -> bool {
        let colour_at = self.display.capture();
        let is_green = |column, row| matches!(colour_at(column, row), [0..160, 171..=255, _]);
        let (column, row) = self.pixel(place);
        let (far_column, far_row) = self.pixel((128.0, 3.0));
        (row - 2..row + 3).any(|row| is_green(column, row)) && !is_green(far_column, far_row)
    }

    #[track_caller]
    fn until(&self, place: (f64, f64), is_lit: bool) {
        eventually(|| self.is_lit(place) == is_lit);
    }

    #[track_caller]
    fn until_lit(&self, place: (f64, f64)) {
        self.until(place, true);
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_typed_draw_shows_survives_a_resize_and_is_erased_by_page() {
    let mut desktop = Desktop::new();
    let middle = (65.0, 50.0);
    assert!(!desktop.is_lit(middle));
    for line in ["10 MOVE 10,30", "20 DRAW 120,70", "RUN"] {
        desktop.enter(line);
    }
    desktop.until_lit(middle);
    assert!(desktop.is_lit((37.5, 40.0)) && !desktop.is_lit((37.5, 60.0)));

    desktop.xdotool(&["windowsize", &desktop.display.window, "1340", "1045"]);
    desktop.size = (1340.0, 1045.0);
    desktop.until_lit((92.5, 60.0));
    desktop.xdotool(&["key", "Next"]);
    desktop.until((92.5, 60.0), false);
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
    desktop.until_lit((110.0, 60.0));
    desktop.xdotool(&["key", "x"]);
    desktop.until_lit((55.0, 50.0));
    assert!(!desktop.is_lit((110.0, 60.0)) && !desktop.is_lit((35.0, 50.0)));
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
    desktop.until_lit((50.0, 20.0));
    assert!(!desktop.is_lit((50.0, 50.0)));
    desktop.xdotool(&["key", "Next"]);
    desktop.until_lit((50.0, 50.0));
    assert!(!desktop.is_lit((50.0, 20.0)));
}
