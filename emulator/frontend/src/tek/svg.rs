//! A page as SVG, in the display's own units. Text stays text.

use coldstart_devices::tek_display::{Character, HEIGHT, Mark, Page};

use super::tube::{FACE, MARGIN, colour};

const BACKGROUND: u8 = 14;
const INK: u8 = 225;
/// The width of a monospaced letter, as a part of the font's size.
const ADVANCE: f32 = 0.6;
/// Lines to a `path`: some XML readers refuse a very long attribute.
const LONGEST_PATH: usize = 1000;

pub fn svg(page: &Page) -> String {
    let (mut lines, mut characters) = (Vec::new(), Vec::new());
    for mark in page.marks() {
        match mark {
            Mark::Line(from, to) => lines.push((from, to)),
            Mark::Character(character) => characters.push(character),
        }
    }
    let paths = String::from_iter(lines.chunks(LONGEST_PATH).map(|lines| {
        let mut pen = None;
        let steps = String::from_iter(lines.iter().map(|&(from, to)| {
            let line = format!("L{} {}", to.x, HEIGHT - to.y);
            match pen.replace(to) == Some(from) {
                true => line,
                false => format!("M{} {}{line}", from.x, HEIGHT - from.y),
            }
        }));
        format!("<path d=\"{steps}\"/>\n")
    }));
    let texts = String::from_iter(characters.chunk_by(are_neighbours).filter_map(text));

    let [width, height] = FACE;
    let (background, ink) = (colour(BACKGROUND), colour(INK));
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}" viewBox="-{MARGIN} -{MARGIN} {width} {height}">
<rect x="-{MARGIN}" y="-{MARGIN}" width="{width}" height="{height}" fill="#{background:06x}"/>
<g fill="none" stroke="#{ink:06x}" stroke-width="5" stroke-linecap="round" stroke-linejoin="round">
{paths}</g>
<g fill="#{ink:06x}" font-family="monospace">
{texts}</g>
</svg>
"##,
        width / 4.0,
        height / 4.0
    )
}

fn are_neighbours(left: &Character, right: &Character) -> bool {
    (right.at.x, right.at.y, right.size) == (left.at.x + left.cell().0, left.at.y, left.size)
}

/// An element for a run of characters, unless they are all blanks.
fn text(run: &[Character]) -> Option<String> {
    let is_visible = |character: &Character| character.symbol() != ' ';
    let run = &run[run.iter().position(is_visible)?..=run.iter().rposition(is_visible)?];
    let words = String::from_iter(run.iter().map(Character::symbol));
    let words = (words.replace('&', "&amp;").replace('<', "&lt;")).replace('>', "&gt;");
    let (at, cell_width) = (run[0].at, run[0].cell().0);
    Some(format!(
        "<text x=\"{}\" y=\"{}\" font-size=\"{:.1}\" textLength=\"{}\" xml:space=\"preserve\">{words}</text>\n",
        at.x,
        HEIGHT - at.y,
        f32::from(cell_width) / ADVANCE,
        usize::from(cell_width) * run.len(),
    ))
}
