//! Input: a machine file. Its images may be `builtin:blank`, `rom.asm`, `rom.bin` or `rom.hex`.

#![no_main]

use coldstart_fuzz::scratch::Scratch;
use coldstart_machine::{BuiltInRom, Catalog, Description, Machine, Setup};

const CATALOG: Catalog = Catalog {
    machines: &[],
    roms: &[BuiltInRom {
        name: "blank",
        segments: &[],
        symbols: "",
    }],
};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Ok(text) = coldstart_text::decode(input) else {
        return;
    };
    let mut description = match Description::parse(&text, "board.ron".as_ref()) {
        Ok(description) => description,
        Err(error) => return assert!(error.to_string().starts_with("board.ron")),
    };
    let scratch = Scratch::default();
    scratch.write("rom.asm", "start: nop\n");
    scratch.write("rom.bin", [0, 0, 0xEA, 0xEA]);
    scratch.write("rom.hex", ":01000000EA15\n:00000001FF\n");
    description.path = scratch.folder.join("board.ron");
    for image in (description.rom.iter_mut()).filter_map(|rom| rom.image.as_mut()) {
        image.retain(|character| character != '/');
    }

    let has_map = description.map().is_ok();
    match Machine::new(description, &Setup::new(CATALOG)) {
        Ok(machine) => {
            assert!(has_map);
            machine.peek_devices();
        }
        Err(error) => assert!(error.to_string().contains("board.ron")),
    }
});
