//! Every mnemonic with every kind of operand, valid or not, against ca65 and GNU as.
//!
//! Both must give the same bytes and, with the exceptions named here, refuse the same lines.

mod common;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::{Command, Output};

/// Each line is assembled at its own multiple of this, and the rest is filled with `FILL`.
const SLOT: usize = 16;
const FILL: u8 = 0xEE;

struct Reference {
    /// The assembler, which reads `in.s` and writes `in.o`.
    assemble: String,
    /// Turns `in.o` into the bare bytes, `in.bin`.
    extract: &'static str,
    /// The directive that fills the rest of a slot.
    align: &'static str,
    /// How it spells the current address.
    here: &'static str,
}

fn run(command: &str, folder: &Path) -> Output {
    let mut words = command.split(' ');
    let mut process = Command::new(words.next().unwrap());
    let output = process.args(words).current_dir(folder).output();
    output.unwrap_or_else(|error| panic!("{command}: {error}"))
}

impl Reference {
    /// The slot of each line, or `None` for one that is refused.
    fn slots(&self, lines: &[String]) -> Vec<Option<Vec<u8>>> {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        let mut accepted: Vec<_> = (0..lines.len()).collect();
        // Some errors come to light only once the others are gone.
        loop {
            let slot = |&line: &usize| {
                let line = lines[line].replace('*', self.here);
                format!(" {line}\n{} {SLOT},{FILL}\n", self.align)
            };
            fs::write(
                folder.join("in.s"),
                accepted.iter().map(slot).collect::<String>(),
            )
            .unwrap();
            let output = run(&self.assemble, folder);
            if output.status.success() {
                break;
            }
            let messages = String::from_utf8_lossy(&output.stderr);
            let refused: BTreeSet<_> = messages
                .lines()
                .filter_map(line_number)
                .map(|n| accepted[(n - 1) / 2])
                .collect();
            assert!(!refused.is_empty(), "{messages}");
            accepted.retain(|line| !refused.contains(line));
        }
        let output = run(self.extract, folder);
        assert!(output.status.success(), "{output:?}");
        let image = fs::read(folder.join("in.bin")).unwrap();
        assert_eq!(image.len(), accepted.len() * SLOT);
        let mut slots = vec![None; lines.len()];
        for (line, slot) in accepted.into_iter().zip(image.chunks(SLOT)) {
            slots[line] = Some(slot.to_vec());
        }
        slots
    }
}

/// Reads `in.s:12: Error` or `in.s(12): Error`.
fn line_number(message: &str) -> Option<usize> {
    let rest = message
        .strip_prefix("in.s")
        .filter(|rest| rest.contains("Error"))?;
    rest[1..].split([':', ')']).next()?.parse().ok()
}

fn our_slot(cpu: &str, line: &str) -> Option<Vec<u8>> {
    let assembly = common::assemble(cpu, &format!(" org $1000\n {line}")).ok()?;
    let mut bytes = assembly.segments[0].bytes.clone();
    bytes.resize(SLOT, FILL);
    Some(bytes)
}

/// Returns the slots on which both agree. `excused` names lines that only one may accept.
fn compare(
    cpu: &str,
    reference: &Reference,
    lines: &[String],
    excused: fn(&str, bool) -> bool,
) -> Vec<Vec<u8>> {
    let mut agreed = Vec::new();
    let mut differences = Vec::new();
    for (line, theirs) in lines.iter().zip(reference.slots(lines)) {
        let ours = our_slot(cpu, line);
        if ours == theirs {
            agreed.extend(ours);
        } else if ours.is_some() == theirs.is_some() || !excused(line, ours.is_some()) {
            let [ours, theirs] = [ours, theirs].map(|slot| slot.as_deref().map(common::hex));
            differences.push(format!("{line}: ours {ours:?}, theirs {theirs:?}"));
        }
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
    agreed
}

fn opcodes_agreed_with_ca65(cpu: &str, ca65_cpu: &str) -> usize {
    let plain = "adc and asl bit brk clc cld cli clv cmp cpx cpy dec dex dey eor inc inx iny jmp \
        jsr lda ldx ldy lsr nop ora pha php phx phy pla plp plx ply rol ror rti rts sbc sec sed \
        sei sta stp stx sty stz tax tay trb tsb tsx txa txs tya wai";
    let operands = "a #$12 $12 $12,x $12,y $1234 $1234,x $1234,y a:$12 a:$12,x ($12) ($1234) \
        ($12,x) ($1234,x) ($12),y ($1234),y";
    let mut lines = Vec::new();
    let mut mnemonics: Vec<_> = plain.split(' ').map(String::from).collect();
    mnemonics.extend((0..8).flat_map(|bit| [format!("rmb{bit}"), format!("smb{bit}")]));
    for mnemonic in mnemonics {
        lines.extend(
            operands
                .split(' ')
                .map(|operand| format!("{mnemonic} {operand}")),
        );
        lines.push(mnemonic);
    }
    for target in ["*-126", "*+2", "*+129"] {
        let branches = "bcc bcs beq bmi bne bpl bra bvc bvs".split(' ');
        lines.extend(branches.map(|mnemonic| format!("{mnemonic} {target}")));
    }
    for bit in 0..8 {
        lines.extend([
            format!("r{bit}: bbr{bit} $12,r{bit}-125"),
            format!("s{bit}: bbs{bit} $12,s{bit}+130"),
        ]);
    }
    let reference = Reference {
        assemble: format!("ca65 --cpu {ca65_cpu} in.s -o in.o"),
        extract: "ld65 -t none in.o -o in.bin",
        align: ".align",
        here: "*",
    };
    // ca65 lets `brk` take the byte that follows it.
    let agreed = compare(cpu, &reference, &lines, |line, ours| {
        !ours && line.starts_with("brk ")
    });
    agreed
        .iter()
        .map(|slot| slot[0])
        .collect::<BTreeSet<_>>()
        .len()
}

#[test]
#[ignore = "needs cc65"]
fn all_151_opcodes_of_the_6502_match_ca65() {
    assert_eq!(opcodes_agreed_with_ca65("6502", "6502"), 151);
}

#[test]
#[ignore = "needs cc65"]
fn all_212_opcodes_of_the_65c02_match_ca65() {
    assert_eq!(opcodes_agreed_with_ca65("65c02", "65c02"), 212);
}

fn lines_for_the_68000() -> Vec<String> {
    let mnemonics = "abcd add adda addi addq addx and andi asl asr bchg bclr bset btst chk clr cmp \
        cmpa cmpi cmpm divs divu eor eori exg ext illegal jmp jsr lea link lsl lsr move movea \
        movem movep moveq muls mulu nbcd neg negx nop not or ori pea reset rol ror roxl roxr rte \
        rtr rts sbcd stop sub suba subi subq subx swap tas trap trapv tst unlk";
    let conditions = "t f hi ls cc hs cs lo ne eq vc vs pl mi ge lt gt le".split(' ');
    let operands = "d3 d6 a2 a5 (a1) (a3)+ (a6)+ -(a4) -(sp) -300(a5) 6(a6,d2.w) (-6,a0,a3.l) 4660 \
        1193046 (8).l *+40(pc) *+40(pc,d7.l) #5 #200 ccr sr usp d1-d3/a4";
    let operands: Vec<_> = operands.split(' ').collect();
    let mut shapes = vec![String::new()];
    for first in &operands {
        shapes.push(first.to_string());
        shapes.extend(operands.iter().map(|second| format!("{first},{second}")));
    }
    let mut mnemonics: Vec<_> = mnemonics.split(' ').map(String::from).collect();
    mnemonics.extend(conditions.clone().map(|condition| format!("s{condition}")));
    let mut lines = Vec::new();
    for mnemonic in &mnemonics {
        for size in ["", ".b", ".w", ".l"] {
            // GNU as would make these quick, which is just what we must not do.
            let is_quickened = |shape: &&String| {
                shape.starts_with("#5,")
                    && matches!(&**mnemonic, "move" | "add" | "sub" | "adda" | "suba")
            };
            let shapes = shapes.iter().filter(|shape| !is_quickened(shape));
            lines.extend(shapes.map(|shape| format!("{mnemonic}{size} {shape}")));
        }
    }
    for condition in conditions.clone().chain(["ra"]) {
        lines.push(format!("db{condition} d5,*-300"));
    }
    for condition in conditions.skip(2).chain(["ra", "sr"]) {
        for branch in [".s *-126", ".b *+128", ".w *+4", ".w *-32766", " *+32768"] {
            lines.push(format!("b{condition}{branch}"));
        }
    }
    lines.extend(
        [
            "move.l #305419896,(a0)",
            "addq #8,d0",
            "asl.l #8,d7",
            "moveq #-128,d7",
        ]
        .map(String::from),
    );
    lines
}

/// Whether one of the two may refuse this line. If both accept it, the bytes must still agree.
fn is_a_matter_of_leniency(line: &str, we_accept: bool) -> bool {
    let starts = |words: &[&str]| words.iter().any(|word| line.starts_with(word));
    let (operation, operands) = line.split_once(' ').unwrap();
    if we_accept {
        // Spellings from Motorola's manual and assembler that GNU as lacks.
        return starts(&["abcd.b", "exg.l", "shs", "slo", "dblo"])
            || operation.contains('.') && operands.ends_with(",ccr")
            || starts(&["movep"]) && operands.contains("(a1)");
    }
    // GNU as ignores sizes that mean nothing, wraps numbers, and takes a number as a register list.
    starts(&["bchg", "bclr", "bset", "btst"])
        && (operation.contains('.') || operands.starts_with("#200"))
        || starts(&["jmp.l", "jsr.l", "trap #200", "subq.b #5,a"])
        || starts(&["movem"]) && operands.contains('#')
}

#[test]
#[ignore = "needs binutils-m68k-linux-gnu"]
fn the_68000_matches_gnu_as() {
    let reference = Reference {
        assemble: "m68k-linux-gnu-as -m68000 --register-prefix-optional in.s -o in.o".into(),
        extract: "m68k-linux-gnu-objcopy -O binary in.o in.bin",
        align: ".balign",
        here: ".",
    };
    let agreed = compare(
        "68000",
        &reference,
        &lines_for_the_68000(),
        is_a_matter_of_leniency,
    );
    assert!(agreed.len() > 5000);
}
