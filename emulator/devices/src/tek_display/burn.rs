//! Marks reduced to the points that they light, on the 4052's grid.

use super::{HEIGHT, Mark, Point, Stroke, WIDTH};

/// Units from one point of the grid to the next.
const PITCH: u16 = 4;
const COLUMNS: usize = (WIDTH / PITCH) as usize;
const ROWS: usize = (HEIGHT / PITCH) as usize;

#[derive(Debug, Clone, Default)]
pub(super) struct Burn {
    /// Row by row; empty until it is needed.
    lit: Vec<bool>,
}

impl Burn {
    pub fn add(&mut self, stroke: Stroke) {
        self.lit.resize(COLUMNS * ROWS, false);
        let [[x0, y0], [x1, y1]] = stroke.map(|end| end.map(|units| units / f32::from(PITCH)));
        let steps = (x1 - x0).abs().max((y1 - y0).abs()).ceil().max(1.0);
        for step in 0..=steps as u16 {
            let along = f32::from(step) / steps;
            let column = (x0 + (x1 - x0) * along + 0.5) as usize;
            let row = (y0 + (y1 - y0) * along + 0.5) as usize;
            self.lit[row.min(ROWS - 1) * COLUMNS + column.min(COLUMNS - 1)] = true;
        }
    }

    /// A line for each run of lit points in a row.
    pub fn rows(&self) -> impl Iterator<Item = Mark> {
        (self.lit.chunks(COLUMNS).zip(0..)).flat_map(|(points, row)| {
            let y = row * PITCH;
            let mut next_x = 0;
            points.chunk_by(bool::eq).filter_map(move |run| {
                let first = Point { x: next_x, y };
                next_x += run.len() as u16 * PITCH;
                let x = next_x - PITCH;
                run[0].then_some(Mark::Line(first, Point { x, y }))
            })
        })
    }
}
