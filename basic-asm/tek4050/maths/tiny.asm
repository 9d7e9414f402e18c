; Tiny numbers. The original's range ends at 2^-1025, so the top three binades of IEEE's subnormal
; numbers are in use. An operation on one scales it up, and scales the result back.

TINY_BINADES    equ     3
TINY_SCALE      equ     64

; Packs a mantissa whose exponent is below the normal range.
; in:  as pack_exact
pack_tiny:
        cmp.w   #-TINY_BINADES,d4
        blt     float_zero
.lower: halve64 d0,d1
        addq.w  #1,d4
        bmi.s   .lower
        bra     pack_exact

; Multiplies a small number, not 0, by 2^TINY_SCALE. Changes D4.
scale_up:
        move.l  d0,d4
        and.l   #EXPONENT_MASK<<16,d4
        bne.s   .normal
        move.l  d0,d4
        and.l   #1<<FLOAT_SIGN_BIT,d4
.raise: sub.l   #1<<HIDDEN_BIT,d4
        double64 d0,d1
        btst    #HIDDEN_BIT,d0
        beq.s   .raise
        add.l   d4,d0
.normal:
        add.l   #TINY_SCALE<<HIDDEN_BIT,d0
        rts

; The same for y.
scale_y_up:
        exg     d0,d2
        exg     d1,d3
        bsr.s   scale_up
        exg     d0,d2
        exg     d1,d3
        rts

; Adds a tiny y to an x that is not much larger.
add_tiny:
        bsr.s   scale_up
        bsr.s   scale_y_up
        bsr     float_add
        bra.s   scale_down

; Multiplies where y is tiny or 0.
multiply_tiny_y:
        exg     d0,d2
        exg     d1,d3

; The same for x.
multiply_tiny_x:
        tst.l   d0
        beq     float_zero
        bsr.s   scale_up
        bsr     float_mul
        bra.s   scale_down

; Divides where y is tiny or 0.
; in:  A1.W the quotient's sign
divide_by_tiny:
        tst.l   d2
        beq.s   .by_zero
        bsr.s   scale_y_up
        bsr     float_div
        move.l  #FLOAT_ONE+(TINY_SCALE<<HIDDEN_BIT),d2
        moveq   #0,d3
        bra     float_mul
.by_zero:
        note_size_error #SIZE_DIVISION
        bra     signed_maxn

; Divides where x is tiny or 0.
divide_tiny:
        tst.l   d0
        beq     float_zero
        bsr     scale_up
        bsr     float_div

scale_down:
        move.l  d0,d2
        and.l   #EXPONENT_MASK<<16,d2
        beq     float_zero
        move.l  #FLOAT_ONE-(TINY_SCALE<<HIDDEN_BIT),d2
        moveq   #0,d3
        bra     float_mul
