; The two forms of a number, and the ways between them. Every routine here keeps Y.
;
;       float:    e 1 to 254 | 2 the sign and 7 bits | 1, 0 the other 16 bits
;       integer:  e 0        | 2 anything            | 1, 0 signed
;
; Zero is always an integer. As a float operand it also has byte 2 clear.

LAST_INTEGER_EXPONENT   equ     EXPONENT_OF_ONE+14 ; of magnitudes below 32768
FIRST_WHOLE_EXPONENT    equ     EXPONENT_OF_ONE+23 ; from here on no float has a fraction

; Makes a float of the integer in acc or arg, and returns.
integer_to_float macro   r
        lda     \{r}_1
        sta     \{r}_sign
        beq     .byte\@
        bpl     .word\@
        negate  \{r}_0, 2
        beq     .byte\@
.word\@:
        ldx     #EXPONENT_OF_ONE+16
.shift\@:
        dex
        asl     \{r}_0
        rol     a
        bcc     .shift\@
        asl     \{r}_sign
        ror     a
        sta     \{r}_2
        lda     \{r}_0
        ror     a
        sta     \{r}_1
        stx     \{r}_e
        lda     #0
        sta     \{r}_0
        rts
.byte\@:
        ldx     \{r}_0
        lda     \{r}_sign
        and     #SIGN_BIT
        ora     BYTE_MANTISSAS,x
        sta     \{r}_2
        lda     BYTE_EXPONENTS,x
        sta     \{r}_e
        lda     #0
        sta     \{r}_0
        rts
        endm

; Copies slot X to arg, and makes floats of that and the accumulator.
float_operands:
        lda     slot_0,x
        sta     arg_0
        lda     slot_1,x
        sta     arg_1
        lda     slot_2,x
        sta     arg_2
        lda     slot_e,x
        sta     arg_e
        bne     acc_to_float
both_to_float:
        lda     arg_e
        bne     acc_to_float
        jsr     integer_arg_to_float
acc_to_float:
        lda     acc_e
        beq     .integer
        rts
.integer:
        integer_to_float acc

integer_arg_to_float:
        integer_to_float arg

set_one:
        lda     #1
        bne     set_byte
set_zero:
        lda     #0
set_byte:
        sta     acc_0
        lda     #0
        sta     acc_1
        sta     acc_2
        sta     acc_e
        rts

; Makes a number of the unsigned word in acc_1 and acc_0.
number_from_word:
        lda     #0
        sta     acc_e
        bit     acc_1
        bmi     .large
        rts
.large: sta     acc_2
        sta     acc_sign

; Makes a float of the 24 bits from acc_2 down, and acc_sign.
float_from_magnitude:
        lda     #FIRST_WHOLE_EXPONENT

; The same, with A as the exponent that it has if the top bit is set.
float_from_bits:
        sta     acc_e
        lda     #0
        sta     acc_guard
        sta     acc_e_high
        jmp     normalise_and_round

; out: A, N and Z: -1, 0 or 1
sign_of_number:
        lda     acc_e
        bne     .float
        lda     acc_1
        bmi     .negative
        ora     acc_0
        bne     .positive
        rts
.float: bit     acc_2
        bmi     .negative
.positive:
        lda     #1
        rts
.negative:
        lda     #-1
        rts

negate_number:
        lda     acc_e
        bne     .float
        negate  acc_0, 2
        jvs     number_from_word
        rts
.float: lda     acc_2
        eor     #SIGN_BIT
        sta     acc_2
        rts

; Rounds the accumulator down. The result is an integer if its magnitude was below 32768.
floor:  ldx     acc_e
        beq     .done
        cpx     #LAST_INTEGER_EXPONENT+1
        bcs     .large
        jsr     split_number
        bit     acc_2
        bmi     .negative
.store: stx     acc_0
        sta     acc_1
        lda     #0
        sta     acc_e
.done:  rts
.negative:
        eor     #$FF
        pha
        txa
        eor     #$FF
        tax
        pla
        inc     temp
        dec     temp
        bne     .store
        inx
        bne     .store
        clc
        adc     #1
        jmp     .store
.large: cpx     #FIRST_WHOLE_EXPONENT
        bcs     .done
        lda     acc_0
        and     FRACTION_BITS-LAST_INTEGER_EXPONENT-1,x
        beq     .done
        bit     acc_2
        bmi     .away
        eor     acc_0
        sta     acc_0
        rts
.away:  lda     acc_0
        ora     FRACTION_BITS-LAST_INTEGER_EXPONENT-1,x
        sta     acc_0
        lda     acc_2
        sta     acc_sign
        lda     #$FF
        jmp     round

FRACTION_BITS:
        db      $FF, $7F, $3F, $1F, $0F, $07, $03, $01

; Splits the magnitude of a float, which is left as it was.
; in:  X its exponent, at most LAST_INTEGER_EXPONENT
; out: X (low) and A the whole part; temp not 0 if there is a fraction
split_number:
        cpx     #EXPONENT_OF_ONE+8
        bcs     .word
        lda     acc_0
        ora     acc_1
        cpx     #EXPONENT_OF_ONE
        bcc     .fraction
        sta     temp
        lda     acc_2
        ora     #SIGN_BIT
.byte:  cpx     #EXPONENT_OF_ONE+7
        beq     .low
        inx
        lsr     a
        bcc     .byte
        stx     temp
        bcs     .byte
.fraction:
        stx     temp
        lda     #0
.low:   tax
        lda     #0
        rts
.word:  lda     acc_0
        sta     temp
        lda     acc_1
        sta     temp+1
        lda     acc_2
        ora     #SIGN_BIT
.shift: lsr     a
        ror     temp+1
        bcc     .exact
        stx     temp
.exact: inx
        cpx     #LAST_INTEGER_EXPONENT+1
        bne     .shift
        ldx     temp+1
        rts

; Makes the accumulator an integer, if that does not change its value.
prefer_integer:
        lda     acc_0
        bne     .done
        ldx     acc_e
        cpx     #EXPONENT_OF_ONE
        bcc     .done
        cpx     #LAST_INTEGER_EXPONENT+1
        bcs     .done
        jsr     split_number
        inc     temp
        dec     temp
        bne     .done
        bit     acc_2
        jpl     floor.store
        jmp     floor.negative
.done:  rts

; Rounds the accumulator down to an integer, or to the nearest one that there is.
; out: A, N and Z its high byte
saturate:
        lda     acc_e
        beq     .done
        jsr     floor
        lda     acc_e
        beq     .done
        lda     #0
        sta     acc_e
        bit     acc_2
        bmi     .store
        lda     #$FF
.store: sta     acc_0
        eor     #SIGN_BIT
        sta     acc_1
.done:  lda     acc_1
        rts

; Saturates the accumulator, and fails if it is negative.
to_count:
        jsr     saturate
        jmi     invalid_argument
        rts

; out: A and acc_0 the accumulator, which must be from 0 to 255
to_byte:
        jsr     saturate
        jne     invalid_argument
        lda     acc_0
        rts

; out: acc_1 and acc_0 the accumulator, which must be from -32768 to 65535
to_word:
        jsr     floor
        lda     acc_e
        beq     .done
        cmp     #LAST_INTEGER_EXPONENT+1
        bne     .invalid
        lda     acc_1
        sta     acc_0
        lda     acc_2
        bpl     .high
        and     #$FF-SIGN_BIT
        ora     acc_1
        bne     .invalid
.high:  ora     #SIGN_BIT
        sta     acc_1
.done:  rts
.invalid:
        jmp     invalid_argument
