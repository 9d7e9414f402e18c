; Constants, sums and bitwise operators. Each leaves its result in acc.

load_number:
        read_word acc, ip
        lbr     next

; The four entries of + or -, given the instructions for each byte. `low` and `high` take
; memory from D; `low_reversed` and `high_reversed` take D from memory.
sum_entries macro low, high, low_reversed, high_reversed, carry_only
.variable:
        lda     ip
        plo     var
        inc     var
        sex     var
        glo     acc
        \low
        plo     acc
        dec     var
        ghi     acc
        \high
        phi     acc
        sex     sp
        lbr     next
.byte:  lda     ip
        str     sp
        glo     acc
        \low
        plo     acc
        ghi     acc
        \carry_only 0
        phi     acc
        lbr     next
.number:
        sex     ip
        glo     acc
        \low
        plo     acc
        inc     ip
        ghi     acc
        \high
        phi     acc
        inc     ip
        sex     sp
        lbr     next
.pop:   irx
        glo     acc
        \low_reversed
        plo     acc
        irx
        ghi     acc
        \high_reversed
        phi     acc
        lbr     next
        endm

plus:   sum_entries add, adc, add, adc, adci

minus:  sum_entries sm, smb, sd, sdb, smbi

change_sign:
        negate  acc
        lbr     next

bitwise_and:
.number:
        push    acc
        read_word acc, ip
.pop:   irx
        glo     acc
        and
        plo     acc
        irx
        ghi     acc
        and
        phi     acc
        lbr     next

bitwise_or:
        irx
        glo     acc
        or
        plo     acc
        irx
        ghi     acc
        or
        phi     acc
        lbr     next

; The three entries of any other operator. They meet at .ready, just past the macro, with
; the left operand in acc and the right one in `right`.
operator_entries macro
.pop:   copy    right, acc
        pop     acc
        jmp     .ready
.number:
        read_word right, ip
        jmp     .ready
.variable:
        lda     ip
        plo     var
        lda     var
        phi     right
        ldn     var
        plo     right
.ready:
        endm
