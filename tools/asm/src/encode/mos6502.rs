//! The 6502 and 65C02, in MOS Technology's syntax.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::engine::{Assembler, Value};
use crate::error::{Fault, Outcome};
use crate::isa::mos6502::{CMOS_ADDITIONS, JMP, Mode, NMOS, OPPOSITE_BRANCH};
use crate::syntax::Cursor;

/// The branches that become a branch round a `jmp` when their target is too far.
const JUMPS: [(&str, &str); 8] = [
    ("jeq", "beq"),
    ("jne", "bne"),
    ("jcc", "bcc"),
    ("jcs", "bcs"),
    ("jmi", "bmi"),
    ("jpl", "bpl"),
    ("jvc", "bvc"),
    ("jvs", "bvs"),
];
const JMP_SIZE: u8 = 3;

#[derive(Default, Clone, Copy)]
pub struct Instruction {
    nmos: &'static [(Mode, u8)],
    cmos: &'static [(Mode, u8)],
    any_distance: bool,
}

impl Instruction {
    fn opcode(&self, mode: Mode, cmos: bool) -> Option<u8> {
        let mut forms = self.nmos.iter().chain(if cmos { self.cmos } else { &[] });
        forms.find(|form| form.0 == mode).map(|form| form.1)
    }
}

pub fn find(mnemonic: &str) -> Option<Instruction> {
    static INDEX: LazyLock<FxHashMap<&str, Instruction>> = LazyLock::new(|| {
        let mut index = FxHashMap::<_, Instruction>::default();
        for &(name, forms) in NMOS {
            index.entry(name).or_default().nmos = forms;
        }
        for &(name, forms) in CMOS_ADDITIONS {
            index.entry(name).or_default().cmos = forms;
        }
        for (jump, branch) in JUMPS {
            let mut instruction = index[branch];
            instruction.any_distance = true;
            index.insert(jump, instruction);
        }
        index
    });
    INDEX.get(mnemonic).copied()
}

/// An operand, with the modes that its spelling allows.
struct Operand {
    value: Value,
    /// The mode in which the value takes one byte.
    narrow: Option<Mode>,
    /// The mode in which it takes two.
    wide: Option<Mode>,
}

pub fn encode(
    assembler: &mut Assembler,
    instruction: Instruction,
    cmos: bool,
    offset: usize,
    cursor: &mut Cursor,
) -> Outcome {
    let opcode = |mode| instruction.opcode(mode, cmos);
    let missing = |modes: &[Option<Mode>], offset, otherwise| {
        let on_cmos =
            (modes.iter().flatten()).any(|&mode| instruction.opcode(mode, true).is_some());
        Fault::new(
            offset,
            if on_cmos {
                "only the 65C02 has this: say `cpu 65c02`"
            } else {
                otherwise
            },
        )
    };
    if instruction.nmos.is_empty() && !cmos {
        return Err(missing(&[Some(instruction.cmos[0].0)], offset, ""));
    }
    if let Some(opcode) = opcode(Mode::Implied) {
        assembler.emit(&[opcode]);
        return Ok(());
    }
    if let Some(opcode) = opcode(Mode::Relative) {
        let target = assembler.expression(cursor)?;
        branch(assembler, opcode, target, instruction.any_distance);
        return Ok(());
    }
    if let Some(opcode) = opcode(Mode::ZeroRelative) {
        let address = assembler.expression(cursor)?;
        cursor.expect(",")?;
        let target = assembler.expression(cursor)?;
        let address = zero_page(assembler, address);
        let distance = distance(assembler, target, 3);
        assembler.emit(&[opcode, address, distance]);
        return Ok(());
    }
    let mut after_a = *cursor;
    let has_accumulator = instruction.opcode(Mode::Accumulator, true).is_some();
    if cursor.at_end() || (has_accumulator && after_a.eat_word("a") && after_a.at_end()) {
        let fault = || {
            missing(
                &[Some(Mode::Accumulator)],
                offset,
                "this instruction needs an operand",
            )
        };
        assembler.emit(&[opcode(Mode::Accumulator).ok_or_else(fault)?]);
        *cursor = after_a;
        return Ok(());
    }
    let offset = cursor.offset();
    let Operand {
        value,
        narrow,
        wide,
    } = operand(assembler, cursor)?;
    match (narrow.and_then(opcode), wide.and_then(opcode)) {
        (Some(opcode), wide)
            if wide.is_none() || assembler.is_short(value, |n| (0..=0xFF).contains(&n)) =>
        {
            let byte = match narrow {
                Some(Mode::Immediate) => assembler.sized(value, 1) as u8,
                _ => zero_page(assembler, value),
            };
            assembler.emit(&[opcode, byte]);
        }
        (_, Some(opcode)) => absolute(assembler, opcode, value),
        _ => {
            return Err(missing(
                &[narrow, wide],
                offset,
                "this instruction has no such addressing mode",
            ));
        }
    }
    Ok(())
}

fn operand(assembler: &mut Assembler, cursor: &mut Cursor) -> Outcome<Operand> {
    use Mode::*;
    let operand = |value, narrow, wide| Operand {
        value,
        narrow: Some(narrow),
        wide,
    };
    if cursor.eat("#") {
        return Ok(operand(assembler.expression(cursor)?, Immediate, None));
    }
    let mut inside = *cursor;
    if inside.eat("(") {
        let value = assembler.expression(&mut inside)?;
        let indexed = inside.eat(",");
        if indexed && !inside.eat_word("x") {
            return Err(inside.expected("`x`"));
        }
        inside.expect(")")?;
        let indirect = if indexed {
            Some(operand(value, IndirectX, Some(AbsoluteIndirectX)))
        } else if inside.at_end() {
            Some(operand(value, ZeroIndirect, Some(Indirect)))
        } else {
            (inside.eat(",") && inside.eat_word("y")).then(|| operand(value, IndirectY, None))
        };
        // Otherwise the parentheses only group, as in `(a+b)*2`.
        if let Some(indirect) = indirect {
            *cursor = inside;
            return Ok(indirect);
        }
    }
    let (force_wide, force_narrow) = (prefix(cursor, "a"), prefix(cursor, "z"));
    let value = assembler.expression(cursor)?;
    let (narrow, wide) = match cursor.eat(",") {
        false => (Zero, Absolute),
        true if cursor.eat_word("x") => (ZeroX, AbsoluteX),
        true if cursor.eat_word("y") => (ZeroY, AbsoluteY),
        true => return Err(cursor.expected("`x` or `y`")),
    };
    Ok(Operand {
        value,
        narrow: (!force_wide).then_some(narrow),
        wide: (!force_narrow).then_some(wide),
    })
}

/// Takes `a:` or `z:`.
fn prefix(cursor: &mut Cursor, letter: &str) -> bool {
    cursor.skipped().at(":") && cursor.eat_word(letter) && cursor.eat(":")
}

fn zero_page(assembler: &mut Assembler, address: Value) -> u8 {
    assembler.within(address, 0..=0xFF, "a zero-page address") as u8
}

fn absolute(assembler: &mut Assembler, opcode: u8, address: Value) {
    let address = assembler.within(address, 0..=0xFFFF, "an address");
    assembler.emit(&[opcode]);
    assembler.emit_number(address, 2);
}

fn branch(assembler: &mut Assembler, opcode: u8, target: Value, any_distance: bool) {
    let next = assembler.here() + 2;
    let reaches = |target: i64| i8::try_from(target.saturating_sub(next)).is_ok();
    if any_distance && !assembler.is_near(target, JMP_SIZE.into(), reaches) {
        assembler.emit(&[opcode ^ OPPOSITE_BRANCH, JMP_SIZE]);
        absolute(assembler, JMP, target);
    } else {
        let distance = distance(assembler, target, 2);
        assembler.emit(&[opcode, distance]);
    }
}

/// The last byte of a branch instruction of `size` bytes.
fn distance(assembler: &mut Assembler, target: Value, size: i64) -> u8 {
    let next = assembler.here() + size;
    let distance = target.map(|target| target.saturating_sub(next));
    assembler.within(distance, -128..=127, "a branch's distance") as u8
}
