; Calls of the built-in functions and of FN, and DEF.

; A function's shape. Only its first argument can be a string.
GIVES_STRING            equ     KIND_STRING
TAKES_STRING            equ     $40
LAST_IS_OPTIONAL        equ     $20
ARGUMENTS               equ     $03

; In the order of the tokens: the operation, and the shape with the count of arguments.
FUNCTIONS:
        db      OP_ABS, 1
        db      OP_ASC, 1|TAKES_STRING
        db      OP_ATN, 1
        db      OP_CHR, 1|GIVES_STRING
        db      OP_COS, 1
        db      OP_EXP, 1
        db      OP_FRE, 1
        db      OP_INT, 1
        db      OP_LEFT, 2|TAKES_STRING|GIVES_STRING
        db      OP_LEN, 1|TAKES_STRING
        db      OP_LOG, 1
        db      OP_MID, 3|TAKES_STRING|GIVES_STRING|LAST_IS_OPTIONAL
        db      OP_PEEK, 1
        db      OP_POS, 1
        db      OP_RIGHT, 2|TAKES_STRING|GIVES_STRING
        db      OP_RND, 1
        db      OP_SGN, 1
        db      OP_SIN, 1
        db      OP_SPC, 1|GIVES_STRING
        db      OP_SQR, 1
        db      OP_STR, 1|GIVES_STRING
        db      OP_TAB, 1|GIVES_STRING
        db      OP_TAN, 1
        db      OP_USR, 2|LAST_IS_OPTIONAL
        db      OP_VAL, 1|TAKES_STRING
FUNCTION_COUNT          equ     (*-FUNCTIONS)/2
        assert  FUNCTION_COUNT == TOKEN_VAL-TOKEN_ABS+1

; in:  A the token that has been passed, which must be a function's or FN
compile_call:
        cmp     #TOKEN_FN
        jeq     compile_fn
        sec
        sbc     #TOKEN_ABS
        cmp     #FUNCTION_COUNT
        jcs     syntax_error
        asl     a
        pha
        lda     #'('
        jsr     expect
        jsr     compile_arguments
        pla
        tax
        lda     FUNCTIONS,x
        sta     function_op
        lda     FUNCTIONS+1,x
        sta     function_shape
        and     #ARGUMENTS
        sec
        sbc     argument_count
        beq     .counted
        cmp     #1
        bne     .miscounted
        lda     function_shape
        and     #LAST_IS_OPTIONAL
        beq     .miscounted
        lda     #ZERO_SLOT
        bit     function_shape
        bpl     .default
        lda     #LONGEST_SLOT
.default:
        jsr     push_number
        inc     argument_count

.counted:
        bit     function_shape
        bvc     .numbers
        dec     argument_count
        beq     .string_alone
.numbers:
        lda     function_op
        cmp     #OP_FRE
        bne     .emit
        jsr     free_takes_any
        lda     #OP_FRE
.emit:  ldx     argument_count
        dex
        beq     .unary
        jsr     emit_pair
        jmp     .string
.unary: jsr     emit_unary
.string:
        bit     function_shape
        bvc     .result
        jsr     check_string_before_call
        jmp     .result
.string_alone:
        jsr     pop_string
        jsr     spill
        lda     function_op
        jsr     emit_op
.result:
        lda     function_shape
        jmp     push_result

.miscounted:
        lda     #lo(wrong_argument_count)
        ldx     #hi(wrong_argument_count)
        jsr     emit_error
.drop:  dec     argument_count
        bmi     .nothing
        jsr     pop_operand
        jmp     .drop
.nothing:
        jsr     spill
        jmp     .result

; Pops the string argument of the operation just emitted. If it is none, that becomes an error.
check_string_before_call:
        jsr     top_kind
        jmi     pop_operand
        copy_word last_op, code
        jmp     pop_mismatch

; FRE ignores its argument, so FRE("") is as good as FRE(0).
free_takes_any:
        jsr     top_kind
        bpl     .done
        jsr     pop_operand
        jsr     spill
        lda     #OP_LEN
        jsr     emit_op
        jmp     push_accumulator
.done:  rts

; Reads a function's name and the parenthesis after it.
; out: record that function; A its KIND_
find_function:
        jsr     scan_name
        ora     #KIND_FUNCTION
        sta     name_kind
        lda     #'('
        jsr     expect
        lda     #FUNCTION_SIZE
        jsr     find_name
        lda     name_kind
        rts

compile_fn:
        jsr     find_function
        pha
        push_word record
        lda     #')'
        jsr     accept
        beq     .none
        lda     #0
.argument:
        pha
        jsr     expression
        jsr     top_kind
        bmi     .string
        jsr     pop_to_slot
        lda     #OP_PUSH
        jsr     emit_op_x
        jmp     .pushed
.string:
        jsr     pop_operand
.pushed:
        lda     #','
        jsr     accept
        bne     .last
        pla
        clc
        adc     #1
        bne     .argument
.none:  ldx     #0
        beq     .call
.last:  lda     #')'
        jsr     expect
        pla
        tax
        inx

; The function's body uses the same temporaries as its caller.
.call:  stx     argument_count
        pull_word record
        jsr     spill
        ldx     temporaries
        beq     .saved
.save:  lda     #OP_SAVE_SLOT
        jsr     emit_op_x
        dex
        bne     .save
.saved: lda     #OP_CALL_FN
        jsr     emit_op_record
        lda     argument_count
        jsr     emit_byte
        ldx     #0
.restore:
        cpx     temporaries
        beq     .result
        inx
        lda     #OP_RESTORE_SLOT
        jsr     emit_op_x
        jmp     .restore
.result:
        pla
        jmp     push_result

; The places of the parameters in the text wait on the operator stack, from entry 1 on.
compile_def:
        lda     phase
        cmp     #PHASE_COMPILING_DIRECT
        bne     .program
        failure "ILLEGAL DIRECT"
.program:
        lda     #TOKEN_FN
        jsr     expect
        jsr     find_function
        pha
        lda     #OP_DEF
        jsr     emit_op_record
.parameter:
        lda     at
        jsr     push_operator
        jsr     scan_name
        lda     #','
        jsr     accept
        beq     .parameter
        lda     #')'
        jsr     expect
        lda     #'='
        jsr     expect
        lda     operator_top
        jsr     emit_byte
        copy_word code, code_link
        jsr     emit_word

        lda     at
        pha
        ldx     #0
.bind:  inx
        stx     argument_count
        jsr     scan_parameter
        lsr     a
        bcc     .swap
        lda     #OP_FLOOR_ARGUMENT
        jsr     emit_op_x
.swap:  jsr     emit_swap
        ldx     argument_count
        cpx     operator_top
        bne     .bind
        pla
        sta     at

        jsr     expression
        pla
        sta     function_shape
        bmi     .string
        jsr     pop_to_accumulator
        lda     function_shape
        and     #KIND_INTEGER
        beq     .unbind
        lda     #OP_INT
        jsr     emit_op
        jmp     .unbind
.string:
        jsr     pop_string

.unbind:
        lda     at
        pha
        lda     operator_top
        sta     argument_count
.undo:  jsr     scan_parameter
        bit     function_shape
        bpl     .depth
        inx                             ; the result lies on top
.depth: jsr     emit_swap
        dec     argument_count
        bne     .undo
        pla
        sta     at
        lda     #OP_RETURN_NUMBER
        bit     function_shape
        bpl     .return
        lda     #OP_RETURN_STRING
.return:
        ldx     operator_top
        jsr     emit_op_x
        sty     operator_top
        copy_word code_link, target
        jmp     point_at_code

; Reads the parameter numbered argument_count.
; out: name_key; A its KIND_; X the depth of its argument on the value stack
scan_parameter:
        ldx     argument_count
        lda     operators,x
        sta     at
        lda     operator_top
        sec
        sbc     argument_count
        tax
        jmp     scan_name

; Emits the swap of the variable in name_key with the value at depth X.
emit_swap:
        stx     index
        bit     name_kind
        bmi     .string
        jsr     find_scalar_with_slot
        pha
        lda     #OP_SWAP_NUMBER
        ldx     index
        jsr     emit_op_x
        pla
        jmp     emit_byte
.string:
        lda     #STRING_SIZE
        jsr     find_name
        lda     #OP_SWAP_STRING
        ldx     index
        jsr     emit_op_x
        jmp     emit_record
