; Comparison and truth.

FLAGS_LESS      equ     %1001
FLAGS_EQUAL     equ     %0100
FLAGS_GREATER   equ     %0000

float_compare_fuzzy:
        move.l  d0,d4
        beq.s   compare_zero_with_y
        move.l  d2,d5
        beq.s   compare_x_with_zero
        eor.l   d0,d5
        bmi.s   float_compare
        sub.l   d2,d4
        bpl.s   .apart
        neg.l   d4
.apart: cmp.l   fuzz_reach,d4
        bls.s   compare_close

float_compare:
        tst.l   d0
        bmi.s   .negative
        cmp.l   d2,d0
        bne.s   .done
        cmp.l   d3,d1
.low_longs:
        beq.s   .done
        blo.s   .less
        move    #FLAGS_GREATER,ccr
.done:  rts
.negative:
        tst.l   d2
        bpl.s   .less
        cmp.l   d0,d2
        bne.s   .done
        cmp.l   d1,d3
        bra.s   .low_longs
.less:  move    #FLAGS_LESS,ccr
        rts

compare_zero_with_y:
        move.l  d2,d4
        move.l  d3,d5
        bra.s   compare_with_band
compare_x_with_zero:
        move.l  d1,d5

; in:  x and y, of which one is 0; D4:D5 the other
compare_with_band:
        bclr    #FLOAT_SIGN_BIT,d4
        cmp.l   fuzz_zero,d4
        bne.s   .compared
        cmp.l   fuzz_zero+4,d5
.compared:
        bhi.s   float_compare
compare_equal:
        move    #FLAGS_EQUAL,ccr
        rts

; in:  x and y, of one sign; D4.L 0 if their high longs are the same
compare_close:
        tst.l   d4
        bne.s   .differ
        cmp.l   d3,d1
        beq.s   compare_equal
.differ:
        movem.l d0-d3/a0-a1,-(sp)
        bsr     float_sub
        biased_exponent d0,d4
        add.w   fuzz_bits,d4
        movem.l (sp)+,d0-d3/a0-a1
        biased_exponent d0,d5
        cmp.w   d5,d4
        bls.s   compare_equal
        biased_exponent d2,d5
        cmp.w   d5,d4
        bls.s   compare_equal
        bra     float_compare

float_min:
        bsr     float_compare
        bgt     sum_is_y
        rts

float_max:
        bsr     float_compare
        blt     sum_is_y
        rts

float_truth:
        move.l  d0,d4
        add.l   d4,d4
        cmp.l   #FLOAT_HALF<<1,d4
        shs     d4
        tst.b   d4
        rts

float_and:
        bsr.s   float_truth
        beq     float_zero
        bra.s   truth_of_y

float_or:
        bsr.s   float_truth
        bne     float_one
truth_of_y:
        move.l  d2,d0
        bsr.s   float_truth
        bne     float_one
        bra     float_zero

float_not:
        bsr.s   float_truth
        beq     float_one
        bra     float_zero
