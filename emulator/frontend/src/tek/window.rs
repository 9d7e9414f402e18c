//! The tube in a window.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use anyhow::Result;
use coldstart_devices::Signal;
use coldstart_devices::console::{Mode, Wait};
use coldstart_devices::tek_display::font::BLOCK;
use coldstart_devices::tek_display::{
    Character, HEIGHT, HOME_POINT, Mark, Page, Point, TekDisplay, WIDTH,
};
use coldstart_machine::Machine;

use super::display;
use super::help::HELP;
use super::keys::{Action, typable};
use super::tube::{STORED, Tube};
use crate::attachment::Attachment;
use crate::link::Typist;
use crate::screen::{Input, Window};
use crate::terminal::say;

pub const FIRST_SIZE: (usize, usize) = (1072, 836);

/// The brightness of what is shown without being stored.
const UNSTORED: u8 = 185;
const BLINK: Duration = Duration::from_millis(500);
const UNSTORED_LINGERS: Duration = Duration::from_millis(80);

const FLASH_LEVEL: f32 = 170.0;
const FLASH_LASTS: Duration = Duration::from_millis(350);
/// A program that erases again and again must not make a strobe of the window.
const BETWEEN_FLASHES: Duration = Duration::from_secs(1);

const HELP_CORNER: Point = Point { x: 640, y: 2480 };
const FULL_HINT: &str = "Page full: press Page Down or Return";
const FULL_HINT_CORNER: Point = Point { x: 2980, y: 3170 };

/// All that is on show beside the stored page.
#[derive(Debug, Clone, Default, PartialEq)]
struct Overlay {
    flash: u8,
    characters: Vec<Character>,
    crosshair: Option<Point>,
    shows_help: bool,
}

pub struct TubeWindow {
    window: Window,
    typist: Typist,
    blank: Tube,
    stored: Tube,
    /// The page's erasures and count of marks, as `stored` has them.
    painted: (u64, usize),
    overlay: Overlay,
    shows_help: bool,
    /// The cursor starts each blink when the page last changed, so it shows while one types.
    changed_at: Instant,
    flashed_at: Option<Instant>,
    unstored: (Vec<Character>, Instant),
}

impl TubeWindow {
    pub fn new(window: Window, caps: bool) -> Self {
        let blank = Tube::new(window.size());
        Self {
            window,
            typist: Typist::new(caps),
            stored: blank.clone(),
            blank,
            painted: (0, 0),
            overlay: Overlay::default(),
            shows_help: false,
            changed_at: Instant::now(),
            flashed_at: None,
            unstored: (Vec::new(), Instant::now()),
        }
    }

    fn take(&mut self, input: Input, machine: &mut Machine) {
        match input {
            Input::Key(stroke) => {
                if let Some(action) = Action::of(stroke) {
                    self.act(action, machine);
                }
            }
            Input::Character(character) if character.is_ascii() => {
                self.shows_help = false;
                (self.typist).type_at_terminal(&[character as u8], machine.console_mut());
            }
            Input::Click if display(machine).pointer().is_some() => {
                Action::Type(b' ').press(machine);
            }
            _ => {}
        }
    }

    fn act(&mut self, action: Action, machine: &mut Machine) {
        self.changed_at = Instant::now();
        if std::mem::take(&mut self.shows_help) {
            return;
        }
        match action {
            Action::Help => self.shows_help = true,
            Action::Paste => match Window::clipboard_text() {
                Ok(text) => {
                    (self.typist).type_text(&typable(&text), Mode::ECHO, machine.console_mut());
                }
                Err(error) => say(format_args!("coldstart: {error:#}")),
            },
            _ => action.press(machine),
        }
    }

    /// Brings `stored` up to date, and tells whether that changed it.
    fn follow(&mut self, page: &Page) -> bool {
        let is_resized = self.blank.picture.size() != self.window.size();
        if is_resized {
            self.blank = Tube::new(self.window.size());
        }
        let (erasures, mut count) = self.painted;
        self.painted = (page.erasures(), page.count());
        if !is_resized && self.painted == (erasures, count) {
            return false;
        }
        let is_erased = page.erasures() != erasures;
        if is_erased && (self.flashed_at).is_none_or(|at| at.elapsed() > BETWEEN_FLASHES) {
            self.flashed_at = Some(Instant::now());
        }
        if is_erased || is_resized {
            (self.stored, count) = (self.blank.clone(), 0);
        }
        (page.marks_after(count)).for_each(|mark| self.stored.store(mark));
        self.changed_at = Instant::now();
        true
    }

    fn overlay_for(&mut self, display: &mut TekDisplay, cursor: Option<u8>) -> Overlay {
        let flashes = display.take_flashes();
        if !flashes.is_empty() || self.unstored.1.elapsed() > UNSTORED_LINGERS {
            self.unstored = (flashes, Instant::now());
        }
        let mut characters = self.unstored.0.clone();
        let blinks = self.changed_at.elapsed().as_millis() / BLINK.as_millis();
        let is_lit = blinks.is_multiple_of(2);
        if display.is_full() {
            characters.extend(label(FULL_HINT, FULL_HINT_CORNER, 1));
            characters.extend(label("F", HOME_POINT, 4).filter(|_| is_lit));
        } else if is_lit && display.pointer().is_none() {
            characters.extend(cursor.map(|code| display.character(code)));
        }
        let faded = (self.flashed_at).map_or(1.0, |at| at.elapsed().div_duration_f32(FLASH_LASTS));
        Overlay {
            flash: (FLASH_LEVEL * (1.0 - faded).max(0.0).powi(2)) as u8,
            characters,
            crosshair: display.pointer(),
            shows_help: self.shows_help,
        }
    }

    fn paint(&mut self) -> Result<()> {
        let mut tube = self.stored.clone();
        if self.overlay.shows_help {
            let blank = self.blank.picture.pixels.iter();
            for (pixel, &dark) in tube.picture.pixels.iter_mut().zip(blank) {
                *pixel = dark + (*pixel - dark) / 10;
            }
            label(HELP, HELP_CORNER, 4).for_each(|each| tube.mark(Mark::Character(each), STORED));
            return self.window.paint(&tube.picture);
        }
        for &character in &self.overlay.characters {
            tube.mark(Mark::Character(character), UNSTORED);
        }
        if let Some([x, y]) = self.overlay.crosshair.map(<[f32; 2]>::from) {
            tube.stroke([[x, 0.0], [x, HEIGHT.into()]], UNSTORED);
            tube.stroke([[0.0, y], [WIDTH.into(), y]], UNSTORED);
        }
        if self.overlay.flash > 0 {
            tube.flood(self.overlay.flash);
        }
        self.window.paint(&tube.picture)
    }
}

impl Attachment for TubeWindow {
    fn update(&mut self, machine: &mut Machine, _: &[(u64, Signal)]) -> Result<ControlFlow<()>> {
        // A pasted listing turns its own pages.
        if machine.console().is_taking_listing() && display(machine).is_full() {
            Action::Page.press(machine);
        }
        let Some(inputs) = self.window.poll() else {
            return Ok(ControlFlow::Continue(()));
        };
        if !self.window.is_open() {
            return Ok(ControlFlow::Break(()));
        }
        if let Some(pixel) = self.window.mouse() {
            display(machine).move_pointer(self.stored.point_at(pixel));
        }
        inputs
            .into_iter()
            .for_each(|input| self.take(input, machine));

        let cursor = match machine.console().progress().wait() {
            Some(Wait::Input) => Some(b'?'),
            Some(Wait::Prompt) => Some(BLOCK),
            None => machine.console().is_waiting().then_some(BLOCK),
        };
        let page_changed = self.follow(display(machine).page());
        let overlay = self.overlay_for(display(machine), cursor);
        if page_changed || overlay != self.overlay || self.window.needs_paint() {
            self.overlay = overlay;
            self.paint()?;
        }
        Ok(ControlFlow::Continue(()))
    }

    fn is_interactive(&self) -> bool {
        true
    }
}

/// Lines of text, whose first character is at `corner`.
fn label(text: &str, corner: Point, size: u8) -> impl Iterator<Item = Character> {
    text.lines().zip(0..).flat_map(move |(line, row)| {
        line.bytes().zip(0..).map(move |(code, column)| {
            let mut character = Character {
                at: corner,
                code,
                size,
                font: 0,
            };
            let (width, height) = character.cell();
            character.at.x += column * width;
            character.at.y -= row * height;
            character
        })
    })
}
