; The operands of an expression, and the variables that statements store into.

compile_operand:
        jsr     peek
        cmp     #'-'
        beq     compile_signed
        cmp     #'+'
        beq     compile_signed
compile_primary:
        jsr     is_letter
        jcs     compile_variable
        jsr     is_number
        bcs     .number
        cmp     #QUOTE
        beq     compile_literal
        inc     at
        cmp     #'('
        jne     compile_call
        jsr     expression
        lda     #')'
        jmp     expect
.number:
        jsr     scan_number
        jmp     push_constant

; out: C set if A may start a number. Keeps A.
is_number:
        cmp     #'.'
        jne     is_digit
        rts

compile_literal:
        lda     #OP_TEXT
        jsr     emit_op
        inc     at
        jsr     emit_place
        ldy     at
        sty     index
        dey
        jsr     skip_literal
        tya
        sec
        sbc     index
        jsr     emit_byte
        jmp     push_string

; A sign binds tighter than any operator. A number may have a second sign of its own.
; in:  A the sign
compile_signed:
        pha
        inc     at
        jsr     peek
        cmp     #'-'
        beq     .twice
        cmp     #'+'
        beq     .twice
        jsr     is_number
        bcs     .number
        jsr     compile_primary
        pla
        cmp     #'-'
        beq     .negate
        rts
.negate:
        jsr     pop_to_accumulator
        lda     #OP_NEGATE
        jsr     emit_op
        jmp     push_accumulator
.twice: pha
        inc     at
        jsr     peek
        jsr     scan_number
        pla
        jsr     .apply
        jmp     .outer
.number:
        jsr     scan_number
.outer: pla
        jsr     .apply
        jmp     push_constant
.apply: cmp     #'-'
        jeq     negate_number
        rts

; out: the accumulator
scan_number:
        copy_word text, scan
        lda     #$FF
        sta     scan_end
        sta     scan_spaces
        ldy     at
        jsr     parse_number
        jcs     syntax_error
        sty     at
        rts

; Pushes the value that the accumulator has now.
push_constant:
        jsr     find_constant
        jne     push_number
        jsr     spill
        lda     acc_e
        ora     acc_1
        bne     .long
        lda     #OP_BYTE
        ldx     acc_0
        jsr     emit_op_x
        jmp     push_accumulator
.long:  lda     #OP_NUMBER
        jsr     emit_op
        lda     acc_0
        ldx     acc_1
        jsr     emit_word
        lda     acc_2
        ldx     acc_e
        jsr     emit_word
        jmp     push_accumulator

compile_variable:
        jsr     scan_name
        jsr     peek
        cmp     #'('
        beq     .element
        bit     name_kind
        bmi     .string
        jsr     find_scalar
        jne     push_number
        jsr     spill
        lda     #OP_LOAD_FAR
        jsr     emit_op_record
        jmp     push_accumulator
.string:
        lda     #STRING_SIZE
        jsr     find_name
        lda     #OP_LOAD_STRING
        jsr     emit_op_record
        jmp     push_string
.element:
        jsr     compile_element
        bmi     .string_element
        lda     #OP_FETCH
        jsr     emit_op
        jmp     push_accumulator
.string_element:
        lda     #OP_FETCH_STRING
        jsr     emit_op
        jmp     push_string

; Compiles the subscripts that follow the name in name_key, and a FIND operation.
; out: N set if it is a string
compile_element:
        lda     name_kind
        pha
        jsr     find_array
        push_word record
        jsr     compile_arguments
        pull_word record
        lda     argument_count
        cmp     #1
        beq     .one
        cmp     #2
        beq     .two
        lda     #OP_FIND
        jsr     emit_with_subscripts
        pla
        rts
.two:   lda     #OP_FIND_2
        jsr     emit_pair
        jmp     .array
.one:   jsr     pop_number
        beq     .ready
        jsr     spill
        lda     #OP_FIND_1_SLOT
        jsr     emit_op_x
        jmp     .array
.ready: lda     #OP_FIND_1
        jsr     emit_op
.array: jsr     emit_record
        pla
        rts

; Passes the parenthesis after the name in name_key.
; out: record that array
find_array:
        lda     #'('
        jsr     expect
        lda     name_kind
        ora     #KIND_ARRAY
        sta     name_kind
        lda     #ARRAY_SIZE
        jmp     find_name

; Moves argument_count operands to the value stack, and emits the operation A on the array `record`.
emit_with_subscripts:
        pha
        lda     argument_count
        jeq     syntax_error
        jsr     spill
        lda     operand_top
        sec
        sbc     argument_count
        sta     index
.push:  inc     index
        ldy     index
        ldx     operand_slot,y
        lda     #OP_PUSH
        jsr     emit_op_x
        lda     index
        cmp     operand_top
        bne     .push
        lda     argument_count
        sta     index
.pop:   jsr     pop_number
        dec     index
        bne     .pop
        pla
        jsr     emit_op_record
        lda     argument_count
        jmp     emit_byte

; Compiles the variable that comes next, as the place for the top operand.
compile_store:
        jsr     scan_name
        lsr     a
        assert  KIND_INTEGER == 1
        bcc     .whole
        lda     #OP_INT
        jsr     emit_unary
        jsr     push_accumulator
.whole: jsr     peek
        cmp     #'('
        beq     .element
        bit     name_kind
        bmi     .string
        jsr     pop_to_accumulator
        jsr     find_scalar
        beq     .far
        tax
        lda     #OP_STORE
        jmp     emit_op_x
.far:   lda     #OP_STORE_FAR
        jmp     emit_op_record
.string:
        jsr     pop_string
        lda     #STRING_SIZE
        jsr     find_name
        lda     #OP_STORE_STRING
        jmp     emit_op_record
.element:
        jsr     compile_element
        bmi     .string_element
        jsr     pop_number
        lda     #OP_PUT
        jmp     emit_op_x
.string_element:
        jsr     pop_string
        lda     #OP_PUT_STRING
        jmp     emit_op
