//! Clipping and hatching of random figures, against the host's arithmetic.

use super::vectors;
use crate::support::random::Random;

/// Two points of the 4054's grid.
const TOLERANCE: f64 = 0.07;
const VIEW: [[f64; 2]; 2] = [[20.0, 110.0], [15.0, 85.0]];
const SET_VIEW: &str = "1 VIEWPORT 20,110,15,85\n2 WINDOW 20,110,15,85\n";

/// A coordinate with three decimals, often beyond the viewport.
fn coordinate(random: &mut Random) -> f64 {
    random.below(180_000) as f64 / 1000.0 - 30.0
}

/// The part of a line that is in [`VIEW`], by Liang and Barsky's method.
fn clipped([x0, y0, x1, y1]: [f64; 4]) -> Option<[f64; 4]> {
    let (mut enters, mut leaves) = (0.0f64, 1.0f64);
    for ((from, to), sides) in [(x0, x1), (y0, y1)].into_iter().zip(VIEW) {
        let [a, b] = sides.map(|side| (side - from) / (to - from));
        (enters, leaves) = (enters.max(a.min(b)), leaves.min(a.max(b)));
    }
    let at = |along: f64| (x0 + (x1 - x0) * along, y0 + (y1 - y0) * along);
    let (start, end) = (at(enters), at(leaves));
    (enters <= leaves).then_some([start.0, start.1, end.0, end.1])
}

#[track_caller]
fn assert_alike(got: &[[f64; 4]], expected: &[[f64; 4]]) {
    for (got, expected) in got.iter().zip(expected) {
        let is_near = (0..4).all(|index| (got[index] - expected[index]).abs() < TOLERANCE);
        assert!(is_near, "{got:?} should be {expected:?}");
    }
    assert_eq!(got.len(), expected.len());
}

#[test]
fn random_lines_are_clipped() {
    let mut random = Random::new(4054);
    let points =
        Vec::from_iter((0..400).map(|_| (coordinate(&mut random), coordinate(&mut random))));
    let statements = (points.iter().zip(10..)).map(|((x, y), number)| {
        let keyword = if number == 10 { "MOVE" } else { "DRAW" };
        format!("{number} {keyword} {x},{y}\n")
    });
    let lines = points
        .windows(2)
        .map(|ends| [ends[0].0, ends[0].1, ends[1].0, ends[1].1]);
    assert_alike(
        &vectors(&format!("{SET_VIEW}{}", String::from_iter(statements))),
        &Vec::from_iter(lines.filter_map(clipped)),
    );
}

#[test]
fn random_polygons_are_hatched_at_any_angle() {
    const SPACE: f64 = 3.7;
    let mut random = Random::new(4052);
    for _ in 0..8 {
        let [xs, ys] = [(); 2].map(|()| [(); 7].map(|()| coordinate(&mut random)));
        let angle = coordinate(&mut random);
        let data = Vec::from_iter(xs.iter().chain(&ys).map(f64::to_string)).join(",");
        let got = vectors(&format!(
            "{SET_VIEW}10 DIM X(7),Y(7)\n20 READ X,Y\n30 DATA {data}\n\
             40 HATCH ROTATE {angle}\n50 HATCH SPACE {SPACE}\n60 HATCH X,Y\n"
        ));

        let (sin, cos) = angle.sin_cos();
        let turned = |i: usize| (xs[i] * cos + ys[i] * sin, ys[i] * cos - xs[i] * sin);
        let mut expected = Vec::new();
        for level in (-70..70).map(|line| f64::from(line) * SPACE) {
            let edges = (0..7).map(|corner| (turned(corner), turned((corner + 1) % 7)));
            let crossed = edges.filter(|(a, b)| (a.1 <= level) != (b.1 <= level));
            let mut crossings = Vec::from_iter(
                crossed.map(|(a, b)| a.0 + (level - a.1) * (b.0 - a.0) / (b.1 - a.1)),
            );
            crossings.sort_by(f64::total_cmp);
            let back = |along: f64| (along * cos - level * sin, along * sin + level * cos);
            expected.extend(crossings.chunks(2).filter_map(|pair| {
                let (start, end) = (back(pair[0]), back(pair[1]));
                clipped([start.0, start.1, end.0, end.1])
            }));
        }
        assert_alike(&got, &expected);
    }
}
