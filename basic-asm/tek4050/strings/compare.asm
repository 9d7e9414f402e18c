; String relations and POS, under SET CASE or NOCASE.

IF_LESS         equ     1
IF_EQUAL        equ     2
IF_GREATER      equ     4

; in, out: D0.B, a small letter being made a capital
to_capital:
        cmpi.b  #'a',d0
        blo     .done
        cmpi.b  #'z',d0
        bhi     .done
        subi.b  #CASE_BIT,d0
.done:  rts

; in:  A0 and A1 texts, D2.W how many characters to compare
; out: unsigned flags for A0's against A1's. Changes D0-D2, A0 and A1
compare_texts:
        cmp.b   d0,d0
        bra     .count
.next:  cmpm.b  (a1)+,(a0)+
.count: dbne    d2,.next
        beq     .done
        move.b  -1(a1),d1
        move.b  -1(a0),d0
        tst.b   exact_case
        bne     .differ
        exg     d0,d1
        bsr     to_capital
        exg     d0,d1
        bsr     to_capital
.differ:
        cmp.b   d1,d0
        beq     .count
.done:  rts

; operand: the outcomes that make it true
op_compare_strings:
        bsr     to_text
        movea.l a0,a1
        move.l  d0,d4
        movem.l (sp)+,d0-d1
        bsr     to_text
        move.l  d0,d3
        move.l  d0,d2
        cmp.l   d4,d2
        bls     .shorter
        move.l  d4,d2
.shorter:
        bsr     compare_texts
        bne     .unequal
        moveq   #IF_EQUAL,d1
        cmp.l   d4,d3
        beq     .outcome
.unequal:
        bhi     .greater
        moveq   #IF_LESS,d1
        bra     .outcome
.greater:
        moveq   #IF_GREATER,d1
.outcome:
        moveq   #INTEGER,d0
        and.w   (a5)+,d1
        beq     .done
        moveq   #1,d1
.done:  dispatch

; The text and the text to find were pushed.
op_pos: bsr     to_integer
        bgt     .start
        moveq   #1,d1
.start: move.l  d1,d3
        movem.l (sp)+,d0-d1
        bsr     to_text
        movea.l a0,a3
        move.l  d0,d4
        movem.l (sp)+,d0-d1
        bsr     to_text
        movea.l a0,a2
        move.l  d0,d5
        sub.l   d4,d5
        sub.l   d3,d5
        addq.l  #1,d5                   ; the positions at which it fits, less 1
        bmi     .absent
        move.l  d3,d1
        tst.w   d4
        beq     .done
        lea     -1(a2,d3.l),a6
        moveq   #CASE_BIT,d3
        or.b    (a3),d3
.scan:  moveq   #CASE_BIT,d0            ; a look that is blind to case rules out most positions
        or.b    (a6)+,d0
        cmp.b   d3,d0
.next:  dbeq    d5,.scan
        bne     .absent
        lea     -1(a6),a0
        movea.l a3,a1
        move.w  d4,d2
        bsr     compare_texts
        bne     .next
        move.l  a6,d1
        sub.l   a2,d1
        bra     .done
.absent:
        moveq   #0,d1
.done:  moveq   #INTEGER,d0
        dispatch
