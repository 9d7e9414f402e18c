//! Compares two line drawings by where their ink lies, not by the order or length of the strokes.

/// In GDUs.
const TOLERANCE: f64 = 0.3;

/// `x0, y0, x1, y1`
type Stroke = [f64; 4];

pub fn difference(expected: &str, got: &str) -> Option<String> {
    let (expected, got) = (strokes(expected), strokes(got));
    let missing = uncovered(&expected, &got).map(|stroke| format!("not drawn: {stroke:?}"));
    missing.or_else(|| uncovered(&got, &expected).map(|stroke| format!("not expected: {stroke:?}")))
}

fn strokes(text: &str) -> Vec<Stroke> {
    let parse = |row: &str| {
        let fields = row.split([',', ' ']).filter(|field| !field.is_empty());
        let numbers: Option<Vec<f64>> = fields.map(|field| field.parse().ok()).collect();
        numbers?.try_into().ok()
    };
    text.lines()
        .filter(|row| !row.trim().is_empty() && !row.starts_with("x0"))
        .map(|row| parse(row).unwrap_or_else(|| panic!("not a vector: {row}")))
        .collect()
}

/// A stroke of `picture` that strays from `cover`, tried at about every GDU of its length.
fn uncovered(picture: &[Stroke], cover: &[Stroke]) -> Option<Stroke> {
    picture.iter().copied().find(|&[x0, y0, x1, y1]| {
        let steps = ((x1 - x0).hypot(y1 - y0) as u32).max(1);
        (0..=steps).any(|step| {
            let along = f64::from(step) / f64::from(steps);
            let (x, y) = (x0 + (x1 - x0) * along, y0 + (y1 - y0) * along);
            !cover
                .iter()
                .any(|&other| distance(x, y, other) <= TOLERANCE)
        })
    })
}

fn distance(x: f64, y: f64, [x0, y0, x1, y1]: Stroke) -> f64 {
    let (dx, dy) = (x1 - x0, y1 - y0);
    let length_squared = (dx * dx + dy * dy).max(f64::MIN_POSITIVE);
    let along = (((x - x0) * dx + (y - y0) * dy) / length_squared).clamp(0.0, 1.0);
    (x - x0 - along * dx).hypot(y - y0 - along * dy)
}
