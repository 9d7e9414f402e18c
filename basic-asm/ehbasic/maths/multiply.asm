; Multiplication.

; Accumulator = accumulator * operand.
number_multiply:
        tst.b   d1
        beq     multiply_whole
        tst.b   d3
        bne     float_multiply
        tst.l   d2
        beq     number_zero
        bsr     operand_to_float

float_multiply:
        andi.w  #$FF,d1
        andi.w  #$FF,d3
        add.w   d3,d1
        clr.w   d3
        eor.l   d3,d1

; in:  D0.L and D2.L mantissas; D1 the sign, and in its low word the sum of the exponents
multiply_mantissas:
        tst.w   d2
        beq     multiply_by_short
        tst.w   d0
        beq     multiply_by_short_accumulator
        move.w  d0,d4
        mulu    d2,d4                   ; low * low
        clr.w   d4
        swap    d4
        move.l  d0,d5
        swap    d0
        move.w  d0,d3
        mulu    d2,d3                   ; high * low
        add.l   d3,d4
        swap    d2
        mulu    d2,d5                   ; low * high
        mulu    d2,d0                   ; high * high
        add.l   d5,d4
        move.l  d4,d5
        clr.w   d5
        addx.w  d5,d5
.sum:   swap    d5
        add.l   d5,d0
        bmi     .normal
        subq.w  #1,d1
        add.w   d4,d4
        addx.l  d0,d0
.normal:
        subi.w  #BIAS,d1

; Rounds a float, and checks its range.
; in:  D4.W the bits below the mantissa, D1.W an exponent that may be out of range
round_float:
        tst.w   d4
        bpl     .range
        addq.l  #1,d0
        bcc     .range
        roxr.l  #1,d0
        addq.w  #1,d1
.range: tst.w   d1
        ble     number_zero
        cmpi.w  #$FF,d1
        bhi     error_overflow
        rts

; A mantissa of 16 bits needs only two products.
multiply_by_short_accumulator:
        exg     d0,d2
multiply_by_short:
        swap    d2
        move.w  d0,d4
        mulu    d2,d4
        swap    d0
        mulu    d2,d0
        move.l  d4,d5
        clr.w   d5
        bra     multiply_mantissas.sum

multiply_whole:
        tst.b   d3
        beq     multiply_whole_numbers
        tst.l   d0
        beq     number_zero
        bsr     whole_to_float
        bra     float_multiply

; in:  D0.L and D2.L; D1.B is 0
multiply_whole_numbers:
        move.w  d0,d4
        ext.l   d4
        cmp.l   d0,d4
        bne     .wide
        move.w  d2,d4
        ext.l   d4
        cmp.l   d2,d4
        bne     .wide
        muls    d2,d0
        rts
.wide:  cmp.l   d2,d0
        bcc     .ordered
        exg     d0,d2
.ordered:
        cmpi.l  #$FFFF,d2
        bhi     .floats
        move.l  d0,d4
        swap    d4
        mulu    d2,d4
        cmpi.l  #$7FFF,d4
        bhi     .floats
        swap    d4
        move.w  d0,d5
        mulu    d2,d5
        add.l   d5,d4
        bcs     .floats
        bmi     .floats
        move.l  d4,d0
        rts
.floats:
        bsr     whole_to_float
        bsr     operand_to_float
        bra     float_multiply
