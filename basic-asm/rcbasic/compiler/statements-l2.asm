; The statements that level 2 adds.

compile_clear:
        lone_word OP_CLEAR

compile_random:
        lone_word OP_RANDOM

compile_bye:
        lone_word OP_BYE

compile_for:
        call    keep_token
        expect  T_NAME
        call    assignment
        expect  T_TO
        call    first_number
        jump_if_token T_STEP, .step
        end_with OP_FOR
.step:  ldi     OP_PUSH_TOKEN
        call    keep_token_with
        call    number_expression
        end_with OP_FOR_STEP

compile_next:
        accept  OP_NEXT
        jump_if_token T_NAME, .named
        retn
.named: dec     code
        get     acc, token_value
        ghi     acc
        jnz     .far
        ldi     OP_NEXT_VARIABLE
        jmp     keep_with_byte
.far:   emit    OP_TOKEN
        ldi     T_NEXT
        call    emit_byte
        call    keep_address
        end_with OP_NEXT_AT

compile_on:
        call    first_number
        expect  T_GOTO
        accept  OP_ON_GOTO
        call    number_expression
.choice:
        emit    OP_CHOICE
        jump_unless_token COMMA, .done
        call    first_number
        jmp     .choice
.done:  retn

compile_dim:
        call    keep_token
        expect  T_ARRAY_NAME
        call    keep_address
        emit    OP_PUSH
        call    number_expression
        ldi     MAX_AXES
        stxd
.axis:  jump_unless_token COMMA, .last
        irx
        ldx
        smi     1
        stxd
        jz      reject_nesting
        call    next_number
        jmp     .axis
.last:  irx
        ldi     lo(OP_DIM)
        call    close_with
        jump_if_token COMMA, compile_dim
        retn

compile_data:
        emit    OP_DATA
        call    emit_skip
.item:  call    advance
        call    number_expression
        jump_unless_token COMMA, .last
        emit    OP_ITEM_COMMA
        jmp     .item
.last:  call    expect_statement_end
        emit    OP_LAST_ITEM
        jmp     emit_skip

compile_read:
        call    keep_token
        call    reference
        call    expect_number
        emit    OP_READ
        jump_if_token COMMA, compile_read
        retn

compile_restore:
        call    keep_token
        call    at_statement_end
        jnz     .line
        end_with OP_RESTORE
.line:  call    number_expression
        end_with OP_RESTORE_TO
