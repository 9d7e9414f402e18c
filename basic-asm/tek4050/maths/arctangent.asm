; ATN, ASN, ACS and ANGLE.

ATN_STEP_BITS   equ     5
ATN_SERIES_SHIFT equ    2*ATN_STEP_BITS-2
TURN_BITS       equ     2               ; radians are summed as fractions of 4

float_asn:
        bsr.s   other_side
        bra.s   float_angle

float_acs:
        bsr.s   other_side
        exg     d0,d2
        exg     d1,d3
        bra.s   float_angle

; in:  x, a sine or cosine
; out: D0:D1 the root of (1-x)*(1+x); D2:D3 x
other_side:
        movem.l d0-d1,-(sp)
        move.l  d0,d2
        move.l  d1,d3
        bclr    #FLOAT_SIGN_BIT,d2
        bsr     float_one
        bsr     float_compare
        blt.s   .bad
        movem.l (sp),d2-d3
        bsr     float_sub
        movem.l d0-d1,-(sp)
        bsr     float_one
        movem.l 8(sp),d2-d3
        bsr     float_add
        movem.l (sp)+,d2-d3
        bsr     float_mul
        bsr     float_sqr
        movem.l (sp)+,d2-d3
        rts
.bad:   moveq   #BAD_SINE,d0
        jmp     basic_error

float_atn:
        move.l  d0,d2
        move.l  d1,d3
        bsr     float_one

float_angle:
        begin_wide
        movem.l d0/d2,-(sp)             ; for their signs
        bclr    #FLOAT_SIGN_BIT,d0
        bclr    #FLOAT_SIGN_BIT,d2
        bsr     float_compare
        blt.s   .steep
        bsr.s   wide_arctangent
        tst.l   (sp)+
        bpl.s   .convert
        lea     half_turn(pc),a1
        bsr.s   angle_from
        bra.s   .convert
.steep: exg     d0,d2
        exg     d1,d3
        bsr.s   wide_arctangent
        lea     quarter_turn(pc),a1
        bsr.s   angle_from
        tst.l   (sp)+
        bpl.s   .convert
        lea     half_turn(pc),a1
        bsr.s   angle_from
.convert:
        move.w  (sp),d7
        and.w   #SIGN_MASK,d7
        addq.l  #4,sp
        move.w  angle_unit,d4
        beq     wide_result
        lea     degrees_per_radian(pc),a1
        cmp.w   #DEGREES,d4
        beq.s   .scale
        lea     grads_per_radian(pc),a1
.scale: bsr     wide_scale
        bra     wide_result

; Takes a wide angle from the fraction of 4 at A1.
angle_from:
        subq.w  #TURN_BITS,d6
        bsr     wide_to_fraction
        moveq   #TURN_BITS,d6
        movem.l (a1),d2-d3
        exg     d0,d2
        exg     d1,d3
        sub.l   d3,d1
        subx.l  d2,d0
        rts

; Finds the angle of a slope up to 1, as that of the slope j/32 plus a small one.
; in:  x and y, with 0 <= y <= x
; out: atn(y/x) in radians, as a wide number with D6.W at most 1
wide_arctangent:
        moveq   #0,d6
        tst.l   d2
        beq     float_zero
        bsr     widen
        move.w  d6,d5
        exg     d0,d2
        exg     d1,d3
        bsr     widen
        sub.w   d5,d6                   ; y is a wide number, and x the fraction D2:D3
        cmp.w   #-ATN_STEP_BITS,d6
        blt     arctangent_of_ratio
        subq.w  #1,d6                   ; halve both, to leave room for the sums
        bsr     wide_to_fraction
        halve64 d2,d3
        move.l  d2,d5
        swap    d5
        addq.w  #1,d5                   ; so that j errs on the low side
        move.l  d0,d4
        divu    d5,d4
        and.w   #-1<<(16-ATN_STEP_BITS),d4
        move.w  d4,-(sp)
        movem.l d0-d3,-(sp)
        bsr.s   .times_step
        movem.l (sp),d2-d3
        sub.l   d1,d3
        subx.l  d0,d2
        movem.l (sp),d0-d1
        movem.l d2-d3,(sp)              ; y - x*j/32
        move.l  d0,d2
        move.l  d1,d3
        move.w  16(sp),d4
        bsr.s   .times_step
        movem.l 8(sp),d2-d3
        add.l   d3,d1
        addx.l  d2,d0                   ; x + y*j/32
        moveq   #0,d6
        bsr     normalise
        neg.w   d6
        move.l  d0,d2
        move.l  d1,d3
        movem.l (sp)+,d0-d1
        addq.l  #8,sp
        bsr     normalise
        bsr.s   arctangent_of_ratio
        bsr     wide_to_fraction
        moveq   #0,d6
        move.w  (sp)+,d4
        lsr.w   #16-ATN_STEP_BITS-3,d4
        lea     arctangent_steps(pc),a0
        movem.l (a0,d4.w),d2-d3
        add.l   d3,d1
        addx.l  d2,d0
        rts
.times_step:                            ; D2:D3 times the fraction D4.W
        move.w  d4,d0
        swap    d0
        clr.w   d0
        moveq   #0,d1
        bra     fraction_mul

; in:  a slope of little more than 1/32 at most: a normal wide number or 0, over the fraction D2:D3
; out: its angle, a wide number
arctangent_of_ratio:
        bsr     wide_div
        moveq   #ATN_SERIES_SHIFT,d4
        bsr     scaled_square
        lea     .series(pc),a1
        bra     times_polynomial

; atn(t) / t, for z = 256*t*t
.series:
        dw      4
        dl      $00000000,$1C65F808
        dl      $00000024,$924744D4
        dl      $00003333,$33331AD5
        dl      $00555555,$55555524
        dl      $FFFFFFFF,$FFFFFFFF

; atn(j/32)
arctangent_steps:
        dl      $00000000,$00000000, $07FF556E,$EA5D892A, $0FFAADDB,$967EF4E3, $17EE1826,$02F10E8C
        dl      $1FD5BA9A,$AC2F6DC6, $27ADDDD1,$8CC4D8B1, $2F72F697,$9CB6044D, $3721AEA5,$24C14409
        dl      $3EB6EBF2,$5901BAC5, $462FD68C,$2FC5E098, $4D89DCDC,$1FAF2F35, $54C2B665,$4735276D
        dl      $5BD86507,$937BC23A, $62C934E5,$286C95B7, $6993BB0F,$308FF2DB, $7036D325,$3B27BE34
        dl      $76B19C15,$86ED3DA3, $7D03742D,$50505F2E, $832BF4A6,$D9867E2A, $892AECDF,$DE9547B5
        dl      $8F005D5E,$F7F59F9B, $94AC72C9,$847186F6, $9A2F80E6,$71BDDA20, $9F89FDC4,$F4B7A1ED
        dl      $A4BC7D19,$34F70924, $A9C7ABDC,$4830F5C9, $AEAC4C38,$B4D8C080, $B36B31C9,$1F043691
        dl      $B8053E2B,$C2319E74, $BC7B5DEA,$E98AF281, $C0CE85B8,$AC526641, $C4FFAFFA,$BF8FBD55

half_turn:
        dl      $C90FDAA2,$2168C235
quarter_turn:
        dl      $6487ED51,$10B4611A
degrees_per_radian:
        wide    6,    $E52EE0D3,$1E0FBDC3
grads_per_radian:
        wide    6,    $FEA5DD5C,$5A4A6112
