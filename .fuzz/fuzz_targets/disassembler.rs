//! Input: a byte that picks the CPU, an address, and code. Its text must assemble to that code.

#![no_main]

use coldstart_asm::{Cpu, Options, assemble_str, disassemble};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&[choice, address @ ..], code)) = input.split_first_chunk::<5>() else {
        return;
    };
    let cpu = coldstart_fuzz::cpu(choice);
    let last_address = if cpu == Cpu::M68000 { u32::MAX } else { 0xFFFF };
    let origin = u32::from_be_bytes(address) & last_address;
    let code = &code[..code.len().min((last_address - origin) as usize + 1)];

    let (mut source, mut at) = (String::new(), 0);
    while at < code.len() {
        let instruction = disassemble(cpu, origin + at as u32, &code[at..], &|_| None).unwrap();
        source += &format!(" {instruction}\n");
        at += instruction.size;
    }
    let options = Options {
        cpu: Some(cpu),
        origin: Some(origin),
        ..Options::default()
    };
    let segments = assemble_str("code.asm", &source, &options)
        .unwrap()
        .segments;
    let again = segments.first().map_or(&[][..], |segment| &segment.bytes);
    assert_eq!(again, code, "{cpu} at ${origin:X}:\n{source}");
});
