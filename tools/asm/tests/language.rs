//! Labels, expressions, data, layout, conditionals and macros.

mod common;
use common::{assemble, bytes, check, refuse};

use coldstart_asm::SymbolKind::{Constant, Label, Ram};

#[test]
fn expressions_follow_c() {
    for (text, expected) in [
        ("1+2*3", 7),
        ("1<<2+1", 8),
        ("1|2^3&4", 3),
        ("6&2==2", 0),
        ("10-3-2", 5),
        ("-7/2", -3),
        ("-7%2", -1),
        ("7 %10", 7),
        ("%1010%%11", 1),
        ("-8>>1", -4),
        ("~0+!0+!5", 0),
        ("(1<2)+(2<=2)+(3>4)+(1!=1)+(1<>2)+(2=2)", 4),
        ("0&&1/0", 0),
        ("1||nowhere", 1),
        ("0 ? 1/0 : 1 ? 2 : 3", 2),
        ("$FF+0xff+0FFH+0BH", 776),
        ("0b11+11b+17q+1_000", 1021),
        ("$FFFFFFFFFFFFFFFF", -1),
        ("1<<63", i64::MIN),
        ("'A'+\"B\"+'\\n'", 141),
        ("''''+'''+'\\''+'\\'+';'", 39 * 3 + 92 + 59),
        ("'AB'", 0x4142),
        ("lo($123456)+hi($123456)", 0x56 + 0x34),
        (">$12FF+1", 0x13),
        ("<$1234", 0x34),
        ("strlen(\"a\\x00\\\"\")", 3),
        ("defined(x)", 0),
        ("***+$", 12),
    ] {
        let data = bytes("6502", &format!(" org 3\n dq {text}"));
        assert_eq!(data, i64::to_le_bytes(expected), "{text}");
    }
}

#[test]
fn data_is_in_the_cpus_byte_order() {
    let source = "dw $1234,-1 | dl $12345678 | df32 -0.1 | ds.w 2,1";
    check("6502", &[(source, "3412 FFFF 78563412 CDCCCCBD 0100 0100")]);
    check("1802", &[(source, "1234 FFFF 12345678 BDCCCCCD 0001 0001")]);
    check(
        "68000",
        &[
            ("df64 1.5e3, .5", "4097700000000000 3FE0000000000000"),
            // Just above a tie, which a double would round down to.
            ("df32 1.00000005960464477539062501", "3F800001"),
            (
                r#"dc.b "a\r\n\t\\", 'it''s', 'a'+1, """#,
                "610D0A095C 69742773 62",
            ),
            (
                "dc 1 | dc.l 'ABCD' | dcb.b 3,7 | ds.w 0 | ds 1",
                "0001 41424344 070707 00 00",
            ),
            (
                ".byte 1 | even | .word 2 | db 3 | align 4,$FF",
                "0100 0002 03FFFFFF",
            ),
        ],
    );
}

#[test]
fn labels_may_be_written_in_the_usual_ways() {
    check(
        "6502",
        &[
            (
                "one nop |   two: nop | three |  db one,two,three",
                "EAEA 000102",
            ),
            ("error lda #error | page: rts |  db page", "A900 60 02"),
            (
                "  x equ 1 | y: = 2 | z .set 3 | z set z+1 |  db x,y,z",
                "010204",
            ),
            ("set = 4 |  lda set+1", "A505"),
            (
                "* comment | *===== | *= 5 | .org *+1 |  db * | end | junk junk",
                "06",
            ),
            (
                "a: nop | .x: nop | b: db .x, a.x | .x db .end | .end",
                "EAEA 040105",
            ),
            ("a: nop | n = 1 | .x: db a.x | c: db @l | @l:", "EA 01 03"),
            ("Up = 1 | up = 2 |  DB Up,up", "0102"),
        ],
    );
}

#[test]
fn ram_blocks_assign_addresses_and_emit_nothing() {
    let source = "org 9 | main: nop | ram $10 | x: ds 2 | .hi: ds.w 2 | endram | .next: nop \
        | ram | y: align 4 | endram | K = -1";
    let assembly = assemble("6502", source).unwrap();
    let symbols: Vec<_> = (assembly.symbols.iter())
        .map(|s| (&*s.name, s.value, s.kind))
        .collect();
    assert_eq!(
        symbols,
        [
            ("K", -1, Constant),
            ("main", 9, Label),
            ("main.next", 10, Label),
            ("x", 0x10, Ram),
            ("x.hi", 0x12, Ram),
            ("y", 0x18, Ram),
        ]
    );
    assert_eq!(assembly.segments.len(), 1);
    assert_eq!(assembly.segments[0].bytes, [0xEA, 0xEA]);
}

#[test]
fn conditionals_take_one_branch() {
    check(
        "6502",
        &[
            (
                "if 0 | db 1 | elif 1 | db 2 | elif 1/0 | db 3 | else | db 4 | endif",
                "02",
            ),
            (
                "if 0 | if 1 | junk ` | else | junk ` | endif | else | db 1 | endif",
                "01",
            ),
            ("ifndef x | x = 1 | endif | ifdef x | db x | endif", "01"),
            (
                "if later | db 1 | else | error \"no\" | endif | later = 1",
                "01",
            ),
            (
                "jeq far | if * == 2 | gone: | endif | db 9 | far = 500",
                "D0034CF401 09",
            ),
        ],
    );
    let vanishes = "jeq far | db gone | if * == 3 | gone: | endif | far = 500";
    refuse("6502", &[(vanishes, "`gone` is not defined")]);
}

#[test]
fn macros_substitute_text() {
    check(
        "6502",
        &[
            (r"m macro a, ab | db \ab, \a | endm |  m 1, (2)", "0201"),
            (r"m macro p | lda \p | endm |  m (2,x)", "A102"),
            (
                r#"m macro s | db strlen(\s), \s | endm |  m "a,;""#,
                "03612C3B",
            ),
            (r#"m macro w | db "\w\n\\w" | endm |  m hi"#, "68690A5C77"),
            (r"m macro | db \1\2 | endm |  m 1 |  m 1,2", "010C"),
            (
                r"m macro n | \{n}_x: db \{n}_x | endm | nop |  m q | db q_x",
                "EA0101",
            ),
            (
                r"m macro n | if \n | db \n |  m \n-1 | endif | endm |  m 3",
                "030201",
            ),
            (
                r"m macro n | \n macro v | db \v | endm | endm |  m k |  k 5",
                "05",
            ),
            (r"error macro code | db \code | endm |  error 7", "07"),
            ("m macro | endm | ifdef m | db 1 | endif", "01"),
        ],
    );
}

#[test]
fn a_macros_labels_leave_the_scope_alone() {
    let source =
        r"m macro to | .a\@: db .a\@, b\@, \to | b\@: | endm | f: m .out |  m .out | .out:";
    check("6502", &[(source, "000306 030606")]);
    let symbols = assemble("6502", source).unwrap().symbols;
    assert_eq!(
        symbols.iter().map(|s| &s.name).collect::<Vec<_>>(),
        ["f", "f.out"]
    );
}

#[test]
fn rept_counts_from_zero() {
    check(
        "6502",
        &[
            (
                "t: rept 3,i | db i*i | endr | rept 0 | junk ` | endr",
                "000104",
            ),
            ("rept 2,i | rept 2,j | db i*16+j | endr | endr", "00011011"),
            (r"rept 2,i | e\i: db e\i+5 | .l\@: | endr | db e1", "050601"),
            ("rept n | nop | endr | n = 2", "EAEA"),
        ],
    );
}
