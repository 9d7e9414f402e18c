//! The 68000, in Motorola's syntax: finds the form of an instruction that its operands fit.

mod operand;
mod words;

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::engine::Assembler;
use crate::error::{Fault, Outcome};
use crate::isa::m68000::{self, Form, Size, Slot};
use crate::syntax::Cursor;
use operand::Operand;

/// A mnemonic, and another whose forms it tries before its own.
#[rustfmt::skip]
const ALIASES: [(&str, &str); 18] = [
    ("move", "movea"), ("add", "adda"), ("sub", "suba"), ("cmp", "cmpa"), ("cmp", "cmpm"),
    ("add", "addi"), ("sub", "subi"), ("cmp", "cmpi"), ("and", "andi"), ("or", "ori"), ("eor", "eori"),
    ("bhs", "bcc"), ("blo", "bcs"), ("shs", "scc"), ("slo", "scs"),
    ("dbhs", "dbcc"), ("dblo", "dbcs"), ("dbra", "dbf"),
];

pub fn find(mnemonic: &str) -> Option<&'static [Form]> {
    static INDEX: LazyLock<FxHashMap<String, Vec<Form>>> = LazyLock::new(|| {
        let mut index = FxHashMap::<_, Vec<_>>::default();
        for (name, form) in m68000::forms() {
            index.entry(name).or_default().push(form);
        }
        for (name, other) in ALIASES {
            let forms = index[other].clone();
            index.entry(name.to_owned()).or_default().splice(..0, forms);
        }
        index
    });
    INDEX.get(mnemonic).map(Vec::as_slice)
}

pub fn encode(
    assembler: &mut Assembler,
    forms: &[Form],
    offset: usize,
    cursor: &mut Cursor,
) -> Outcome {
    assembler.check_alignment(2, offset);
    let size_offset = cursor.offset();
    let size = match cursor.suffix().map(|suffix| &*suffix.lower) {
        None => None,
        Some(".b") => Some(Size::Byte),
        Some(".s") if forms[0].3 == [Slot::Branch] => Some(Size::Byte),
        Some(".w") => Some(Size::Word),
        Some(".l") => Some(Size::Long),
        Some(_) => {
            return Err(Fault::new(
                size_offset,
                "the size must be .b, .w or .l, or .s on a branch",
            ));
        }
    };
    let operands_offset = cursor.offset();
    let mut operands = Vec::new();
    while !forms[0].3.is_empty() && (operands.is_empty() || cursor.eat(",")) {
        operands.push(Operand::parse(assembler, cursor)?);
    }
    cursor.finish()?;

    let mut candidates = forms
        .iter()
        .filter(|form| form.3.len() == operands.len() && fitting(form, &operands) == operands.len())
        .peekable();
    if candidates.peek().is_none() {
        return Err(misfit(forms, &operands, operands_offset));
    }
    let form = candidates.find(|form| size.is_none_or(|size| form.2.bits(size).is_some()));
    let form = form.ok_or_else(|| {
        Fault::new(
            size_offset,
            "the instruction has no such size with these operands",
        )
    })?;
    if size == Some(Size::Byte)
        && let Some(operand) = operands
            .iter()
            .find(|operand| operand.is_address_register())
    {
        return Err(Fault::new(
            operand.offset,
            "an address register cannot be used as a byte",
        ));
    }
    words::emit(assembler, form, size, &operands);
    Ok(())
}

/// How many operands, from the first, are what the form wants.
fn fitting(form: &Form, operands: &[Operand]) -> usize {
    let pairs = operands.iter().zip(form.3);
    pairs
        .take_while(|(operand, slot)| operand.fits(**slot))
        .count()
}

/// Blames the operand at which the closest form gives up.
fn misfit(forms: &[Form], operands: &[Operand], offset: usize) -> Fault {
    let same_count = forms.iter().filter(|form| form.3.len() == operands.len());
    match same_count.map(|form| fitting(form, operands)).max() {
        Some(index) => Fault::new(
            operands[index].offset,
            "the instruction cannot have this kind of operand here",
        ),
        None if forms[0].3.len() == 1 => Fault::new(offset, "the instruction takes one operand"),
        None => Fault::new(offset, "the instruction takes two operands"),
    }
}
