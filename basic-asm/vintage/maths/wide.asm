; Arithmetic on wide numbers and on plain 32-bit fractions, for the transcendental functions.
; The eight extra bits make nearly all of their results the nearest float.

move_wide macro   from, to
        ldx     #\from
        ldy     #\to
        jsr     copy_wide
        endm

; Copies a wide number from X to Y, both in zero page.
copy_wide:
        rept    WIDE_SIZE,place
        lda     place,x
        sta     place,y
        endr
        rts

WIDE_CONSTANTS:
WIDE_ONE                equ     *-WIDE_CONSTANTS
        dl      $80000000
        dw      EXPONENT_OF_ONE
        db      0
WIDE_LN_2               equ     *-WIDE_CONSTANTS
        dl      $B17217F8
        dw      EXPONENT_OF_HALF
        db      0
WIDE_LOG2_E             equ     *-WIDE_CONSTANTS
        dl      $B8AA3B29
        dw      EXPONENT_OF_ONE
        db      0

; Loads the wide accumulator with the WIDE_ constant Y, after moving it to arg.
exchange_for_constant:
        ldx     #0
.byte:  lda     acc_guard,x
        sta     arg_guard,x
        lda     WIDE_CONSTANTS,y
        sta     acc_guard,x
        iny
        inx
        cpx     #WIDE_SIZE
        bne     .byte
        rts

; Makes the accumulator, any number, a wide one.
widen:  jsr     acc_to_float
        lda     #0
        sta     acc_guard
        sta     acc_e_high
        lda     acc_2
        sta     acc_sign
        ldx     acc_e
        jeq     normalise
        ora     #SIGN_BIT
        sta     acc_2
        rts

; Makes the wide accumulator a fraction. One of 1 or more becomes the largest.
to_fraction:
        lda     acc_e_high
        bmi     .nothing
        lda     #EXPONENT_OF_HALF
        sec
        sbc     acc_e
        beq     .done
        bcc     .largest
        cmp     #32
        bcs     .nothing
        tax
.shift: lsr     acc_2
        ror     acc_1
        ror     acc_0
        ror     acc_guard
        dex
        bne     .shift
.done:  rts
.largest:
        lda     #$FF
        bne     .fill
.nothing:
        lda     #0
.fill:  sta     acc_guard
        sta     acc_0
        sta     acc_1
        sta     acc_2
        rts

fraction_to_arg:
        copy_word acc_guard, arg_guard
        copy_word acc_1, arg_1
        rts

; Adds the multiplier times a byte of arg, and the carry in temp+1 if any, to a byte of the product.
; out: X the carry to the next byte
fraction_term macro   factor, place
        ldy     \factor
        sec
        times_y temp
        tax
        clc
        lda     temp
        if      \place > 0
        adc     temp+1
        bcc     .carried\@
        inx
        clc
        endif
.carried\@:
        adc     product+\place
        sta     product+\place
        bcc     .added\@
        inx
.added\@:
        endm

fraction_row macro   row
        lda     acc_guard+\row
        jeq     .done\@
        set_multiplier
        rept    \row+1,term
        if      term > 0
        stx     temp+1
        endif
        fraction_term arg_2-\row+term, term
        endr
        stx     product+\row+1
.done\@:
        endm

; acc = acc * arg, fractions. The six smallest products of bytes are left out. Keeps arg.
fraction_multiply:
        lda     #0
        sta     product
        sta     product+1
        sta     product+2
        sta     product+3
        sta     product+4
        fraction_row 0
        fraction_row 1
        fraction_row 2
        fraction_row 3
        copy_word product+1, acc_guard
        copy_word product+3, acc_1
        rts

; acc = acc * arg, wide. Keeps arg.
wide_multiply:
        jsr     fraction_multiply
        clc
        lda     acc_e
        adc     arg_e
        tax
        lda     acc_e_high
        adc     arg_e_high
        tay
        txa
        sec
        sbc     #EXPONENT_OF_HALF
        sta     acc_e
        tya
        sbc     #0

; Ends a wide operation.
; in:  A the exponent's high byte
finish_wide:
        sta     acc_e_high
        lda     acc_sign
        eor     arg_sign
        sta     acc_sign
        jmp     normalise

; acc = 1 / acc, wide.
wide_reciprocal:
        ldy     #WIDE_ONE
        jsr     exchange_for_constant

; acc = acc / arg, wide.
wide_divide:
        ldx     #3
        clc
.byte:  lda     #1
        sta     temp
        lda     acc_2
.bit:   bcs     .subtract
        cmp     arg_2
        bcc     .note
        bne     .subtract
        tay
        lda     acc_guard
        cmp     arg_guard
        lda     acc_0
        sbc     arg_0
        lda     acc_1
        sbc     arg_1
        tya
        bcc     .note
.subtract:
        tay
        rept    3,place
        lda     acc_guard+place
        sbc     arg_guard+place
        sta     acc_guard+place
        endr
        tya
        sbc     arg_2
        sec
.note:  rol     temp
        bcs     .full
        asl     acc_guard
        rol     acc_0
        rol     acc_1
        rol     a
        jmp     .bit
.full:  asl     acc_guard
        rol     acc_0
        rol     acc_1
        rol     a
        sta     acc_2
        lda     temp
        sta     product,x
        dex
        bpl     .byte
        copy_word product, acc_guard
        copy_word product+2, acc_1
        sec
        lda     acc_e
        sbc     arg_e
        tax
        lda     acc_e_high
        sbc     arg_e_high
        tay
        txa
        clc
        adc     #EXPONENT_OF_ONE
        sta     acc_e
        tya
        adc     #0
        jmp     finish_wide

ADDING                  equ     0
ALTERNATING             equ     $80

; Evaluates a polynomial by Horner's rule, in fractions.
; in:  arg its variable; terms a table: ADDING or ALTERNATING, the degree, and the magnitudes of
;      the coefficients from the highest power down
; out: the accumulator
polynomial:
        ldy     #0
        lda     (terms),y
        sta     terms_alternate
        iny
        lda     (terms),y
        sta     terms_left
        rept    4,place
        iny
        lda     (terms),y
        sta     acc_guard+place
        endr
.term:  sty     index
        jsr     fraction_multiply
        ldy     index
        bit     terms_alternate
        bmi     .subtract
        clc
        rept    4,place
        iny
        lda     (terms),y
        adc     acc_guard+place
        sta     acc_guard+place
        endr
        jmp     .count
.subtract:
        sec
        rept    4,place
        iny
        lda     (terms),y
        sbc     acc_guard+place
        sta     acc_guard+place
        endr
.count: dec     terms_left
        bne     .term
        rts

; acc = 2x * P(x^2), wide, where x is the accumulator, at most 1, and P is as for `polynomial`.
odd_polynomial:
        move_wide acc_guard, kept
        jsr     to_fraction
        jsr     fraction_to_arg
        jsr     fraction_multiply
        jsr     fraction_to_arg
        jsr     polynomial
        set_word acc_e, EXPONENT_OF_ONE
        sta     acc_sign
        move_wide kept, arg_guard
        jmp     wide_multiply
