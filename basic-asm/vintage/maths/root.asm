; The square root, a bit at a time and correctly rounded.

; In both `partial`, the remainder, and the accumulator, twice the root so far, 1.0 is bit 28.
square_root:
        jsr     sign_of_number
        jmi     invalid_argument
        bne     .positive
        rts
.positive:
        jsr     widen
        ldx     #3
.copy:  lda     acc_guard,x
        sta     partial,x
        lda     #0
        sta     acc_guard,x
        dex
        bpl     .copy
        lda     acc_e
        clc
        adc     #EXPONENT_OF_ONE
        ror     a
        sta     acc_e
        ldx     #2
        bcs     .scale
        inx
.scale: lsr     partial+3
        ror     partial+2
        ror     partial+1
        ror     partial
        dex
        bne     .scale
        ldx     #3
        lda     #%00010000
        sta     temp
        ldy     #25                     ; X and temp are the bit being tried
.bit:   lda     acc_guard,x
        ora     temp
        sta     acc_guard,x
        lda     partial+3
        cmp     acc_2
        bcc     .zero
        bne     .one
        lda     partial
        cmp     acc_guard
        lda     partial+1
        sbc     acc_0
        lda     partial+2
        sbc     acc_1
        bcc     .zero
.one:
        rept    4,place
        lda     partial+place
        sbc     acc_guard+place
        sta     partial+place
        endr
        clc
        lda     acc_guard,x
        adc     temp
        sta     acc_guard,x
        bcc     .next
        inc     acc_guard+1,x
        bcs     .next
.zero:  lda     acc_guard,x
        eor     temp
        sta     acc_guard,x
.next:  asl     partial
        rol     partial+1
        rol     partial+2
        rol     partial+3
        lsr     temp
        bcc     .count
        ror     temp
        dex
.count: dey
        bne     .bit
        lda     acc_guard
        rept    2
        asl     a
        rol     acc_0
        rol     acc_1
        rol     acc_2
        endr
        ora     #1                      ; no root lies half way between two floats
        jmp     round
