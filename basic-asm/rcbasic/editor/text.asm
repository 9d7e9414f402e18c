; The text of a line: its case, its length and its escapes.
;
; In a string or a remark, \xNN with two capital hex digits stands for a byte that a plain
; listing cannot hold. Only such bytes count, so \x41 is four ordinary characters.

; Folds the line at source to capitals outside quotes, and stops with an error if it is too
; long. Whatever SAVE adds is not counted: escapes, closing quotes, and spaces outside strings.
; Changes ptr and right.
tidy_text:
        push    source
        load    right, TYPED_LIMIT + 1  ; right.1 is QUOTE inside a string
.character:
        ldn     source
        xri     RETURN
        jz      .done
        xri     RETURN ^ QUOTE
        jz      .quote
        xri     QUOTE ^ BACKSLASH
        jz      .backslash
        ghi     right
        jnz     .plain
        ldn     source
        xri     ' '
        jz      .uncounted
        ldn     source
        in_range 'a', 'z'
        jnf     .plain
        adi     'A'
        str     source
.plain: inc     source
        jmp     .count
.backslash:
        call    read_character
.count: glo     right
        smi     1
        plo     right
        jnz     .character
        lbr     long_line_error
.quote: ghi     right
        xri     QUOTE
        phi     right
        jnz     .plain
.uncounted:
        inc     source
        jmp     .character
.done:  pop     source
        retn

; Reads one character or escape.
; out: D the byte; source past it; changes ptr
read_character:
        ldn     source
        xri     BACKSLASH
        jnz     .plain
        push    source
        inc     source
        lda     source
        xri     'x'
        jnz     .no_escape
        call    read_hex_digit
        jnf     .no_escape
        rept    4
        shl
        endr
        plo     ptr
        call    read_hex_digit
        jnf     .no_escape
        str     sp
        glo     ptr
        or
        plo     ptr
        xri     BACKSLASH
        jz      .escape
        xri     BACKSLASH ^ QUOTE
        jz      .escape
        glo     ptr
        in_range ' ', DELETE - 1
        jdf     .no_escape
.escape:
        irx
        irx
        glo     ptr
        retn
.no_escape:
        pop     source
.plain: lda     source
        retn

; out: DF=1 and D the value of the character at source, or DF=0; source moves past it
read_hex_digit:
        lda     source
        phi     ptr
        in_range '0', '9'
        jdf     .done
        ghi     ptr
        in_range 'A', 'F'
        jnf     .done
        adi     10
        smi     0                       ; sets DF
.done:  retn

; Writes D to the tape as an escape. Changes acc.0.
write_escape:
        plo     acc
        ldi     BACKSLASH
        call    board_tape_put
        ldi     'x'
        call    board_tape_put
        glo     acc
        rept    4
        shr
        endr
        call    .digit
        glo     acc
        ani     $0F
.digit: smi     10
        lsnf
        adi     'A' - '0' - 10
        adi     '0' + 10
        jmp     board_tape_put
