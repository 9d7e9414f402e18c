//! The worked examples of docs/vintage.md.

use crate::session::Session;

/// An `asm` block is loaded, a `basic` block is typed, and a `text` block is what RUN then prints.
#[test]
fn the_examples_print_what_the_page_says() {
    let page = include_str!("../../docs/vintage.md");
    let mut basic = Session::new();
    let mut examples = 0;
    for block in page.split("```").skip(1).step_by(2) {
        match block.split_once('\n').unwrap() {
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
