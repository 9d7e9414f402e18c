; EXP, and powers of two.

EXP_STEP_BITS   equ     6
EXP_LIMIT_BITS  equ     11              ; a power of two with more bits before its point is out of range

float_exp:
        tst.l   d0
        beq     float_one
        begin_wide
        bsr     widen
        lea     log2_of_e(pc),a1
        bsr     wide_scale
        bsr.s   wide_exp2
        moveq   #SIZE_EXP,d5
        bra     checked_wide_result

; Raises 2 to a wide power, written as n - j/64 - z/64 for whole n and j and a fraction z.
; out: a wide number
wide_exp2:
        moveq   #0,d2                   ; the whole part
        bsr     normalise
        beq.s   .split
        tst.w   d6
        bgt.s   .has_whole_part
        bsr     wide_to_fraction
        bra.s   .split
.has_whole_part:
        cmp.w   #EXP_LIMIT_BITS,d6
        bls.s   .bit
        move.w  #OUT_OF_RANGE,d2
        bra.s   .split
.bit:   double64 d0,d1
        addx.w  d2,d2
        subq.w  #1,d6
        bne.s   .bit
.split: move.w  d2,d6
        neg.w   d6
        tst.w   d7
        bmi.s   .reduce
        move.w  d2,d6
        addq.w  #1,d6
        not.l   d0
        not.l   d1
.reduce:
        moveq   #0,d7
        rol.l   #EXP_STEP_BITS,d0
        rol.l   #EXP_STEP_BITS,d1
        moveq   #(1<<EXP_STEP_BITS)-1,d4
        move.w  d4,d5
        and.w   d0,d4
        and.w   d1,d5
        move.l  d0,d2
        move.l  d1,d3
        eor.w   d4,d2
        or.w    d5,d2
        eor.w   d5,d3
        lsl.w   #3,d4
        movem.l .steps(pc,d4.w),d0-d1
        lea     .series(pc),a1
        bra     times_polynomial

; 2^(-z/64)
.series:
        dw      5
        dl      $00000000,$015BF537
        dl      $00000002,$76540DD1
        dl      $0000038D,$611A62DB
        dl      $0003D7F7,$BFF048FB
        dl      $02C5C85F,$DF473D96
        dl      $FFFFFFFF,$FFFFFFFF

; 2^(-j/64)
.steps:
        dl      $FFFFFFFF,$FFFFFFFF, $FD3E0C0C,$F486C175, $FA83B2DB,$722A033A, $F7D0DF73,$0AD13BB9
        dl      $F5257D15,$2486CC2C, $F281773C,$59FFB13A, $EFE4B99B,$DCDAF5CB, $ED4F301E,$D9942B84
        dl      $EAC0C6E7,$DD24392F, $E8396A50,$3C4BDC68, $E5B906E7,$7C8348A8, $E33F8972,$BE8A5A51
        dl      $E0CCDEEC,$2A94E111, $DE60F482,$5E0E9124, $DBFBB797,$DAF23755, $D99D15C2,$78AFD7B6
        dl      $D744FCCA,$D69D6AF4, $D4F35AAB,$CFEDFA1F, $D2A81D91,$F12AE45A, $D06333DA,$EF2B2595
        dl      $CE248C15,$1F8480E4, $CBEC14FE,$F2727C5D, $C9B9BD86,$6E2F27A3, $C78D74C8,$ABB9B15D
        dl      $C5672A11,$5506DADD, $C346CCDA,$24976407, $C12C4CCA,$66709456, $BF1799B6,$7A731083
        dl      $BD08A39F,$580C36BF, $BAFF5AB2,$133E45FB, $B8FBAF47,$62FB9EE9, $B6FD91E3,$28D17791
        dl      $B504F333,$F9DE6484, $B311C412,$A9112489, $B123F581,$D2AC2590, $AF3B78AD,$690A4375
        dl      $AD583EEA,$42A14AC6, $AB7A39B5,$A93ED337, $A9A15AB4,$EA7C0EF8, $A7CD93B4,$E965356A
        dl      $A5FED6A9,$B15138EA, $A43515AE,$09E6809E, $A2704303,$0C496819, $A0B0510F,$B9714FC2
        dl      $9EF53260,$91A111AE, $9D3ED9A7,$2CFFB751, $9B8D39B9,$D54E5539, $99E04593,$20B7FA65
        dl      $9837F051,$8DB8A96F, $96942D37,$20185A00, $94F4EFA8,$FEF70961, $935A2B2F,$13E6E92C
        dl      $91C3D373,$AB11C336, $9031DC43,$1466B1DC, $8EA4398B,$45CD53C0, $8D1ADF5B,$7E5BA9E6
        dl      $8B95C1E3,$EA8BD6E7, $8A14D575,$496EFD9A, $88980E80,$92DA8527, $871F6196,$9E8D1010
        dl      $85AAC367,$CC487B15, $843A28C3,$ACDE4046, $82CD8698,$AC2BA1D7, $8164D1F3,$BC030773

log2_of_e:
        wide    1,    $B8AA3B29,$5C17F0BC
