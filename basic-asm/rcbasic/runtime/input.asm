; INPUT and RANDOM. Each number typed is an expression, compiled and run when its turn comes,
; so it sees the values before it, and the rest of the line waits for the next INPUT.

        if      LEVEL == 2
input_seed:
        load    acc, seed
        endif

; Reads a number into the word at acc.
input_number:
        call    park_ip
        push    acc
.look:  get     source, answer
        call    skip_spaces
        xri     RETURN
        jnz     .compile
        call    drop_answers            ; in case the line is too long
        load    ptr, ANSWERS
        call    ask
        load    source, ANSWERS
        call    tidy_text
        put     answer, source
        jmp     .look
.compile:
        call    drop_answers
        call    compile_answer
        put     answer, source
        pop     target
        load    ip, ANSWER_CODE
        lbr     next

; Changes ptr.
drop_answers:
        load    ptr, .none
        put     answer, ptr
        retn
.none:  db      RETURN

        if      LEVEL == 2
; Reads a line into the string variable at acc.
input_string:
        copy    target, acc
        load    ptr, TEXT
        call    ask
        ldi     0
        str     ptr
        load    acc, TEXT
        lbr     store_string
        endif

; Asks for a line, as read_line does. The break key counts here too, or an empty answer would
; only be asked for again.
        page
ask:    ldi     '?'
        call    board_put
        ldi     ' '
        call    board_put
        ldi     REPORT_INPUT
        call    read_line
        bn4     .done
        lbr     break_error
.done:  retn
        endpage
