; The statements of both levels. Each starts at its keyword, and stops at the first token that
; is not its own.

; Writes a statement's last operation, and returns.
end_with macro  op
        emit    \op
        retn
        endm

; A statement of one word, which must not act if more follows: NEWTON=1 is not NEW.
lone_word macro op
        call    check_lone_word
        end_with \op
        endm

check_lone_word:
        call    keep_token
        call    expect_statement_end
        dec     code
        dec     code
        retn

compile_return:
        lone_word OP_RETURN

compile_end:
        lone_word OP_END

compile_new:
        lone_word OP_NEW

compile_run:
        emit    OP_RUN
        jmp     advance

compile_rem:
        jmp     keep_remark

compile_let:
        call    keep_token

assignment:
        get     acc, token_value
        ghi     acc
        jnz     .general
        glo     token
        in_range T_NAME, T_STRING_NAME
        jnf     .general
        call    reference
        expect  '='
        dec     code                    ; the slot's OP_ADDRESS becomes OP_ASSIGN
        dec     code
        emit    OP_ASSIGN
        inc     code
        jmp     .value
.general:
        call    reference
        expect  '='
        emit    OP_ASSIGN_AT
.value: call    advance
        if      LEVEL == 2
        ghi     token
        jz      .number
        call    string_expression
        end_with OP_STORE_STRING
        endif
.number:
        call    number_expression
        end_with OP_STORE

compile_if:
        accept  OP_IF
        call    number_expression
        jump_if_token T_THEN, .then
        emit    OP_TEST
        call    emit_skip
        jmp     statement
.then:  emit    OP_THEN
        call    emit_skip
        call    advance
        jmp     statement

compile_goto:
        ldi     OP_GOTO
        call    compile_jump
        jnz     .done
        emit    OP_GOTO_COMPUTED
.done:  retn

compile_gosub:
        ldi     OP_GOSUB
        call    compile_jump
        jnz     .done
        emit    OP_GOSUB_COMPUTED
.done:  retn

; Compiles a keyword and a line number. If that is a constant, they become the operation D.
; out: D=0 if it is not
compile_jump:
        stxd
        push    code
        call    first_number
        call    expect_statement_end
        pop     right
        offset  ptr, right, 1 + (K_TOKEN & OPERAND_SIZE)
        call    simple_operand
        irx
        jz      .done
        xri     OP_VARIABLE
        jz      .done
        copy    code, right
        ldx
        call    emit_byte
        call    emit_word
        ldi     1
.done:  retn

compile_print:
        jump_if_token T_PRINT, .word
        call    keep_token
        jmp     .after_item
.word:  accept  OP_PRINT
.after_item:
        call    at_statement_end
        jnz     .part
        end_with OP_PRINT_LINE_END
.part:  jump_if_token SEMICOLON, .semicolon
        jump_if_token COMMA, .comma
        if      LEVEL == 2
        call    expression
        ghi     token
        jnz     .string
        else
        jump_if_token T_STRING, .string
        call    expression
        endif
        emit    OP_PRINT_NUMBER
        jmp     .after_item
.string:
        if      LEVEL == 1
        call    keep_string
        endif
        emit    OP_PRINT_STRING
        jmp     .after_item
.comma: accept  OP_PRINT_TAB
        jmp     .after_separator
.semicolon:
        accept  OP_SEMICOLON
.after_separator:
        call    at_statement_end
        jnz     .part
        retn

compile_input:
        call    keep_token
        jump_unless_token T_STRING, .variable
        call    keep_string
        emit    OP_PRINT_STRING
        expect  SEMICOLON
.separator:
        call    keep_token
.variable:
        call    reference
        ldi     lo(OP_INPUT_NUMBER)
        plo     acc
        if      LEVEL == 2
        ghi     token
        jz      .typed
        ldi     lo(OP_INPUT_STRING)
        plo     acc
        endif
.typed: glo     acc
        call    emit_cold
        jump_if_token COMMA, .separator
        retn

compile_poke:
        call    first_number
        call    next_number
        end_with OP_POKE

compile_out:
        call    first_number
        call    next_number
        end_with OP_OUT

compile_plot:
        call    first_number
        jump_unless_token COMMA, .character
        call    next_number
        emit    OP_PLOT_CURSOR
        jump_if_token COMMA, .third
        retn
.third: call    first_number
.character:
        end_with OP_PLOT_CHARACTER

compile_list:
        call    keep_token
        jump_if_token '-', .up_to
        jump_if_token T_NUMBER, .first
        ldi     lo(OP_LIST_ALL)
        jmp     end_command
.up_to: call    keep_token
        expect  T_NUMBER
        call    keep_number
        ldi     lo(OP_LIST_UP_TO)
        jmp     end_command
.first: call    keep_number
        jump_if_token '-', .dash
        ldi     lo(OP_LIST_ONE)
        jmp     end_command
.dash:  accept  OP_PUSH_MINUS
        jump_if_token T_NUMBER, .last
        ldi     lo(OP_LIST_FROM)
        jmp     end_command
.last:  call    keep_number
        ldi     lo(OP_LIST_RANGE)
        jmp     end_command

compile_save:
        call    file_name
        ldi     lo(OP_SAVE)
        jmp     end_command

compile_load:
        call    file_name
        ldi     lo(OP_LOAD)

; Writes the cold operation D, if the statement ends here.
end_command:
        plo     acc
        call    expect_statement_end
        glo     acc
        jmp     emit_cold

; Compiles a keyword and the name after it.
file_name:
        if      LEVEL == 2
        jmp     first_string
        else
        call    keep_token
        expect  T_STRING
        jmp     keep_string
        endif
