; The functions. Each is its keyword, its arguments with a push at each comma, and a cold
; operation that lists as the closing bracket.

; Compiles the closing bracket as the operation, and ends the function with its type.
close_function macro op, gives
        ldi     lo(\op)
        call    close_with
        jmp     \gives
        endm

close_with:
        plo     acc
        expect  ')'
        glo     acc
        call    emit_cold
        jmp     advance

; Compiles a keyword and the number after it.
first_number:
        call    keep_token
        jmp     number_expression

; Compiles a comma and the number after it.
next_number:
        expect  COMMA
        accept  OP_PUSH_COMMA
        jmp     number_expression

compile_peek:
        call    first_number
        close_function OP_PEEK, gives_number

compile_rnd:
        call    first_number
        close_function OP_RND, gives_number

compile_inp:
        call    first_number
        close_function OP_INP, gives_number

compile_flg:
        call    keep_token
        close_function OP_FLG, gives_number

compile_fre:
        call    keep_token
        close_function OP_FRE, gives_number

compile_usr:
        call    first_number
        jump_if_token COMMA, .argument
        close_function OP_USR, gives_number
.argument:
        call    next_number
        close_function OP_USR_WITH, gives_number

        if      LEVEL == 2
; Compiles a keyword and the string after it.
first_string:
        call    keep_token
        jmp     string_expression

compile_varptr:
        call    keep_token
        call    reference
        call    close_bracket
        jmp     gives_number

compile_asc:
        call    first_string
        close_function OP_ASC, gives_number

compile_len:
        call    first_string
        close_function OP_LEN, gives_number

compile_val:
        call    first_string
        close_function OP_VAL, gives_number

compile_chr:
        call    first_number
        close_function OP_CHR, gives_string

compile_str:
        call    first_number
        close_function OP_STR, gives_string

compile_left:
        call    first_string
        call    next_number
        close_function OP_LEFT, gives_string

compile_right:
        call    first_string
        call    next_number
        close_function OP_RIGHT, gives_string

compile_mid:
        call    first_string
        call    next_number
        call    next_number
        close_function OP_MID, gives_string
        endif
