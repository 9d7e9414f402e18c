//! The 68000 back end. `reference_tools.rs` covers every instruction.

mod common;
use common::{check, refuse};

#[test]
fn operands_have_both_of_motorolas_spellings() {
    check(
        "68000",
        &[
            ("move.l 4(a0),(4,A1)", "2368 0004 0004"),
            ("move.b -2(a0,d1),(2,sp,a3.l)", "1FB0 10FE B802"),
            ("move (a0,d1.w),-(sp)", "3F30 1000"),
            ("move (1+2)*2(a0),(a1)+", "32E8 0006"),
            ("clr -(4)(a0) | clr 0(a0)", "4268 FFFC 4268 0000"),
            (
                "low = 2 |  tst.b low(a0) | tst.b low(258)",
                "4A28 0002 4A38 0002",
            ),
            (
                "t: lea t(pc),a0 | jmp (t,pc,d0.w) | jmp (pc,d0)",
                "41FA FFFE 4EFB 00FA 4EFB 0000",
            ),
            (
                "t: movem.l t(pc),d0 | btst #1,t(pc)",
                "4CFA 0001 FFFC 083A 0001 FFF6",
            ),
            (
                "movem.l d0-d2/a6,-(sp) | movem (sp)+,d7-a1",
                "48E7 E002 4C9F 0380",
            ),
        ],
    );
}

#[test]
fn absolute_addresses_pick_their_size() {
    check(
        "68000",
        &[
            ("jmp $7FFE | jmp $8000", "4EF8 7FFE 4EF9 00008000"),
            ("jmp $FFFF8000 | jmp -2", "4EF8 8000 4EF8 FFFE"),
            (
                "x: jmp x.l | .y: jmp (x).l | jmp .y.w",
                "4EF9 00000000 4EF9 00000000 4EF8 0006",
            ),
            ("move a,b | a = 2 | b = $10000", "33F8 0002 00010000"),
        ],
    );
}

#[test]
fn branches_pick_their_size() {
    check(
        "68000",
        &[
            ("bra $80 | bsr $84", "607E 6100 0080"),
            ("org $100 | bhs $82 | blo $82", "6480 6500 FF7E"),
            ("bra next | next: bra.w next", "6000 0002 6000 FFFE"),
            ("f: beq .s | nop | .s: dbra d1,.s", "6702 4E71 51C9 FFFE"),
        ],
    );
}

#[test]
fn aliases_never_become_quick_forms() {
    check(
        "68000",
        &[
            ("move.l #1,d0 | move.l d0,a0", "203C 00000001 2040"),
            (
                "add #1,d0 | add #1,a0 | sub.b #-1,(a0)",
                "0640 0001 D0FC 0001 0410 00FF",
            ),
            (
                "cmp (a0)+,(a1)+ | cmp.l a0,a1 | and #~1,ccr",
                "B348 B3C8 023C 00FE",
            ),
            ("moveq #-1,d0 | moveq #$FFFFFFFF,d1", "70FF 72FF"),
        ],
    );
}

#[test]
fn spellings_that_gnu_as_lacks() {
    check(
        "68000",
        &[
            ("shs d0 | slo d0 | l: dblo d0,l", "54C0 55C0 55C8 FFFE"),
            (
                "abcd.b d1,d2 | exg.l a1,d2 | movep.l d1,(a2)",
                "C501 C589 03CA 0000",
            ),
            ("move.b d1,ccr | ori.w #1,ccr", "44C1 003C 0001"),
        ],
    );
}

#[test]
fn faults_are_named() {
    refuse(
        "68000",
        &[
            ("moveq #128,d0", "from -128 to 127"),
            ("addq #9,d0", "from 1 to 8"),
            ("btst #8,(a0)", "from 0 to 7"),
            ("move.b a0,d0", "cannot be used as a byte"),
            ("move.b d0,a0", "no such size"),
            ("move.s d0,d1", "the size must be"),
            (
                "move d0,#1",
                "1:9: error: the instruction cannot have this kind",
            ),
            ("move d0", "two operands"),
            ("clr d0,d1", "one operand"),
            ("clr (d0)", "an address register"),
            ("clr $8000(a0)", "from -32768 to 32767"),
            ("clr $8000.w", "a .w address"),
            ("clr 128(a0,d0)", "from -128 to 127"),
            ("movem d3-d1,(a0)", "upwards"),
            ("bra.s next | next:", "very next"),
            ("bra 5", "odd address"),
            ("bra $8002", "distance"),
            ("db 1 | nop", "is odd"),
            ("ram 1 | ds.l 1 | endram", "is odd"),
        ],
    );
}
