//! Bad input gets a clear error, and never a panic or a hang.

mod common;
use common::{assemble, refuse};

#[test]
fn mistakes_are_named() {
    refuse(
        "6502",
        &[
            (" lda nowhere", "1:6: error: `nowhere` is not defined"),
            ("f: bne .x | g: | .x:", "`f.x` is not defined"),
            ("x: | x:", "already defined at test.asm:1"),
            ("x = 1 | x set 2", "already defined"),
            ("db x | x set 2", "not `set` yet"),
            ("a = b | b = a", "in a circle"),
            ("db a | a = 1/0", "division by zero"),
            ("db a | a = (", "expected a value"),
            (" frob", "`frob` is no 6502 instruction"),
            ("lda #1 load it", "a comment starts with `;`"),
            ("db \"open", "closing quote"),
            (r#"db "\q""#, "unknown escape"),
            ("db \"é\"", "only ASCII"),
            ("db é", "no meaning"),
            ("db 12x", "not a valid number"),
            ("db %12", "binary digits"),
            ("dq $10000000000000000", "64 bits"),
            ("dq $7FFFFFFFFFFFFFFF+1", "64 bits"),
            ("dq (1<<63)/-1", "64 bits"),
            ("dq -(1<<63)", "64 bits"),
            ("dq 1<<64", "0 to 63"),
            ("dq 1%0", "division by zero"),
            ("df32 1e39", "beyond"),
            ("df64 x", "decimal number"),
            ("dw 65536", "a word"),
            ("ds -1", "the count"),
            ("align 0", "the alignment"),
            ("org $FFFF | dw 1", "beyond the last address"),
            ("org $10000", "an address"),
            (
                "org 1 | nop | org 0 | dw 0",
                "4:1: error: this line overlaps the bytes that test.asm:2",
            ),
            ("ram 0 | nop | endram", "only labels"),
            ("ram | endram", "needs an address"),
            ("ram 0", "no `endram`"),
            ("if 1", "no `endif`"),
            ("else", "no `if`"),
            ("if 1 | else | elif 1 | endif", "had its `else`"),
            ("m macro", "no `endm`"),
            ("rept 1", "no `endr`"),
            ("endm", "no `macro`"),
            ("m macro a | endm |  m 1,2", "too many arguments"),
            (
                r"m macro a | db \b | endm |  m 1",
                "no such macro parameter",
            ),
            ("m macro | endm | m macro | endm", "already defined"),
            ("assert 1 > 2, \"too big\"", "assertion failed: too big"),
            ("error \"stop\"", "error: stop"),
            ("cpu z80", "unknown CPU"),
            ("cpu 1802", "for the 1802, but the CPU is the 6502"),
            ("include \"absent.asm\"", "absent.asm: no such file"),
        ],
    );
}

#[test]
fn runaway_input_meets_a_stated_limit() {
    let parentheses = format!(" db {}1", "(".repeat(100_000));
    let signs = format!(" db {}1", "-".repeat(100_000));
    let choices = format!(" db {}1", "0?0:".repeat(100_000));
    refuse(
        "68000",
        &[
            (&parentheses, "limit of 100"),
            (&signs, "limit of 100"),
            (&choices, "limit of 100"),
            ("m macro |  m |  m | endm |  m", "limit of 100"),
            (r"m macro a |  m \a\a | endm |  m x", "limit of 64 KB"),
            ("rept 1<<40 | endr", "the count must be from 0 to"),
            (
                "rept 1000000 | rept 1000000 | | | | | endr | endr",
                "2000000 lines",
            ),
            ("ds 1<<40", "the count must be from 0 to"),
            ("rept 100 | ds 1<<23 | endr", "limit of 16 MB"),
            ("ds n+1 | n:", "after 100 passes"),
            ("if n == 0 | nop | endif | n:", "after 100 passes"),
        ],
    );
}

/// Each of these would cost its size times the number of its uses.
#[test]
fn what_is_huge_cannot_be_used_over_and_over() {
    let name = "x".repeat(255);
    assemble("6502", &format!("{name}: db {name}")).unwrap();
    let parameters: Vec<_> = (0..256).map(|index| format!("p{index}")).collect();
    let with_parameters = |count| format!("m macro {}\n endm", parameters[..count].join(","));
    assemble("6502", &with_parameters(255)).unwrap();
    let vanishing = format!("\\{name}").repeat(4096);
    refuse(
        "6502",
        &[
            (&format!("{name}x: nop"), "at most 255 characters"),
            (&with_parameters(256), "at most 255 parameters"),
            (
                &format!("m macro {name} | {vanishing} | endm | rept 100 |  m | endr"),
                "64 MB",
            ),
        ],
    );
}

#[test]
fn an_error_shows_its_line_and_how_it_was_reached() {
    let source = "load macro n\n\tlda #\\n\n\tendm\n\trept 2,i\n\tload 255+i\n\tendr";
    let expected = "\
test.asm:2:7: error: a byte must be from -128 to 255, not 256
    \tlda #255+i
    \t     ^
  in the macro `load` used at test.asm:5
  in turn 2 of the `rept` at test.asm:4";
    assert_eq!(assemble("6502", source).unwrap_err().to_string(), expected);
}

#[test]
fn twenty_errors_are_shown() {
    let message = assemble("6502", &" lda x\n".repeat(25))
        .unwrap_err()
        .to_string();
    assert_eq!(message.matches("error:").count(), 20);
    assert!(message.ends_with("... and 5 more"));
}

#[test]
fn random_sources_give_bytes_or_a_located_error() {
    let operations = "lda jeq bbr0 jmp br ldi move.l movem bra dbra btst db dw dq df32 ds dc.w org \
        align ram endram page endpage if ifdef elif else endif rept endr macro endm m equ set = \
        assert error end cpu *";
    let pieces = "x y .l .w .0 m ( ( ) ) , , # + - * / % << < ? : 0 1 3 255 (1<<63) \
        $7FFFFFFFFFFFFFFF d0 a0 pc r1 a ' \" 'é' é \\ \\@ \\1 \\{ hi strlen defined ;";
    let operations: Vec<_> = operations.split(' ').collect();
    let pieces: Vec<_> = pieces.split(' ').collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut accepted = 0;
    for _ in 0..20_000 {
        let mut source = String::new();
        for _ in 0..=random.usize(..5) {
            source += *random
                .choice(&[" ", " ", " ", "x ", "y: ", "m ", ".l ", ""])
                .unwrap();
            source += *random.choice(&operations).unwrap();
            source += " ";
            source.extend(
                (0..random.usize(..6))
                    .map(|_| *random.choice(&pieces).unwrap())
                    .collect::<Vec<_>>(),
            );
            source += "\n";
        }
        match assemble(random.choice(["65c02", "68000", "1802"]).unwrap(), &source) {
            Ok(assembly) => accepted += usize::from(!assembly.listing().is_empty()),
            Err(error) => assert!(error.to_string().starts_with("test.asm:"), "{source}"),
        }
    }
    assert!(accepted > 100);
}
