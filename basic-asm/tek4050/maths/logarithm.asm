; LOG and LGT.

LOG_STEP_BITS   equ     6
LOG_STEP_MASK   equ     $FE000000       ; the leading 1 and those bits

float_lgt:
        pea     log10_of_2(pc)
        bra.s   scaled_logarithm

float_log:
        pea     log_of_2(pc)

; in:  x; on the stack, the address of the base's logarithm of 2
scaled_logarithm:
        tst.l   d0
        ble.s   .bad
        movea.l (sp)+,a1
        begin_wide
        move.l  a1,-(sp)
        bsr.s   wide_log2
        movea.l (sp)+,a1
        bsr     wide_scale
        bra     wide_result
.bad:   moveq   #BAD_LOGARITHM,d0
        jmp     basic_error

; Takes the binary logarithm of x, written as 2^n * (1 + j/64) * (1 + u) for whole n and j.
; in:  x, above 0
; out: a normal wide number, or 0
wide_log2:
        bsr     widen
        move.l  d0,d2
        and.l   #LOG_STEP_MASK,d2
        tst.w   d6
        bne.s   .general
        cmp.l   #LOG_STEP_MASK,d2
        bne.s   .general
        move.l  d0,d2                   ; just below 1 the sum would cancel, so take 1/x = 1 + u
        move.l  d1,d3
        neg.l   d1
        negx.l  d0
        move.w  #SIGN_MASK,d7
        bra.s   log2_of_ratio
.general:
        eor.l   d2,d0
        moveq   #0,d3
        move.l  d2,d4
        add.l   d4,d4
        rol.l   #LOG_STEP_BITS,d4
        subq.w  #1,d6
        move.w  d4,d5
        or.w    d6,d5
        beq.s   log2_of_ratio
        movem.w d4/d6,-(sp)
        bsr.s   log2_of_ratio
        bsr     wide_to_fraction
        movem.w (sp)+,d4-d5
        lsl.w   #3,d4
        lea     log2_steps(pc),a0
        movem.l (a0,d4.w),d2-d3
        add.l   d3,d1
        addx.l  d2,d0
        moveq   #0,d6
        tst.w   d5
        bpl.s   .join
        move.w  #SIGN_MASK,d7
        not.w   d5
        not.l   d0
        not.l   d1
.join:  tst.w   d5                      ; shift n in above the fraction
        beq     normalise
        addq.w  #1,d6
        lsr.w   #1,d5
        roxr.l  #1,d0
        roxr.l  #1,d1
        bra.s   .join

; Takes the binary logarithm of 1 + u, for u below 1/64.
; in:  u as the ratio of D0:D1 to D2:D3, whose bit 63 is set
; out: a normal wide number, or 0
log2_of_ratio:
        moveq   #0,d6
        bsr     normalise
        beq.s   .done
        bsr     wide_div
        movem.l d0-d1,-(sp)
        moveq   #-LOG_STEP_BITS,d4
        sub.w   d6,d4
        bsr     shift_right
        move.l  d0,d2
        move.l  d1,d3
        movem.l (sp)+,d0-d1
        lea     .series(pc),a1
        bsr     times_polynomial
        addq.w  #1,d6
        bra     normalise
.done:  rts

; log2(1 + u) / 2u, for z = 64u
.series:
        dw      6
        dl      $00000000,$0195386F
        dl      $00000000,$7B095554
        dl      $00000024,$EECEE96C
        dl      $00000B8A,$A3B04FBA
        dl      $0003D8E1,$3B870EA9
        dl      $01715476,$52B82F30
        dl      $B8AA3B29,$5C17F0BC

; log2(1 + j/64)
log2_steps:
        dl      $00000000,$00000000, $05B9E5A1,$70B48A63, $0B5D69BA,$C77EC399, $10EB389F,$A29F9AB4
        dl      $1663F6FA,$C913167D, $1BC84240,$ADABBA64, $2118B119,$B4F3C72C, $2655D3C4,$F15C343F
        dl      $2B803473,$F7AD0F3F, $309857A0,$5E0765FC, $359EBC5B,$69D927E0, $3A93DC98,$64B2DF92
        dl      $3F782D72,$04D01447, $444C1F6B,$4C2DD72C, $49101EAC,$381CE609, $4DC4933A,$9337B366
        dl      $5269E12F,$346E2BF9, $570068E7,$EF5A1E7F, $5B888736,$7433795E, $6002958C,$587150CB
        dl      $646EEA24,$7C5C22D3, $68CDD829,$FD814276, $6D1FAFDC,$E20A8290, $7164BEB4,$A56D59FA
        dl      $759D4F80,$CBA83BF9, $79C9AA87,$9D534831, $7DEA15A3,$2C1B3B38, $81FED45C,$BCCBF99D
        dl      $86082806,$B1D532C4, $8A064FD5,$0F2A1CF1, $8DF988F4,$AE806F1E, $91E20EA1,$393E4040
        dl      $95C01A39,$FBD687A0, $9993E355,$A4E53643, $9D5D9FD5,$010B3666, $A11D83F4,$C3554B38
        dl      $A4D3C25E,$68DC57F2, $A8808C38,$4547C6EF, $AC241134,$C4E99E1C, $AFBE7FA0,$F04D75C6
        dl      $B3500472,$3C465E69, $B6D8CB53,$B0CA4ECC, $BA58FEB2,$703A9E37, $BDD0C7C9,$A817204F
        dl      $C1404EAD,$F38396DF, $C4A7BA58,$377C5A03, $C80730B0,$001667F2, $CB5ED695,$65AFAF7F
        dl      $CEAECFEA,$80859B33, $D1F73F9C,$70C0F684, $D53847AC,$00A69BE7, $D8720935,$E6435EBD
        dl      $DBA4A47A,$A996D25A, $DED038E6,$33F36DA9, $E1F4E517,$0D02A99B, $E512C6E5,$4998B1B0
        dl      $E829FB69,$3044B399, $EB3A9F01,$975077F2, $EE44CD59,$FFAB62F3, $F148A170,$700A00FE
        dl      $F446359B,$13539551, $F73DA38D,$9D4A83EB, $FA2F045E,$7832AA72, $FD1A708B,$BE119B15

log_of_2:
        wide    0,    $B17217F7,$D1CF79AC
log10_of_2:
        wide    -1,   $9A209A84,$FBCFF799
