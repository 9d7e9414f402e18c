; Writing code. These keep acc, ptr and right, unless they read the next token.

; Writes an operation, hot or cold.
emit    macro   op
        ldi     lo(\op)
        if      \op >= COLD - HOT
        call    emit_cold
        else
        call    emit_byte
        endif
        endm

; Writes an operation that lists as the current token, and reads the next token.
accept  macro   op
        emit    \op
        call    advance
        endm

jump_if_token macro value, where
        glo     token
        xri     \value
        jz      \where
        endm

jump_unless_token macro value, where
        glo     token
        xri     \value
        jnz     \where
        endm

expect  macro   value
        jump_unless_token \value, reject
        endm

; Writes the cold operation D.
emit_cold:
        stxd
        emit    OP_COLD
        irx
        ldx

; Writes D, and keeps it. The buffers end on page boundaries.
emit_byte:
        str     code
        plo     tmp
        inc     code
        glo     code
        jnz     .done
        ghi     code
        xri     hi(LINE_CODE_END)
        lbz     memory_error
        xri     hi(LINE_CODE_END) ^ hi(ANSWER_CODE_END)
        lbz     memory_error
.done:  glo     tmp
        retn

; Writes acc.
emit_word:
        glo     acc
        call    emit_byte
        ghi     acc
        jmp     emit_byte

; Writes the operand of a skip to the line's end. Until close_skips, it leads to the one before.
; Changes acc.
emit_skip:
        get     acc, open_skips
        put     open_skips, code
        jmp     emit_word

; Points all open skips at the end of the code. Changes acc, ptr and right.
close_skips:
        get     ptr, open_skips
.skip:  ghi     ptr
        jz      .done
        read_word right, ptr
        difference acc, code, ptr
        dec     ptr
        str     ptr
        dec     ptr
        glo     acc
        str     ptr
        copy    ptr, right
        jmp     .skip
.done:  retn

; The routines below write the current token and read the next.

; A token that does nothing when run.
keep_token:
        ldi     OP_TOKEN

; A token as the operand of the operation D.
keep_token_with:
        call    emit_byte
        glo     token
        call    emit_byte
        jmp     advance

keep_number:
        get     acc, token_value
        ghi     acc
        jnz     .word
        ldi     OP_BYTE
        jmp     keep_with_byte
.word:  emit    OP_NUMBER
        call    emit_word
        jmp     advance

; The operation D, with acc.0 as its operand.
keep_with_byte:
        call    emit_byte
        glo     acc
        call    emit_byte
        jmp     advance

; A variable, as code that gives its address.
keep_address:
        get     acc, token_value
        ghi     acc
        jnz     .far
        ldi     OP_ADDRESS
        jmp     keep_with_byte
.far:   xri     hi(FAR_REFERENCE)
        phi     acc
        emit    OP_FAR_ADDRESS
        call    emit_word
        jmp     advance

; A variable, as code that gives its value.
keep_value:
        get     acc, token_value
        ghi     acc
        jnz     .far
        ldi     OP_VARIABLE
        jmp     keep_with_byte
.far:   call    keep_address
        ldi     OP_FETCH
        jmp     emit_byte

keep_string:
        emit    OP_STRING
        ldi     QUOTE
        jmp     keep_text

keep_remark:
        emit    OP_REM
        ldi     RETURN

; The text up to the character D or the line's end, with a length before it and a zero after.
keep_text:
        phi     right
        ldi     0
        plo     right
        copy    acc, code
        call    emit_byte
.character:
        ldn     source
        xri     RETURN
        jz      .end
        ghi     right
        str     sp
        lda     source
        xor
        jz      .end
        dec     source
        call    read_character
        call    emit_byte
        inc     right
        glo     right
        jnz     .character
        lbr     memory_error
.end:   call    emit_byte
        glo     right
        str     acc
        jmp     advance

; Any token at all, so that it can be listed.
keep_any:
        jump_if_token T_NUMBER, keep_number
        jump_if_token T_STRING, keep_string
        jump_if_token T_REM, keep_remark
        glo     token
        in_range T_NAME, T_ARRAY_NAME
        jdf     keep_address
        jump_unless_token T_STRAY, keep_token
        emit    OP_STRAY
        get_byte token_value + 1
        call    emit_byte
        jmp     advance
