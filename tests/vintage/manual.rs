//! The worked examples of docs/vintage.md.

use crate::session::Session;
use crate::support::manual::fenced;

/// An `asm` block is loaded, a `basic` block is typed, and a `text` block is what RUN then prints.
#[test]
fn the_examples_print_what_the_page_says() {
    let mut basic = Session::new();
    let mut examples = 0;
    for (language, text) in fenced("vintage.md") {
        match (language.as_str(), text.as_str()) {
            ("asm", source) => basic.load(source),
            ("basic", program) => basic.store(program),
            (_, expected) => {
                let screen = basic.enter("RUN");
                let lines: Vec<&str> = screen.lines().map(str::trim_end).collect();
                assert_eq!(lines, expected.lines().collect::<Vec<_>>());
                basic = Session::new();
                examples += 1;
            }
        }
    }
    assert_eq!(examples, 3);
}
