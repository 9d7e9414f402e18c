//! Random lines of BASIC, some of them damaged.

use super::random::Random;

/// Each field lists choices between bars. In a choice, `{T}` stands for a statement, `{N}` for a
/// number, `{S}` for a string, `{V}` and `{W}` for a variable of each, and `{L}` for a line number.
pub struct Grammar {
    pub statements: &'static str,
    pub numbers: &'static str,
    pub strings: &'static str,
    pub number_variables: &'static str,
    pub string_variables: &'static str,
}

impl Grammar {
    /// It begins with a colon, so that it neither has a number nor adds to one.
    pub fn line(&self, random: &mut Random) -> Vec<u8> {
        let statements = (0..=random.below(3)).map(|_| self.expand(random, 'T', 0));
        let mut line = Vec::from_iter(statements).join(":").into_bytes();
        while random.below(4) == 0 {
            let (at, from) = (random.below(line.len()), random.below(line.len()));
            match random.below(3) {
                0 => line[at] = (random.bits() as u8).max(b'\r' + 1),
                1 => line.truncate(at + 1),
                _ => line = [&line[..at], &line[from..]].concat(),
            }
        }
        [b":", &line[..]].concat()
    }

    fn expand(&self, random: &mut Random, letter: char, depth: usize) -> String {
        let choices = match letter {
            'T' => self.statements,
            'N' if depth > 3 => "A|B|1",
            'S' if depth > 3 => "A$|B$",
            'N' => self.numbers,
            'S' => self.strings,
            'V' => self.number_variables,
            'W' => self.string_variables,
            _ => "10|20|30|40|50|55",
        };
        let mut pieces = random.pick(&Vec::from_iter(choices.split('|'))).split('{');
        let mut text = pieces.next().unwrap().to_owned();
        for piece in pieces {
            text += &self.expand(random, piece.chars().next().unwrap(), depth + 1);
            text += &piece[2..];
        }
        text
    }
}
