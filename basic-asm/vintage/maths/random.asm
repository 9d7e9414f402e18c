; RND and RANDOMIZE: a 32-bit xorshift generator, with shifts of 13, 17 and 5.

SEED_MIX                equ     $9E3779B9
WHOLE_MANTISSA_EXPONENT equ     EXPONENT_OF_HALF+32 ; at which a wide mantissa is the number itself

random: jsr     sign_of_number
        beq     .last
        bpl     .draw
        jsr     seed_from_number
.draw:  jsr     state_times_32
        rept    3,place
        lda     partial+place
        eor     random_state+1+place
        sta     random_state+1+place
        endr
        lsr     a
        tax
        lda     random_state+2
        ror     a
        eor     random_state
        sta     random_state
        txa
        eor     random_state+1
        sta     random_state+1
        jsr     state_times_32
        rept    4,place
        lda     partial+place
        eor     random_state+place
        sta     random_state+place
        if      place > 0
        sta     random_last+place-1
        endif
        endr
.last:  copy_word random_last, acc_0
        lda     random_last+2
        sta     acc_2
        lda     #0
        sta     acc_sign
        lda     #EXPONENT_OF_HALF
        jmp     float_from_bits

; out: partial the state, shifted left by 5
state_times_32:
        copy_word random_state, partial+1
        lda     random_state+2
        sta     partial+3
        lda     #0
        sta     partial
        lda     random_state+3
        rept    3
        lsr     a
        ror     partial+3
        ror     partial+2
        ror     partial+1
        ror     partial
        endr
        rts

randomize:
        ldx     #3
.byte:  jsr     board_noise
        adc     random_state,x
        sta     acc_guard,x
        dex
        bpl     .byte
        bmi     seed

; Seeds with the floor of the accumulator, which is negative.
seed_from_number:
        jsr     floor
        jsr     widen
        ldx     acc_e
.scale: cpx     #WHOLE_MANTISSA_EXPONENT
        beq     .whole
        bcs     .left
        lsr     acc_2
        ror     acc_1
        ror     acc_0
        ror     acc_guard
        inx
        bne     .scale
.left:  asl     acc_guard
        rol     acc_0
        rol     acc_1
        rol     acc_2
        dex
        bne     .scale
.whole: negate  acc_guard, 4

; Seeds with the 32 bits from acc_guard up.
seed:
        rept    4,place
        lda     acc_guard+place
        eor     #lo(SEED_MIX>>8*place)
        sta     random_state+place
        endr
        ora     random_state
        ora     random_state+1
        ora     random_state+2
        bne     .done
        inc     random_state
.done:  rts
