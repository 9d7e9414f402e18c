; The arithmetic operations. Each tries 16-bit integers first, and falls back on binary32.

op_add_slots:
        load_left
op_add: slot_operand
        lda     acc_e
        ora     slot_e,x
        bne     .float
        clc
        lda     acc_0
        adc     slot_0,x
        sta     acc_0
        lda     acc_1
        adc     slot_1,x
        sta     acc_1
        bvs     sum_wrapped
        jmp     next
.float: sty     pc
        jsr     float_operands
        jsr     float_add
        resume

; Ends an addition or subtraction of integers whose result needs 17 bits.
; in:  N the opposite of the true sign
sum_wrapped:
        sty     pc
        eor     #SIGN_BIT
        sta     acc_sign
        ldx     #0
        asl     a
        bcc     .whole
        dex
        stx     acc_2
        negate  acc_0, 3
        ldx     acc_2
.whole: stx     acc_2
        jsr     float_from_magnitude
        resume

op_subtract_slots:
        load_left
op_subtract:
        slot_operand
        lda     acc_e
        ora     slot_e,x
        bne     .float
        sec
        lda     acc_0
        sbc     slot_0,x
        sta     acc_0
        lda     acc_1
        sbc     slot_1,x
        sta     acc_1
        jvs     sum_wrapped
        jmp     next
.float: sty     pc
        jsr     float_operands
        jsr     float_subtract
        resume

op_subtract_from:
        slot_operand
        lda     acc_e
        ora     slot_e,x
        bne     .float
        sec
        lda     slot_0,x
        sbc     acc_0
        sta     acc_0
        lda     slot_1,x
        sbc     acc_1
        sta     acc_1
        jvs     sum_wrapped
        jmp     next
.float: sty     pc
        jsr     float_operands
        lda     acc_2
        eor     #SIGN_BIT
        sta     acc_2
        jsr     float_add
        resume

op_multiply_slots:
        load_left
op_multiply:
        slot_operand
        sty     pc
        lda     acc_e
        ora     slot_e,x
        bne     .float
        jsr     integer_multiply
        bcs     .float
        resume
.float: jsr     float_operands
        jsr     float_multiply
        resume

op_divide_slots:
        load_left
op_divide:
        slot_operand
        sty     pc
        jsr     float_operands
        jsr     float_divide
        jsr     prefer_integer
        resume

op_power_slots:
        load_left
op_power:
        slot_operand
        sty     pc
        jsr     power
        resume

op_abs: lda     acc_e
        beq     .integer
        asl     acc_2
        lsr     acc_2
        jmp     next
.integer:
        bit     acc_1
        bmi     op_negate
        jmp     next

op_negate:
        jsr     negate_number
        jmp     next

op_sgn: jsr     sign_of_number
        jmp     give_signed_byte

op_int: jsr     floor
        jmp     next

; An operation that applies a routine to the accumulator.
function_of macro   routine
        sty     pc
        jsr     \routine
        resume
        endm

op_sqr: function_of square_root
op_exp: function_of exponential
op_log: function_of logarithm
op_sin: function_of sine
op_cos: function_of cosine
op_tan: function_of tangent
op_atn: function_of arctangent
op_rnd: function_of random
op_randomize:
        function_of randomize

; Ends an operation, whose Y is intact, with A as its result.
give_signed_byte:
        tax
        bpl     give_byte
        sta     acc_0
        lda     #$FF
        sta     acc_1
        lda     #0
        sta     acc_e
        jmp     next

op_byte:
        operand
give_byte:
        sta     acc_0
        lda     #0
        sta     acc_1
        sta     acc_e
        jmp     next
