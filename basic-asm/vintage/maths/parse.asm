; From text to the nearest number.

DIGITS_THAT_MATTER      equ     114     ; no point half way between two floats has more
LARGEST_ORDER           equ     39      ; digits before the point
SMALLEST_ORDER          equ     -38
SHORT_DIGITS            equ     4       ; that always fit an integer

; out: A the character at Y, or CR from scan_end on; C set if it is a digit
scan_char:
        lda     #CR
        cpy     scan_end
        bcs     is_digit
        lda     (scan),y

; out: C set if A is a digit. Keeps A.
is_digit:
        cmp     #'9'+1
        bcs     .no
        cmp     #'0'
        rts
.no:    clc
        rts

; out: Z set if A is a space or a tab. Keeps A.
is_blank:
        cmp     #' '
        beq     .done
        cmp     #TAB
.done:  rts

; Moves past the character at Y, and past blanks if scan_spaces allows them. Ends as scan_char.
scan_on:
        iny
        jsr     scan_char
        bit     scan_spaces
        bpl     .done
        jsr     is_blank
        beq     scan_on
        jmp     is_digit
.done:  rts

; Reads a number as VAL, INPUT and READ do: blanks, a sign, and no spaces inside.
; in:  scan, scan_end and Y the text
; out: the accumulator; C set if there is no number
parse_signed_number:
        lda     #0
        sta     scan_spaces
        dey
.blank: iny
        jsr     scan_char
        jsr     is_blank
        beq     .blank
        cmp     #'-'
        beq     .negative
        cmp     #'+'
        bne     parse_number
        iny
        bne     parse_number
.negative:
        iny
        jsr     parse_number
        bcs     .done
        jsr     negate_number
        clc
.done:  rts

; Reads a number that has no sign.
; in:  scan, scan_end, scan_spaces and Y the text
; out: the accumulator, and Y after the number; C set if there is none
parse_number:
        sty     scan_start
        jsr     set_zero
        ldx     #SHORT_DIGITS
        jsr     scan_char
        bcc     .long
.digit: and     #$0F
        sta     temp
        dex
        bmi     .long
        lda     acc_1
        sta     temp+1
        lda     acc_0
        asl     a
        rol     acc_1
        asl     a
        rol     acc_1
        adc     acc_0
        sta     acc_0
        lda     acc_1
        adc     temp+1
        sta     acc_1
        asl     acc_0
        rol     acc_1
        lda     acc_0
        adc     temp
        sta     acc_0
        bcc     .next
        inc     acc_1
.next:  iny
        jsr     scan_char
        bcs     .digit
        cmp     #'.'
        beq     .long
        jsr     to_upper
        cmp     #'E'
        beq     .long
        clc
        rts
.long:  ldy     scan_start
        jsr     scan_mantissa
        bcs     .done
        jsr     scan_exponent
        bcs     .done
        tya
        pha
        jsr     big_to_number
        pla
        tay
        clc
.done:  rts

; out: big its digits; decimal_exponent the place of the last; C set if there is nothing
scan_mantissa:
        lda     #0
        sta     big_size
        sta     big_inexact
        sta     scan_digits
        sta     scan_point
        sta     scan_any
        sta     decimal_exponent
        sta     decimal_exponent+1
.char:  jsr     scan_char
.test:  bcs     .digit
        cmp     #'.'
        bne     .end
        bit     scan_point
        bmi     .end
        dec     scan_point
        sta     scan_any
        jsr     scan_on
        jmp     .test
.end:   lda     #0
        cmp     scan_any
        rts
.digit: sta     scan_any
        and     #$0F
        ldx     scan_digits
        cpx     #DIGITS_THAT_MATTER
        bcs     .excess
        sta     big_carry
        ora     big_size
        beq     .place
        inc     scan_digits
        tya
        pha
        lda     #10
        jsr     big_multiply_add
        pla
        tay
.place: bit     scan_point
        bpl     .next
        decrement_word decimal_exponent
.next:  iny
        bne     .char
.excess:
        ora     big_inexact
        sta     big_inexact
        bit     scan_point
        bmi     .next
        inc     decimal_exponent
        bne     .next

; Adds any exponent that follows to decimal_exponent.
; out: C set if there is an E with no digits
scan_exponent:
        jsr     scan_char
        jsr     to_upper
        cmp     #'E'
        clc
        bne     .done
        iny
        jsr     scan_char
        sta     acc_sign
        bcs     .digits
        cmp     #'-'
        beq     .signed
        cmp     #'+'
        bne     .none
.signed:
        jsr     scan_on
        bcs     .digits
.none:  sec
.done:  rts
.digits:
        ldx     #0
        stx     index
        stx     index+1
.digit: ldx     index+1
        cpx     #hi(1024)
        bcs     .next                   ; far out of range already
        and     #$0F
        pha
        set_word size, 10
        jsr     index_times_size
        pla
        add_a   index, index
.next:  iny
        jsr     scan_char
        bcs     .digit
        lda     acc_sign
        cmp     #'-'
        bne     .add
        negate  index, 2
.add:   clc
        lda     index
        adc     decimal_exponent
        sta     decimal_exponent
        lda     index+1
        adc     decimal_exponent+1
        sta     decimal_exponent+1
        clc
        rts

; acc = big * 10^decimal_exponent, where big has scan_digits digits.
big_to_number:
        lda     big_size
        beq     .zero
        lda     scan_digits
        clc
        adc     #-SMALLEST_ORDER
        add_a   decimal_exponent, temp
        bmi     .zero
        jne     overflow
        lda     temp
        cmp     #LARGEST_ORDER-SMALLEST_ORDER+1
        jcs     overflow
        lda     #EXPONENT_OF_HALF
        add_a   decimal_exponent, acc_e
        lda     decimal_exponent
        bit     decimal_exponent+1
        bmi     .divide
        jsr     big_times_fives
        lda     #4
        jsr     .widen
        jmp     .take
.zero:  jmp     set_zero

; Each 5 takes less than 5/16 of a byte, and the quotient must keep more than 25 bits.
.divide:
        eor     #$FF
        clc
        adc     #1
        pha
        lsr     a
        lsr     a
        sta     temp
        lsr     a
        lsr     a
        clc
        adc     temp
        adc     #6
        jsr     .widen
        pla
        jsr     big_over_fives

.take:  lda     big_size
        jsr     .bytes_to_bits
        clc
        adc     acc_e
        sta     acc_e
        txa
        adc     acc_e_high
        sta     acc_e_high
        lda     big_size
        sec
        sbc     #4
        beq     .mantissa
        jsr     big_shrink
.mantissa:
        copy_word big, acc_guard
        copy_word big+2, acc_1
        lda     #0
        sta     acc_sign
        jsr     normalise
        lda     big_inexact
        cmp     #1
        lda     acc_guard
        bcc     .round
        ora     #1
.round: jsr     round_guard
        jmp     prefer_integer

; Gives big at least A bytes, and lowers the exponent to match.
.widen: sec
        sbc     big_size
        bcc     .done
        beq     .done
        pha
        jsr     big_grow
        pla
        jsr     .bytes_to_bits
        eor     #$FF
        sec
        adc     acc_e
        sta     acc_e
        txa
        eor     #$FF
        adc     acc_e_high
        sta     acc_e_high
.done:  rts

; out: A (low) and X eight times A, which is below 64
.bytes_to_bits:
        ldx     #0
        asl     a
        asl     a
        asl     a
        bcc     .done
        inx
        rts
