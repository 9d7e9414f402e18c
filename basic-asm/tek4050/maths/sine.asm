; SIN, COS and TAN.

QUARTERS_LIMIT_BITS equ 18              ; 65536 turns

float_pi:
        movem.l .pi(pc),d0-d1
        rts
.pi:    df64    3.14159265358979323846

float_cos:
        tst.l   d0
        beq     float_one
        begin_wide
        bclr    #FLOAT_SIGN_BIT,d0
        bsr     reduce_angle
        bcs.s   angle_too_large
        addq.w  #1,d2
        bra.s   sine_of_quarters

float_sin:
        tst.l   d0
        beq     float_zero
        begin_wide
        bsr     reduce_angle
        bcs.s   angle_too_large

; in:  as reduce_angle leaves it
sine_of_quarters:
        ror.w   #2,d2                   ; a half turn changes the sign
        add.w   d2,d2
        roxr.w  #1,d4
        and.w   #SIGN_MASK,d4
        eor.w   d4,d7
        tst.w   d2
        bmi.s   .cosine
        eor.w   d3,d7
        bsr.s   wide_sine
        bra     wide_result
.cosine:
        bsr.s   wide_cosine
        bra     wide_result

angle_too_large:
        note_size_error #SIZE_ANGLE
        bsr     float_zero
        bra     wide_result

; in:  a wide number of eighths of a turn, below 1
wide_sine:
        moveq   #0,d4
        bsr     scaled_square
        lea     sine_series(pc),a1
        bra     times_polynomial

wide_cosine:
        moveq   #0,d4
        bsr     scaled_square
        moveq   #0,d6
        lea     cosine_series(pc),a1
        bra     polynomial

float_tan:
        tst.l   d0
        beq     float_zero
        begin_wide
        bsr.s   reduce_angle
        bcs.s   angle_too_large
        eor.w   d3,d7
        move.w  d2,-(sp)
        moveq   #0,d4
        bsr     scaled_square
        movem.l d2-d3,-(sp)
        lea     sine_series(pc),a1
        bsr     times_polynomial
        bsr     normalise
        movem.l (sp),d2-d3
        movem.l d0-d1,(sp)
        lea     cosine_series(pc),a1
        bsr     polynomial
        movem.l (sp)+,d2-d3
        move.w  (sp)+,d4
        lsr.w   #1,d4
        bcs.s   .cotangent
        exg     d0,d2
        exg     d1,d3
.divide:
        bsr     wide_div
        bra     wide_result
.cotangent:
        eor.w   #SIGN_MASK,d7
        neg.w   d6
        tst.l   d2
        bne.s   .divide
        movea.w d7,a1
        movem.l (sp)+,d6-d7
        bra     signed_maxn

; Splits the magnitude of an angle into the nearest number of quarter turns and the rest. It works
; in 128 bits, so the rest keeps its precision however close to a right angle x is.
; in:  x, not 0, in the current unit
; out: C set if x is too large. Else D2.W the quarter turns; the magnitude of the rest as a wide number
;      of eighths of a turn, and its sign in D3.W; D7.W the sign of x
reduce_angle:
        bsr     widen
        move.w  angle_unit,d4
        lea     quarters_per_unit(pc),a1
        movea.l (a1,d4.w),a1
        add.w   (a1)+,d6
        bmi     .small
        cmp.w   #QUARTERS_LIMIT_BITS+2,d6
        bhi     .too_large
        movem.l d0-d1,-(sp)
        movem.l (a1)+,d2-d3
        bsr     fraction_mul
        movem.l (sp),d2-d3
        movem.l d0-d1,(sp)
        movem.l (a1),d0-d1
        exg     d0,d2
        exg     d1,d3
        bsr     exact_mul
        movem.l (sp)+,d2-d3
        add.l   d3,d5
        addx.l  d2,d4
        moveq   #0,d2
        addx.l  d2,d1
        addx.l  d2,d0
        bra.s   .count
.whole_bit:
        bsr.s   .double
        addx.l  d2,d2
.count: dbra    d6,.whole_bit
        cmp.l   #1<<QUARTERS_LIMIT_BITS,d2
        bhs.s   .too_large
        moveq   #0,d6
        moveq   #0,d3
        bsr.s   .double
        bcc.s   .rest
        addq.w  #1,d2
        move.w  #SIGN_MASK,d3
        not.l   d0
        not.l   d1
        not.l   d4
        not.l   d5
.rest:  tst.l   d0
        bmi.s   .done
        bne.s   .raise
        tst.l   d1
        beq.s   .right_angle            ; no number comes this close to one without being one
.raise: subq.w  #1,d6
        bsr.s   .double
        bpl.s   .raise
.done:  tst.w   d2
        rts
.right_angle:
        moveq   #0,d3
        rts
.double:
        double64 d4,d5
        addx.l  d1,d1
        addx.l  d0,d0
        rts
.small: movem.l 8(a1),d2-d3
        bsr     fraction_mul
        addq.w  #1,d6
        moveq   #0,d2
        moveq   #0,d3
        rts
.too_large:
        move    #1,ccr
        rts

; For each unit: an exponent, then the low and the high half of a fraction of 128 bits.
quarters_per_unit:
        dl      .radian,.degree,.grad
.radian:
        dw      0                       ; 2/pi
        dl      $FC2757D1,$F534DDC0,$A2F9836E,$4E441529
.degree:
        dw      -6                      ; 1/90
        dl      $60B60B60,$B60B60B6,$B60B60B6,$0B60B60B
.grad:
        dw      -6                      ; 1/100
        dl      $3D70A3D7,$0A3D70A3,$A3D70A3D,$70A3D70A

; sin(u*pi/4) / u, for z = u*u
sine_series:
        dw      7
        dl      $00000000,$0005B316
        dl      $00000000,$07A3C0DB
        dl      $00000007,$8C1D3498
        dl      $00000541,$E0D21BEB
        dl      $000265A5,$99CC570E
        dl      $00A335E3,$3BAD5704
        dl      $14ABBCE6,$25BE52BF
        dl      $C90FDAA2,$2168C235

; cos(u*pi/4), for z = u*u
cosine_series:
        dw      7
        dl      $00000000,$006CBCFB
        dl      $00000000,$7E738917
        dl      $00000069,$B47BBD1E
        dl      $00003C3E,$A0D0D11B
        dl      $00155D3C,$7E3CB241
        dl      $040F07C2,$06D6B011
        dl      $4EF4F326,$F9177967
        dl      $FFFFFFFF,$FFFFFFFF
