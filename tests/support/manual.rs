//! The pages of `docs/`, so that a test runs the very text that a reader sees.

use std::fs;
use std::path::Path;

pub fn page(name: &str) -> String {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs");
    fs::read_to_string(docs.join(name)).unwrap()
}

/// The language and the text of each fenced block of a page.
pub fn fenced(name: &str) -> Vec<(String, String)> {
    let page = page(name);
    let blocks = page.split("```").skip(1).step_by(2);
    let parts = blocks.map(|block| block.split_once('\n').unwrap());
    Vec::from_iter(parts.map(|(language, text)| (language.to_owned(), text.to_owned())))
}

/// A page's blocks in one language. There must be exactly `N`, so that a new one is not left untested.
#[track_caller]
pub fn blocks<const N: usize>(name: &str, language: &str) -> [String; N] {
    let wanted = fenced(name).into_iter().filter(|(it, _)| it == language);
    let texts = Vec::from_iter(wanted.map(|(_, text)| text));
    assert_eq!(texts.len(), N, "the `{language}` blocks of {name}");
    texts.try_into().unwrap()
}
