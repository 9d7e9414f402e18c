; EXP, LOG and ^. These change A1 and A2 too.

LN_2            equ     $B17217F8

ln_2:   float   LN_2,0
log2_e: float   $B8AA3B29,1

; The mantissas of 2^(-n/16).
sixteenths:
        dl      $80000000,$F5257D15,$EAC0C6E8,$E0CCDEEC
        dl      $D744FCCB,$CE248C15,$C5672A11,$BD08A39F
        dl      $B504F334,$AD583EEA,$A5FED6AA,$9EF53261
        dl      $9837F052,$91C3D374,$8B95C1E4,$85AAC368

; 2^-x: the coefficients are (ln 2)^n / n!.
        dl      0
coefficient set FIXED_ONE
        rept    6,term
        dl      coefficient
coefficient set (coefficient*(LN_2>>1)/(term+1)+FIXED_ONE/2)/FIXED_ONE
        endr
exp_terms:

; e^x = 2^(n - g), where n is whole and g a fraction.
number_exp:
        bsr     promote
        beq     number_one
        cmpi.b  #BIAS+7,d1
        bhi     .extreme
        movem.l log2_e(pc),d2-d3
        bsr     float_multiply
        bsr     split_float
        tst.l   d1
        bpl     .positive
        neg.w   d2
        bra     .split
.positive:
        neg.l   d0
        beq     .split
        addq.w  #1,d2
.split: rol.l   #4,d0
        moveq   #$0F,d1
        and.w   d0,d1
        bne     .below_one
        addq.w  #1,d2
.below_one:
        addi.w  #BIAS,d2
        movea.w d2,a2
        eor.w   d1,d0
        lsl.w   #2,d1
        lea     sixteenths(pc),a1
        move.l  0(a1,d1.w),-(sp)
        lsr.l   #4,d0
        move.l  d0,d2
        lea     exp_terms(pc),a1
        bsr     alternating_series
        move.l  (sp)+,d2
        add.w   a2,d1
        bra     multiply_mantissas
.extreme:
        tst.l   d1
        bmi     number_zero
        bra     error_overflow

; ln(m * 2^n) = 2 artanh((m - 1) / (m + 1)) + n ln 2, with m near 1.
number_log:
        bsr     promote
        beq     error_function_call
        tst.l   d1
        bmi     error_function_call
        bsr     nearest_power_of_two
        move.l  d4,-(sp)
        sub.b   d4,d1
        push_number
        movem.l one(pc),d2-d3
        bsr     float_add
        movem.l (sp),d2-d3
        movem.l d0-d1,(sp)
        movem.l minus_one(pc),d0-d1
        bsr     float_add
        pop_operand
        bsr     number_divide
        lea     odd_reciprocals(pc),a1
        lea     positive_series(pc),a2
        bsr     odd_series
        tst.b   d1
        beq     .doubled
        addq.b  #1,d1
.doubled:
        move.l  (sp)+,d2
        push_number
        moveq   #0,d3
        movem.l ln_2(pc),d0-d1
        bsr     number_multiply
        pop_operand
        bra     number_add

one:    float   $80000000,1
minus_one:
        dl      $80000000,1<<SIGN|BIAS+1

; Accumulator = accumulator ^ operand.
number_power:
        swap_numbers
        bsr     demote
        swap_numbers
        tst.b   d3
        bne     .fractional
        tst.l   d2
        beq     number_one
        bpl     whole_power
        bsr     promote
        beq     .done
        neg.l   d2
        cmpi.l  #BIAS,d2
        bcc     .invert_first
        bsr     nearest_power_of_two
        tst.w   d4
        bpl     .sized
        neg.w   d4
.sized: addq.w  #1,d4
        mulu    d2,d4
        cmpi.w  #BIAS-2,d4
        bcc     .invert_first
        bsr     whole_power             ; this order is the more exact, where it cannot overflow
        bra     reciprocal
.invert_first:
        movea.l d2,a1
        bsr     reciprocal
        move.l  a1,d2
        bra     whole_power
.fractional:
        bsr     promote
        beq     .done
        cmpi.b  #WHOLE_EXPONENT,d3      ; from 2^31 on, a float has no room for a fraction
        bcs     .logarithm
        bclr    #SIGN,d1
        beq     .logarithm
        cmpi.b  #WHOLE_EXPONENT,d3
        bhi     .logarithm
        btst    #0,d2
        beq     .logarithm
        bsr     .logarithm
        bra     number_negate
.logarithm:
        movem.l d2-d3,-(sp)
        bsr     number_log
        pop_operand
        bsr     number_multiply
        bra     number_exp
.done:  rts

reciprocal:
        copy_to_operand
        movem.l one(pc),d0-d1
        bra     number_divide

; Squares and multiplies, so that the result is exact if it fits.
; in:  D2.L the power, unsigned and not 0
whole_power:
        movem.l d0-d1/d6-d7,-(sp)
        move.l  d2,d7
        moveq   #-1,d6
.top:   addq.w  #1,d6
        lsr.l   #1,d2
        bne     .top
        bra     .count
.bit:   copy_to_operand
        bsr     number_multiply
        btst    d6,d7
        beq     .count
        movem.l (sp),d2-d3
        bsr     number_multiply
.count: dbra    d6,.bit
        addq.l  #8,sp
        movem.l (sp)+,d6-d7
        rts
