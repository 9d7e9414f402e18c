//! What the tube has stored since it was last erased.

/// The beam's reach, in its own units.
pub const WIDTH: u16 = 4096;
pub const HEIGHT: u16 = 3152;
pub const UNITS_PER_GDU: f32 = 31.25;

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
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Mark {
    Line(Point, Point),
    Character(Character),
}

#[derive(Debug, Clone, Default)]
pub struct Page {
    marks: Vec<Mark>,
}

impl Page {
    pub fn marks(&self) -> &[Mark] {
        &self.marks
    }

    pub(super) fn store(&mut self, mark: Mark) {
        self.marks.push(mark);
    }

    pub(super) fn erase(&mut self) {
        self.marks.clear();
    }
}
