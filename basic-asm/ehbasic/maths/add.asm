; Addition, subtraction and comparison. Results are rounded to the nearest, halves away from zero.

FURTHEST_APART  equ     33              ; an operand this many places smaller can still matter

number_negate:
        tst.b   d1
        beq     .whole
        bchg    #SIGN,d1
        rts
.whole: neg.l   d0
        bvc     .done
        move.l  #WHOLE_EXPONENT,d1
.done:  rts

; Accumulator = accumulator - operand.
number_subtract:
        tst.b   d3
        beq     .whole
        bchg    #SIGN,d3
        bra     number_add
.whole: neg.l   d2
        bvc     number_add
        move.l  #WHOLE_EXPONENT,d3

; Accumulator = accumulator + operand.
number_add:
        tst.b   d1
        beq     add_to_whole
        tst.b   d3
        bne     float_add
        tst.l   d2
        beq     float_add.done
        bsr     operand_to_float

float_add:
        move.b  d1,d4
        sub.b   d3,d4
        bcc     .ordered
        swap_numbers
        neg.b   d4
.ordered:
        cmpi.b  #FURTHEST_APART,d4
        bhi     .done
        eor.l   d1,d3
        bmi     subtract_sizes
        lsr.l   d4,d2
        bcs     .round_up
        add.l   d2,d0
        bcs     mantissa_carried
.done:  rts
.round_up:
        add.l   d2,d0
        bcs     mantissa_carried

round_mantissa_up:
        addq.l  #1,d0
        bcs     mantissa_carried
        rts

; in:  X the 33rd bit of the mantissa
mantissa_carried:
        roxr.l  #1,d0
        bcc     .exact
        addq.l  #1,d0
.exact: addq.b  #1,d1
        bcs     error_overflow
        rts

add_to_whole:
        tst.b   d3
        bne     .mixed
        add.l   d2,d0
        bvs     .too_large
        rts
.too_large:
        sub.l   d2,d0
        bsr     operand_to_float
.mixed: tst.l   d0
        beq     .take_operand
        bsr     whole_to_float
        bra     float_add
.take_operand:
        swap_numbers
        rts

; in:  D4.B how many places smaller the operand is
subtract_sizes:
        move.l  d2,d5                   ; gets the bits that are shifted out
        cmpi.b  #FURTHEST_APART,d4
        beq     .furthest
        lsr.l   d4,d2
        ror.l   d4,d5
        eor.l   d2,d5
.subtract:
        neg.l   d5
        subx.l  d2,d0
        bcc     normalise_difference
        bchg    #SIGN,d1
        neg.l   d0
        bra     normalise_difference
.furthest:
        lsr.l   #1,d5
        moveq   #0,d2
        addx.l  d2,d5
        bra     .subtract

; in:  D0:D5 a mantissa of 64 bits; N set by its top bit, and Z if it is all 0
normalise_difference:
        bmi     .round
        beq     number_zero
.shift: subq.b  #1,d1
        beq     number_zero
        add.l   d5,d5
        addx.l  d0,d0
        bpl     .shift
.round: tst.l   d5
        bmi     round_mantissa_up
        rts

; out: the flags of a signed comparison of the accumulator with the operand
number_compare:
        tst.b   d1
        beq     .whole
        tst.b   d3
        bne     .floats
        tst.l   d2
        beq     .larger
        bsr     operand_to_float
.floats:
        move.l  d1,d4
        eor.l   d3,d4
        bmi     .larger
        cmp.b   d3,d1
        bne     .differ
        cmp.l   d2,d0
        beq     .done
.differ:
        bcs     .smaller
.larger:                                ; so the accumulator's sign decides
        tst.l   d1
.done:  rts
.whole: tst.b   d3
        bne     .mixed
        cmp.l   d2,d0
        rts
.mixed: bsr     promote
        bne     .floats
.smaller:                               ; so the operand's does
        bchg    #SIGN,d3
        tst.l   d3
        rts
