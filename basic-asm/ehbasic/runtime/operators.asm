; The numeric operators.

        operator add
        add.l   d2,d0
        bvs     .too_large
        next
.too_large:
        sub.l   d2,d0
        moveq   #0,d3
add_any:
        bsr     number_add
        next

        operator subtract
        sub.l   d2,d0
        bvs     .too_large
        next
.too_large:
        add.l   d2,d0
        moveq   #0,d3
subtract_any:
        bsr     number_subtract
        next

        operator multiply
        bsr     multiply_whole_numbers
        next
multiply_any:
        bsr     number_multiply
        next

        plain_operator divide
        bsr     number_divide
        next

        plain_operator power
        bsr     number_power
        next

        operator compare
        cmp.l   d2,d0
        next
compare_any:
        bsr     number_compare
        next

bitwise macro   name
        operator \name
        \{name}.l d2,d0
        next
\{name}_any:
        bsr     need_longs
        bra     \{name}_wholes
        endm

        bitwise and
        bitwise or
        bitwise eor

        plain_operator shift_left
        bsr     need_shift
        lsl.l   d2,d0
        next

        plain_operator shift_right
        bsr     need_shift
        asr.l   d2,d0
        next

; Makes both operands whole, and the right one a count that the CPU can shift by.
need_shift:
        bsr     need_longs
        cmpi.l  #$FF,d2
        bhi     error_function_call
        cmpi.w  #32,d2
        bls     .done
        moveq   #32,d2
.done:  rts

op_negate:
        bsr     number_negate
        next

op_not: bsr     need_long
        not.l   d0
        next

        plain_operator max
        bsr     compare_and_keep
        blt     take_right
        next

        plain_operator min
        bsr     compare_and_keep
        bgt     take_right
        next

take_right:
        swap_numbers
        next

compare_and_keep:
        movem.l d0-d3,-(sp)
        bsr     number_compare
        movem.l (sp)+,d0-d3
        rts
