//! The 1802, in RCA's mnemonics.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::engine::{Assembler, Value};
use crate::error::{Fault, Outcome};
use crate::isa::cdp1802::{ALIASES, INSTRUCTIONS, Operand, SHORT_TO_LONG, register};
use crate::syntax::Cursor;

pub fn find(mnemonic: &str) -> Option<(u8, Operand)> {
    static INDEX: LazyLock<FxHashMap<&str, (u8, Operand)>> = LazyLock::new(|| {
        let rows = INSTRUCTIONS.iter().chain(ALIASES);
        rows.map(|&(name, opcode, operand)| (name, (opcode, operand)))
            .collect()
    });
    INDEX.get(mnemonic).copied()
}

pub fn encode(
    assembler: &mut Assembler,
    opcode: u8,
    operand: Operand,
    cursor: &mut Cursor,
) -> Outcome {
    match operand {
        Operand::Implied => assembler.emit(&[opcode]),
        Operand::Register | Operand::NotR0 => {
            let value = register_operand(assembler, cursor)?;
            let number = match operand {
                Operand::NotR0 => assembler.within(value, 1..=15, "the register of `ldn`"),
                _ => assembler.within(value, 0..=15, "a register"),
            };
            assembler.emit(&[opcode + number as u8]);
        }
        Operand::Port => {
            let value = assembler.expression(cursor)?;
            let port = assembler.within(value, 1..=7, "a port");
            assembler.emit(&[opcode + port as u8]);
        }
        Operand::Byte => {
            let value = assembler.expression(cursor)?;
            let byte = assembler.sized(value, 1);
            assembler.emit(&[opcode, byte as u8]);
        }
        Operand::Short | Operand::Long | Operand::Either => {
            let target = assembler.expression(cursor)?;
            // The CPU replaces the low byte of the address from which it read the operand.
            let page = (assembler.here() + 1) >> 8;
            match operand {
                Operand::Long => long_branch(assembler, opcode, target),
                Operand::Either if !assembler.is_near(target, 1, |target| target >> 8 == page) => {
                    long_branch(assembler, opcode + SHORT_TO_LONG, target);
                }
                _ => short_branch(assembler, opcode, target, page),
            }
        }
    }
    Ok(())
}

/// A register's own name means that register, even if a label is spelt the same.
fn register_operand(assembler: &mut Assembler, cursor: &mut Cursor) -> Outcome<Value> {
    let offset = cursor.offset();
    match cursor.peek_name().and_then(|name| register(&name.lower)) {
        Some(number) if cursor.skipped().at_end() => {
            cursor.take();
            Ok(Value::exact(number.into(), offset))
        }
        _ => assembler.expression(cursor),
    }
}

fn short_branch(assembler: &mut Assembler, opcode: u8, target: Value, page: i64) {
    let address = assembler.checked(target, 0..=0xFFFF, "an address");
    if let Some(address) = address.filter(|address| address >> 8 != page) {
        let here = assembler.here();
        let message = format!(
            "this short branch leaves its page: it is at ${here:04X}, and its target at ${address:04X}"
        );
        assembler.report(Fault::new(target.offset, message));
    }
    assembler.emit(&[opcode, address.unwrap_or(0) as u8]);
}

fn long_branch(assembler: &mut Assembler, opcode: u8, target: Value) {
    let address = assembler.within(target, 0..=0xFFFF, "an address");
    assembler.emit(&[opcode]);
    assembler.emit_number(address, 2);
}
