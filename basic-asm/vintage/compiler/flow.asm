; The statements that jump.

ALL_OUTCOMES            equ     LESS|EQUAL|GREATER

compile_go:
        ldx     #OP_JUMP
        lda     #TOKEN_TO
        jsr     accept
        beq     emit_jump
        ldx     #OP_GOSUB
        lda     #TOKEN_SUB
        jsr     expect

; Emits the operation X, aimed at the line whose number comes next.
; in:  A TOKEN_TO or TOKEN_SUB
emit_jump:
        pha
        txa
        jsr     emit_op
        pla
        jmp     emit_line_reference

compile_on:
        jsr     expression
        lda     #OP_ON
        jsr     emit_unary
        lda     #TOKEN_GO
        jsr     expect
        ldx     #OP_ON_JUMP
        lda     #TOKEN_TO
        jsr     accept
        beq     .list
        ldx     #OP_ON_GOSUB
        lda     #TOKEN_SUB
        jsr     expect
.list:  stx     pair_op
        sta     pair_reversed
.target:
        ldx     pair_op
        lda     pair_reversed
        jsr     emit_jump
        lda     #','
        jsr     accept
        beq     .target
        rts

compile_return:
        lda     #OP_RETURN
        jmp     emit_op

compile_end:
        lda     #OP_END
        jmp     emit_op

; After THEN and a line number, the rest of the line is what runs when the test is false.
compile_if:
        jsr     expression
        jsr     emit_jump_if
        lda     #TOKEN_THEN
        jsr     expect
        jsr     peek
        jsr     is_digit
        bcc     .statements
        lda     #TOKEN_TO
        jmp     emit_line_reference
.statements:
        dec     code
        ldy     #0
        lda     (code),y
        eor     #ALL_OUTCOMES
        jsr     emit_byte
        lda     skip_chain
        ldx     skip_chain+1
        ldy     code
        sty     skip_chain
        ldy     code+1
        sty     skip_chain+1
        jsr     emit_word
        jmp     compile_statements

; Pops a condition and emits a jump if it is true, all but the address.
; A comparison that has just been emitted becomes that jump.
emit_jump_if:
        lda     acc_owner
        beq     .value
        jsr     last_opcode
        cmp     #OP_COMPARE
        beq     .fuse
        cmp     #OP_COMPARE+BOTH_SLOTS
        bne     .value
.fuse:  clc
        adc     #OP_JUMP_IF-OP_COMPARE
        sta     (last_op),y
        jmp     pop_operand
.value: lda     #ZERO_SLOT
        jsr     push_number
        lda     #OP_JUMP_IF
        jsr     emit_pair
        lda     #LESS|GREATER
        jmp     emit_byte

compile_for:
        jsr     scan_loop_variable
        pha
        lda     #'='
        jsr     expect
        jsr     expression
        jsr     pop_to_accumulator
        pla
        pha
        tax
        lda     #OP_STORE
        jsr     emit_op_x
        lda     #TOKEN_TO
        jsr     expect
        jsr     expression
        lda     #TOKEN_STEP
        jsr     accept
        beq     .step
        lda     #ONE_SLOT
        jsr     push_number
        jmp     .emit
.step:  jsr     expression
.emit:  lda     #OP_FOR
        jsr     emit_pair
        pla
        jmp     emit_byte

compile_next:
        jsr     at_statement_end
        bne     .variable
        lda     #OP_NEXT_ANY
        jmp     emit_op
.variable:
        jsr     scan_loop_variable
        tax
        lda     #OP_NEXT
        jsr     emit_op_x
        jsr     emit_record
        lda     #','
        jsr     accept
        beq     .variable
        rts

; out: record the variable; A its slot
scan_loop_variable:
        jsr     scan_name
        cmp     #0
        beq     .plain
        jsr     emit_mismatch
        sty     name_kind
.plain: jmp     find_scalar_with_slot
