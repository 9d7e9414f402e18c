//! The Tektronix's storage tube, with its vector and character generators.
//!
//! | register | read | write |
//! | --- | --- | --- |
//! | 0-3 | the beam: x and y, high bytes first | the target, likewise |
//! | 4 | status: bit 0 someone is watching, 1 the page is full | a command |
//! | 5 | | a byte of text |
//! | 6, 7 | the character size, the font | the same |
//! | 8 | | a character to show for a moment, unstored |
//! | 9-12 | the pointer: x and y | |
//!
//! The PAGE, HOME and COPY keys are wired straight to it. `docs/devices.md` has the commands.

mod burn;
pub mod font;
mod page;

pub use page::{Character, HEIGHT, Mark, Page, Point, Stroke, UNITS_PER_GDU, WIDTH};

use crate::{Device, World};

const COMMAND_AND_STATUS: u32 = 4;
const TEXT: u32 = 5;
const SIZE: u32 = 6;
const FONT: u32 = 7;
const FLASH: u32 = 8;
const POINTER: u32 = 9;

const MOVE: u8 = 1;
const DRAW: u8 = 2;
const PAGE: u8 = 3;
const HOME: u8 = 4;
const COPY: u8 = 5;
const SHOW_FULL: u8 = 6;
const SHOW_POINTER: u8 = 7;
const HIDE_POINTER: u8 = 8;
const BLOT: u8 = 9;

const WATCHED: u8 = 0x01;
const FULL: u8 = 0x02;

/// The lower left corner of the first character cell.
pub const HOME_POINT: Point = Point { x: 0, y: 3068 };
const LARGEST_SIZE: u8 = 4;
/// Copies and flashes that are kept for a host that does not collect them.
const MOST_COPIES: usize = 8;
const MOST_FLASHES: usize = 256;

#[derive(Debug)]
pub struct TekDisplay {
    /// Whether a person sees the tube, and so can press PAGE when it is full.
    pub is_watched: bool,
    page: Page,
    beam: Point,
    target: [u8; 4],
    size: u8,
    font: u8,
    is_full: bool,
    pointer: Point,
    shows_pointer: bool,
    copies: Vec<Page>,
    flashes: Vec<Character>,
}

impl Default for TekDisplay {
    fn default() -> Self {
        Self {
            is_watched: false,
            page: Page::default(),
            beam: HOME_POINT,
            target: [0; 4],
            size: LARGEST_SIZE,
            font: 0,
            is_full: false,
            pointer: HOME_POINT,
            shows_pointer: false,
            copies: Vec::new(),
            flashes: Vec::new(),
        }
    }
}

impl TekDisplay {
    pub fn page(&self) -> &Page {
        &self.page
    }

    /// Whether the machine waits for the PAGE key.
    pub fn is_full(&self) -> bool {
        self.is_full
    }

    /// The character that `code` would make now, at the beam.
    pub fn character(&self, code: u8) -> Character {
        Character {
            at: self.beam,
            code,
            size: self.size,
            font: self.font,
        }
    }

    /// Where the crosshair is, while it shows.
    pub fn pointer(&self) -> Option<Point> {
        self.shows_pointer.then_some(self.pointer)
    }

    pub fn move_pointer(&mut self, to: Point) {
        self.pointer = to;
    }

    pub fn press_page(&mut self) {
        self.page.erase();
        self.press_home();
    }

    pub fn press_home(&mut self) {
        self.beam = HOME_POINT;
        self.is_full = false;
    }

    pub fn press_copy(&mut self) {
        if self.copies.len() < MOST_COPIES {
            self.copies.push(self.page.clone());
        }
    }

    /// The pages that have been copied since the last call.
    pub fn take_copies(&mut self) -> Vec<Page> {
        std::mem::take(&mut self.copies)
    }

    /// The characters that have been shown unstored since the last call.
    pub fn take_flashes(&mut self) -> Vec<Character> {
        std::mem::take(&mut self.flashes)
    }

    fn obey(&mut self, command: u8, world: &mut World) {
        let target = Point::from_bytes(self.target);
        match command {
            MOVE => self.beam = target,
            DRAW => {
                let from = std::mem::replace(&mut self.beam, target);
                self.page.store(Mark::Line(from, target));
            }
            PAGE => self.press_page(),
            HOME => self.press_home(),
            COPY => {
                self.press_copy();
                world.now += world.clock_hz / 4;
            }
            SHOW_FULL => self.is_full = self.is_watched,
            SHOW_POINTER => (self.pointer, self.shows_pointer) = (self.beam, true),
            HIDE_POINTER => self.shows_pointer = false,
            BLOT => (self.page).store(Mark::Character(self.character(font::BLOCK))),
            _ => {}
        }
    }

    fn write_text(&mut self, code: u8, world: &mut World) {
        self.shows_pointer = false;
        world.send(code);
        if code == b'\r' {
            world.send(b'\n');
        }
        if code >= b' ' {
            let character = self.character(code);
            self.page.store(Mark::Character(character));
            self.beam.x = (self.beam.x + character.cell().0).min(WIDTH - 1);
        }
    }
}

impl Device for TekDisplay {
    fn registers(&self) -> u32 {
        13
    }

    fn peek(&self, register: u32, _world: &World) -> u8 {
        match register {
            ..COMMAND_AND_STATUS => self.beam.to_bytes()[register as usize],
            COMMAND_AND_STATUS => {
                (u8::from(self.is_watched) * WATCHED) | (u8::from(self.is_full) * FULL)
            }
            SIZE => self.size,
            FONT => self.font,
            POINTER.. => self.pointer.to_bytes()[(register - POINTER) as usize],
            _ => 0,
        }
    }

    fn write(&mut self, register: u32, value: u8, world: &mut World) {
        match register {
            ..COMMAND_AND_STATUS => self.target[register as usize] = value,
            COMMAND_AND_STATUS => self.obey(value, world),
            TEXT => self.write_text(value, world),
            SIZE => self.size = value.clamp(1, LARGEST_SIZE),
            FONT => self.font = value,
            FLASH if self.flashes.len() < MOST_FLASHES => self.flashes.push(self.character(value)),
            _ => {}
        }
    }

    fn reset(&mut self, _world: &mut World) {
        self.press_page();
        (self.size, self.font, self.shows_pointer) = (LARGEST_SIZE, 0, false);
    }
}
