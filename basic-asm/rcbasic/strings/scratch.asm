; Strings inside an expression. A string's value is its address; it ends with a zero.
; Operators build their results in the scratch area, a stack just above the name table, and
; whatever uses a string up releases it.

; length = that of the string at acc. Changes ptr.
measure macro   length
        copy    ptr, acc
.scan\@:
        lda     ptr
        jnz     .scan\@
        dec     ptr
        difference \length, ptr, acc
        endm

; Goes elsewhere unless the string at acc is a scratch one.
unless_scratch macro where
        at_least_variable acc, scratch_top
        jdf     \where
        at_least_variable acc, names_end
        jnf     \where
        endm

; Leaves at X the first page that scratch strings must not enter. A few bytes are kept back,
; so that a copy need not look before each one.
scratch_limit macro
        point   heap_bottom + 1
        ldn     var
        smi     16
        dec     var
        ldn     var
        smbi    0
        str     sp
        endm

; Releases the string at acc. It can still be read until the next one is built.
release:
        unless_scratch .done
        put     scratch_top, acc
.done:  retn

; Copies the string at ptr to aux, as the end of the newest scratch string.
; out: aux and scratch_top past its zero; changes ptr
append: scratch_limit
.four:  ghi     aux
        sm
        lbdf    memory_error
        rept    3
        move_byte aux, ptr
        jz      .done
        endr
        move_byte aux, ptr
        jnz     .four
.done:  put     scratch_top, aux
        retn

; Ends an operation with a scratch copy of the string at ptr.
give_string:
        get     aux, scratch_top
        copy    acc, aux
        call    append
        lbr     next

; The left side of +. Makes it a scratch string, and pushes its start and then its end.
start_join:
        unless_scratch .copy
        get     aux, scratch_top
        jmp     .push
.copy:  copy    ptr, acc
        get     aux, scratch_top
        copy    acc, aux
        call    append
.push:  dec     aux
        push    acc
        push    aux
        lbr     next

; The right side of +. If it is a scratch string, it lies just above, and moves down a byte.
finish_join:
        pop     aux
        copy    ptr, acc
        call    append
        pop     acc
        lbr     next

; Replaces two strings, on the stack and in acc, by the first characters in which they
; differ, for a numeric relation to compare.
compare_strings:
        call    release
        copy    ptr, acc
        pop     acc
        call    release
        sex     ptr
.same:  ldn     acc
        jz      .decided
        xor
        jnz     .decided
        inc     acc
        inc     ptr
        jmp     .same
.decided:
        sex     sp
        ldi     0
        stxd
        ldn     acc
        stxd
        ldn     ptr
        lbr     give_byte
