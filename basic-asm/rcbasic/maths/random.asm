; RND: a 16-bit xorshift generator, with shifts of 7, 9 and 8.

FIRST_SEED      equ     $1802           ; also stands in for 0, which the generator never leaves

; acc = a number from 0 to acc-1, or 0 if acc is below 1. Numbers are drawn with just enough
; bits until one is in range, so all are equally likely.
random_below:
        ghi     acc
        shl
        lbdf    false
        jump_if_not_zero acc, .positive
        lbr     next
.positive:
        offset  right, acc, -1          ; the largest result
        ldi     $FF
        plo     aux                     ; aux becomes the mask
        ghi     right
        jz      .byte_mask
        call    fill_lower_bits
        phi     aux
        jmp     .masked
.byte_mask:
        phi     aux
        glo     right
        call    fill_lower_bits
        plo     aux
.masked:
        get     ptr, seed
        jump_if_not_zero ptr, .draw
        load    ptr, FIRST_SEED
.draw:  ghi     ptr
        shr
        glo     ptr
        shrc
        str     sp
        ghi     ptr
        xor
        phi     ptr
        shrc
        str     sp
        glo     ptr
        xor
        plo     ptr
        str     sp
        ghi     ptr
        xor
        phi     ptr
        glo     aux
        and
        plo     acc
        ghi     ptr
        str     sp
        ghi     aux
        and
        phi     acc
        at_least right, acc
        jnf     .draw
        put     seed, ptr
        lbr     next

; Sets all the bits of D below its highest one.
fill_lower_bits:
        str     sp
        shr
        or
        str     sp
        shr
        shr
        or
        str     sp
        rept    4
        shr
        endr
        or
        retn
