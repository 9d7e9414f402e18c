//! The disassembler: its text reads as it should, and assembles to the bytes that it came from.

use std::fmt::Write;

use coldstart_asm::{Cpu, Instruction, LONGEST_INSTRUCTION, Options, assemble_str, disassemble};

const EIGHT_BIT: [Cpu; 3] = [Cpu::Mos6502, Cpu::Wdc65c02, Cpu::Cdp1802];

fn decode(cpu: Cpu, address: u32, bytes: &[u8]) -> Instruction {
    disassemble(cpu, address, bytes, &|_| None).unwrap()
}

fn assemble(cpu: Cpu, origin: u32, source: &str) -> Vec<u8> {
    let options = Options {
        cpu: Some(cpu),
        origin: Some(origin),
        ..Options::default()
    };
    let assembly = assemble_str("test.asm", source, &options);
    let mut assembly = assembly.unwrap_or_else(|error| panic!("{error}"));
    assembly.segments.remove(0).bytes
}

/// Decodes the first instruction of each sample, one after another, and assembles them all.
fn round_trip(cpu: Cpu, origin: u32, samples: impl IntoIterator<Item = Vec<u8>>) {
    let (mut source, mut bytes) = (String::new(), Vec::new());
    for sample in samples {
        let instruction = decode(cpu, origin + bytes.len() as u32, &sample);
        writeln!(source, " {instruction}").unwrap();
        bytes.extend(&sample[..instruction.size]);
    }
    let again = assemble(cpu, origin, &source);
    if let Some(at) = (0..bytes.len()).find(|&at| again.get(at) != Some(&bytes[at])) {
        panic!(
            "{cpu}: differs at {:02X?}",
            &bytes[at.saturating_sub(4)..=at]
        );
    }
    assert_eq!(again.len(), bytes.len());
}

#[test]
fn every_eight_bit_opcode_reassembles() {
    for cpu in EIGHT_BIT {
        for operand in [[0, 0], [0x12, 0], [0x7F, 0x34], [0x80, 1], [0xFF, 0xFF]] {
            let sample = |opcode| vec![opcode, operand[0], operand[1]];
            round_trip(cpu, 0x1000, (0..=255).map(sample));
        }
    }
}

#[test]
fn so_it_does_at_the_edges_of_pages_and_of_memory() {
    for cpu in EIGHT_BIT {
        for address in [0, 0x12FE, 0x12FF, 0xFFFD, 0xFFFE, 0xFFFF] {
            for (opcode, operand) in (0..=255).flat_map(|opcode| [(opcode, 0x7F), (opcode, 0x80)]) {
                let sample = [opcode, operand, operand].into_iter();
                let sample = sample.take(0x10000 - address as usize).collect();
                round_trip(cpu, address, [sample]);
            }
        }
    }
}

#[test]
fn every_68000_opcode_reassembles() {
    let mut random = fastrand::Rng::with_seed(1);
    let tails = [[0x00, 0x04], [0x80, 0x00], [0xFF, 0xFE], [0x00, 0x00]];
    for tail in tails.map(Some).into_iter().chain([None]) {
        let samples = (0..=u16::MAX).map(|opcode| {
            let mut sample = opcode.to_be_bytes().to_vec();
            while sample.len() < LONGEST_INSTRUCTION {
                sample.extend(tail.unwrap_or_else(|| random.u16(..).to_be_bytes()));
            }
            sample
        });
        round_trip(Cpu::M68000, 0, samples);
    }
}

/// A disassembler that called everything data would pass the tests above.
#[test]
fn every_documented_opcode_is_known() {
    for (cpu, documented) in EIGHT_BIT.into_iter().zip([151, 212, 255]) {
        let is_known = |&opcode: &u8| decode(cpu, 0x1000, &[opcode, 4, 4]).mnemonic != "db";
        assert_eq!((0..=255).filter(is_known).count(), documented, "{cpu}");
    }
    let is_known = |opcode: &u16| {
        let bytes = [opcode.to_be_bytes(), [0, 4], [0, 4], [0, 4], [0, 4]].concat();
        let instruction = decode(Cpu::M68000, 0x1000, &bytes);
        instruction.mnemonic != "dc.w" || instruction.operands.contains(';')
    };
    assert_eq!((0..=u16::MAX).filter(is_known).count(), 45_816);
}

#[test]
fn the_text_is_what_a_person_would_write() {
    let by_cpu = [
        (
            Cpu::Wdc65c02,
            "lda #$41|sta port,x|lda a:$0012|lda $0012,y|jmp ($1234,x)|asl a|bne here|\
             bbr3 $12,here|lda ($12),y",
        ),
        (
            Cpu::Cdp1802,
            "idl|ldn rf|out 4|inp 7|ldi $2A|bz here|lbr port|call $FF66|retn|sep rd",
        ),
        (
            Cpu::M68000,
            "move.b port,-(sp)|movea.l ($0010).l,a0|moveq #-1,d7|movem.l d0-d2/d7/a0-a1,-(sp)|\
             lea here(pc),a1|addq.w #8,-$10(a3)|cmpi.l #$12345,4(a0,d1.l)|bne.s here|bsr.w here|\
             dbf d0,here|btst #7,(a0)+|andi #$F8FF,sr|link a6,#-4|trap #15|rts",
        ),
    ];
    let name_of = |address| match address {
        0x1000 => Some("here".to_owned()),
        0xA000 => Some("port".to_owned()),
        _ => None,
    };
    for (cpu, lines) in by_cpu {
        for line in lines.split('|') {
            let bytes = assemble(cpu, 0x1000, &format!("port = $A000\nhere: {line}"));
            let instruction = disassemble(cpu, 0x1000, &bytes, &name_of).unwrap();
            let text = format!("{} {}", instruction.mnemonic, instruction.operands);
            assert_eq!((text.trim(), instruction.size), (line, bytes.len()));
        }
    }
}

#[test]
fn other_bytes_are_data() {
    for (cpu, address, bytes, text) in [
        (Cpu::Mos6502, 0, &[0xA7, 0x12, 0][..], "db      $A7,$12"),
        (Cpu::Mos6502, 0, &[0xAD, 0x12], "db      $AD"),
        (Cpu::Cdp1802, 0, &[0x68], "db      $68"),
        (Cpu::M68000, 1, &[0x4E, 0x75], "db      $4E"),
        (Cpu::M68000, 0, &[0x30, 0x3C], "dc.w    $303C"),
        (
            Cpu::M68000,
            0,
            &[0xD0, 0x7C, 0, 1],
            "dc.w    $D07C,$0001 ; add.w #1,d0",
        ),
    ] {
        assert_eq!(decode(cpu, address, bytes).to_string(), text);
    }
    assert_eq!(disassemble(Cpu::Mos6502, 0, &[], &|_| None), None);
}

#[test]
fn a_symbol_that_is_spelt_like_a_register_is_not_used() {
    let shift = disassemble(Cpu::Mos6502, 0, &[0x06, 0x12], &|_| Some("a".to_owned()));
    assert_eq!(shift.unwrap().operands, "$12");
}
