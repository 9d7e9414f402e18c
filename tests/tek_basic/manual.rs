//! The worked examples of docs/tek-basic.md.

use crate::support::manual::blocks;
use crate::support::workshop::Workshop;

const PAGE: &str = "tek-basic.md";

#[test]
fn the_examples_print_what_the_page_shows() {
    let (programs, outputs) = (blocks::<6>(PAGE, "basic"), blocks::<6>(PAGE, "text"));
    for (program, output) in programs.iter().zip(&outputs) {
        let shop = Workshop::new().with("program.bas", program);
        shop.run("run tek4052a program.bas").exits(0).prints(output);
    }
}
