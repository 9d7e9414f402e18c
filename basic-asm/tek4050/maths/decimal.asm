; Powers of ten, and the decimal digits of a number.

FINE_TENS_BITS  equ     5
FINE_TENS       equ     1<<FINE_TENS_BITS
COARSE_TENS     equ     11              ; on each side of 1
LARGEST_SCALE   equ     COARSE_TENS*FINE_TENS
LOG10_OF_2      equ     19728           ; in 65536ths
DIGIT_BITS      equ     4
TIE_BIAS        equ     3*SPARE_HALF/2  ; a number typed as a decimal tie rounds as one

; Multiplies a wide number by 10^D4.W, for a power up to LARGEST_SCALE either way.
; out: a normal wide number
scale_by_ten:
        add.w   #FINE_TENS/2,d4
        move.w  d4,d5
        asr.w   #FINE_TENS_BITS,d5
        beq.s   .fine
        move.w  d4,-(sp)
        muls    #WIDE_SIZE,d5
        lea     coarse_tens+COARSE_TENS*WIDE_SIZE(pc),a1
        adda.w  d5,a1
        bsr     wide_scale
        bsr     normalise
        move.w  (sp)+,d4
.fine:  and.w   #FINE_TENS-1,d4
        mulu    #WIDE_SIZE,d4
        lea     fine_tens(pc),a1
        adda.w  d4,a1
        bsr     wide_scale
        bra     normalise

; Puts the leading digits of a number into decimal_digits, as characters.
; in:  x, not 0; D2.W how many, up to PRINT_DIGITS
; out: as round_digits
float_digits:
        movem.l d2/d6-d7,-(sp)
        bsr     widen
        add.l   #TIE_BIAS,d1
        moveq   #0,d4
        addx.l  d4,d0
        move.w  d6,d7
        muls    #LOG10_OF_2,d7
        swap    d7
        addq.w  #1,d7
        move.w  d7,d4
        neg.w   d4
        bsr.s   scale_by_ten            ; now between 0.04 and 1.1
        subq.w  #DIGIT_BITS,d6
        bsr     wide_to_fraction        ; the top four bits hold each digit in turn
        addq.w  #1,d7
        move.l  #(1<<(32-DIGIT_BITS))-1,d5
        bra.s   .test
.leading_zero:
        subq.w  #1,d7
        bsr.s   times_ten
.test:  cmp.l   d5,d0
        bls.s   .leading_zero
        lea     decimal_digits,a0
        move.w  2(sp),d6
.digit: move.l  d0,d4
        and.l   d5,d0
        eor.l   d0,d4
        rol.l   #DIGIT_BITS,d4
        add.b   #'0',d4
        move.b  d4,(a0)+
        bsr.s   times_ten
        dbra    d6,.digit
        move.w  d7,d4
        movem.l (sp)+,d2/d6-d7

; Rounds decimal_digits, halves up, and drops the zeros at their end.
; in:  D2.W how many to keep, 0 or more, and fewer than there are; D4.W how many stand before the point
; out: D2.W how many are left; D4.W likewise; changes A0
round_digits:
        lea     decimal_digits,a0
        adda.w  d2,a0
        cmpi.b  #'5',(a0)
        blo.s   .trim
.carry: subq.w  #1,d2
        bmi.s   .all_nines
        cmpi.b  #'9',-(a0)
        beq.s   .carry
        addq.b  #1,(a0)
        addq.w  #1,d2
        rts
.all_nines:
        move.b  #'1',(a0)
        moveq   #1,d2
        addq.w  #1,d4
        rts
.trim:  subq.w  #1,d2
        bmi.s   .trimmed
        cmpi.b  #'0',-(a0)
        beq.s   .trim
.trimmed:
        addq.w  #1,d2
        rts

; Multiplies the integer D0:D1 by ten. Changes D2 and D3.
times_ten:
        double64 d0,d1
        move.l  d0,d2
        move.l  d1,d3
        double64 d0,d1
        double64 d0,d1
        add.l   d3,d1
        addx.l  d2,d0
        rts

fine_tens:
        wide    -53,  $E69594BE,$C44DE15B   ; 1E-16
        wide    -49,  $901D7CF7,$3AB0ACD9   ; 1E-15
        wide    -46,  $B424DC35,$095CD80F   ; 1E-14
        wide    -43,  $E12E1342,$4BB40E13   ; 1E-13
        wide    -39,  $8CBCCC09,$6F5088CC   ; 1E-12
        wide    -36,  $AFEBFF0B,$CB24AAFF   ; 1E-11
        wide    -33,  $DBE6FECE,$BDEDD5BF   ; 1E-10
        wide    -29,  $89705F41,$36B4A597   ; 1E-9
        wide    -26,  $ABCC7711,$8461CEFD   ; 1E-8
        wide    -23,  $D6BF94D5,$E57A42BC   ; 1E-7
        wide    -19,  $8637BD05,$AF6C69B6   ; 1E-6
        wide    -16,  $A7C5AC47,$1B478423   ; 1E-5
        wide    -13,  $D1B71758,$E219652C   ; 1E-4
        wide    -9,   $83126E97,$8D4FDF3B   ; 1E-3
        wide    -6,   $A3D70A3D,$70A3D70A   ; 1E-2
        wide    -3,   $CCCCCCCC,$CCCCCCCD   ; 1E-1
        wide    1,    $80000000,$00000000   ; 1E0
        wide    4,    $A0000000,$00000000   ; 1E1
        wide    7,    $C8000000,$00000000   ; 1E2
        wide    10,   $FA000000,$00000000   ; 1E3
        wide    14,   $9C400000,$00000000   ; 1E4
        wide    17,   $C3500000,$00000000   ; 1E5
        wide    20,   $F4240000,$00000000   ; 1E6
        wide    24,   $98968000,$00000000   ; 1E7
        wide    27,   $BEBC2000,$00000000   ; 1E8
        wide    30,   $EE6B2800,$00000000   ; 1E9
        wide    34,   $9502F900,$00000000   ; 1E10
        wide    37,   $BA43B740,$00000000   ; 1E11
        wide    40,   $E8D4A510,$00000000   ; 1E12
        wide    44,   $9184E72A,$00000000   ; 1E13
        wide    47,   $B5E620F4,$80000000   ; 1E14
        wide    50,   $E35FA931,$A0000000   ; 1E15

coarse_tens:
        wide    -1169, $CD42A113,$46F34F7D   ; 1E-352
        wide    -1063, $FD00B897,$478238D1   ; 1E-320
        wide    -956, $9BECCE62,$836AC577   ; 1E-288
        wide    -850, $C0314325,$637A193A   ; 1E-256
        wide    -744, $ECE53CEC,$4A314EBE   ; 1E-224
        wide    -637, $91FF8377,$5423CC06   ; 1E-192
        wide    -531, $B3F4E093,$DB73A093   ; 1E-160
        wide    -425, $DDD0467C,$64BCE4A1   ; 1E-128
        wide    -318, $88B402F7,$FD75539B   ; 1E-96
        wide    -212, $A87FEA27,$A539E9A5   ; 1E-64
        wide    -106, $CFB11EAD,$453994BA   ; 1E-32
        wide    1,    $80000000,$00000000   ; 1E0
        wide    107,  $9DC5ADA8,$2B70B59E   ; 1E32
        wide    213,  $C2781F49,$FFCFA6D5   ; 1E64
        wide    319,  $EFB3AB16,$C59B14A3   ; 1E96
        wide    426,  $93BA47C9,$80E98CE0   ; 1E128
        wide    532,  $B616A12B,$7FE617AA   ; 1E160
        wide    638,  $E070F78D,$3927556B   ; 1E192
        wide    745,  $8A5296FF,$E33CC930   ; 1E224
        wide    851,  $AA7EEBFB,$9DF9DE8E   ; 1E256
        wide    957,  $D226FC19,$5C6A2F8C   ; 1E288
        wide    1064, $81842F29,$F2CCE376   ; 1E320
        wide    1170, $9FA42700,$DB900AD2   ; 1E352
