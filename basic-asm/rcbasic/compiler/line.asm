; Compiling a line, or one answer to INPUT.
;
; Every token is written out, in order, before the next is read. So when a token does not
; fit the grammar, all that came before it is code that runs and lists as usual, and `reject`
; adds an operation that raises the error and then the remaining tokens, for LIST alone.

; Marks the place to which `reject` unwinds. R6 is SCRT's return address.
begin_compiling macro buffer
        push    r6
        put     compiler_sp, sp
        load    code, \buffer
        set_byte open_skips, 0
        call    advance
        endm

; Compiles the statements at source into LINE_CODE, after the header.
; out: code past the last byte; changes source, token, acc, ptr and right
compile_line:
        begin_compiling LINE_CODE + LINE_HEADER
.statement:
        call    statement
        jump_if_token T_END_OF_LINE, end_compiling
        expect  ':'
        accept  OP_COLON
        jump_unless_token T_END_OF_LINE, .statement
        jmp     end_compiling

; Compiles the expression at source into ANSWER_CODE.
; out: source past the comma after it, if there is one
compile_answer:
        begin_compiling ANSWER_CODE
        call    number_expression
        jump_if_token T_END_OF_LINE, .complete
        expect  COMMA
.complete:
        emit    OP_DELIVER
        jmp     end_compiling

reject_nesting:
        ldi     lo(OP_TOO_DEEP)
        lskp
reject: ldi     lo(OP_SYNTAX_ERROR)
        call    emit_cold
.token: jump_if_token T_END_OF_LINE, end_compiling
        call    keep_any
        jmp     .token

end_compiling:
        call    close_skips
        get     ptr, compiler_sp
        ldi     $80                     ; an interrupt between the two halves must find room
        plo     sp
        copy    sp, ptr
        pop     r6
        retn

statement:
        glo     token
        in_range FIRST_KEYWORD, FIRST_FUNCTION - 1
        jnf     assignment

; Goes to the routine of the keyword just read.
compile_keyword:
        get     ptr, token_value
        jump_to ptr

; out: D=0 if the current token ends a statement
at_statement_end:
        glo     token
        xri     T_END_OF_LINE
        lsz
        xri     T_END_OF_LINE ^ ':'
        retn

expect_statement_end:
        call    at_statement_end
        jnz     reject
        retn
