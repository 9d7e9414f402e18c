//! Smooth shapes and lettering on a picture, scaled to fit it.

use coldstart_devices::tek_display::font;

use crate::screen::Picture;

pub type Point = (f32, f32);

/// Each ink has this many shades between the background and itself, for smooth edges.
const SHADES: usize = 16;

/// Where a drawing lies in a picture of another size: centred, and as large as fits.
#[derive(Clone, Copy)]
pub struct Fit {
    scale: f32,
    origin: Point,
}

impl Fit {
    pub fn new(drawing: (usize, usize), picture: (usize, usize)) -> Self {
        let [width, height] = [drawing.0, drawing.1].map(|length| length as f32);
        let [across, down] = [picture.0, picture.1].map(|length| length as f32);
        let scale = (across / width).min(down / height);
        let origin = (
            (across - width * scale) / 2.0,
            (down - height * scale) / 2.0,
        );
        Self { scale, origin }
    }

    pub fn in_drawing(self, (x, y): Point) -> Point {
        (
            (x - self.origin.0) / self.scale,
            (y - self.origin.1) / self.scale,
        )
    }

    fn in_picture(self, (x, y): Point) -> Point {
        (
            self.origin.0 + x * self.scale,
            self.origin.1 + y * self.scale,
        )
    }
}

pub struct Canvas {
    pub picture: Picture,
    fit: Fit,
}

impl Canvas {
    /// Shapes name their ink by its place in `inks`. The first is the background.
    pub fn new(drawing: (usize, usize), size: (usize, usize), inks: &[u32]) -> Self {
        let shades = |&ink: &u32| (0..SHADES).map(move |shade| mix(inks[0], ink, shade));
        Self {
            picture: Picture::new(size, inks.iter().flat_map(shades).collect()),
            fit: Fit::new(drawing, size),
        }
    }

    pub fn rectangle(&mut self, corner: Point, (width, height): Point, ink: usize) {
        let far = (corner.0 + width, corner.1 + height);
        let (columns, rows) = self.pixels_between(corner, far);
        for row in rows {
            let line = &mut self.picture.pixels[row * self.picture.width..];
            line[columns.clone()].fill((ink * SHADES + SHADES - 1) as u8);
        }
    }

    pub fn disc(&mut self, centre: Point, radius: f32, ink: usize) {
        self.line(centre, centre, radius, ink);
    }

    /// A line with round ends.
    pub fn line(&mut self, from: Point, to: Point, radius: f32, ink: usize) {
        let reach = radius + 1.0 / self.fit.scale;
        let near = (from.0.min(to.0) - reach, from.1.min(to.1) - reach);
        let far = (from.0.max(to.0) + reach, from.1.max(to.1) + reach);
        let (columns, rows) = self.pixels_between(near, far);
        let (dx, dy) = (to.0 - from.0, to.1 - from.1);
        for (column, row) in rows.flat_map(|row| columns.clone().map(move |column| (column, row))) {
            let (x, y) = self.fit.in_drawing((column as f32 + 0.5, row as f32 + 0.5));
            let (x, y) = (x - from.0, y - from.1);
            let along = ((x * dx + y * dy) / (dx * dx + dy * dy).max(1e-6)).clamp(0.0, 1.0);
            let distance = (x - along * dx).hypot(y - along * dy);
            self.blend(column, row, (radius - distance) * self.fit.scale + 0.5, ink);
        }
    }

    /// Capitals about `height` tall, centred on a point.
    pub fn text(&mut self, text: &str, centre: Point, height: f32, ink: usize) {
        let cell = (height, height * 1.57);
        let left = centre.0 - cell.0 * (text.len() as f32 - 0.2) / 2.0;
        for (index, symbol) in text.chars().enumerate() {
            let place = |[x, y]: [f32; 2]| {
                let baseline = centre.1 + height * 0.585;
                (left + (index as f32 + x) * cell.0, baseline - y * cell.1)
            };
            for [from, to] in font::strokes(symbol) {
                self.line(place(from), place(to), height / 14.0, ink);
            }
        }
    }

    fn pixels_between(&self, near: Point, far: Point) -> (Range, Range) {
        let (near, far) = (self.fit.in_picture(near), self.fit.in_picture(far));
        let pixel = |at: f32, limit: usize| (at.round() as usize).min(limit);
        let (width, height) = self.picture.size();
        (
            pixel(near.0, width)..pixel(far.0, width),
            pixel(near.1, height)..pixel(far.1, height),
        )
    }

    /// Shades lead only to the background, so an edge over another ink is hard.
    fn blend(&mut self, column: usize, row: usize, coverage: f32, ink: usize) {
        let shade = (coverage.clamp(0.0, 1.0) * (SHADES - 1) as f32).round() as usize;
        let pixel = &mut self.picture.pixels[row * self.picture.width + column];
        let (old_ink, old_shade) = (usize::from(*pixel) / SHADES, usize::from(*pixel) % SHADES);
        if old_ink == ink || old_shade == 0 {
            *pixel = (ink * SHADES + shade.max(old_shade)) as u8;
        } else if shade >= SHADES / 2 {
            *pixel = (ink * SHADES + SHADES - 1) as u8;
        }
    }
}

type Range = std::ops::Range<usize>;

fn mix(from: u32, to: u32, shade: usize) -> u32 {
    let (from, to) = (from.to_be_bytes(), to.to_be_bytes());
    u32::from_be_bytes(std::array::from_fn(|part| {
        let sum = usize::from(from[part]) * (SHADES - 1 - shade) + usize::from(to[part]) * shade;
        (sum / (SHADES - 1)) as u8
    }))
}
