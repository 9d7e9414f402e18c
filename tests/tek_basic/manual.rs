//! The worked examples of docs/tek-basic.md.

use crate::support::workshop::Workshop;

const PAGE: &str = include_str!("../../docs/tek-basic.md");

fn blocks(heading: &str) -> Vec<&'static str> {
    let fenced = PAGE.split("```").skip(1).step_by(2);
    Vec::from_iter(fenced.filter_map(|block| block.strip_prefix(heading)))
}

#[test]
fn the_examples_print_what_the_page_shows() {
    let (programs, outputs) = (blocks("basic\n"), blocks("text\n"));
    assert_eq!((programs.len(), outputs.len()), (6, 6));
    for (program, output) in programs.into_iter().zip(outputs) {
        let shop = Workshop::new().with("program.bas", program);
        shop.run("run tek4052a program.bas").exits(0).prints(output);
    }
}
