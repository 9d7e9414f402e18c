; Division, which truncates toward zero. The dividend is shifted out of acc into the remainder
; in ptr while the quotient is shifted in. Only the steps that can give a 1 are made.

NARROW_LIMIT    equ     128             ; up to this divisor, twice a remainder fits in a byte

; One bit of a quotient, in DF, for a divisor on the stack. `take` and `give` pick the half of acc.
narrow_step macro take, give
        \take   acc
        shlc
        \give   acc
        glo     ptr
        shlc
        plo     ptr
        sm
        bnf     .too_small\@
        plo     ptr
.too_small\@:
        endm

; Divides one half of acc, with the remainder so far in ptr.0.
narrow_byte macro take, give
        rept    8
        narrow_step \take, \give
        endr
        \take   acc
        shlc
        \give   acc
        endm

; One bit of a quotient, in DF, for the divisor whose low byte is at X.
wide_step macro
        glo     acc
        shlc
        plo     acc
        glo     ptr
        shlc
        plo     ptr
        ghi     ptr
        shlc
        phi     ptr
        glo     ptr
        sm
        plo     tmp
        dec     var
        ghi     ptr
        smb
        inc     var
        bnf     .too_small\@
        phi     ptr
        glo     tmp
        plo     ptr
.too_small\@:
        endm

divide_by_byte:
        lda     ip
        plo     right
        ldi     0
        phi     right
        lbr     divide.ready

        page
; acc = acc / right, or -1 if right is 0. Changes right, ptr and aux.
divide: operator_entries
        ghi     acc
        str     sp
        ghi     right
        xor
        phi     aux                     ; the quotient's sign
        ghi     acc
        shl
        bnf     .dividend_ready
        negate  acc
.dividend_ready:
        ghi     right
        bz      .byte_divisor
        shl
        lbnf    divide_wide
        negate  right
        lbnz    divide_wide
.byte_divisor:
        glo     right
        lbz     true
        str     sp
        smi     NARROW_LIMIT + 1
        lbdf    divide_wide
        ghi     acc
        plo     ptr
        sm
        bdf     .both_bytes
        ldi     0
        phi     acc
        br      .low_byte
.both_bytes:
        ldi     0
        plo     ptr
        narrow_byte ghi, phi
.low_byte:
        narrow_byte glo, plo
        ghi     aux
        shl
        lbnf    next
        lbr     change_sign
        endpage

; The rest of a division by more than NARROW_LIMIT, whose quotient fits in a byte.
        page
divide_wide:
        at_least acc, right
        lbnf    false
        put     divisor, right
        sex     var
        ghi     acc
        plo     ptr
        ldi     0
        phi     ptr
        phi     acc
        rept    8
        wide_step
        endr
        glo     acc
        shlc
        plo     acc
        sex     sp
        ghi     aux
        shl
        lbnf    next
        lbr     change_sign
        endpage
