; Multiplication of integers and of floats.

; acc = acc * slot X, both integers, if either is within 255 of zero.
; out: C set if neither is, and then X and the accumulator are as they were
integer_multiply:
        lda     acc_1
        ora     slot_1,x
        bne     .signed
        lda     slot_0,x
        set_multiplier
        ldy     acc_0
        sec
        times_y acc_0
        sta     acc_1
        bmi     .word
        clc
        rts
.word:  jsr     number_from_word
        clc
.done:  rts

.signed:
        lda     acc_1
        eor     slot_1,x
        sta     acc_sign
        copy_word acc_0, product
        bpl     .right
        negate  product, 2
.right: lda     slot_0,x
        sta     arg_0
        lda     slot_1,x
        sta     arg_1
        bpl     .magnitudes
        negate  arg_0, 2
.magnitudes:
        beq     .small_right
        lda     product+1
        sec
        bne     .done
        lda     product
        ldy     arg_0
        ldx     arg_1
        bcs     .multiply
.small_right:
        lda     arg_0
        ldy     product
        ldx     product+1
.multiply:
        set_multiplier
        sec
        times_y acc_0
        sta     acc_1
        txa
        tay
        times_y temp
        tax
        clc
        lda     acc_1
        adc     temp
        sta     acc_1
        txa
        adc     #0
        bne     .large
        bit     acc_1
        bmi     .large
        bit     acc_sign
        bpl     .fits
        negate  acc_0, 2
.fits:  clc
        rts
.large: sta     acc_2
        jsr     float_from_magnitude
        clc
        rts

; Adds acc's mantissa times a byte of arg's to the product, which is filled up to that place + 2.
product_row macro   place
        lda     arg_0+\place
        if      \place < 2
        bne     .multiply\@
        sta     product+\place+3
        if      \place == 0
        sta     product
        sta     product+1
        sta     product+2
        endif
        beq     .done\@
        endif
.multiply\@:
        set_multiplier
        sec
        ldy     acc_0
        if      \place == 0
        times_y product
        sta     product+1
        ldy     acc_1
        times_y partial+2
        sta     product+2
        ldy     acc_2
        times_y partial+4
        tax
        clc
        else
        times_y partial
        sta     partial+1
        ldy     acc_1
        times_y partial+2
        sta     partial+3
        ldy     acc_2
        times_y partial+4
        tax
        clc
        lda     partial
        adc     product+\place
        sta     product+\place
        lda     partial+1
        adc     product+\place+1
        sta     product+\place+1
        lda     partial+3
        adc     product+\place+2
        sta     product+\place+2
        bcc     .middle\@
        inx
        clc
        endif
.middle\@:
        lda     partial+2
        adc     product+\place+1
        sta     product+\place+1
        lda     partial+4
        adc     product+\place+2
        sta     product+\place+2
        bcc     .top\@
        inx
.top\@: stx     product+\place+3
.done\@:
        endm

; acc = acc * arg, floats.
float_multiply:
        lda     arg_e
        beq     .zero
        ldx     acc_e
        bne     .exponent
.zero:  jmp     set_zero
.exponent:
        ldx     #0
        clc
        adc     acc_e
        bcc     .bias
        inx
.bias:  sec
        sbc     #EXPONENT_OF_HALF
        sta     acc_e
        bcs     .sign
        dex
.sign:  stx     acc_e_high
        lda     acc_2
        eor     arg_2
        sta     acc_sign
        lda     acc_2
        ora     #SIGN_BIT
        tax
        lda     arg_2
        ora     #SIGN_BIT
        ldy     acc_0
        bne     .ordered
; A row is skipped for each 0 in arg, so that should be the shorter mantissa.
        sta     acc_2
        stx     arg_2
        lda     arg_0
        sta     acc_0
        sty     arg_0
        lda     arg_1
        ldy     acc_1
        sta     acc_1
        sty     arg_1
        jmp     .rows
.ordered:
        stx     acc_2
        sta     arg_2
.rows:  product_row 0
        product_row 1
        product_row 2
        stx     acc_2
        sta     acc_1
        lda     product+3
        sta     acc_0
        lda     product
        ora     product+1
        cmp     #1
        lda     product+2
        bcc     .exact
        ora     #1
.exact: bit     acc_2
        jmi     round_guard
        asl     a
        rol     acc_0
        rol     acc_1
        rol     acc_2
        ldx     acc_e
        bne     .lower
        dec     acc_e_high
.lower: dec     acc_e
        jmp     round_guard
