//! Errors, and how they are shown.

use std::fmt;

/// How many characters of a long line are shown on each side of the caret.
const EXCERPT_REACH: usize = 100;
/// How many links of a long chain of macros and includes are shown at each end.
const CHAIN_ENDS: usize = 4;

/// Why a source did not assemble. It prints up to 20 faults, each with its place and line.
pub struct Error {
    pub(crate) diagnostics: Vec<Diagnostic>,
    pub(crate) not_shown: usize,
}

pub(crate) struct Diagnostic {
    /// `file:line`.
    pub place: String,
    pub message: String,
    /// The line, and the offset in it of the fault.
    pub source: Option<(String, usize)>,
    /// How the line was reached, innermost first.
    pub chain: Vec<String>,
}

/// A fault in the line that is being assembled.
#[derive(Debug)]
pub(crate) struct Fault {
    pub offset: usize,
    pub message: String,
}

impl Fault {
    pub fn new(offset: usize, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { offset, message }
    }
}

pub(crate) type Outcome<T = ()> = Result<T, Fault>;

/// A number as messages show it: small ones in decimal, addresses in hex.
pub(crate) fn show(number: i64) -> String {
    match number {
        ..=256 => number.to_string(),
        _ => format!("${number:04X}"),
    }
}

impl Error {
    /// An error that belongs to no line.
    pub(crate) fn general(message: String) -> Self {
        let diagnostic = Diagnostic {
            place: String::new(),
            message,
            source: None,
            chain: Vec::new(),
        };
        Self {
            diagnostics: vec![diagnostic],
            not_shown: 0,
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((text, offset)) = &self.source else {
            return f.write_str(&self.message);
        };
        let column = text[..*offset].chars().count();
        let hidden = column.saturating_sub(EXCERPT_REACH);
        let excerpt: String = text.chars().skip(hidden).take(2 * EXCERPT_REACH).collect();
        let indent: String = (excerpt.chars().take(column - hidden))
            .map(|c| if c == '\t' { c } else { ' ' })
            .collect();
        writeln!(f, "{}:{}: error: {}", self.place, column + 1, self.message)?;
        write!(f, "    {}\n    {indent}^", excerpt.trim_end())?;
        let middle = CHAIN_ENDS..self.chain.len().saturating_sub(CHAIN_ENDS);
        for (index, link) in self.chain.iter().enumerate() {
            if !middle.contains(&index) {
                write!(f, "\n  {link}")?;
            } else if index == middle.start {
                write!(f, "\n  ... {} more", middle.len())?;
            }
        }
        Ok(())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown: Vec<_> = self.diagnostics.iter().map(|d| d.to_string()).collect();
        f.write_str(&shown.join("\n"))?;
        if self.not_shown > 0 {
            write!(f, "\n... and {} more", self.not_shown)?;
        }
        Ok(())
    }
}

/// The same as `Display`, so that `unwrap` and `?` in `main` are readable.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
