; Wide numbers, in which the functions and the decimal conversions do their work.
;
; A wide number is a 64-bit fraction in D0:D1, times 2 to the power D6.W, with its sign (0 or
; SIGN_MASK) in D7.W. It is normal if bit 63 is set. Eleven spare bits absorb the errors on the way,
; so a result that has an exact form, such as LGT(1000) or SIN(30) in degrees, gets it.

WIDE_BIAS       equ     EXPONENT_BIAS-1
OUT_OF_RANGE    equ     4000            ; an exponent beyond that of any number

; Starts a function that ends at wide_result.
begin_wide macro
        movem.l d6-d7,-(sp)
        endm

; Makes a normal wide number of x, which is not 0. Changes D4.
widen:  move.l  d0,d7
        swap    d7
        move.w  d7,d6
        and.w   #SIGN_MASK,d7
        eor.w   d7,d6
        lsr.w   #EXPONENT_SHIFT,d6
        beq.s   .tiny
        sub.w   #WIDE_BIAS,d6
        left_justify d0,d1,d4
        rts
.tiny:  bsr     scale_up
        bsr.s   widen
        sub.w   #TINY_SCALE,d6
        rts

; Returns a wide number from a function that started with begin_wide.
wide_result:
        bsr.s   normalise
        beq.s   .zero
        move.w  d6,d4
        add.w   #WIDE_BIAS-1,d4
        movea.w d7,a1
        movem.l (sp)+,d6-d7
        bra     pack_justified
.zero:  movem.l (sp)+,d6-d7
        rts

LEAST_POWER     equ     1<<(HIDDEN_BIT-1)       ; the high long of 1/MAXN

; The same, for a positive result. If it is above MAXN or below 1/MAXN, that is SIZE error D5.B.
checked_wide_result:
        move.b  size_error,d4
        movem.w d4-d5,-(sp)
        clr.b   size_error
        bsr.s   narrow
        movem.w (sp)+,d4-d5
        tst.b   size_error
        bne.s   .out_of_range
        cmp.l   #LEAST_POWER,d0
        bhs.s   .store
        moveq   #0,d0
        moveq   #0,d1
.out_of_range:
        tst.b   d4
        bne.s   .store
        move.b  d5,d4
.store: move.b  d4,size_error
        movem.l (sp)+,d6-d7
        rts

; Makes a number of a wide one.
narrow: begin_wide
        bra.s   wide_result

; Makes a wide number normal.
; out: Z set if it is 0
normalise:
        tst.l   d0
        bmi.s   .done
        bne.s   .words
        exg     d0,d1
        sub.w   #32,d6
        tst.l   d0
        ble.s   .done
.words: cmp.l   #$FFFF,d0
        bhi.s   .bits
        swap    d0
        swap    d1
        move.w  d1,d0
        clr.w   d1
        sub.w   #16,d6
        tst.l   d0
        bmi.s   .done
.bits:  subq.w  #1,d6
        double64 d0,d1
        bpl.s   .bits
.done:  rts

; Turns a wide number below 1 into a plain fraction. Changes D4 and D5.
wide_to_fraction:
        move.w  d6,d4
        neg.w   d4

; Shifts D0:D1 right by D4.W places, 0 or more. Changes D4 and D5.
shift_right:
        cmp.w   #32,d4
        bhs.s   .far
        move.l  d0,d5
        lsr.l   d4,d0
        lsr.l   d4,d1
        ror.l   d4,d5
        eor.l   d0,d5
        or.l    d5,d1
        rts
.far:   cmp.w   #64,d4
        bhs     float_zero
        sub.w   #32,d4
        move.l  d0,d1
        moveq   #0,d0
        lsr.l   d4,d1
        rts

; Multiplies a wide number by the constant at A1: an exponent word and a fraction.
; out: A1 past the constant; changes D2-D5 and A0
wide_scale:
        add.w   (a1)+,d6
        movem.l (a1)+,d2-d3
        bra     fraction_mul

; Divides a normal wide number by the fraction D2:D3, whose bit 63 is set. Changes D4, D5 and A0.
wide_div:
        cmp.l   d2,d0
        bne.s   .compared
        cmp.l   d3,d1
.compared:
        blo     fraction_div
        halve64 d0,d1
        addq.w  #1,d6
        bra     fraction_div

; Squares a wide number, as the argument of a series.
; in:  D4.W n
; out: D2:D3 the square times 2^n, which must be below 1; the wide number is kept
scaled_square:
        movem.l d0-d1,-(sp)
        add.w   d6,d4
        add.w   d6,d4
        neg.w   d4
        move.w  d4,-(sp)
        bsr     fraction_square
        move.w  (sp)+,d4
        bsr.s   shift_right
        move.l  d0,d2
        move.l  d1,d3
        movem.l (sp)+,d0-d1
        rts

; Multiplies the fraction D0:D1 by a polynomial. The other arguments are those of `polynomial`.
times_polynomial:
        movem.l d0-d1,-(sp)
        bsr.s   polynomial
        move.l  d0,d2
        move.l  d1,d3
        movem.l (sp)+,d0-d1
        bra     fraction_mul

; Works out c0 - z*(c1 - z*(c2 - ...)). Each table was fitted by Chebyshev's method, and scaled so
; that z fills its range: the later coefficients are then small, which fraction_mul is quick at.
; in:  D2:D3 the fraction z; A1 the degree (a word), then the fractions from the last to c0
; out: D0:D1; changes D4, D5, A0 and A1
polynomial:
        move.w  (a1)+,-(sp)
        move.l  (a1)+,d0
        move.l  (a1)+,d1
.term:  bsr     fraction_mul
        move.l  d0,d4
        move.l  d1,d5
        move.l  (a1)+,d0
        move.l  (a1)+,d1
        sub.l   d5,d1
        subx.l  d4,d0
        subq.w  #1,(sp)
        bne.s   .term
        addq.l  #2,sp
        rts
