//! How the Elf looks, and where its controls are.

use coldstart_devices::front_panel::FrontPanel;
use coldstart_devices::pixie::{BYTES_PER_LINE, Frame, LINES, Pixie};
use coldstart_machine::Machine;

use super::canvas::{Canvas, Fit, Point};
use crate::screen::Picture;

pub const SIZE: (usize, usize) = (576, 500);

/// A Pixie dot is four times as wide as a line is high.
pub const DOT: (usize, usize) = (8, 2);
pub const DOTS_PER_LINE: usize = BYTES_PER_LINE * 8;
pub const SCREEN_SIZE: (usize, usize) = (DOTS_PER_LINE * DOT.0, LINES * DOT.1);
pub const SCREEN_COLOURS: [u32; 2] = [0x0A0C0A, 0xE8F0E4];

const INKS: [u32; 9] = [
    0x2B3A34,
    SCREEN_COLOURS[0],
    SCREEN_COLOURS[1],
    0xD9D4BF,
    0x8C9490,
    0xE6EAE8,
    0x3A0F0C,
    0xFF3B28,
    0xA8281E,
];
const BLACK: usize = 1;
const PHOSPHOR: usize = 2;
const LETTERING: usize = 3;
const METAL: usize = 4;
const CHROME: usize = 5;
const UNLIT: usize = 6;
const LIT: usize = 7;
const BUTTON: usize = 8;

const SCREEN: Point = (32.0, 28.0);
const IN_BUTTON: Point = (64.0, 346.0);
const LAMP: Point = (384.0, 346.0);
const DIGITS: [Point; 2] = [(466.0, 346.0), (520.0, 346.0)];
const CONTROL_REACH: f32 = 30.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Control {
    In,
    /// The switch of this bit.
    Switch(u8),
}

/// All that shows.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Face {
    frame: Option<Frame>,
    switches: u8,
    display: u8,
    lamp: bool,
    button: bool,
}

impl Face {
    pub fn of(machine: &Machine) -> Self {
        let absent = FrontPanel::default();
        let panel = machine.device::<FrontPanel>().unwrap_or(&absent);
        Self {
            frame: machine.device::<Pixie>().map(|pixie| *pixie.frame()),
            switches: panel.switches,
            display: panel.display(),
            lamp: panel.lamp(),
            button: panel.button,
        }
    }

    pub fn draw(&self, size: (usize, usize)) -> Picture {
        let mut canvas = Canvas::new(SIZE, size, &INKS);
        self.draw_screen(&mut canvas);
        canvas.text("COSMAC ELF", (236.0, 346.0), 18.0, LETTERING);

        canvas.disc(IN_BUTTON, 20.0, METAL);
        canvas.disc(IN_BUTTON, 15.0, if self.button { UNLIT } else { BUTTON });
        canvas.text("IN", (IN_BUTTON.0 + 40.0, IN_BUTTON.1), 12.0, LETTERING);
        canvas.disc(LAMP, 10.0, if self.lamp { LIT } else { UNLIT });
        canvas.text("Q", (LAMP.0 + 26.0, LAMP.1), 12.0, LETTERING);

        for (digit, centre) in [self.display >> 4, self.display & 15].iter().zip(DIGITS) {
            canvas.rectangle((centre.0 - 24.0, centre.1 - 32.0), (48.0, 64.0), UNLIT);
            canvas.text(&format!("{digit:X}"), centre, 40.0, LIT);
        }
        for bit in 0..8 {
            let (x, y) = switch_centre(bit);
            let tip = (
                x,
                y + if self.switches >> bit & 1 != 0 {
                    -22.0
                } else {
                    22.0
                },
            );
            canvas.disc((x, y), 14.0, METAL);
            canvas.disc((x, y), 8.0, BLACK);
            canvas.line((x, y), tip, 4.0, CHROME);
            canvas.disc(tip, 6.0, CHROME);
            canvas.text(&bit.to_string(), (x, y + 46.0), 12.0, LETTERING);
        }
        canvas.picture
    }

    fn draw_screen(&self, canvas: &mut Canvas) {
        let [width, height] = [SCREEN_SIZE.0, SCREEN_SIZE.1].map(|length| length as f32);
        let bezel = (SCREEN.0 - 10.0, SCREEN.1 - 10.0);
        canvas.rectangle(bezel, (width + 20.0, height + 20.0), BLACK);
        for (x, y) in self.frame.iter().flat_map(lit_dots) {
            let corner = (SCREEN.0 + x as f32, SCREEN.1 + y as f32);
            canvas.rectangle(corner, (DOT.0 as f32, DOT.1 as f32), PHOSPHOR);
        }
    }
}

/// The top left corners of the lit dots, on a screen of [`SCREEN_SIZE`].
pub fn lit_dots(frame: &Frame) -> impl Iterator<Item = (usize, usize)> {
    frame.iter().enumerate().flat_map(|(line, bytes)| {
        let dots = u64::from_be_bytes(*bytes);
        (0..DOTS_PER_LINE)
            .filter(move |&dot| (dots << dot).leading_zeros() == 0)
            .map(move |dot| (dot * DOT.0, line * DOT.1))
    })
}

/// The control under a pixel of a picture of this size.
pub fn control_at(pixel: Point, size: (usize, usize)) -> Option<Control> {
    let (x, y) = Fit::new(SIZE, size).in_drawing(pixel);
    let switches = (0..8).map(|bit| (Control::Switch(bit), switch_centre(bit)));
    switches
        .chain([(Control::In, IN_BUTTON)])
        .find(|(_, centre)| (x - centre.0).hypot(y - centre.1) <= CONTROL_REACH)
        .map(|(control, _)| control)
}

fn switch_centre(bit: u8) -> Point {
    let between_digits = if bit < 4 { 28.0 } else { 0.0 };
    (64.0 + f32::from(7 - bit) * 60.0 + between_digits, 430.0)
}
