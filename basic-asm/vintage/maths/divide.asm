; Division of floats.

; acc = acc / arg. The quotient's first bit is 1; it takes 24 more, the last of which rounds.
; A quotient is never exactly half way between two floats, so the remainder does not matter.
float_divide:
        lda     arg_e
        jeq     division_by_zero
        lda     acc_e
        bne     .exponent
        rts
.exponent:
        ldx     #0
        sec
        sbc     arg_e
        bcs     .bias
        dex
.bias:  clc
        adc     #EXPONENT_OF_ONE
        sta     acc_e
        bcc     .sign
        inx
.sign:  stx     acc_e_high
        lda     acc_2
        eor     arg_2
        sta     acc_sign
        lda     arg_2
        ora     #SIGN_BIT
        sta     arg_2
        cmp     #SIGN_BIT
        bne     .divide
        lda     arg_0
        ora     arg_1
        jeq     round_guard             ; a power of two

.divide:
        lda     acc_0
        cmp     arg_0
        lda     acc_1
        sbc     arg_1
        lda     acc_2
        ora     #SIGN_BIT
        tax
        sbc     arg_2
        bcs     .first
        decrement_word acc_e
        txa
        asl     acc_0
        rol     acc_1
        rol     a
        tax
.first: lda     acc_0
        sbc     arg_0
        sta     acc_0
        lda     acc_1
        sbc     arg_1
        sta     acc_1
        txa
        sbc     arg_2                   ; A is the remainder's top byte
        ldx     #0
        stx     product
        stx     product+1
        stx     product+2
        ldx     arg_0
        bne     .long
        ldx     arg_1
        beq     .short

.long:  ldx     #2
.byte:  tay
        ora     acc_1
        ora     acc_0
        beq     .quotient
        tya
        ldy     #1
        sty     temp                    ; this 1 comes out after eight bits
.bit:   asl     acc_0
        rol     acc_1
        rol     a
        bcs     .subtract
        cmp     arg_2
        bcc     .note
        bne     .subtract
        ldy     acc_1
        cpy     arg_1
        bcc     .note
        bne     .subtract
        ldy     acc_0
        cpy     arg_0
        bcc     .note
.subtract:
        tay
        lda     acc_0
        sbc     arg_0
        sta     acc_0
        lda     acc_1
        sbc     arg_1
        sta     acc_1
        tya
        sbc     arg_2
        sec
.note:  rol     temp
        bcc     .bit
        ldy     temp
        sty     product,x
        dex
        bpl     .byte

.quotient:
        lda     product+2
        lsr     a
        ora     #SIGN_BIT
        sta     acc_2
        lda     product+1
        ror     a
        sta     acc_1
        lda     product
        ror     a
        sta     acc_0
        lda     #0
        sbc     #0
        eor     #$FF
        jmp     round_guard

; The divisor has eight bits, so the remainder fits A.
.short: ldx     acc_1
        stx     product+2
        ldx     acc_0
        stx     product+1
        ldx     #2
.digit: ldy     product,x
        sty     temp
        bne     .bits
        cmp     #0
        beq     .next
.bits:
        rept    8
        rol     temp
        rol     a
        bcs     .over\@
        cmp     arg_2
        bcc     .under\@
.over\@:
        sbc     arg_2
        sec
.under\@:
        endr
        rol     temp
        ldy     temp
        sty     product,x
.next:  dex
        jpl     .digit
        jmp     .quotient
