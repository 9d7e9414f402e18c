; SIN, COS, TAN and ATN. The tables are Chebyshev interpolants.

TINY_ANGLE_EXPONENT     equ     EXPONENT_OF_ONE-12 ; below this, SIN and TAN are the angle and COS is 1
WINDOW_SIZE             equ     11
WINDOW_ORIGIN           equ     FIRST_WHOLE_EXPONENT-5*8 ; the exponent that uses the topmost window, unshifted
QUARTER_PI              equ     $C90FDAA2

; sin(f * pi/2) / 2f, in f^2, for f from 0 to 1
SINE_TERMS:
        db      ALTERNATING, 5
        dl      $00001CCA, $00054050, $00996897, $0A335E03, $52AEF394, $C90FDAA2

; atn(x) / 2x, in x^2, for x from 0 to 1
ARCTANGENT_TERMS:
        db      ALTERNATING, 10
        dl      $0022A7DB, $00E66188, $02CE0B1D, $059F7238, $088EA210, $0B3EAED8
        dl      $0E251DE2, $1246CDC5, $19997488, $2AAAA9C2, $7FFFFFFF

; 2/pi to 23 bytes, the least significant first, and the zeros before its point.
TWO_OVER_PI:
        db      $90, $43, $3C, $99, $95, $62, $DB, $C0, $DD, $34, $F5, $D1
        db      $57, $27, $FC, $29, $15, $44, $4E, $6E, $83, $F9, $A2
        ds      6
TOPMOST_WINDOW          equ     *-TWO_OVER_PI-WINDOW_SIZE

sine:   jsr     widen_angle
        jcc     round_wide
        jsr     wide_sine
        jmp     round_wide

cosine: jsr     widen_angle
        jcc     set_one
        jsr     wide_cosine
        jmp     round_wide

tangent:
        jsr     widen_angle
        jcc     round_wide
        move_wide acc_guard, power_base
        jsr     wide_cosine
        move_wide acc_guard, power_exponent
        move_wide power_base, acc_guard
        jsr     wide_sine
        move_wide power_exponent, arg_guard
        jsr     wide_divide
        jmp     round_wide

; out: the wide accumulator; C clear if it is tiny
widen_angle:
        jsr     widen
        lda     acc_e
        assert  lo(WIDE_ZERO_EXPONENT) == 0
        cmp     #TINY_ANGLE_EXPONENT
        rts

wide_cosine:
        jsr     count_right_angles
        inc     big+WINDOW_SIZE-1
        lda     #0
        beq     sine_of_right_angles

wide_sine:
        jsr     count_right_angles
        lda     acc_sign

; in:  big an angle from count_right_angles; A bit 7 set to negate the result
; out: the wide accumulator
sine_of_right_angles:
        lsr     big+WINDOW_SIZE-1
        bcc     .sign
        pha
        ldx     #WINDOW_SIZE-2
.reflect:
        lda     big,x
        eor     #$FF
        sta     big,x
        dex
        bpl     .reflect
        pla
.sign:  lsr     big+WINDOW_SIZE-1
        bcc     .normalise
        eor     #SIGN_BIT
.normalise:
        sta     acc_sign
        ldx     #EXPONENT_OF_HALF
        lda     big+WINDOW_SIZE-2
        bmi     .take
.shift: dex
        beq     .take
        asl     big+2
        rept    WINDOW_SIZE-4,place
        rol     big+3+place
        endr
        bpl     .shift
.take:  stx     acc_e
        copy_word big+WINDOW_SIZE-5, acc_guard
        copy_word big+WINDOW_SIZE-3, acc_1
        set_word terms, SINE_TERMS
        jmp     odd_polynomial

; Multiplies the magnitude of the widened accumulator by the part of 2/pi that matters at its
; exponent, so that even a huge angle is reduced exactly.
; out: big the product; its top byte counts right angles, and the rest is the fraction
count_right_angles:
        lda     acc_e
        sec
        sbc     #WINDOW_ORIGIN
        pha
        lsr     a
        lsr     a
        lsr     a
        eor     #$FF
        sec
        adc     #TOPMOST_WINDOW
        clc
        adc     #lo(TWO_OVER_PI)
        sta     source
        lda     #hi(TWO_OVER_PI)
        adc     #0
        sta     source+1
        lda     #0
        sta     acc_e
        ldx     #WINDOW_SIZE-1
.clear: sta     big,x
        dex
        bpl     .clear
        pla
        and     #7
        beq     .rows
        tax
.shift: asl     acc_0
        rol     acc_1
        rol     acc_2
        rol     acc_e
        dex
        bne     .shift
.rows:  ldx     #0
.row:   stx     index
        lda     acc_0,x
        beq     .next
        set_multiplier
        lda     #0
        sta     big_carry
.byte:  txa
        tay
        lda     (source),y
        tay
        sec
        times_y temp
        tay
        clc
        lda     temp
        adc     big_carry
        bcc     .add
        iny
        clc
.add:   adc     big,x
        sta     big,x
        bcc     .carry
        iny
.carry: sty     big_carry
        inx
        cpx     #WINDOW_SIZE
        bne     .byte
.next:  decrement_word source
        ldx     index
        inx
        cpx     #4
        bne     .row
        rts

arctangent:
        jsr     widen_angle
        jcc     round_wide
        set_word terms, ARCTANGENT_TERMS
        lda     acc_e
        cmp     #EXPONENT_OF_ONE
        bcs     .steep
        jsr     odd_polynomial
        jmp     round_wide
.steep: jsr     wide_reciprocal
        jsr     odd_polynomial
        decrement_word acc_e
        jsr     to_fraction
        sec
        rept    4,place
        lda     #lo(QUARTER_PI>>8*place)
        sbc     acc_guard+place
        sta     acc_guard+place
        endr
        set_word acc_e, EXPONENT_OF_ONE
        jmp     normalise_and_round
