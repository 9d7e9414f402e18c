; The statements that reach the machine, and the editor's commands.

compile_poke:
        jsr     two_expressions
        lda     #OP_POKE
        jmp     emit_pair

compile_wait:
        lda     #OP_MARK
        jsr     emit_op
        jsr     two_expressions
        jsr     optional_expression
        lda     #OP_WAIT_FLIP
        jsr     emit_unary
        lda     #OP_WAIT
        jmp     emit_pair

compile_machine_call:
        jsr     expression
        lda     #ZERO_SLOT
        jsr     push_number
        lda     #OP_USR
        jmp     emit_pair

two_expressions:
        jsr     expression
        lda     #','
        jsr     expect
        jmp     expression

; Compiles a comma and an expression, or else 0.
optional_expression:
        lda     #','
        jsr     accept
        jeq     expression
        lda     #ZERO_SLOT
        jmp     push_number

compile_randomize:
        lda     #OP_RANDOMIZE
        jmp     emit_op

compile_cont:
        lda     #OP_CONT
        jmp     emit_op

compile_new:
        lda     #OP_NEW
        jmp     emit_op

compile_run:
        jsr     peek
        jsr     is_digit
        bcs     .from
        lda     #OP_RUN
        jmp     emit_op
.from:  lda     #OP_RUN_FROM
        jsr     emit_op
        jmp     emit_digits

compile_save:
        jsr     expression
        jsr     pop_string
        lda     #OP_SAVE
        jmp     emit_op

compile_load:
        jsr     expression
        jsr     pop_string
        lda     #OP_LOAD_FILE
        jmp     emit_op

; LIST [first][-[last]]
compile_list:
        lda     #OP_LIST
        jsr     emit_op
        lda     #0
        jsr     .bound
        php
        jsr     .emit
        lda     #'-'
        jsr     accept
        beq     .range
        plp
        bcs     .emit
        bcc     .last
.range: plp
.last:  lda     #$FF
        jsr     .bound
.emit:  lda     line_number
        ldx     line_number+1
        jmp     emit_word

; out: line_number the one that comes next, with C set; or else A in both bytes
.bound: sta     line_number
        sta     line_number+1
        jsr     peek
        jsr     is_digit
        bcc     .done
        jsr     scan_line_number
        jcs     syntax_error
        sty     at
        sec
.done:  rts
