; Whole numbers: INT, and conversion to and from longs.

LARGEST_LONG    equ     $7FFFFFFF
SMALL_BITS      equ     8               ; shorter magnitudes are looked up

float_floor:
        biased_exponent d0,d4
        sub.w   #EXPONENT_BIAS,d4
        bmi.s   .below_one
        moveq   #-1,d3                  ; D2:D3 become the bits after the point
        cmp.w   #HIDDEN_BIT,d4
        bhi.s   .large
        move.l  #FRACTION_MASK,d2
        lsr.l   d4,d2
.cut:   tst.l   d0
        bpl.s   .clear
        add.l   d3,d1
        addx.l  d2,d0
.clear: not.l   d2
        not.l   d3
        and.l   d2,d0
        and.l   d3,d1
.done:  rts
.large: cmp.w   #MANTISSA_BITS-1,d4
        bhs.s   .done
        moveq   #0,d2
        sub.w   #HIDDEN_BIT,d4
        lsr.l   d4,d3
        bra.s   .cut
.below_one:
        tst.l   d0
        bmi     float_sgn
        bra     float_zero

; Moves D0 left by `bits` if its leading 1 stays within HIDDEN_BIT, and counts that in D1.
raise_by macro  bits
        cmp.l   #2<<(HIDDEN_BIT-\bits),d0
        bhs.s   .high_enough\@
        lsl.l   #\bits,d0
        sub.w   #\bits<<EXPONENT_SHIFT,d1
.high_enough\@:
        endm

float_from_long:
        tst.l   d0
        bpl.s   .magnitude
        neg.l   d0
        bsr.s   .magnitude
        bset    #FLOAT_SIGN_BIT,d0
        rts
.magnitude:
        cmp.l   #1<<SMALL_BITS,d0
        bhs     .search
        add.w   d0,d0
        add.w   d0,d0
        move.l  .small(pc,d0.w),d0
        moveq   #0,d1
        rts
.small: dl      0
        rept    SMALL_BITS,small_power
        rept    1<<small_power,small_rest
        dl      FLOAT_ONE+(small_power<<HIDDEN_BIT)+(small_rest<<(HIDDEN_BIT-small_power))
        endr
        endr
.search:
        move.w  #(EXPONENT_BIAS+HIDDEN_BIT-1)<<EXPONENT_SHIFT,d1
        cmp.l   #2<<HIDDEN_BIT,d0
        bhs.s   .large
        raise_by 8
        raise_by 4
        raise_by 2
        raise_by 1
        swap    d0
        add.w   d1,d0
        swap    d0
        moveq   #0,d1
        rts
.large: move.w  d1,-(sp)
        moveq   #0,d1
.lower: add.w   #1<<EXPONENT_SHIFT,(sp)
        halve64 d0,d1
        cmp.l   #2<<HIDDEN_BIT,d0
        bhs.s   .lower
        swap    d0
        add.w   (sp)+,d0
        swap    d0
        rts

float_round_long:
        tst.l   d0
        bmi.s   .negative
        bsr.s   count_halves
.round: lsr.l   #1,d0
        bcc.s   .done
        addq.l  #1,d0
        bvc.s   .done
        move.l  #LARGEST_LONG,d0
.done:  rts
.negative:
        bsr.s   count_halves_below
        bsr.s   .round
        neg.l   d0
        rts

float_floor_long:
        tst.l   d0
        bmi.s   .negative
        bsr.s   count_halves
        lsr.l   #1,d0
        rts
.negative:
        bsr.s   count_halves_below
        or.w    #1,d0
        bsr.s   float_round_long.round
        neg.l   d0
        rts

; As count_halves, for the next smaller magnitude. That makes negative numbers round upwards.
count_halves_below:
        subq.l  #1,d1
        bcc.s   count_halves
        subq.l  #1,d0

; out: D0.L the whole halves in the magnitude of x, at most $FFFFFFFF; changes D1 and D2
count_halves:
        biased_exponent d0,d2
        sub.w   #EXPONENT_BIAS+HIDDEN_BIT-1,d2
        bgt.s   .large
        neg.w   d2
        cmp.w   #HIDDEN_BIT,d2
        bhi.s   .none
        bare_mantissa d0
        lsr.l   d2,d0
        rts
.none:  moveq   #0,d0
        rts
.large: cmp.w   #SPARE_BITS,d2
        bhi.s   .too_many
        bare_mantissa d0
        lsl.l   d2,d0
        neg.w   d2
        add.w   #32,d2
        lsr.l   d2,d1
        or.l    d1,d0
        rts
.too_many:
        moveq   #-1,d0
        rts

float_exact_long:
        move.l  d0,d2
        beq.s   .done
        biased_exponent d0,d4
        bare_mantissa d2
        sub.w   #EXPONENT_BIAS+HIDDEN_BIT,d4
        bgt.s   .large
        tst.l   d1
        bne.s   .done
        neg.w   d4
        cmp.w   #HIDDEN_BIT,d4
        bhi.s   .done
        move.l  d2,d3
        lsr.l   d4,d2
        ror.l   d4,d3
        cmp.l   d2,d3
        bne.s   .done
.sign:  tst.l   d0
        bpl.s   .whole
        neg.l   d2
.whole: moveq   #0,d3
.done:  rts
.large: cmp.w   #SPARE_BITS-1,d4
        bhi.s   .done
        move.l  d1,d3
        lsl.l   d4,d3
        bne.s   .done
        lsl.l   d4,d2
        move.l  d1,d3
        rol.l   d4,d3
        or.l    d3,d2
        bra.s   .sign
