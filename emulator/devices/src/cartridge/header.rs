//! A tape file's header, which in a folder is the file's name.
//!
//! ```text
//! 1      ASCII   PROG Main Menu        2826
//! ```

const TYPE_COLUMN: usize = 7;
const USAGE_COLUMN: usize = 15;
const COMMENT_COLUMN: usize = 20;
const SIZE_COLUMN: usize = 37;
/// The comment of a secret program: the word stands where a real header has it.
pub(super) const SECRET: &str = "      SECRET";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    New,
    Last,
    AsciiProgram,
    AsciiData,
    BinaryProgram,
    BinaryData,
}

impl Kind {
    pub(crate) fn is_ascii(self) -> bool {
        matches!(self, Self::AsciiProgram | Self::AsciiData)
    }

    /// The type and the usage.
    pub(super) fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::New => ("NEW", ""),
            Self::Last => ("LAST", ""),
            Self::AsciiProgram => ("ASCII", "PROGRAM"),
            Self::AsciiData => ("ASCII", "DATA"),
            Self::BinaryProgram => ("BINARY", "PROGRAM"),
            Self::BinaryData => ("BINARY", "DATA"),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Header {
    pub number: u8,
    pub kind: Kind,
    pub comment: String,
    /// What the name says, which is often wrong.
    pub size: u32,
}

impl Header {
    pub(crate) fn new(number: u8, kind: Kind, size: u32) -> Self {
        Self {
            number,
            kind,
            comment: String::new(),
            size,
        }
    }

    /// Goes by the number and by the first letters of type and usage, as the flash drive does.
    pub(crate) fn parse(name: &str) -> Option<Self> {
        let columns: Vec<char> = name.chars().collect();
        let field =
            |from: usize, to: usize| -> String { columns.iter().take(to).skip(from).collect() };
        let number = field(0, TYPE_COLUMN).trim_end().parse().ok();
        let kind = match (columns.get(TYPE_COLUMN)?, columns.get(USAGE_COLUMN)) {
            ('N', _) => Kind::New,
            ('L', _) => Kind::Last,
            ('A', Some('P')) => Kind::AsciiProgram,
            ('A', _) => Kind::AsciiData,
            ('B', Some('P')) => Kind::BinaryProgram,
            ('B', _) => Kind::BinaryData,
            _ => return None,
        };
        let tail = field(SIZE_COLUMN - 1, columns.len());
        let size = tail.split_whitespace().find_map(|word| word.parse().ok());
        Some(Self {
            number: number.filter(|&number| number > 0)?,
            kind,
            comment: field(COMMENT_COLUMN, SIZE_COLUMN - 1).trim_end().to_owned(),
            size: size.unwrap_or(0),
        })
    }

    pub(crate) fn name(&self) -> String {
        let (kind, usage) = self.kind.words();
        let (number, comment, size) = (self.number, &self.comment, self.size);
        format!("{number:<7}{kind:<8}{usage:<5.4}{comment:<17}{size}")
    }

    pub(super) fn is_secret(&self) -> bool {
        self.comment == SECRET
    }
}
