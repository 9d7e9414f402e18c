//! Makes a machine's output into a text file's: one LF for each line end, and no NUL padding.

const CR: u8 = b'\r';
const LF: u8 = b'\n';

/// A line end is an LF, with any CRs before it and one after it. Other CRs pass.
#[derive(Debug, Default)]
pub struct LineEnds {
    held_returns: usize,
    after_line_feed: bool,
}

/// No ROM ends a line with more; holding no more keeps an endless run of them flowing.
const MOST_HELD: usize = 2;

impl LineEnds {
    pub fn convert(&mut self, bytes: &[u8]) -> Vec<u8> {
        let mut text = Vec::with_capacity(bytes.len());
        for &byte in bytes.iter().filter(|&&byte| byte != 0) {
            let after_line_feed = std::mem::replace(&mut self.after_line_feed, byte == LF);
            match byte {
                CR if after_line_feed => {}
                CR if self.held_returns < MOST_HELD => self.held_returns += 1,
                CR => text.push(CR),
                LF => {
                    self.held_returns = 0;
                    text.push(LF);
                }
                _ => {
                    text.append(&mut self.finish());
                    text.push(byte);
                }
            }
        }
        text
    }

    /// The CRs that turned out not to belong to a line end.
    pub fn finish(&mut self) -> Vec<u8> {
        vec![CR; std::mem::take(&mut self.held_returns)]
    }
}

#[cfg(test)]
mod tests {
    use super::LineEnds;

    #[test]
    fn every_style_of_line_end_is_one_line_feed() {
        let text = LineEnds::default().convert(b"a\r\nb\n\rc\r\n\rd\r\r\n\0\0\r\ne\rf");
        assert_eq!(text, b"a\nb\nc\nd\n\ne\rf");
    }

    #[test]
    fn a_line_end_may_be_split_between_calls() {
        let mut ends = LineEnds::default();
        assert_eq!(ends.convert(b"a\r"), b"a");
        assert_eq!(ends.convert(b"\nb\r"), b"\nb");
        assert_eq!(ends.finish(), b"\r");
    }
}
