; LIST, which turns code back into text, for the console or for SAVE. Each operation gives
; its token and then its operand. ip walks the code, and `target` is the line's end.

; Values of `spacing`.
AFTER_SYMBOL    equ     0
AFTER_KEYWORD   equ     1               ; a space is owed, if more follows
AFTER_NUMBER    equ     2
AFTER_NAME      equ     3
ONLY_IF_OWED    equ     4               ; for `separate`: above them all

list_one:
        call    find_existing_line
        push    acc
        jmp     list_range

list_all:
        load    acc, $FFFF
list_up_to:
        ldi     0
        stxd
        stxd
        jmp     list_range

; The first line's number is on the stack.
list_from:
        load    acc, $FFFF

; The last one's is in acc.
list_range:
        put     last_to_list, acc
        pop     acc
        call    park_ip
        call    list_lines
        lbr     resume

; Lists the lines from acc to last_to_list. The break key stops a listing on the console.
        page
list_lines:
        call    find_line
        copy    ip, ptr
.line:  lda     ip
        xri     OP_LINE
        bnz     .done
        read_word acc, ip
        get     right, last_to_list
        at_least right, acc
        bnf     .done
        get_byte saving
        bnz     .list
        bn4     .list
        lbr     break_error
.list:  call    list_line
        br      .line
.done:  retn
        endpage

; Lists line acc. ip is at its size, and moves to the next line.
list_line:
        copy    target, ip
        skip_counted target
        inc     ip
        inc     ip
        set_byte spacing, AFTER_SYMBOL
        call    format_unsigned
        call    list_text
        set_byte spacing, AFTER_KEYWORD
.operation:
        call    read_operation
        stxd
        offset  ptr, aux, TO_TOKEN
        ldn     ptr
        jz      .operand
        call    list_token
.operand:
        irx
        ldx
        jz      .listed
        call    list_operand
.listed:
        at_least ip, target
        jnf     .operation
        ldi     RETURN
        call    list_byte
        ldi     LINE_FEED
        jmp     list_byte

; Goes elsewhere if aux.0 is that kind of operand.
jump_if_kind macro kind, where
        glo     aux
        xri     \kind
        jz      \where
        endm

; Lists the operand at ip, whose kind is D, and moves past it.
list_operand:
        plo     aux
        jump_if_kind K_SLOT, list_slot
        jump_if_kind K_SLOT_EQUALS, .slot_equals
        jump_if_kind K_BYTE, .byte
        jump_if_kind K_NUMBER, .number
        jump_if_kind K_TOKEN, .token
        jump_if_kind K_STRING, list_string
        jump_if_kind K_REMARK, list_remark
        jump_if_kind K_LINK, .link
        jump_if_kind K_FAR, .far
        jump_if_kind K_STRAY, .stray
        inc     ip                      ; K_SKIP
        inc     ip
        retn
.slot_equals:
        call    list_slot
        ldi     '='
        jmp     list_symbol
.byte:  lda     ip
        plo     acc
        ldi     0
        phi     acc
        jmp     list_number
.number:
        read_word acc, ip
        jmp     list_number
.link:  call    read_link
        jmp     list_number
.token: lda     ip
        jmp     list_token
.far:   read_word acc, ip
        get     ptr, names
        sum     ptr, ptr, acc
        jmp     list_name
.stray: ldi     ONLY_IF_OWED
        call    separate
        jmp     list_character

; LIST shows numbers with a sign. SAVE does not, as a minus would be read back as an operator.
list_number:
        ldi     AFTER_NUMBER
        call    separate
        get_byte saving
        jnz     .unsigned
        call    format_signed
        jmp     .formatted
.unsigned:
        call    format_unsigned
.formatted:
        call    list_text
        set_byte spacing, AFTER_NUMBER
        retn

; Lists the variable whose slot is at ip.
list_slot:
        lda     ip
        plo     acc
        smi     lo(name_slots)
        jdf     .named
        ldi     AFTER_NAME
        call    separate
        glo     acc
        smi     lo(letter_slots)
        shr
        adi     'A'
        call    list_byte
        jmp     list_name.open_ended
.named: get     ptr, names
.record:
        inc     ptr
        ldn     ptr
        dec     ptr
        str     sp
        glo     acc
        xor
        jz      list_name
        skip_name ptr
        jmp     .record

; Lists the name whose record is at ptr.
list_name:
        ldi     AFTER_NAME
        call    separate
        ldn     ptr
        plo     right
        offset  ptr, ptr, NAME_TEXT
        call    list_counted
        smi     '0'
        jnf     .done                   ; $ or (
.open_ended:
        set_byte spacing, AFTER_NAME
.done:  retn

; Lists the token D.
list_token:
        smi     FIRST_KEYWORD
        jdf     .keyword
        adi     FIRST_KEYWORD
        jmp     list_symbol
.keyword:
        plo     acc
        load    ptr, keywords
.row:   glo     acc
        jz      .found
        dec     acc
        lda     ptr
        adi     KEYWORD_ROUTINE_SIZE
        add_byte ptr
        jmp     .row
.found: lda     ptr
        plo     right
        ldn     ptr
        smi     'A'
        ldi     AFTER_NUMBER
        lsdf
        ldi     ONLY_IF_OWED
        call    separate
        call    list_counted
        smi     'A'
        jnf     .done
        set_byte spacing, AFTER_KEYWORD
.done:  retn

list_string:
        ldi     QUOTE
        call    list_symbol
        call    list_characters
        ldi     QUOTE
        jmp     list_byte

; LIST puts a space after REM. SAVE does not, as it would be read back as part of the remark.
list_remark:
        get_byte saving
        jnz     list_characters
        ldi     ' '
        call    list_byte

; Lists the counted text at ip, and moves past it. aux.0 is its kind.
list_characters:
        lda     ip
        plo     right
        jz      .done
.character:
        call    list_character
        dec     right
        glo     right
        jnz     .character
.done:  inc     ip
        retn

; Lists the byte at ip, and moves past it. SAVE escapes what would not be read back.
list_character:
        get_byte saving
        jz      .plain
        ldn     ip
        in_range ' ', DELETE - 1
        jnf     .escape
        ldn     ip
        xri     BACKSLASH
        jz      .backslash
        xri     BACKSLASH ^ QUOTE
        jnz     .plain
        jump_if_kind K_STRING, .escape
.plain: lda     ip
        jmp     list_byte
.backslash:
        inc     ip
        ldn     ip
        dec     ip
        xri     'x'
        jnz     .plain
.escape:
        lda     ip
        jmp     write_escape

; Writes a space if one is owed, or if `spacing` is D or more; then sets it to AFTER_SYMBOL.
separate:
        str     sp
        get_byte spacing
        plo     tmp
        sm
        ldi     AFTER_SYMBOL
        str     var
        jdf     .space
        glo     tmp
        xri     AFTER_KEYWORD
        jnz     .done
.space: ldi     ' '
        jmp     list_byte
.done:  retn

; Lists the punctuation mark D.
list_symbol:
        plo     acc
        ldi     ONLY_IF_OWED
        call    separate
        glo     acc

; Sends D to the console or the tape.
list_byte:
        plo     tmp
        get_byte saving
        jnz     .tape
        glo     tmp
        jmp     f_type
.tape:  glo     tmp
        jmp     board_tape_put

; Lists the text at ptr, up to its zero.
list_text:
        lda     ptr
        jz      .done
        call    list_byte
        jmp     list_text
.done:  retn

; Lists right.0 characters from ptr.
; out: D the last
list_counted:
        lda     ptr
        call    list_byte
        dec     right
        glo     right
        jnz     list_counted
        dec     ptr
        ldn     ptr
        retn
