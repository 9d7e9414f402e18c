; The statement loop, assignment, DIM, and the statements of input and output.

; Each compiles what follows its keyword. They are in the order of the tokens.
STATEMENTS:
        dw      compile_print, compile_if, compile_go, compile_for, compile_next, compile_return
        dw      skip_rest_of_line, skip_rest_of_line, compile_let, compile_input, compile_read
        dw      compile_restore, compile_on, compile_dim, compile_def, compile_end, compile_end
        dw      compile_randomize, compile_get, compile_poke, compile_wait, compile_machine_call
        dw      compile_list, compile_run, compile_cont, compile_new, compile_save, compile_load
STATEMENT_COUNT         equ     (*-STATEMENTS)/2
        assert  STATEMENT_COUNT == TOKEN_ABS-FIRST_TOKEN

; Compiles the rest of the line, which must have a statement.
compile_statements:
        jsr     peek
        cmp     #':'
        bne     .statement
        inc     at
        bne     compile_statements
.statement:
        jsr     compile_statement
        jsr     at_statement_end
        jne     syntax_error
.colon: cmp     #CR
        beq     .done
        inc     at
        jsr     at_statement_end
        beq     .colon
        bne     .statement
.done:  rts

; in:  A its first character or token
compile_statement:
        cmp     #FIRST_TOKEN
        bcc     .plain
        cmp     #FIRST_TOKEN+STATEMENT_COUNT
        jcs     syntax_error
        inc     at
        asl     a
        tax
        lda     STATEMENTS,x
        sta     target
        lda     STATEMENTS+1,x
        sta     target+1
        jmp     (target)
.plain: cmp     #'?'
        bne     compile_let
        inc     at
        bne     compile_print

; The right side is evaluated before the subscripts on the left, so it is compiled first.
compile_let:
        lda     at
        pha
        jsr     scan_name
        jsr     skip_subscripts
        lda     #'='
        jsr     expect
        jsr     expression
        ldx     at
        pla
        sta     at
        txa
        pha
        jsr     compile_store
        pla
        sta     at
        rts

compile_dim:
        jsr     scan_name
        jsr     find_array
        push_word record
        jsr     compile_arguments
        pull_word record
        lda     #OP_DIM
        jsr     emit_with_subscripts
        lda     #','
        jsr     accept
        beq     compile_dim
        rts

compile_print:
        jsr     at_statement_end
        bne     .item
        lda     #OP_PRINT_LINE
        jmp     emit_op
.item:  cmp     #';'
        beq     .separator
        cmp     #','
        bne     .value
        lda     #OP_PRINT_COMMA
        jsr     emit_op
.separator:
        inc     at
        jsr     at_statement_end
        bne     .item
        rts
.value: jsr     expression
        jsr     emit_print
        jmp     compile_print

; Pops an operand and prints it. A bare TAB or SPC makes no string, and so has no limit of 255.
emit_print:
        jsr     top_kind
        bmi     .string
        lda     #OP_PRINT_NUMBER
        jmp     emit_unary
.string:
        jsr     pop_operand
        jsr     last_opcode
        ldx     #OP_PRINT_TAB
        cmp     #OP_TAB
        beq     .spaces
        ldx     #OP_PRINT_SPC
        cmp     #OP_SPC
        beq     .spaces
        lda     #OP_PRINT_STRING
        jmp     emit_op
.spaces:
        txa
        sta     (last_op),y
        rts

; The INPUT operations of a statement form a chain, so that a line is checked before any is stored.
compile_input:
        lda     #OP_MARK
        jsr     emit_op
        sty     code_link+1
        jsr     peek
        cmp     #QUOTE
        bne     .variable
        jsr     compile_literal
        jsr     emit_print
        lda     #';'
        jsr     expect
.variable:
        lda     #OP_INPUT
        jsr     emit_source
        lda     code_link+1
        beq     .first
        lda     last_op
        sta     (code_link),y
        iny
        lda     last_op+1
        sta     (code_link),y
.first: copy_word code, code_link
        lda     #0
        tax
        jsr     emit_word
        jsr     compile_store
        lda     #','
        jsr     accept
        beq     .variable
        lda     #OP_INPUT_END
        jmp     emit_op

compile_read:
        lda     #OP_READ
        jsr     emit_source
        jsr     compile_store
        lda     #','
        jsr     accept
        beq     compile_read
        rts

compile_get:
        lda     #OP_GET
        jsr     emit_source
        jmp     compile_store

; Emits the operation A, which gives a value of the kind of the variable that comes next.
; out: Y 0
emit_source:
        jsr     emit_op
        ldx     at
        jsr     scan_name
        stx     at
        jsr     emit_byte
        jsr     push_result
        ldy     #0
        rts

compile_restore:
        jsr     at_statement_end
        bne     .line
        lda     #OP_RESTORE
        jmp     emit_op
.line:  lda     #OP_RESTORE_LINE
        jsr     emit_op
        lda     #TOKEN_RESTORE
        jmp     emit_line_reference
