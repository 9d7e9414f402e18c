//! `--screenshot`, `--vectors` and COPY.

use std::fs::File;
use std::io::BufReader;

use super::{Workshop, program, vectors};

const CROSS: &str = "1 MOVE 0,50\n2 DRAW 130,50\n3 MOVE 65,0\n4 DRAW 65,100\n";

/// The brightest green near a place on a PNG of the tube, given in GDUs.
fn green(shop: &Workshop, name: &str, (x, y): (f64, f64)) -> u8 {
    let mut decoder = png::Decoder::new(BufReader::new(File::open(shop.path(name)).unwrap()));
    decoder.set_transformations(png::Transformations::EXPAND);
    let mut reader = decoder.read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut pixels).unwrap();
    assert_eq!((frame.width, frame.height), (1608, 1254));
    let (column, row) = ((36.0 + x * 11.72) as usize, (1218.0 - y * 11.72) as usize);
    let near = (row - 1..row + 2).map(|row| pixels[(row * 1608 + column) * 3 + 1]);
    near.max().unwrap()
}

#[test]
fn a_png_shows_the_lines() {
    let shop = program(CROSS);
    shop.run("run tek4052a p.bas --screenshot s.png").exits(0);
    assert!(green(&shop, "s.png", (20.0, 50.0)) > 220);
    assert!(green(&shop, "s.png", (20.0, 40.0)) < 40);
}

#[test]
fn an_svg_keeps_text_as_text() {
    let shop =
        program("1 MOVE 32,32\n2 DRAW 64,32\n3 PRINT \"A<B & C\"\n4 FONT 2\n5 PRINT \"[\"\n");
    shop.run("run tek4052a p.bas --screenshot s.svg").exits(0);
    let svg = shop.read("s.svg");
    for part in [
        "M1000 2152L2000 2152",
        ">A&lt;B &amp; C</text>",
        ">Ä</text>",
    ] {
        assert!(svg.contains(part), "{svg}");
    }
}

#[test]
fn a_picture_is_written_after_an_error_too() {
    let shop = program("1 MOVE 0,0\n2 DRAW 32,64\n3 DRAW A,B\n");
    shop.run("run tek4052a p.bas --vectors v.csv").exits(1);
    assert_eq!(
        shop.read("v.csv"),
        "x0,y0,x1,y1\n0.000,0.000,32.000,64.000\n"
    );
}

#[test]
fn copies_are_numbered_and_replace_nothing() {
    let shop = program(&format!("{CROSS}5 COPY\n6 PAGE\n7 COPY\n")).with("copy-001.png", "old");
    let run = shop.run("run tek4052a p.bas");
    run.exits(0).says("copy-002.png").says("copy-003.png");
    assert_eq!(shop.read("copy-001.png"), "old");
    assert!(green(&shop, "copy-002.png", (20.0, 50.0)) > 220);
    assert!(green(&shop, "copy-003.png", (20.0, 50.0)) < 40);
}

#[test]
fn a_picture_that_cannot_be_written_is_refused_before_the_run() {
    let shop = program("1 PRINT 1\n");
    for (arguments, message) in [
        ("tek4052a p.bas --screenshot s.gif", ".png or .svg"),
        ("tek4052a p.bas --screenshot none/s.png", "no such folder"),
        ("tek4052a p.bas --vectors .", "it is a folder"),
        ("elf p.bas --vectors v.csv", "no vector display"),
    ] {
        shop.run(&format!("run {arguments}")).refuses(message);
    }
}

#[test]
fn the_example_draws_its_ripples() {
    let lines = vectors(include_str!("../../examples/tek4054a/ripples.bas"));
    let peak = lines.iter().filter(|line| (line[2] - 65.0).abs() < 0.1);
    let height = peak.map(|line| line[3]).fold(0.0, f64::max);
    assert!(
        lines.len() > 5000 && (80.3..80.5).contains(&height),
        "{height}"
    );
}

#[test]
fn the_manuals_triangle_is_drawn() {
    let [listing] = crate::support::manual::blocks("tek-graphics.md", "basic");
    let [x0, y0, x1, y1] = *vectors(&listing).last().unwrap();
    assert_eq!([x0, y0, x1, y1].map(f64::round), [105.0, 26.0, 65.0, 74.0]);
}
