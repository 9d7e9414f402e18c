; The ^ operator.

POWER_LIMIT     equ     255             ; whole powers up to this are products, with the errors of *
FLOAT_TWO       equ     $40000000

float_power:
        tst.l   d2
        beq     .to_zero
        tst.l   d0
        beq     float_zero
        tst.l   d3
        bne.s   .general
        cmp.l   #FLOAT_TWO,d2
        beq     float_square
        cmp.l   #FLOAT_HALF,d2
        bne.s   .general
        tst.l   d0
        bpl     float_sqr
.general:
        begin_wide
        movem.l d0-d3,-(sp)
        move.l  d2,d0
        move.l  d3,d1
        bsr     float_exact_long
        movem.l (sp)+,d0-d1
        bne.s   .by_logarithm
        move.l  d2,d3
        add.l   #POWER_LIMIT,d3
        cmp.l   #2*POWER_LIMIT,d3
        bhi.s   .by_logarithm
        addq.l  #8,sp
        bsr.s   whole_power
        bra     wide_result
.by_logarithm:
        tst.l   d0
        bmi.s   .bad
        bsr     wide_log2
        move.l  d0,d2
        move.l  d1,d3
        movem.l (sp)+,d0-d1
        movem.w d6-d7,-(sp)
        bsr     widen
        add.w   (sp)+,d6
        add.w   (sp)+,d7
        bsr     fraction_mul
        bsr     wide_exp2
        moveq   #SIZE_POWER,d5
        bra     checked_wide_result
.to_zero:
        tst.l   d0
        bne     float_one
        note_size_error #SIZE_POWER
        rts
.bad:   moveq   #BAD_POWER,d0
        jmp     basic_error

; Raises x to a whole power by squaring and multiplying.
; in:  x, not 0; D2.W the power, not 0, up to POWER_LIMIT either way
; out: a wide number
whole_power:
        bsr     widen
        btst    #0,d2
        bne.s   .signed
        moveq   #0,d7
.signed:
        move.w  d6,d4
        muls    d2,d4
        moveq   #0,d6                   ; raise the fraction alone; D4 has the rest
        movem.l d0-d2/d4/d7,-(sp)
        move.w  d2,d7
        bpl.s   .magnitude
        neg.w   d7
.magnitude:
        add.b   d7,d7                   ; a marker follows the bits of the power
        bset    #0,d7
        bcs.s   .next_bit
.leading_zero:
        add.b   d7,d7
        bcc.s   .leading_zero
        bra.s   .next_bit
.square:
        add.w   d6,d6
        bsr     fraction_square
        bsr     normalise
        add.b   d7,d7
        bcc.s   .next_bit
        move.l  d0,d2
        move.l  d1,d3
        movem.l (sp),d0-d1
        bsr     fraction_mul
        bsr     normalise
.next_bit:
        cmp.b   #$80,d7
        bne.s   .square
        addq.l  #8,sp
        move.l  (sp)+,d2
        tst.w   d2
        bpl.s   .scale
        move.l  d0,d2
        move.l  d1,d3
        move.l  #1<<31,d0
        moveq   #0,d1
        neg.w   d6
        addq.w  #1,d6
        bsr     wide_div
.scale: movem.l (sp)+,d4/d7
        cmp.l   #OUT_OF_RANGE,d4
        ble.s   .not_huge
        move.l  #OUT_OF_RANGE,d4
.not_huge:
        cmp.l   #-OUT_OF_RANGE,d4
        bge.s   .add
        move.w  #-OUT_OF_RANGE,d4
.add:   add.w   d4,d6
        rts
