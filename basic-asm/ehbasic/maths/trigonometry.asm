; SIN, COS, TAN and ATN. These change A1 and A2 too.

PI_MANTISSA     equ     $C90FDAA2
HALF_PI_SQUARED equ     $4EF4F327       ; in units of 2^-29

two_pi: float   PI_MANTISSA,3
pi:     float   PI_MANTISSA,2

; The arctangents of 1/4, 1/2, 1, 2, 4 and infinity.
arctangents:
        float   $FADBAFC9,-2
        float   $ED63382B,-1
        float   $C90FDAA2,0
        float   $8DB70C97,1
        float   $A9B464A9,1
half_pi:
        float   PI_MANTISSA,1

; Taylor's series for an angle in quarter turns, from the term of this degree.
quarter_turn_terms macro first,degree
        dl      0
coefficient set \first
        rept    6,term
        dl      coefficient
coefficient set (coefficient*HALF_PI_SQUARED/(\degree+2*term+1)/(\degree+2*term+2)+(1<<28))>>29
        endr
        endm

        quarter_turn_terms PI_MANTISSA,1
sin_terms:
        quarter_turn_terms FIXED_ONE,0
cos_terms:

number_cos:
        bsr     promote
        beq     number_one
        move.w  #1,-(sp)
        bra     turned_sine

number_sin:
        bsr     promote
        beq     number_zero
        clr.w   -(sp)
        tst.l   d1
        bpl     turned_sine
        addq.w  #2,(sp)

; The sine of the accumulator's size plus the quarter turns in the word on the stack.
turned_sine:
        bclr    #SIGN,d1
        movem.l half_pi(pc),d2-d3
        bsr     float_divide
        cmpi.b  #BIAS,d1
        bcs     .reduced
        bsr     split_float
        add.w   d2,(sp)
        move.l  #BIAS,d1
        tst.l   d0
        bpl     .nearest
        addq.w  #1,(sp)
        neg.l   d0
        bset    #SIGN,d1
.nearest:
        bsr     normalise_or_zero
.reduced:
        btst    #0,1(sp)
        bne     .cosine
        lea     sin_terms(pc),a1
        lea     alternating_series(pc),a2
        bsr     odd_series
        bra     .sign
.cosine:
        bsr     square_fraction
        lea     cos_terms(pc),a1
        bsr     alternating_series
.sign:  moveq   #2,d4
        and.w   (sp)+,d4
        bne     number_negate
        rts

number_tan:
        push_number
        bsr     number_cos
        tst.b   d1
        beq     .whole
.divide:
        movem.l (sp),d2-d3
        movem.l d0-d1,(sp)
        swap_numbers
        bsr     number_sin
        pop_operand
        bra     number_divide
.whole: tst.l   d0
        bne     .divide
        bra     error_overflow

; atn x = atn c + atn((x - c) / (1 + x c)), with c the nearest of the table's.
number_atn:
        bsr     promote
        beq     number_zero
        bclr    #SIGN,d1
        beq     .positive
        bsr     .positive
        bra     number_negate
.positive:
        bsr     nearest_power_of_two
        cmpi.w  #-2,d4
        blt     .small
        cmpi.w  #2,d4
        bgt     .large
        move.w  d4,-(sp)
        push_number
        add.b   d4,d1
        movem.l one(pc),d2-d3
        bsr     float_add
        movem.l (sp),d2-d3
        movem.l d0-d1,(sp)
        movem.l minus_one(pc),d0-d1
        add.w   8(sp),d1
        bsr     float_add
        pop_operand
        bsr     number_divide
        bra     .offset
.large: move.w  #3,-(sp)
        copy_to_operand
        movem.l minus_one(pc),d0-d1
        bsr     float_divide
.offset:
        bsr     .small
        move.w  (sp)+,d4
        lsl.w   #3,d4
        lea     arctangents+2*8(pc),a1
        movem.l 0(a1,d4.w),d2-d3
        bra     number_add
.small: lea     odd_reciprocals(pc),a1
        lea     alternating_series(pc),a2
        bra     odd_series
