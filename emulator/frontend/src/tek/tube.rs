//! Paints strokes as a storage tube shows them: a bright core in a faint glow.
//!
//! A pixel is a level of light, and a stroke can only raise it, just as on the tube.

use coldstart_devices::tek_display::{HEIGHT, Mark, Page, Point, Stroke, WIDTH};

use crate::screen::Picture;

/// Glass around the beam's reach, in the display's units.
pub const MARGIN: f32 = 96.0;
pub const FACE: [f32; 2] = [WIDTH as f32 + 2.0 * MARGIN, HEIGHT as f32 + 2.0 * MARGIN];
const CORNER_RADIUS: f32 = 110.0;

const BEAM_RADIUS: f32 = 2.3;
/// In pixels: a thinner line would shimmer.
const THINNEST_RADIUS: f32 = 0.5;
const GLOW_REACH: f32 = 22.0;
const GLOW: f32 = 0.2;
/// Lines this long could cover the face. Later ones are painted without their glow, which is slow.
const GLOWING_LENGTH: u64 = 4_000_000;
/// Entries of the beam's profile to a pixel.
const PROFILE_STEPS: f32 = 16.0;

/// The unwritten phosphor glows a little, most in the middle.
const EDGE_LEVEL: f32 = 9.0;
const MIDDLE_LEVEL: f32 = 17.0;
pub const STORED: u8 = 255;
/// RUB OUT's block is dimmer, so that what is typed over it can be read.
const STORED_BLOCK: u8 = 105;

/// Levels of light, and their red, green and blue.
const COLOURS: [(f32, [f32; 3]); 4] = [
    (0.0, [3.0, 6.0, 5.0]),
    (64.0, [6.0, 78.0, 34.0]),
    (180.0, [48.0, 208.0, 96.0]),
    (255.0, [140.0, 255.0, 165.0]),
];

#[derive(Clone)]
pub struct Tube {
    pub picture: Picture,
    /// Pixels to a unit.
    scale: f32,
    /// The pixel of the point 0, 0.
    origin: [f32; 2],
    /// The level by distance from the middle of a stroke.
    profile: Vec<u8>,
}

impl Tube {
    /// A blank tube, as large as fits.
    pub fn new(size: (usize, usize)) -> Self {
        let (width, height) = (size.0 as f32, size.1 as f32);
        let scale = (width / FACE[0]).min(height / FACE[1]);
        let mut tube = Self {
            picture: Picture::new(size, (0..=u8::MAX).map(colour).collect()),
            scale,
            origin: [
                (width - f32::from(WIDTH) * scale) / 2.0,
                (height + f32::from(HEIGHT) * scale) / 2.0,
            ],
            profile: profile(scale),
        };
        tube.light_face();
        tube
    }

    pub fn showing(page: &Page, size: (usize, usize)) -> Self {
        let mut tube = Self::new(size);
        let mut length = 0;
        for mark in page.marks() {
            if let Mark::Line(from, to) = mark {
                length += u64::from(from.x.abs_diff(to.x).max(from.y.abs_diff(to.y)));
            }
            if length > GLOWING_LENGTH {
                let core = (BEAM_RADIUS * tube.scale).max(THINNEST_RADIUS) + 0.5;
                tube.profile.truncate((core * PROFILE_STEPS) as usize);
            }
            tube.store(mark);
        }
        tube
    }

    /// The point that is nearest to a pixel.
    pub fn point_at(&self, (x, y): (f32, f32)) -> Point {
        Point {
            x: (((x - self.origin[0]) / self.scale) as u16).min(WIDTH - 1),
            y: (((self.origin[1] - y) / self.scale) as u16).min(HEIGHT - 1),
        }
    }

    /// Floods the face with light, as an erase does.
    pub fn flood(&mut self, level: u8) {
        for pixel in self.picture.pixels.iter_mut().filter(|pixel| **pixel > 0) {
            *pixel = pixel.saturating_add(level);
        }
    }

    pub fn store(&mut self, mark: Mark) {
        match mark {
            Mark::Character(block) if block.symbol() == '█' => self.mark(mark, STORED_BLOCK),
            _ => self.mark(mark, STORED),
        }
    }

    pub fn mark(&mut self, mark: Mark, brightness: u8) {
        for stroke in mark.strokes() {
            self.stroke(stroke, brightness);
        }
    }

    pub fn stroke(&mut self, stroke: Stroke, brightness: u8) {
        let [left, bottom] = self.origin;
        let [[x0, y0], [x1, y1]] =
            stroke.map(|[x, y]| [left + x * self.scale, bottom - y * self.scale]);
        let (dx, dy) = (x1 - x0, y1 - y0);
        let per_length_squared = 1.0 / (dx * dx + dy * dy).max(f32::EPSILON);
        let reach = self.profile.len() as f32 / PROFILE_STEPS;
        let (width, height) = self.picture.size();
        let span = |a: f32, b: f32, limit: usize| {
            let end = ((a.max(b) + reach + 1.0) as usize).min(limit);
            ((a.min(b) - reach) as usize).min(end)..end
        };

        for row in span(y0, y1, height) {
            let y = row as f32 - y0;
            // Only the part of the stroke that is within reach of this row can light it.
            let [first, last] = match dy.abs() < 1.0 {
                true => [x0, x1],
                false => [y - reach, y + reach].map(|y| x0 + dx * (y / dy).clamp(0.0, 1.0)),
            };
            let columns = span(first, last, width);
            let pixels = &mut self.picture.pixels[row * width..][columns.clone()];
            for (column, pixel) in columns.zip(pixels) {
                if *pixel >= brightness {
                    continue;
                }
                let x = column as f32 - x0;
                let along = ((x * dx + y * dy) * per_length_squared).clamp(0.0, 1.0);
                let distance = ((x - along * dx).powi(2) + (y - along * dy).powi(2)).sqrt();
                if let Some(&level) = self.profile.get((distance * PROFILE_STEPS) as usize) {
                    let level = u16::from(level) * u16::from(brightness) / u16::from(STORED);
                    *pixel = (*pixel).max(level as u8);
                }
            }
        }
    }

    fn light_face(&mut self) {
        let (width, height) = self.picture.size();
        let half = FACE.map(|units| units * self.scale / 2.0);
        let radius = CORNER_RADIUS * self.scale;
        for (row, pixels) in self.picture.pixels.chunks_mut(width).enumerate() {
            let y = (row as f32 + 0.5 - height as f32 / 2.0).abs();
            for (column, pixel) in pixels.iter_mut().enumerate() {
                let x = (column as f32 + 0.5 - width as f32 / 2.0).abs();
                let corner = [x - half[0], y - half[1]].map(|out| (out + radius).max(0.0));
                if corner[0].powi(2) + corner[1].powi(2) <= radius.powi(2) {
                    let outwards = ((x / half[0]).powi(2) + (y / half[1]).powi(2)) / 2.0;
                    *pixel = (MIDDLE_LEVEL + (EDGE_LEVEL - MIDDLE_LEVEL) * outwards) as u8;
                }
            }
        }
    }
}

fn profile(scale: f32) -> Vec<u8> {
    let radius = (BEAM_RADIUS * scale).max(THINNEST_RADIUS);
    let reach = radius + 1.0 + GLOW_REACH * scale;
    let level = |step: usize| {
        let distance = step as f32 / PROFILE_STEPS;
        let core = (0.5 + (radius - distance) * 0.85).clamp(0.0, 1.0);
        let glow = GLOW * (1.0 - distance / reach).powi(2);
        let floor = EDGE_LEVEL + (MIDDLE_LEVEL - EDGE_LEVEL) / 2.0;
        (floor + (255.0 - floor) * (core + (1.0 - core) * glow)) as u8
    };
    (0..(reach * PROFILE_STEPS) as usize).map(level).collect()
}

/// A level of light as `0xRRGGBB`.
pub fn colour(level: u8) -> u32 {
    let level = f32::from(level);
    let above = COLOURS.partition_point(|&(at, _)| at < level).max(1);
    let ((from, dark), (to, bright)) = (COLOURS[above - 1], COLOURS[above]);
    let along = (level - from) / (to - from);
    let [red, green, blue] = [0, 1, 2].map(|i| (dark[i] + (bright[i] - dark[i]) * along) as u8);
    u32::from_be_bytes([0, red, green, blue])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_has_a_core_and_a_glow() {
        let mut tube = Tube::new((1072, 836));
        tube.stroke([[0.0, 1576.0], [4000.0, 1576.0]], STORED);
        let level = |row: usize| tube.picture.pixels[row * 1072 + 500];
        assert!(level(418) > 240);
        assert!(level(420) < 80 && level(420) > level(440));
    }

    #[test]
    fn a_tube_of_any_size_takes_strokes_at_its_edges() {
        for size in [(1, 1), (3, 900), (900, 2), (64, 64)] {
            let mut tube = Tube::new(size);
            tube.stroke([[-50.0, -50.0], [4200.0, 3300.0]], STORED);
            assert!(
                tube.picture.pixels.iter().any(|&level| level > 30),
                "{size:?}"
            );
        }
    }
}
