//! The worked examples of docs/tek-io.md.

use crate::support::manual::blocks;
use crate::support::workshop::Workshop;

const PAGE: &str = "tek-io.md";

#[test]
fn the_examples_print_what_the_page_shows() {
    let (programs, sessions) = (blocks::<2>(PAGE, "basic"), blocks::<2>(PAGE, "text"));
    for (program, session) in programs.iter().zip(&sessions) {
        let (call, output) = session.split_once('\n').unwrap();
        let call = call.strip_prefix("$ coldstart ").unwrap();
        let shop = Workshop::new().with("program.bas", program);
        shop.run(call).exits(0).prints(output);
    }
}
