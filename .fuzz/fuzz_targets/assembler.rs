//! Input: a byte that picks the CPU, a source, and after a form feed the file `part.asm`.

#![no_main]

use coldstart_asm::{Options, assemble_str};
use coldstart_fuzz::scratch::Scratch;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [choice, file @ ..] = input else { return };
    let Ok(mut text) = coldstart_text::decode(file) else {
        return;
    };
    // A macro can spell `include` from pieces, but no path leaves its folder without a slash.
    let may_include = text.contains('\\') || text.to_ascii_lowercase().contains("include");
    if may_include {
        text = text.replace('/', "%");
    }
    let (main, part) = text.split_once('\x0C').unwrap_or((&text, ""));
    let scratch = may_include.then(Scratch::default);
    let part = (scratch.as_ref()).map(|scratch| scratch.write("part.asm", part));
    let path = part.unwrap_or_default().with_file_name("main.asm");

    let options = Options {
        cpu: (*choice != b'?').then(|| coldstart_fuzz::cpu(*choice)),
        ..Options::default()
    };
    match assemble_str(path.to_str().unwrap(), main, &options) {
        Ok(assembly) => {
            for pair in assembly.segments.windows(2) {
                let end = u64::from(pair[0].address) + pair[0].bytes.len() as u64;
                assert!(end < pair[1].address.into(), "segments touch");
            }
            assembly.listing();
            assembly.symbol_file();
        }
        Err(error) => assert!(error.to_string().contains(".asm")),
    }
});
