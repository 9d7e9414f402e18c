; Addition of floats.

NEGLIGIBLE_SHIFT        equ     26      ; an operand this much smaller cannot change the rounded sum

; acc = acc - arg
float_subtract:
        lda     arg_2
        eor     #SIGN_BIT
        sta     arg_2

; acc = acc + arg
float_add:
        lda     arg_e
        beq     .done
        ldx     acc_e
        beq     .take_arg
        txa
        sec
        sbc     arg_e
        bcs     .ordered
        eor     #$FF
        adc     #1
        cmp     #NEGLIGIBLE_SHIFT
        bcs     .take_arg
        ldx     arg_e
        stx     acc_e
        rept    3,place
        ldx     acc_0+place
        ldy     arg_0+place
        stx     arg_0+place
        sty     acc_0+place
        endr
        bcc     .align
.take_arg:
        copy_word arg_0, acc_0
        copy_word arg_2, acc_2
.done:  rts

.ordered:
        cmp     #NEGLIGIBLE_SHIFT
        bcs     .done
.align: tax
        lda     acc_2
        sta     acc_sign
        eor     arg_2
        sta     arg_sign                ; bit 7: the signs differ
        lda     acc_2
        ora     #SIGN_BIT
        sta     acc_2
        lda     arg_2
        ora     #SIGN_BIT
        sta     arg_2
        lda     #0                      ; the guard byte, whose bit 0 remembers all that falls off
        cpx     #8
        bcs     .bytes
.bits:  dex
        bmi     .aligned
.bit:   lsr     arg_2
        ror     arg_1
        ror     arg_0
        ror     a
        bcc     .kept
        ora     #1
.kept:  dex
        bpl     .bit
.aligned:
        bit     arg_sign
        bmi     .subtract
        tax
        clc
        lda     acc_0
        adc     arg_0
        sta     acc_0
        lda     acc_1
        adc     arg_1
        sta     acc_1
        lda     acc_2
        adc     arg_2
        sta     acc_2
        txa
        jcc     round
        ror     acc_2
        ror     acc_1
        ror     acc_0
        ror     a
        bcc     .halved
        ora     #1
.halved:
        inc     acc_e
        jmp     round

.bytes: cmp     #1
        lda     arg_0
        bcc     .move
        ora     #1
.move:  ldy     arg_1
        sty     arg_0
        ldy     arg_2
        sty     arg_1
        ldy     #0
        sty     arg_2
        tay
        txa
        sec
        sbc     #8
        tax
        tya
        cpx     #8
        bcs     .bytes
        bcc     .bits

.subtract:
        sta     arg_guard
        sec
        lda     #0
        sta     acc_e_high
        sbc     arg_guard
        sta     acc_guard
        lda     acc_0
        sbc     arg_0
        sta     acc_0
        lda     acc_1
        sbc     arg_1
        sta     acc_1
        lda     acc_2
        sbc     arg_2
        sta     acc_2
        bcc     .reverse
        jpl     normalise_and_round
        lda     acc_guard
        jmp     round
.reverse:
        negate  acc_0, 3                ; only equal exponents get here, so the guard is 0
        lda     acc_sign
        eor     #SIGN_BIT
        sta     acc_sign
        jmp     normalise_and_round
