; From a number to the shortest text that reads back as it.
;
; A float, and the midpoints between it and its two neighbours, are each scaled by the same power
; of ten to DECIMAL_PLACES digits. The text ends at the first digit in which they differ.

PLAIN_DIGITS            equ     8       ; on either side of the point
SURE_DIGITS             equ     7       ; an exact value with no more digits has no shorter form
LOG10_2                 equ     77      ; in 256ths
SCALE_ORIGIN            equ     48      ; the power of ten for an exponent of 0

; Writes the accumulator, with its sign or a space, to number_text.
; out: X the length
format_number:
        jsr     sign_of_number
        asl     a
        lda     #' '
        bcc     .sign
        lda     #'-'
.sign:  sta     number_text
        lda     acc_e
        bne     .float
        copy_word acc_0, temp
        bpl     .digits
        negate  temp, 2
.digits:
        ldx     #1
        bne     append_word
.float: jsr     shortest_digits
        jmp     lay_out_digits

; Writes the unsigned word in A (low) and X to number_text.
; out: X the length
format_word:
        sta     temp
        stx     temp+1
        ldx     #0

; Writes the unsigned word in temp to number_text, from X on.
; out: X the length
append_word:
        ldy     #TENS_SIZE-2
.skip:  lda     temp
        cmp     TENS,y
        lda     temp+1
        sbc     TENS+1,y
        bcs     .place
        dey
        dey
        bpl     .skip
        bmi     .units
.place: lda     #'0'
        sta     number_text,x
.count: sec
        lda     temp
        sbc     TENS,y
        pha
        lda     temp+1
        sbc     TENS+1,y
        bcc     .next
        sta     temp+1
        pla
        sta     temp
        inc     number_text,x
        bne     .count
.next:  pla
        inx
        dey
        dey
        bpl     .place
.units: lda     temp
append_digit:
        ora     #'0'
append_char:
        sta     number_text,x
        inx
        rts

TENS:   dw      10, 100, 1000, 10000
TENS_SIZE               equ     *-TENS

; out: digits, from first_digit to last_digit; the last of all has the weight 10^-decimal_exponent
shortest_digits:
        jsr     whole_to_big
        bcs     .scale
        lda     #0
        sta     decimal_exponent
        tax
        jsr     big_to_digits
        ldx     #DECIMAL_PLACES-1
        jmp     trim_digits

.scale: lda     #LOG10_2
        set_multiplier
        ldy     acc_e
        sec
        times_y temp
        eor     #$FF
        adc     #SCALE_ORIGIN
        sta     decimal_exponent
        clc
        adc     acc_e
        sec
        sbc     #FIRST_WHOLE_EXPONENT+2
        sta     binary_exponent
        lda     #0
        jsr     scale_quarters
        ldx     #0
        jsr     big_to_digits
        ldx     #DECIMAL_PLACES-1
        jsr     trim_digits
        lda     big_inexact
        bne     .interval
        lda     last_digit
        sec
        sbc     first_digit
        cmp     #SURE_DIGITS
        bcs     .interval
        rts

.interval:
        lda     acc_2
        asl     a
        ora     acc_1
        ora     acc_0
        cmp     #1
        lda     #-1
        bcc     .below
        lda     #-2
.below: jsr     scale_quarters
        ldx     #digits_below-digits
        jsr     big_to_digits
        lda     #2
        jsr     scale_quarters
        lda     big_inexact
        bne     .above
        ldx     #$FF                    ; the midpoint itself is excluded
.borrow:
        inx
        lda     big,x
        dec     big,x
        cmp     #0
        beq     .borrow
.above: ldx     #digits_above-digits
        jsr     big_to_digits

        ldx     #$FF
.same:  inx
        lda     digits,x
        cmp     digits_below,x
        bne     .may_cut
        cmp     digits_above,x
        beq     .same
        bne     .up
.may_cut:
        cmp     digits_above,x
        beq     trim_digits
        lda     digits+1,x
        cmp     #5
        bcc     trim_digits
.up:    inc     digits,x

; Sets first_digit and last_digit to the first and the last digits, up to X, that are not 0.
trim_digits:
        lda     digits,x
        bne     .last
        dex
        bpl     trim_digits
.last:  stx     last_digit
        ldx     #$FF
.first: inx
        lda     digits,x
        beq     .first
        stx     first_digit
        rts

; A whole number below 2^24 is at most 1 from its neighbours, so it needs all of its digits.
; out: big the float's magnitude; or C set if it is no such number
whole_to_big:
        lda     #FIRST_WHOLE_EXPONENT
        sec
        sbc     acc_e
        cmp     #FIRST_WHOLE_EXPONENT-EXPONENT_OF_ONE+1
        bcs     .done
        tax
        copy_word acc_0, big
        lda     acc_2
        ora     #SIGN_BIT
.shift: dex
        bmi     .whole
        lsr     a
        ror     big+1
        ror     big
        bcc     .shift
        rts
.whole: sta     big+2
        lda     #3
        sta     big_size
.done:  rts

; out: big the float's magnitude plus A quarters of its last bit, scaled; big_inexact if cut
scale_quarters:
        sta     temp
        copy_word acc_0, big
        lda     acc_2
        ora     #SIGN_BIT
        sta     big+2
        lda     #0
        sta     big_inexact
        rept    2
        asl     big
        rol     big+1
        rol     big+2
        rol     a
        endr
        sta     big+3
        ldy     #0
        lda     temp
        bpl     .add
        dey
.add:   clc
        adc     big
        sta     big
        rept    3,place
        tya
        adc     big+1+place
        sta     big+1+place
        endr
        lda     #4
        sta     big_size
        lda     decimal_exponent
        bmi     .bits
        jsr     big_times_fives
.bits:  lda     binary_exponent
        and     #7
        beq     .bytes
        tax
        lda     #1
.power: asl     a
        dex
        bne     .power
        jsr     big_multiply
.bytes: lda     binary_exponent
        bmi     .fives
        lsr     a
        lsr     a
        lsr     a
        beq     .fives
        jsr     big_grow
.fives: lda     #0
        sec
        sbc     decimal_exponent
        bmi     .shrink
        jsr     big_over_fives
.shrink:
        lda     binary_exponent
        bpl     .done
        eor     #$FF
        lsr     a
        lsr     a
        lsr     a
        clc
        adc     #1
        jmp     big_shrink
.done:  rts

; Writes big as DECIMAL_PLACES digits, from digits+X on, by doubling in decimal mode.
big_to_digits:
        stx     index
        lda     #0
        ldx     #DECIMAL_PLACES/2-1
.clear: sta     product,x
        dex
        bpl     .clear
        ldx     big_size
        sed
.byte:  lda     big-1,x
        sec
        rol     a
        sta     temp                    ; the 1 comes out after eight bits
.bit:
        rept    DECIMAL_PLACES/2,place
        lda     product+place
        adc     product+place
        sta     product+place
        endr
        asl     temp
        bne     .bit
        dex
        bne     .byte
        cld
        ldy     index
        ldx     #DECIMAL_PLACES/2-1
.pair:  lda     product,x
        lsr     a
        lsr     a
        lsr     a
        lsr     a
        sta     digits,y
        lda     product,x
        and     #$0F
        sta     digits+1,y
        iny
        iny
        dex
        bpl     .pair
        rts

; Writes the result of shortest_digits after the sign in number_text.
; out: X the length
lay_out_digits:
        ldx     #1
        lda     #DECIMAL_PLACES
        sec
        sbc     decimal_exponent
        sta     index                   ; the point comes before this digit
        sec
        sbc     first_digit
        sta     index+1
        bmi     .fraction
        cmp     #PLAIN_DIGITS+1
        bcs     .scientific
.fraction:
        lda     last_digit
        sec
        sbc     index
        bmi     .plain
        cmp     #PLAIN_DIGITS
        bcs     .scientific
.plain: ldy     first_digit
        bit     index+1
        bpl     .whole
        ldy     index
.whole: cpy     index
        beq     .point
        jsr     .digit
        jmp     .whole
.point: tya
        clc
        sbc     last_digit
        bpl     .done
        lda     #'.'
        jsr     append_char
.rest:  tya
        clc
        sbc     last_digit
        bpl     .done
        jsr     .digit
        jmp     .rest

.scientific:
        ldy     first_digit
        jsr     .digit
        lda     #'.'
        jsr     append_char
        jsr     .rest
        lda     #'E'
        jsr     append_char
        ldy     #'+'
        dec     index+1
        lda     index+1
        bpl     .exponent
        ldy     #'-'
        eor     #$FF
        clc
        adc     #1
.exponent:
        sta     temp
        tya
        jsr     append_char
        lda     #0
        sta     temp+1
        jmp     append_word

; Writes digit Y, which may lie outside the significant ones, and moves on.
.digit: lda     #0
        cpy     last_digit
        beq     .known
        bcs     .write
.known: lda     digits,y
.write: iny
        jmp     append_digit
.done:  rts
