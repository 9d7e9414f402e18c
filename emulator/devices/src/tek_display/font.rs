//! The character generator's stroke font.
//!
//! A glyph is a list of paths, parted by `|`. A point is two hex digits, x from 0 to 8 and y from
//! 0 to f: descenders reach 0, the baseline is 3, small letters reach a and capitals d. A path
//! bends towards a point marked `*` without touching it.

use super::Stroke;

/// The grid's steps and origin, as parts of a cell.
const STEP: [f32; 2] = [4.9 / 56.0, 5.6 / 88.0];
const ORIGIN: [f32; 2] = [2.0 / 56.0, -12.0 / 88.0];
const PIECES_OF_A_CURVE: u8 = 4;

/// The code of the cell with every dot lit: the cursor, and what RUB OUT leaves.
pub const BLOCK: u8 = 0xFF;

/// The character that a code stands for. But for [`BLOCK`], the generator ignores bit 7.
pub fn symbol(code: u8, font: u8) -> char {
    let ascii = char::from(code & 0x7F);
    let replacements = match font {
        1 => "£¤§ÄÖÅäöå",
        2 => "£¤§ÄÖÜäöü",
        3 => "£¤§",
        4 => "£¤§¡Ñ¿{ñ}",
        5 => "#$§←\\→↑|↓",
        _ => "",
    };
    match ascii {
        _ if code == BLOCK => '█',
        ..' ' => ' ',
        '\x7F' => '↓',
        _ => ("#$@[\\]{|}".find(ascii))
            .and_then(|index| replacements.chars().nth(index))
            .unwrap_or(ascii),
    }
}

/// The lines of a character, in a cell that is 1 wide and 1 high.
pub fn strokes(symbol: char) -> Vec<Stroke> {
    if symbol == '█' {
        return block();
    }
    let mut strokes = Vec::new();
    for path in glyph(symbol).split_terminator('|') {
        let points = flatten(path);
        strokes.extend(points.windows(2).map(|pair| [pair[0], pair[1]]));
    }
    strokes
}

/// Upright lines, so close that they merge.
fn block() -> Vec<Stroke> {
    let line = |index: u8| [3.0, 13.0].map(|y| in_cell([f32::from(index) / 3.0, y]));
    (0..=24).map(line).collect()
}

fn flatten(path: &str) -> Vec<[f32; 2]> {
    let nodes: Vec<_> = path.split(' ').map(node).collect();
    let mut points = vec![nodes[0].0];
    for (index, &(point, is_bend)) in nodes.iter().enumerate().skip(1) {
        if !is_bend {
            points.push(point);
            continue;
        }
        let from = points[points.len() - 1];
        let to = match nodes[index + 1] {
            (next, true) => between(point, next, 0.5),
            (next, false) => next,
        };
        points.extend((1..=PIECES_OF_A_CURVE).map(|piece| {
            let along = f32::from(piece) / f32::from(PIECES_OF_A_CURVE);
            between(
                between(from, point, along),
                between(point, to, along),
                along,
            )
        }));
    }
    points
}

/// A point of a path, and whether it is a bend.
fn node(word: &str) -> ([f32; 2], bool) {
    let digits = u8::from_str_radix(word.trim_start_matches('*'), 16).expect("two hex digits");
    let grid = [digits >> 4, digits & 0xF].map(f32::from);
    (in_cell(grid), word.starts_with('*'))
}

fn in_cell(grid: [f32; 2]) -> [f32; 2] {
    [0, 1].map(|axis| ORIGIN[axis] + grid[axis] * STEP[axis])
}

fn between(from: [f32; 2], to: [f32; 2], along: f32) -> [f32; 2] {
    [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * along)
}

fn glyph(symbol: char) -> &'static str {
    match symbol {
        '!' => "4d 47|43 44",
        '"' => "2d 2a|6d 6a",
        '#' => "23 3d|53 6d|0a 8a|06 86",
        '$' => "8b *7c 4c *0c *08 48 *88 *84 44 *14 05|4e 42",
        '%' => "03 8d|2d *0d *09 *39 *3d 2d|63 *53 *57 *87 *83 63",
        '&' => "83 2a *1c *3e *6c *5a 28 *07 *03 33 *63 88",
        '\'' => "4d 4a",
        '(' => "6e *3b 38 *35 62",
        ')' => "2e *5b 58 *55 22",
        '*' => "4c 44|1a 76|16 7a",
        '+' => "4b 45|08 88",
        ',' => "44 34 33 43|44 42 21",
        '-' => "18 78",
        '.' => "33 34 44 43 33",
        '/' => "12 7e",
        '0' => "4d *1d 19 17 *13 43 *73 77 79 *7d 4d|25 6b",
        '1' => "1b 4d 43|13 73",
        '2' => "1b *1d 4d *7d *79 47 13 73",
        '3' => "1c *2d 4d *7d *78 48 38|48 *78 *73 43 *23 14",
        '4' => "63 6d 06 86",
        '5' => "7d 2d 18 *29 49 *79 76 *73 43 *23 14",
        '6' => "6d 5d *1d 18 16 *13 43 *73 76 *79 49 *29 17",
        '7' => "1d 7d 33",
        '8' => "48 *18 *1d 4d *7d *78 48 *18 *13 43 *73 *78 48",
        '9' => "23 33 *73 78 7a *7d 4d *1d 1a *17 47 *67 79",
        ':' => "33 34 44 43 33|39 3a 4a 49 39",
        ';' => "44 34 33 43|44 42 21|39 3a 4a 49 39",
        '<' => "7c 18 74",
        '=' => "0a 8a|06 86",
        '>' => "1c 78 14",
        '?' => "1b *1d 4d *7d *79 59 *48 46|43 44",
        '@' => "6a 66|69 *5a *3a 38 *35 *55 67|66 *65 *85 88 89 *8d 4d *0d 09 07 *03 43 63",
        'A' => "03 4d 83|16 76",
        'B' => "03 0d 4d *7d *78 48 08|48 58 *88 *83 53 03",
        'C' => "8b *7d 4d *0d 09 07 *03 43 *73 85",
        'D' => "03 0d 3d *8d 89 87 *83 33 03",
        'E' => "8d 0d 03 83|08 68",
        'F' => "8d 0d 03|08 68",
        'G' => "8b *7d 4d *0d 09 07 *03 43 *83 86 88 48",
        'H' => "03 0d|83 8d|08 88",
        'I' => "1d 7d|4d 43|13 73",
        'J' => "3d 7d 76 *73 43 *13 05",
        'K' => "03 0d|8d 06|39 83",
        'L' => "0d 03 83",
        'M' => "03 0d 47 8d 83",
        'N' => "03 0d 83 8d",
        'O' => "4d *0d 09 07 *03 43 *83 87 89 *8d 4d",
        'P' => "03 0d 5d *8d *87 57 07",
        'Q' => "4d *0d 09 07 *03 43 *83 87 89 *8d 4d|56 82",
        'R' => "03 0d 5d *8d *88 58 08|48 83",
        'S' => "8b *7d 4d *0d *08 48 *88 *83 43 *13 05",
        'T' => "0d 8d|4d 43",
        'U' => "0d 07 *03 43 *83 87 8d",
        'V' => "0d 43 8d",
        'W' => "0d 13 49 73 8d",
        'X' => "03 8d|0d 83",
        'Y' => "0d 48 8d|48 43",
        'Z' => "0d 8d 03 83",
        '[' => "6e 3e 32 62",
        '\\' => "1e 72",
        ']' => "2e 5e 52 22",
        // The Tektronix shows its power sign as an arrow.
        '^' | '↑' => "43 4d|1a 4d 7a",
        '_' => "01 81",
        '`' => "3e 5b",
        'a' => "19 *2a 4a *7a 78 73|77 47 *17 15 *13 33 *63 75",
        'b' => "1d 13|18 *2a 4a *7a 77 76 *73 43 *23 15",
        'c' => "79 *6a 4a *1a 17 16 *13 43 *63 74",
        'd' => "7d 73|78 *6a 4a *1a 17 16 *13 43 *63 75",
        'e' => "17 77 *7a 4a *1a 17 16 *13 43 *63 74",
        'f' => "7d 6d *3d 3b 33|19 79",
        'g' => "7a 73 *70 40 *20 11|78 *6a 4a *1a 17 *13 43 *63 75",
        'h' => "1d 13|18 *2a 4a *7a 77 73",
        'i' => "2a 4a 43|13 73|4d 4e",
        'j' => "3a 6a 63 *60 30 *20 11|6d 6e",
        'k' => "1d 13|7a 15|37 73",
        'l' => "1d 4d 45 *43 63 73",
        'm' => "03 0a|09 *1a 2a *4a 48 43|48 *4a 6a *8a 88 83",
        'n' => "1a 13|18 *2a 4a *7a 77 73",
        'o' => "4a *1a 17 16 *13 43 *73 76 77 *7a 4a",
        'p' => "1a 10|18 *2a 4a *7a 77 76 *73 43 *23 15",
        'q' => "7a 70|78 *6a 4a *1a 17 16 *13 43 *63 75",
        'r' => "2a 23|27 *3a 6a *7a 89",
        's' => "79 *6a 4a *1a *17 47 *76 *73 43 *23 14",
        't' => "3c 35 *33 53 *63 74|0a 7a",
        'u' => "1a 16 *13 43 *63 75|7a 73",
        'v' => "1a 43 7a",
        'w' => "0a 23 48 63 8a",
        'x' => "13 7a|1a 73",
        'y' => "1a 43|7a 43 *30 10",
        'z' => "1a 7a 13 73",
        '{' => "7e *4e 4c 4a *48 18 *48 46 44 *42 72",
        '|' => "4e 41",
        '}' => "1e *4e 4c 4a *48 78 *48 46 44 *42 12",
        '~' => "07 *2b 48 *65 89",
        '£' => "7c *6d 5d *2d 2a 25 *24 03 83|08 58",
        '¤' => "4b *1b *15 *75 *7b 4b|0c 2a|8c 6a|04 26|84 66",
        '§' => "7c *6d 4d *1d *1b 4a *79 *76 46|14 *23 43 *73 *75 46 *17 *1a 4a",
        'Ä' => "03 4c 83|16 76|1e 1f|7e 7f",
        'Å' => "03 4c 83|16 76|4c *2c *2f *6f *6c 4c",
        'Ö' => "4c *0c 08 07 *03 43 *83 87 88 *8c 4c|2e 2f|6e 6f",
        'Ü' => "0c 07 *03 43 *83 87 8c|2e 2f|6e 6f",
        'Ñ' => "03 0c 83 8c|1e *3f 4e *5d 7f",
        'ä' => "19 *2a 4a *7a 78 73|77 47 *17 15 *13 33 *63 75|2c 2d|6c 6d",
        'å' => "19 *2a 4a *7a 78 73|77 47 *17 15 *13 33 *63 75|4c *2c *2f *6f *6c 4c",
        'ö' => "4a *1a 17 16 *13 43 *73 76 77 *7a 4a|2c 2d|6c 6d",
        'ü' => "1a 16 *13 43 *63 75|7a 73|2c 2d|6c 6d",
        'ñ' => "1a 13|18 *2a 4a *7a 77 73|1c *3e 4d *5c 7e",
        '¡' => "43 49|4c 4d",
        '¿' => "75 *73 43 *13 *17 37 *48 4a|4c 4d",
        '←' => "08 88|3b 08 35",
        '→' => "08 88|5b 88 55",
        '↓' => "43 4d|16 43 76",
        _ => "",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_of_a_font_has_a_glyph_of_its_own() {
        for font in 0..=4 {
            let glyphs: Vec<_> = (b'!'..=0x7F)
                .map(|code| strokes(symbol(code, font)))
                .collect();
            for (index, glyph) in glyphs.iter().enumerate() {
                assert!(!glyph.is_empty(), "font {font}, glyph {index}");
                assert!(
                    !glyphs[..index].contains(glyph),
                    "font {font}, glyph {index}"
                );
            }
        }
    }

    #[test]
    fn a_font_changes_only_its_own_characters() {
        let text = |font| String::from_iter(b"A#[|]".map(|code| symbol(code, font)));
        assert_eq!([0, 2, 5].map(text), ["A#[|]", "A£ÄöÜ", "A#←|→"]);
    }
}
