//! The lines of every file and expansion, each tokenised once for all passes.

use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::error::{Diagnostic, Error, Fault};
use crate::limits;
use crate::syntax::{Arguments, Cursor, Name, Names, Token, substitute, tokenise};

pub type FrameId = usize;
pub const TOP_FRAME: FrameId = 0;

/// One line of one frame. It means the same in every pass.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Site {
    pub frame: FrameId,
    pub index: usize,
}

pub struct Line {
    pub file: Arc<PathBuf>,
    pub number: usize,
    pub text: Arc<str>,
    tokens: Box<[Token]>,
}

impl Line {
    pub fn cursor(&self) -> Cursor<'_> {
        Cursor::new(&self.text, &self.tokens)
    }
}

/// Why a frame exists. Together with the line that opened it, this identifies the frame.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Origin {
    File,
    /// A use of the macro defined at this line.
    Macro(Site),
    /// This turn of a `rept`, from 0.
    Repeat(usize),
}

/// A file, or one expansion of a macro or `rept`.
pub struct Frame {
    pub lines: Rc<[Rc<Line>]>,
    pub origin: Origin,
    parent: Option<Site>,
    depth: usize,
}

#[derive(Default)]
pub struct Sources {
    pub names: Names,
    pub frames: Vec<Frame>,
    /// Every included file.
    pub paths: Vec<PathBuf>,
    files: FxHashMap<PathBuf, Rc<[Rc<Line>]>>,
    opened: FxHashMap<(Site, Origin), FrameId>,
    line_count: usize,
    byte_count: usize,
}

/// The only place where a file is read.
pub fn read_source(path: &Path) -> Result<String, String> {
    coldstart_text::read_text(path).map_err(|error| error.to_string())
}

impl Sources {
    pub fn new(path: &Path, text: &str) -> Result<Self, Error> {
        let mut sources = Self::default();
        let lines = sources.split(path, text);
        (sources.add_frame(None, Origin::File, lines))
            .map_err(|reason| Error::general(format!("{}: {reason}", path.display())))?;
        Ok(sources)
    }

    pub fn pass_limit(&self) -> u32 {
        limits::passes(self.line_count, self.byte_count)
    }

    pub fn line(&self, site: Site) -> &Rc<Line> {
        &self.frames[site.frame].lines[site.index]
    }

    /// `file:line`.
    pub fn place(&self, site: Site) -> String {
        let line = self.line(site);
        format!("{}:{}", line.file.display(), line.number)
    }

    /// The frame that an earlier pass opened here.
    pub fn opened(&self, site: Site, origin: Origin) -> Option<FrameId> {
        self.opened.get(&(site, origin)).copied()
    }

    pub fn load(&mut self, path: &Path) -> Result<Rc<[Rc<Line>]>, String> {
        if let Some(lines) = self.files.get(path) {
            return Ok(lines.clone());
        }
        let lines = self.split(path, &read_source(path)?);
        self.files.insert(path.to_owned(), lines.clone());
        self.paths.push(path.to_owned());
        Ok(lines)
    }

    /// Opens a frame that holds `body` with the arguments in place.
    pub fn expand(
        &mut self,
        site: Site,
        origin: Origin,
        body: &[Rc<Line>],
        parameters: &[Rc<Name>],
        values: &[&str],
    ) -> Result<FrameId, String> {
        let arguments = Arguments {
            parameters,
            values,
            numbered: matches!(origin, Origin::Macro(_)),
            expansion: self.frames.len(),
        };
        let mut growth = 0;
        let lines = body.iter().map(|line| {
            if !line.text.contains('\\') {
                return Ok(line.clone());
            }
            let text = substitute(&line.text, &arguments).ok_or_else(|| {
                let limit = limits::EXPANDED_LINE >> 10;
                format!("these arguments make a line longer than the limit of {limit} KB")
            })?;
            // A line that empty arguments shrink was as much work as one that kept its length.
            self.byte_count += line.text.len().saturating_sub(text.len());
            growth += text.len();
            self.check_size(growth)?;
            Ok(self.new_line(&line.file, line.number, &text))
        });
        let lines = lines.collect::<Result<_, String>>()?;
        self.add_frame(Some(site), origin, lines)
    }

    pub fn add_frame(
        &mut self,
        parent: Option<Site>,
        origin: Origin,
        lines: Rc<[Rc<Line>]>,
    ) -> Result<FrameId, String> {
        let depth = parent.map_or(0, |site| self.frames[site.frame].depth + 1);
        if depth > limits::NESTING {
            return Err(format!(
                "includes, macros and `rept` are nested deeper than the limit of {}: \
                 does one use itself?",
                limits::NESTING
            ));
        }
        self.line_count += lines.len().max(1);
        self.byte_count += lines.iter().map(|line| line.text.len()).sum::<usize>();
        self.check_size(0)?;
        let id = self.frames.len();
        self.opened.extend(parent.map(|site| ((site, origin), id)));
        self.frames.push(Frame {
            lines,
            origin,
            parent,
            depth,
        });
        Ok(id)
    }

    pub fn diagnose(&self, mut site: Site, fault: Fault) -> Diagnostic {
        let mut diagnostic = Diagnostic {
            place: self.place(site),
            message: fault.message,
            source: Some((self.line(site).text.to_string(), fault.offset)),
            chain: Vec::new(),
        };
        while let Some(parent) = self.frames[site.frame].parent {
            let place = self.place(parent);
            diagnostic.chain.push(match self.frames[site.frame].origin {
                Origin::File => format!("in the file included at {place}"),
                Origin::Repeat(turn) => format!("in turn {} of the `rept` at {place}", turn + 1),
                Origin::Macro(definition) => {
                    let name = self.line(definition).cursor().peek_name();
                    let name = name.map_or("", |name| &name.text);
                    format!("in the macro `{name}` used at {place}")
                }
            });
            site = parent;
        }
        diagnostic
    }

    fn check_size(&self, more_bytes: usize) -> Result<(), String> {
        if self.line_count > limits::LINES || self.byte_count + more_bytes > limits::SOURCE_BYTES {
            return Err(format!(
                "the source, once expanded, exceeds the limit of {} lines or {} MB",
                limits::LINES,
                limits::SOURCE_BYTES >> 20
            ));
        }
        Ok(())
    }

    fn split(&mut self, path: &Path, text: &str) -> Rc<[Rc<Line>]> {
        let file = Arc::new(path.to_owned());
        // One line too many is enough for `add_frame` to refuse the file.
        (1..=limits::LINES + 1)
            .zip(coldstart_text::plain_source(text).lines())
            .map(|(number, text)| self.new_line(&file, number, text))
            .collect()
    }

    fn new_line(&mut self, file: &Arc<PathBuf>, number: usize, text: &str) -> Rc<Line> {
        Rc::new(Line {
            file: file.clone(),
            number,
            text: text.into(),
            tokens: tokenise(text, &mut self.names).into(),
        })
    }
}
