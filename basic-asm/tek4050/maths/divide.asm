; Division and MOD.

float_div:
        sign_and_exponents divide_by_tiny, divide_tiny
        sub.w   d5,d4
        asr.w   #EXPONENT_SHIFT,d4
        add.w   #EXPONENT_BIAS-1,d4
        move.l  d2,d5
        and.l   #FRACTION_MASK,d5
        or.l    d3,d5
        beq.s   .by_power_of_two
        left_justify d0,d1,d5
        left_justify d2,d3,d5
        subq.w  #1,d4
        cmp.l   d2,d0
        bne.s   .compared
        cmp.l   d3,d1
.compared:
        blo.s   .proper
        halve64 d0,d1
        addq.w  #1,d4
.proper:
        move.w  d4,-(sp)
        bsr.s   fraction_div
        or.l    d4,d5
        move.w  (sp)+,d4
        bra     pack_with_remainder
.by_power_of_two:
        bare_mantissa d0
        bra     pack_exact

; Divides one 64-bit fraction by a larger one, in four digits of 16 bits.
; in:  D0:D1; D2:D3 with bit 63 set
; out: D0:D1 the quotient, rounded down; D4:D5 the remainder; changes A0
fraction_div:
        tst.l   d3
        bne.s   .long
        tst.w   d2
        bne.s   .long
        swap    d2
        divu    d2,d0
        move.l  d0,d4
        swap    d0
        swap    d1
        move.w  d1,d4
        moveq   #0,d5
        clr.w   d1
        tst.l   d4
        beq.s   .second
        divu    d2,d4
.second:
        move.w  d4,d0
        swap    d1
        move.w  d1,d4
        move.l  d4,d1
        beq.s   .short_done             ; it came out even
        divu    d2,d4
        move.w  d4,d1
        swap    d1
        clr.w   d4
        divu    d2,d4
        move.w  d4,d1
        clr.w   d4
.short_done:
        swap    d2
        rts

.long:  movem.l d6-d7,-(sp)
        subq.l  #8,sp
        movea.l sp,a0
        moveq   #4-1,d7
.digit: move.l  d2,d4                   ; guess from the top words; the guess is at most 2 too large
        swap    d4
        divu    d4,d0
        bvs.s   .largest
        move.w  d0,d6
        move.w  d6,(a0)+
        swap    d1
        move.w  d1,d0
        clr.w   d1
        move.w  d6,d4                   ; take the guess times the divisor's other three words
        mulu    d3,d4
        move.l  d3,d5
        swap    d5
        mulu    d6,d5
        mulu    d2,d6
        swap    d4
        add.w   d5,d4
        swap    d4
        high_word d5
        addx.l  d6,d5
        sub.l   d4,d1
        subx.l  d5,d0
        bcc.s   .next
.too_large:
        subq.w  #1,-2(a0)
        add.l   d3,d1
        addx.l  d2,d0
        bcc.s   .too_large
.next:  dbra    d7,.digit
        move.l  d0,d4
        move.l  d1,d5
        movem.l (sp)+,d0-d1/d6-d7
        rts
.largest:                               ; guess $10000
        clr.w   (a0)+
        sub.l   d3,d1
        subx.l  d2,d0
        swap    d0
        swap    d1
        move.w  d1,d0
        clr.w   d1
        bra.s   .too_large

float_mod:
        movem.l d0-d3,-(sp)
        bsr     float_div
        bsr     float_floor
        movem.l 8(sp),d2-d3
        bsr     float_mul
        move.l  d0,d2
        move.l  d1,d3
        movem.l (sp)+,d0-d1
        addq.l  #8,sp
        bra     float_sub
