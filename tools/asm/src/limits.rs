//! Bounds that turn runaway input into an error. `docs/assembler.md` lists them.

/// Includes, macros and `rept` blocks inside one another.
pub const NESTING: usize = 100;
/// Parentheses and unary operators inside one another.
pub const EXPRESSION_DEPTH: usize = 100;
/// Characters in a name.
pub const NAME: usize = 255;
/// Parameters of a macro.
pub const PARAMETERS: usize = 255;
/// Lines, with every include and expansion counted.
pub const LINES: usize = 2_000_000;
/// Bytes of source, counted likewise.
pub const SOURCE_BYTES: usize = 64 << 20;
/// Bytes in a line once a macro's arguments are in place.
pub const EXPANDED_LINE: usize = 64 << 10;
pub const OUTPUT_BYTES: usize = 16 << 20;
pub const ERRORS_SHOWN: usize = 20;

/// How many passes a source may take. A huge one gets fewer, so that it too fails in seconds.
pub fn passes(lines: usize, bytes: usize) -> u32 {
    if lines > 200_000 || bytes > 8 << 20 {
        20
    } else {
        100
    }
}
