; EXP, LOG and powers, by way of base 2. The tables are Chebyshev interpolants.

ROOT_HALF_TOP           equ     $B5     ; the top byte of the fraction sqrt(1/2)
LARGEST_REPEATED_POWER  equ     32

; (2^f - 1) / f, for f from 0 to 1
EXP2_TERMS:
        db      ADDING, 6
        dl      $00015BD3, $00099317, $0057BF1A, $02763464, $0E3589F8, $3D7F7BA6, $B17217F9

; log2((1+s) / (1-s)) / 4s, in s^2, for s up to 0.172
LOG2_TERMS:
        db      ADDING, 3
        dl      $1BA1F7B9, $24E8E02C, $3D8E1CC6, $B8AA3B27

exponential:
        jsr     widen
        ldy     #WIDE_LOG2_E
        jsr     exchange_for_constant
        jsr     wide_multiply
        jsr     wide_exp2
        jmp     round_wide

logarithm:
        jsr     sign_of_number
        cmp     #1
        jne     invalid_argument
        jsr     widen
        jsr     wide_log2
        ldy     #WIDE_LN_2
        jsr     exchange_for_constant
        jsr     wide_multiply
        jmp     round_wide

; acc = 2^acc, wide.
wide_exp2:
        lda     #0
        sta     whole_part
        lda     acc_e_high
        bmi     .small
        bne     .huge
        lda     acc_e
        sec
        sbc     #EXPONENT_OF_HALF+1
        bcc     .small
        cmp     #8
        bcc     .split
.huge:  lda     #$FF
        sta     whole_part
        bne     .fraction
.split: tax
.shift: asl     acc_guard
        rol     acc_0
        rol     acc_1
        rol     acc_2
        rol     whole_part
        dex
        bpl     .shift
        bmi     .fraction
.small: jsr     to_fraction
.fraction:
        ldx     #0
        bit     acc_sign
        bpl     .exponent
        negate  acc_guard, 4
        txa
        sbc     whole_part
        sta     whole_part
        bcs     .exponent
        dex
.exponent:
        lda     whole_part
        clc
        adc     #EXPONENT_OF_ONE
        sta     acc_e
        txa
        adc     #0
        sta     acc_e_high
        jsr     fraction_to_arg
        set_word terms, EXP2_TERMS
        jsr     polynomial
        jsr     fraction_multiply
        sec
        ror     acc_2
        ror     acc_1
        ror     acc_0
        ror     acc_guard
        lda     #0
        sta     acc_sign
        rts

; acc = log2(acc), wide. The number is m * 2^k with m near 1, and s = (m-1) / (m+1).
; in:  a positive float, widened
wide_log2:
        ldx     #2
        lda     acc_2
        cmp     #ROOT_HALF_TOP
        bcs     .scale
        dec     acc_e
        dex
.scale: lsr     acc_2
        ror     acc_1
        ror     acc_0
        ror     acc_guard
        dex
        bne     .scale                  ; now 1.0 is bit 30
        lda     acc_e
        sta     whole_part
        move_wide acc_guard, kept
        lda     acc_2
        clc
        adc     #$40
        sta     acc_2
        jsr     normalise
        move_wide acc_guard, arg_guard
        move_wide kept, acc_guard
        lda     acc_2
        sec
        sbc     #$40
        sta     acc_2
        sta     acc_sign
        bcs     .ratio
        negate  acc_guard, 4
.ratio: jsr     normalise
        jsr     wide_divide
        set_word terms, LOG2_TERMS
        jsr     odd_polynomial
        increment_word acc_e

        lda     whole_part
        sec
        sbc     #EXPONENT_OF_HALF
        bne     .add_k
        rts
.add_k: ldx     #0
        bcs     .magnitude
        eor     #$FF
        adc     #1
        dex
.magnitude:
        sta     whole_part
        stx     arg_sign
        jsr     to_fraction
        lda     acc_sign
        eor     arg_sign
        bpl     .join
        negate  acc_guard, 4
        bcs     .join
        dec     whole_part
.join:  set_word acc_e, EXPONENT_OF_HALF
        lda     arg_sign
        sta     acc_sign
.shift: lda     whole_part
        jeq     normalise
        lsr     whole_part
        ror     acc_2
        ror     acc_1
        ror     acc_0
        ror     acc_guard
        inc     acc_e
        bne     .shift

; acc = acc ^ slot X
power:  lda     slot_e,x
        ora     slot_1,x
        bne     .general
        lda     slot_0,x
        jeq     set_one
        cmp     #2
        bne     .general
        ldx     #SCRATCH_SLOT
        jsr     acc_to_slot
        jsr     float_operands
        jsr     float_multiply
        jmp     prefer_integer

.general:
        txa
        pha
        jsr     widen
        move_wide acc_guard, power_base
        pla
        tax
        jsr     slot_to_acc
        bit     power_base+acc_e_high-acc_guard
        bpl     .base
        jsr     sign_of_number
        jmi     division_by_zero
        jmp     set_zero

.base:  jsr     prefer_integer
        jsr     repeat_count
        sta     power_bits
        jsr     widen
        move_wide acc_guard, power_exponent
        lda     power_base+acc_sign-acc_guard
        and     #SIGN_BIT
        beq     .sign
        jsr     parity
.sign:  sta     power_sign
        move_wide power_base, acc_guard
        lda     #0
        sta     acc_sign
        lda     power_bits
        beq     .logarithm
        jsr     repeated_power
        bit     power_exponent+acc_sign-acc_guard
        bpl     .round
        jsr     wide_reciprocal
        jmp     .round
.logarithm:
        jsr     wide_log2
        move_wide power_exponent, arg_guard
        jsr     wide_multiply
        jsr     wide_exp2
.round: lda     power_sign
        sta     acc_sign
        jsr     round_wide
        jmp     prefer_integer

; out: A the accumulator's magnitude if it is an integer to LARGEST_REPEATED_POWER, else 0
repeat_count:
        lda     acc_e
        bne     .no
        lda     acc_0
        ldx     acc_1
        beq     .magnitude
        inx
        bne     .no
        eor     #$FF
        clc
        adc     #1
.magnitude:
        cmp     #LARGEST_REPEATED_POWER+1
        bcc     .done
.no:    lda     #0
.done:  rts

; Fails unless the wide accumulator, which is spoilt, is whole.
; out: A bit 7 set if it is odd
parity: lda     acc_e
        sec
        sbc     #EXPONENT_OF_ONE
        bcc     .invalid
        tax
.shift: asl     acc_0
        rol     acc_1
        rol     acc_2
        dex
        bpl     .shift
        lda     acc_0
        ora     acc_1
        ora     acc_2
        bne     .invalid
        ror     a
        rts
.invalid:
        jmp     invalid_argument

; Raises the wide accumulator, which is also power_base, to the power power_bits, by squaring.
repeated_power:
        sec                             ; this 1 marks the end of the bits
        rol     power_bits
.first: asl     power_bits
        bcc     .first
.bit:   lda     power_bits
        cmp     #$80
        beq     .done
        move_wide acc_guard, arg_guard
        jsr     wide_multiply
        asl     power_bits
        bcc     .bit
        move_wide power_base, arg_guard
        jsr     wide_multiply
        jmp     .bit
.done:  rts
