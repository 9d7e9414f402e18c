; Multiplication.

SHORT_MASK      equ     (1<<(HIDDEN_BIT-15))-1  ; the bits of a high long after a mantissa's first 16
PRODUCT_DOUBT   equ     16                      ; twice the most that fraction_mul falls short

; Takes apart the signs and exponents of two operands.
; in:  x, y; where to go if the exponent field of y, or else of x, is 0
; out: D4.W, D5.W their exponent fields; A1.W the sign of their product
sign_and_exponents macro tiny_y, tiny_x
        move.l  d0,d4
        move.l  d2,d5
        swap    d4
        swap    d5
        movea.w d4,a0
        eor.w   d5,d4
        and.w   #SIGN_MASK,d4
        movea.w d4,a1
        and.w   #EXPONENT_MASK,d5
        beq     \tiny_y
        move.w  a0,d4
        and.w   #EXPONENT_MASK,d4
        beq     \tiny_x
        endm

float_mul:
        sign_and_exponents multiply_tiny_y, multiply_tiny_x
        add.w   d5,d4
        lsr.w   #EXPONENT_SHIFT,d4
        sub.w   #EXPONENT_BIAS,d4
        moveq   #SHORT_MASK,d5
        and.l   d2,d5
        or.l    d3,d5
        beq.s   .short_y
        moveq   #SHORT_MASK,d5
        and.l   d0,d5
        or.l    d1,d5
        bne.s   multiply_long
        exg     d0,d2
        exg     d1,d3
.short_y:                               ; y has 16 bits at most, so four products give it all
        lsr.l   #HIDDEN_BIT-15,d2
        or.w    #$8000,d2
        bare_mantissa d0
        move.l  d1,d5
        beq.s   .high_long
        mulu    d2,d5
        swap    d1
        mulu    d2,d1
        swap    d5
        move.w  d5,d3
        clr.w   d5
        add.l   d3,d1
.high_long:
        move.w  d0,d3
        mulu    d2,d3
        swap    d0
        mulu    d2,d0
        swap    d3
        moveq   #0,d2
        move.w  d3,d2
        clr.w   d3
        add.l   d3,d1
        addx.l  d2,d0
        btst    #HIDDEN_BIT,d0
        bne     pack_rounded
        subq.w  #1,d4
        add.l   d5,d5
        addx.l  d1,d1
        addx.l  d0,d0
        bra     pack_rounded

; Multiplies two long mantissas. The top of the product nearly always settles the rounding.
; in:  x, y; D4.W and A1.W as for pack_justified, if the product needs no shift
multiply_long:
        cmp.l   d1,d3
        bne.s   .general
        cmp.l   d0,d2
        bne.s   .general
        left_justify d0,d1,d5
        movem.l d0-d1/d4,-(sp)
        move.l  d1,d3
        bsr     fraction_square
        move.l  (sp),d2
        bra.s   .multiplied
.general:
        left_justify d0,d1,d5
        left_justify d2,d3,d5
        movem.l d0-d1/d4,-(sp)
        bsr     fraction_mul
.multiplied:
        move.l  8(sp),d4
        tst.l   d0
        bmi.s   .justified
        subq.w  #1,d4
        double64 d0,d1
.justified:
        move.w  #SPARE_HALF,d5
        sub.w   d1,d5
        and.w   #SPARE_MASK,d5
        cmp.w   #PRODUCT_DOUBT,d5
        bls.s   .near_tie
        lea     12(sp),sp
        bra     pack_justified
.near_tie:
        movem.l (sp)+,d0-d1
        bsr     exact_mul
        or.l    d4,d5
        move.l  (sp)+,d4
        tst.l   d0
        bmi.s   pack_with_remainder
        subq.w  #1,d4
        double64 d0,d1

; As pack_justified, where D5.L is not 0 if the true mantissa is a little more.
pack_with_remainder:
        tst.l   d5
        beq     pack_justified
        or.w    #1,d1
        bra     pack_justified

; Multiplies two 64-bit fractions, falling short by less than 8 in the last place.
; It is quicker for each word of D0:D1 that is 0. Words are named 3 (highest) to 0.
; in:  D0:D1, D2:D3
; out: D0:D1; changes D4, D5 and A0
fraction_mul:
        swap    d2
        tst.l   d1
        beq.s   .word_2
        move.w  d1,d4
        mulu    d2,d4                   ; x0 y3
        high_word d4
        swap    d1
        move.l  d2,d5
        swap    d5
        mulu    d1,d5                   ; x1 y2
        high_word d5
        mulu    d2,d1                   ; x1 y3
        add.l   d4,d1
        add.l   d5,d1
.word_2:
        moveq   #0,d4
        tst.w   d0
        beq.s   .word_3
        move.l  d3,d4
        swap    d4
        mulu    d0,d4                   ; x2 y1
        high_word d4
        move.l  d2,d5
        swap    d5
        mulu    d0,d5                   ; x2 y2
        add.l   d5,d4
        move.w  d2,d5
        mulu    d0,d5                   ; x2 y3
        swap    d5
        add.l   d4,d1
        moveq   #0,d4
        addx.w  d5,d4
        clr.w   d5
        add.l   d5,d1
        addx.w  d5,d4
.word_3:                                ; the sum so far is D4:D1
        high_word d0
        beq.s   .small
        movea.l d4,a0
        move.w  d3,d4
        mulu    d0,d4                   ; x3 y0
        high_word d4
        move.l  d3,d5
        swap    d5
        mulu    d0,d5                   ; x3 y1
        add.l   d5,d4
        move.l  d2,d5
        swap    d5
        mulu    d0,d5                   ; x3 y2
        mulu    d2,d0                   ; x3 y3
        add.l   d4,d1
        move.l  a0,d4
        addx.l  d4,d0
        swap    d5
        move.w  d5,d4
        clr.w   d5
        add.l   d5,d1
        addx.l  d4,d0
        swap    d2
        rts
.small: move.l  d4,d0
        swap    d2
        rts

; The same for a square, in which the cross terms come in equal pairs.
; in:  D0:D1
; out: D0:D1; changes D2, D4 and D5
fraction_square:
        move.l  d0,d2
        swap    d2
        move.w  d1,d4
        mulu    d2,d4                   ; x0 x3
        high_word d4
        swap    d1
        move.w  d1,d5
        mulu    d0,d5                   ; x1 x2
        mulu    d2,d1                   ; x1 x3
        add.l   d4,d1
        move.w  d0,d4
        mulu    d2,d4                   ; x2 x3
        move.w  d4,d5
        swap    d5
        high_word d4
        add.l   d5,d1
        moveq   #0,d5
        addx.w  d5,d4
        double64 d4,d1
        move.w  d0,d5
        mulu    d0,d5                   ; x2 x2
        move.w  d2,d0
        mulu    d2,d0                   ; x3 x3
        add.l   d5,d1
        addx.l  d4,d0
        rts

; Multiplies two 64-bit integers.
; in:  D0:D1, D2:D3
; out: D0:D1:D4:D5; changes A0
exact_mul:
        movem.l d0-d1/d6-d7,-(sp)       ; the product's low words replace those of x
        lea     8(sp),a0
        moveq   #0,d0
        moveq   #0,d1
        moveq   #4-1,d7
.word:  move.w  -(a0),d6
        move.w  d3,d5
        mulu    d6,d5
        move.w  d2,d4
        mulu    d6,d4
        add.l   d5,d1
        addx.l  d4,d0
        move.w  d1,(a0)
        move.w  d0,d1
        swap    d1
        clr.w   d0
        addx.w  d0,d0
        swap    d0
        move.l  d3,d5
        swap    d5
        mulu    d6,d5
        move.l  d2,d4
        swap    d4
        mulu    d6,d4
        add.l   d5,d1
        addx.l  d4,d0
        dbra    d7,.word
        movem.l (sp)+,d4-d7
        rts
