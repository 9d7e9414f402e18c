; The string functions. The last argument is in acc, and the others are on the stack.

; ASC
first_character:
        call    release
        lbr     peek

; LEN
string_length:
        call    release
        measure acc
        lbr     next

; VAL
string_value:
        call    release
        copy    ptr, acc
        ldn     ptr
        xri     '-'
        jz      .negative
        call    read_decimal
        lbr     next
.negative:
        inc     ptr
        call    read_decimal
        lbr     change_sign

; CHR$
character_string:
        load    ptr, DIGITS + 1
        ldi     0
        str     ptr
        dec     ptr
        glo     acc
        str     ptr
        jmp     give_string

; STR$
number_string:
        call    format_signed
        jmp     give_string

; right = the length in acc, which must not be negative
take_length macro
        copy    right, acc
        ghi     acc
        shl
        lbdf    value_error
        endm

; RIGHT$
right_part:
        take_length
        pop     acc
        call    release
        measure aux
        at_least right, aux
        jdf     .whole
        difference ptr, ptr, right
        jmp     give_string
.whole: copy    ptr, acc
        jmp     give_string

; LEFT$
left_part:
        take_length
        pop     acc
        copy    ptr, acc
        jmp     give_part

; MID$
middle_part:
        take_length
        pop     aux
        ghi     aux
        shl
        lbdf    value_error
        jump_if_not_zero aux, .start_valid
        lbr     value_error
.start_valid:
        pop     acc
        copy    ptr, acc
        jmp     .counted
.skip:  lda     ptr
        jz      .past_end
.counted:
        dec     aux
        jump_if_not_zero aux, .skip
        jmp     give_part
.past_end:
        dec     ptr

; Ends an operation with at most `right` characters from ptr, which is in the string at acc.
give_part:
        call    release
        get     aux, scratch_top
        copy    acc, aux
        scratch_limit
.character:
        ghi     aux
        sm
        lbdf    memory_error
        jump_if_not_zero right, .more
        str     aux
        inc     aux
        jmp     .done
.more:  dec     right
        move_byte aux, ptr
        jnz     .character
.done:  put     scratch_top, aux
        lbr     next
