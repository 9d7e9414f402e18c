//! The worked examples of docs/tek-io.md.

use crate::support::workshop::Workshop;

const PAGE: &str = include_str!("../../docs/tek-io.md");

fn blocks(language: &str) -> Vec<&'static str> {
    let fenced = PAGE.split("```").skip(1).step_by(2);
    let blocks = fenced.filter_map(|block| block.strip_prefix(language));
    blocks.map(str::trim_start).collect()
}

#[test]
fn the_examples_print_what_the_page_shows() {
    let (programs, sessions) = (blocks("basic"), blocks("text"));
    assert_eq!((programs.len(), sessions.len()), (2, 2));
    for (program, session) in programs.into_iter().zip(sessions) {
        let (call, output) = session.split_once('\n').unwrap();
        let call = call.strip_prefix("$ coldstart ").unwrap();
        let shop = Workshop::new().with("program.bas", program);
        shop.run(call).exits(0).prints(output);
    }
}
