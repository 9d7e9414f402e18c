; From a wide number to a float. Every routine here keeps Y.
;
; A wide number has 32 bits of mantissa, from byte 2 down to the guard, a signed 16-bit exponent,
; and its sign apart. Its value is mantissa / 2^32 * 2^(exponent - EXPONENT_OF_HALF).

WIDE_ZERO_EXPONENT      equ     -$2000

; Shifts the wide accumulator until its top bit is set. Zero gets a very low exponent.
normalise:
        lda     acc_2
        bmi     .done
        ldx     #0
        cmp     #0
        bne     .bit
.byte:  txa
        clc
        adc     #8
        tax
        cpx     #32
        beq     .zero
        lda     acc_1
        sta     acc_2
        lda     acc_0
        sta     acc_1
        lda     acc_guard
        sta     acc_0
        lda     #0
        sta     acc_guard
        lda     acc_2
        beq     .byte
        bmi     .exponent
.bit:   inx
        asl     acc_guard
        rol     acc_0
        rol     acc_1
        rol     a
        bpl     .bit
        sta     acc_2
.exponent:
        txa
        eor     #$FF
        sec
        adc     acc_e
        sta     acc_e
        bcs     .done
        dec     acc_e_high
.done:  rts
.zero:  set_word acc_e, WIDE_ZERO_EXPONENT
        rts

normalise_and_round:
        jsr     normalise

; Makes a float of the wide accumulator, which is normalised. Too small is 0; too large fails.
round_wide:
        lda     acc_guard

; The same, with the guard byte in A.
round_guard:
        ldx     acc_e_high
        bne     out_of_range

; The same, for an exponent that fits its low byte. Rounds to nearest, ties to even.
round:  asl     a
        bcc     .pack
        bne     .up
        lda     acc_0
        lsr     a
        bcc     .pack
.up:    inc     acc_0
        bne     .pack
        inc     acc_1
        bne     .pack
        inc     acc_2
        bne     .pack
        inc     acc_e
        beq     .overflow
.pack:  lda     acc_2
        asl     a
        asl     acc_sign
        ror     a
        sta     acc_2
        ldx     acc_e
        jeq     set_zero
        inx
        beq     .overflow
        rts
.overflow:
        jmp     overflow

out_of_range:
        bpl     round.overflow
        jmp     set_zero
