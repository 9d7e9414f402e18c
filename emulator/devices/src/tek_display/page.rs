//! What the tube has stored since it was last erased.

use std::collections::HashSet;

use super::burn::Burn;
use super::font;

/// The beam's reach, in its own units.
pub const WIDTH: u16 = 4096;
pub const HEIGHT: u16 = 3152;
pub const UNITS_PER_GDU: f32 = 31.25;

/// More marks than this are burnt into a grid, so that endless drawing takes no more memory.
const MOST_MARKS: usize = 200_000;

/// A place on the tube, from its lower left corner.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Point {
    pub x: u16,
    pub y: u16,
}

impl Point {
    pub(super) fn from_bytes([x_high, x_low, y_high, y_low]: [u8; 4]) -> Self {
        Self {
            x: u16::from_be_bytes([x_high, x_low]).min(WIDTH - 1),
            y: u16::from_be_bytes([y_high, y_low]).min(HEIGHT - 1),
        }
    }

    pub(super) fn to_bytes(self) -> [u8; 4] {
        (u32::from(self.x) << 16 | u32::from(self.y)).to_be_bytes()
    }
}

impl From<Point> for [f32; 2] {
    fn from(point: Point) -> Self {
        [point.x.into(), point.y.into()]
    }
}

/// The two ends of a line, each as x and y.
pub type Stroke = [[f32; 2]; 2];

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Character {
    /// The lower left corner of its cell.
    pub at: Point,
    pub code: u8,
    /// From 1, the smallest, to 4.
    pub size: u8,
    pub font: u8,
}

impl Character {
    /// The width and height of its cell.
    pub fn cell(&self) -> (u16, u16) {
        match self.size {
            1 => (31, 48),
            2 => (34, 53),
            3 => (51, 82),
            _ => (56, 88),
        }
    }

    /// What it stands for in its font.
    pub fn symbol(&self) -> char {
        font::symbol(self.code, self.font)
    }

    /// The lines that make it up.
    pub fn strokes(&self) -> Vec<Stroke> {
        let (width, height) = self.cell();
        let place = |[x, y]: [f32; 2]| {
            [
                f32::from(self.at.x) + x * f32::from(width),
                f32::from(self.at.y) + y * f32::from(height),
            ]
        };
        let strokes = font::strokes(self.symbol()).into_iter();
        strokes.map(|stroke| stroke.map(place)).collect()
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Mark {
    Line(Point, Point),
    Character(Character),
}

impl Mark {
    pub fn strokes(&self) -> Vec<Stroke> {
        match *self {
            Self::Line(from, to) => vec![[from.into(), to.into()]],
            Self::Character(character) => character.strokes(),
        }
    }
}

#[derive(Debug, Clone, Default)]
pub struct Page {
    marks: Vec<Mark>,
    /// Drawing a mark again changes nothing on a storage tube.
    known: HashSet<Mark>,
    burn: Burn,
    burnt_marks: usize,
    erasures: u64,
}

impl Page {
    /// All that is stored, oldest first. Of a very full page, the oldest are rows of points.
    pub fn marks(&self) -> impl Iterator<Item = Mark> {
        self.marks_after(0)
    }

    /// At least the marks that were stored after [`Page::count`] gave `count`.
    pub fn marks_after(&self, count: usize) -> impl Iterator<Item = Mark> {
        let rows = (count < self.burnt_marks).then(|| self.burn.rows());
        let newer = self
            .marks
            .iter()
            .skip(count.saturating_sub(self.burnt_marks));
        rows.into_iter().flatten().chain(newer.copied())
    }

    /// How many marks have been stored since the last erase.
    pub fn count(&self) -> usize {
        self.burnt_marks + self.marks.len()
    }

    pub fn erasures(&self) -> u64 {
        self.erasures
    }

    pub(super) fn store(&mut self, mark: Mark) {
        if !self.known.insert(mark) {
            return;
        }
        self.marks.push(mark);
        if self.marks.len() == MOST_MARKS {
            for stroke in self.marks.drain(..).flat_map(|mark| mark.strokes()) {
                self.burn.add(stroke);
            }
            self.known.clear();
            self.burnt_marks += MOST_MARKS;
        }
    }

    pub(super) fn erase(&mut self) {
        *self = Self {
            erasures: self.erasures + 1,
            ..Self::default()
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn dot(x: u16, y: u16) -> Mark {
        Mark::Line(Point { x, y }, Point { x, y })
    }

    #[test]
    fn a_mark_is_stored_once() {
        let mut page = Page::default();
        for mark in [dot(1, 2), dot(3, 4), dot(1, 2)] {
            page.store(mark);
        }
        assert_eq!(Vec::from_iter(page.marks()), [dot(1, 2), dot(3, 4)]);
        assert_eq!(Vec::from_iter(page.marks_after(1)), [dot(3, 4)]);
    }

    #[test]
    fn endless_drawing_keeps_the_picture_in_bounded_memory() {
        let mut page = Page::default();
        for y in 0..400 {
            (0..1000).for_each(|x| page.store(dot(x * 4, y * 4)));
        }
        let row = |y| Mark::Line(Point { x: 0, y }, Point { x: 3996, y });
        assert!(page.marks.is_empty() && page.known.is_empty());
        assert!(page.marks().eq((0..400).map(|y| row(y * 4))));
        assert_eq!(page.marks_after(page.count()).count(), 0);
    }
}
