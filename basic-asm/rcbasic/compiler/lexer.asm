; Text to tokens. The text has been through tidy_text, and ends with RETURN.

; Moves source past spaces and tabs.
; out: D the character there
skip_spaces:
        lda     source
        xri     ' '
        jz      skip_spaces
        xri     ' ' ^ TAB
        jz      skip_spaces
        dec     source
        ldn     source
        retn

; Reads the next token. At the line's end it stays there.
; out: token.0 and token_value; changes acc, ptr and right
advance:
        call    skip_spaces
        plo     token
        in_range 'A', 'Z'
        jdf     .word
        glo     token
        in_range '0', '9'
        jdf     .number
        glo     token
        xri     RETURN
        jz      .done
        glo     token
        in_range '<', '?'
        jnf     .single
        call    match_keyword
        jdf     .done
.single:
        lda     source
        in_range ' ', DELETE - 1
        jdf     .done
        glo     token
        plo     acc
        ldi     T_STRAY
        jmp     .with_value
.word:  inc     source
        ldn     source
        dec     source
        in_range 'A', 'Z'
        jnf     read_name               ; every keyword has a second letter
        call    match_keyword
        jnf     read_name
.done:  retn
.number:
        copy    ptr, source
        call    read_decimal
        copy    source, ptr
        ldi     T_NUMBER
.with_value:
        plo     token
        put     token_value, acc
        retn

; Looks for a keyword at source.
; out: DF=1, token.0 and token_value, and source past the word; or DF=0
match_keyword:
        load    ptr, keywords
        ldi     FIRST_KEYWORD
        plo     acc
        ldn     source
        phi     acc
.row:   lda     ptr
        jz      .none
        plo     tmp                     ; the letters not yet matched
        sex     ptr
        ghi     acc
        xor
        jnz     .other
        copy    right, source
.letter:
        lda     right
        xor
        jnz     .other
        inc     ptr
        dec     tmp
        glo     tmp
        jnz     .letter
        sex     sp
        copy    source, right
        glo     acc
        plo     token
        point   token_value
        move_byte var, ptr
        move_byte var, ptr
        smi     0                       ; sets DF
        retn
.other: sex     sp
        glo     tmp
        adi     KEYWORD_ROUTINE_SIZE
        add_byte ptr
        inc     acc
        jmp     .row
.none:  shr
        retn

; Reads a name. A single letter has its own slot; others are in the name table.
; out: token.0; token_value the slot, or FAR_REFERENCE plus the record's offset
read_name:
        copy    right, source
        ldi     0
        plo     acc                     ; the length
.character:
        inc     source
        inc     acc
        ldn     source
        in_range 'A', 'Z'
        jdf     .character
        ldn     source
        in_range '0', '9'
        jdf     .character
        ldi     T_NAME
        plo     token
        ldn     source
        xri     '$'
        jnz     .no_dollar
        inc     source
        inc     acc
        if      LEVEL == 2
        ldi     T_STRING_NAME
        plo     token
        jmp     .read
        endif
.no_dollar:
        if      LEVEL == 2
        copy    ptr, source
        call    skip_spaces
        xri     '('
        jnz     .read
        lda     source                  ; the bracket joins the name, even across spaces
        str     ptr
        inc     acc
        ldi     T_ARRAY_NAME
        plo     token
        endif
.read:  glo     acc
        smi     1
        jz      .letter
        call    find_name
        jmp     .found
.letter:
        phi     acc
        ldn     right
        letter_slot
        plo     acc
.found: put     token_value, acc
        retn
