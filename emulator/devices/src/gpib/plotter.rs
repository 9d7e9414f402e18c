//! The 4662 plotter. Its page is 150 by 100 GDUs, with the origin at the lower left.

use super::instrument::{Byte, Instrument, Message, Reply, numbers};

const WIDTH: f64 = 150.0;
const HEIGHT: f64 = 100.0;
/// The screen's character cell.
const USUAL_CELL: (f64, f64) = (1.792, 2.816);
/// A font's size, as a part of the cell's height.
const FONT_SIZE: f64 = 0.9;
/// Points and characters, beyond which a runaway program's page takes no more.
const MOST_INK: usize = 4_000_000;

const TEXT: u8 = 12;
const PAGE_SIZE: u8 = 13;
const CELL: u8 = 17;
const LIST: u8 = 19;
const DRAW: u8 = 20;
const MOVE: u8 = 21;
const HOME: u8 = 23;
const PEN_POSITION: u8 = 24;
const TEXT_ANGLE: u8 = 25;
const PICKED_POINT: u8 = 27;

type Point = (f64, f64);

#[derive(Debug)]
enum Mark {
    Stroke(Vec<Point>),
    Text {
        at: Point,
        cell: (f64, f64),
        degrees: f64,
        text: String,
    },
}

#[derive(Debug)]
pub struct Plotter {
    marks: Vec<Mark>,
    ink: usize,
    pen: Point,
    is_pen_down: bool,
    /// Where the line of text began, to which CR returns.
    margin: Point,
    cell: (f64, f64),
    degrees: f64,
    secondary: Option<u8>,
    message: Message,
    /// An x whose y has not come yet.
    pending_x: Option<f64>,
    reply: Reply,
    warning: Option<String>,
}

impl Default for Plotter {
    fn default() -> Self {
        Self {
            marks: Vec::new(),
            ink: 0,
            pen: (0.0, 0.0),
            is_pen_down: false,
            margin: (0.0, 0.0),
            cell: USUAL_CELL,
            degrees: 0.0,
            secondary: None,
            message: Message::default(),
            pending_x: None,
            reply: Reply::default(),
            warning: None,
        }
    }
}

impl Plotter {
    /// The page so far.
    pub fn svg(&self) -> String {
        let marks: String = self.marks.iter().map(Mark::svg).collect();
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"1200\" height=\"800\" \
             viewBox=\"0 0 {WIDTH} {HEIGHT}\" font-family=\"monospace\" stroke-width=\"0.15\" \
             stroke-linecap=\"round\" stroke-linejoin=\"round\">\n\
             <rect width=\"{WIDTH}\" height=\"{HEIGHT}\" fill=\"white\"/>\n{marks}</svg>\n"
        )
    }

    fn obey(&mut self) {
        let Some(text) = self.message.take() else {
            return;
        };
        match (self.secondary, numbers(&text).as_slice()) {
            (Some(TEXT | LIST), _) => self.write(&text),
            (Some(MOVE | DRAW), numbers) => numbers.iter().for_each(|&n| self.coordinate(n)),
            (Some(HOME), _) => self.move_to((0.0, HEIGHT - self.cell.1)),
            (Some(CELL), &[width, height, ..]) if width > 0.0 && height > 0.0 => {
                self.cell = (width.min(WIDTH), height.min(HEIGHT));
            }
            (Some(TEXT_ANGLE), &[degrees, ..]) => self.degrees = degrees % 360.0,
            _ => {}
        }
    }

    fn coordinate(&mut self, number: f64) {
        let Some(x) = self.pending_x.take() else {
            self.pending_x = Some(number);
            return;
        };
        // The arm stops at the edge of the platen.
        let to = (x.clamp(0.0, WIDTH), number.clamp(0.0, HEIGHT));
        let (from, was_down) = (self.pen, self.is_pen_down);
        self.move_to(to);
        self.is_pen_down = self.secondary == Some(DRAW);
        if self.is_pen_down && self.take_ink(1) {
            match self.marks.last_mut() {
                Some(Mark::Stroke(points)) if was_down => points.push(to),
                _ => self.marks.push(Mark::Stroke(vec![from, to])),
            }
        }
    }

    fn move_to(&mut self, to: Point) {
        (self.pen, self.margin, self.is_pen_down) = (to, to, false);
    }

    fn write(&mut self, text: &str) {
        self.is_pen_down = false;
        for piece in text.split_inclusive(char::is_control) {
            let words = piece.trim_end_matches(char::is_control);
            let length = words.chars().count();
            if !words.trim().is_empty() && self.take_ink(length) {
                self.marks.push(Mark::Text {
                    at: self.pen,
                    cell: self.cell,
                    degrees: self.degrees,
                    text: words.to_owned(),
                });
            }
            self.pen = self.cells_from(self.pen, length as f64, 0.0);
            match &piece[words.len()..] {
                "\r" => self.move_to(self.cells_from(self.margin, 0.0, -1.0)),
                "\n" => self.feed(-1.0),
                "\x0B" => self.feed(1.0),
                "\x08" => self.pen = self.cells_from(self.pen, -1.0, 0.0),
                _ => {}
            }
        }
    }

    fn feed(&mut self, lines: f64) {
        self.pen = self.cells_from(self.pen, 0.0, lines);
        self.margin = self.cells_from(self.margin, 0.0, lines);
    }

    /// The point so many cells along and above the line of text.
    fn cells_from(&self, (x, y): Point, along: f64, up: f64) -> Point {
        let (sin, cos) = self.degrees.to_radians().sin_cos();
        let (along, up) = (along * self.cell.0, up * self.cell.1);
        (x + along * cos - up * sin, y + along * sin + up * cos)
    }

    fn take_ink(&mut self, amount: usize) -> bool {
        if self.ink <= MOST_INK && self.ink + amount > MOST_INK {
            self.warning = Some("the plotter's page is full; it draws no more".into());
        }
        self.ink = self.ink.saturating_add(amount);
        self.ink <= MOST_INK
    }
}

impl Instrument for Plotter {
    fn listen(&mut self, secondary: Option<u8>) {
        (self.secondary, self.pending_x) = (secondary, None);
    }

    fn receive(&mut self, byte: Byte) {
        self.message.push(byte.value);
        let ends_points = byte.value == b'\r' && matches!(self.secondary, Some(MOVE | DRAW));
        if byte.is_last || ends_points {
            self.obey();
        }
    }

    fn unlisten(&mut self) {
        self.obey();
    }

    fn talk(&mut self, secondary: Option<u8>) {
        let (x, y) = (rounded(self.pen.0), rounded(self.pen.1));
        self.reply = Reply::new(match secondary {
            Some(PEN_POSITION | PICKED_POINT) => {
                format!("{x},{y},{}\r", u8::from(self.is_pen_down))
            }
            Some(PAGE_SIZE) => format!("{WIDTH},{HEIGHT}\r"),
            _ => "0\r".into(),
        });
    }

    fn offered(&self) -> Option<Byte> {
        self.reply.offered()
    }

    fn advance(&mut self) {
        self.reply.advance();
    }

    fn take_warning(&mut self) -> Option<String> {
        self.warning.take()
    }
}

impl Mark {
    fn svg(&self) -> String {
        let on_page = |&(x, y): &Point| (rounded(x), rounded(HEIGHT - y));
        match self {
            Self::Stroke(points) => {
                let points = points.iter().map(on_page);
                let points: Vec<String> = points.map(|(x, y)| format!("{x},{y}")).collect();
                let points = points.join(" ");
                format!("<polyline points=\"{points}\" fill=\"none\" stroke=\"black\"/>\n")
            }
            Self::Text {
                at,
                cell,
                degrees,
                text,
            } => {
                let ((x, y), turn) = (on_page(at), rounded(-degrees));
                let size = rounded(cell.1 * FONT_SIZE);
                let length = rounded(cell.0 * text.chars().count() as f64);
                let text = (text.replace('&', "&amp;").replace('<', "&lt;")).replace('>', "&gt;");
                format!(
                    "<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\" textLength=\"{length}\" \
                     lengthAdjust=\"spacingAndGlyphs\" transform=\"rotate({turn} {x} {y})\" \
                     xml:space=\"preserve\">{text}</text>\n"
                )
            }
        }
    }
}

/// To four decimals, which is finer than the pen, and never -0.
fn rounded(value: f64) -> f64 {
    (value * 1e4).round() / 1e4 + 0.0
}
