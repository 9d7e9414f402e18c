; Multiplication by quarter squares: a*b = (a+b)^2/4 - (a-b)^2/4, for each pair of bytes.
; The low word of a product is the same with or without sign.

        align   1024                    ; so that one bit leads from the low table to the high
squares_low:
        rept    512, n
        db      lo(n * n / 4)
        endr
squares_high:
        rept    512, n
        db      hi(n * n / 4)
        endr

; Points ptr and aux into squares_low, at the sum of D and reg.0 and at their distance.
find_squares macro reg
        str     sp
        glo     \reg
        add
        plo     ptr
        ldi     hi(squares_low)
        phi     aux
        adci    0
        phi     ptr
        glo     \reg
        sm
        bdf     .ordered\@
        sdi     0
.ordered\@:
        plo     aux
        endm

; Adds the low byte of upper.1 * lower.0 to the byte on the stack.
add_cross_product macro upper, lower
        ghi     \upper
        bz      .none\@
        find_squares \lower
        ldn     ptr
        sex     aux
        sm
        sex     sp
        irx
        add
        stxd
.none\@:
        endm

        page
multiply_by_byte:
        lda     ip
        plo     right
        ldi     0
        phi     right
        br      multiply.ready

; acc = acc * right. Changes ptr and aux.
multiply:
        operator_entries
        glo     right
        find_squares acc
        sex     aux
        ldn     ptr
        sm
        plo     tmp
        ghi     ptr
        ori     hi(squares_high - squares_low)
        phi     ptr
        ldi     hi(squares_high)
        phi     aux
        ldn     ptr
        smb
        sex     sp
        stxd
        add_cross_product acc, right
        add_cross_product right, acc
        irx
        ldx
        phi     acc
        glo     tmp
        plo     acc
        lbr     next
        endpage
