//! The directives and their spellings.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Directive {
    Cpu,
    Org,
    Include,
    End,
    Equ,
    Set,
    /// Whole numbers of this many bytes each.
    Data(usize),
    /// `dc`, whose suffix gives the size.
    SizedData,
    /// IEEE numbers of this many bytes each.
    Float(usize),
    Space,
    /// `dcb`, which is `ds` but for the size it has with no suffix.
    Block,
    Align,
    Even,
    Ram,
    EndRam,
    Page,
    EndPage,
    Macro,
    EndMacro,
    Rept,
    EndRept,
    If,
    IfDef,
    IfNotDef,
    ElseIf,
    Else,
    EndIf,
    Assert,
    Error,
}

impl Directive {
    /// Looks up a word in lower case, with or without a leading dot.
    pub fn named(word: &str) -> Option<Self> {
        Some(match word.strip_prefix('.').unwrap_or(word) {
            "cpu" => Self::Cpu,
            "org" => Self::Org,
            "include" => Self::Include,
            // `.end` is a popular local label.
            "end" if word == "end" => Self::End,
            "equ" => Self::Equ,
            "set" => Self::Set,
            "db" | "byte" => Self::Data(1),
            "dw" | "word" => Self::Data(2),
            "dl" | "long" | "dword" => Self::Data(4),
            "dq" => Self::Data(8),
            "dc" => Self::SizedData,
            "df32" => Self::Float(4),
            "df64" => Self::Float(8),
            "ds" | "res" => Self::Space,
            "dcb" => Self::Block,
            "align" => Self::Align,
            "even" => Self::Even,
            "ram" => Self::Ram,
            "endram" => Self::EndRam,
            "page" => Self::Page,
            "endpage" => Self::EndPage,
            "macro" => Self::Macro,
            "endm" => Self::EndMacro,
            "rept" => Self::Rept,
            "endr" => Self::EndRept,
            "if" => Self::If,
            "ifdef" => Self::IfDef,
            "ifndef" => Self::IfNotDef,
            "elif" | "elseif" => Self::ElseIf,
            "else" => Self::Else,
            "endif" | "endc" => Self::EndIf,
            "assert" => Self::Assert,
            "error" => Self::Error,
            _ => return None,
        })
    }

    /// Whether the word before it is the name being defined.
    pub fn defines_name(self) -> bool {
        matches!(self, Self::Equ | Self::Set | Self::Macro)
    }

    pub fn is_conditional(self) -> bool {
        use Directive::*;
        matches!(self, If | IfDef | IfNotDef | ElseIf | Else | EndIf)
    }

    /// Whether it shapes the source, so that no macro may take its name.
    pub fn is_reserved(self) -> bool {
        self.is_conditional()
            || self.defines_name()
            || matches!(self, Self::EndMacro | Self::Rept | Self::EndRept)
    }
}
