//! Program files, through `coldstart list`.

use crate::support::workshop::Workshop;

fn list(file: impl AsRef<[u8]>) -> String {
    let run = Workshop::new().with("p", file).run("list tek4054a p");
    run.exits(0);
    run.stdout
}

#[test]
fn every_spelling_gives_the_same_program() {
    let listing = "10 PRINT \"L\x08_AJ\x08_B\"\n20 END \n\n";
    for file in [
        "10 PRINT \"\x0CA\nB\"\r20 END\r\r",
        "20 end\r\n 10 pri\"~L~A~J~B\"\r\n30 REM\r\n30\r\n",
        "10 PRINT \"\x0CA\nB\"\r20 END\r 9      ASCII   PROG /X/ \0 4\r\x13\r",
        listing,
    ] {
        assert_eq!(list(file), listing, "{file:?}");
    }
}

#[test]
fn a_listing_with_long_lines_loads_again() {
    let text = "A B ".repeat(40);
    let listing = list(format!("1 DO\r2 PRINT \"{text}\x08_\n\"\r3 LOOP\r"));
    assert!(listing.contains(&text), "{listing}");
    assert_eq!(list(&listing), listing);
}
