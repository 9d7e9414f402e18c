; Loading and storing numbers.
;
; No float has an exponent of 0, so a float variable uses those patterns for whole numbers of 24
; bits, and for UNSET. One comparison with D6 finds those that need no unpacking at all.

op_push:
        push_number
        next

; A load has a second entry, just before its own, which saves the accumulator first.
load_op macro   name
op_push_\name:
        push_number
op_\name:
        endm

        load_op small
        moveq   #0,d0
        move.w  (a5)+,d0
        moveq   #0,d1
        next

        load_op constant
        move.l  (a5)+,d0
        move.l  (a5)+,d1
        next

        load_op integer
        movea.w (a5)+,a1
        check_is_set
op_fetch_integer:
        move.l  (a1),d0
        moveq   #0,d1
        next

; Ends an operation by loading the float at A1.
fetch_and_go macro
        move.l  (a1),d0
        cmp.l   d6,d0
        bcc     .packed\@
        moveq   #0,d1
        next
.packed\@:
        unpack  d0,d1,fetched_whole
        next
        endm

        load_op float
        movea.w (a5)+,a1
op_fetch_float:
        fetch_and_go

fetched_whole:
        bsr     decode_whole
        next

; in:  A1 a float variable
; out: D0/D1 its value
fetch_float:
        move.l  (a1),d0
        unpack  d0,d1,decode_whole
        rts

; in:  A1 a float variable whose exponent is 0, D0.L its four bytes rotated left by 8
; out: D0.L its value. Keeps the other registers.
decode_whole:
        cmpi.l  #UNSET<<8,d0
        beq     .unset
        asr.l   #8,d0
        tst.l   d6
        beq     .zero
        rts
.unset: bsr     check_unset
        clr.l   (a1)
.zero:  moveq   #0,d0
        rts

; Stores into the element whose address is on the stack.
op_store_float:
        movea.l (sp)+,a1
        tst.b   d1
        bne     op_let_float.float
        cmp.l   d6,d0
        bcc     op_let_float.other
        move.l  d0,(a1)
        next

op_let_float:
        movea.w (a5)+,a1
        tst.b   d1
        bne     .float
        cmp.l   d6,d0
        bcc     .other
        move.l  d0,(a1)
        next
.float: pack
        move.l  d0,(a1)
        next
.other: bsr     store_float
        next

; in:  D0/D1 a number, A1 a float variable
store_float:
        bsr     encode_float
        move.l  d0,(a1)
        rts

; in:  D0/D1 a number
; out: D0.L what a float variable holds for it. Changes D1.
encode_float:
        tst.b   d1
        bne     pack_float
        move.l  d0,d1
        bpl     .size
        neg.l   d1
.size:  cmp.l   d6,d1
        bcc     .large
        andi.l  #2*WHOLE_LIMIT-1,d0
        rts
.large: tst.l   d0
        beq     pack_float.done
        bsr     whole_to_float
pack_float:
        pack
.done:  rts

op_store_integer:
        movea.l (sp)+,a1
        bra     op_let_integer.store

op_let_integer:
        movea.w (a5)+,a1
        tst.b   d1
        bne     .cut
        move.l  d0,(a1)
        st      SLOT_IS_SET(a1)
        next
.cut:   st      SLOT_IS_SET(a1)
.store: bsr     store_integer
        next

; in:  D0/D1 a number, A1 an integer variable
store_integer:
        bsr     cut_to_long
        bcs     error_overflow
        move.l  d0,(a1)
        rts

; Puts the address of an existing variable in A1.
op_address:
        movea.w (a5)+,a1
        bsr     need_variable
        next

op_push_address:
        move.l  a1,-(sp)
        next

; INC and DEC of the variable at A1. Operand: 1 or -1.
op_count_float:
        move.w  (a5)+,d2
        ext.l   d2
        move.l  (a1),d0
        cmp.l   d6,d0
        bcc     .general
        add.l   d2,d0
        cmp.l   d6,d0
        bcc     .general
        move.l  d0,(a1)
        next
.general:
        moveq   #0,d3
        bsr     fetch_float
        bsr     number_add
        bra     op_let_float.other

op_count_integer:
        move.w  (a5)+,d0
        ext.l   d0
        add.l   d0,(a1)
        next

; One address is on the stack, and the other in A1.
op_swap_strings:
        movea.l (sp),a0
        move.w  STRING_LENGTH(a0),d0
        move.w  STRING_LENGTH(a1),STRING_LENGTH(a0)
        move.w  d0,STRING_LENGTH(a1)
op_swap_numbers:
        movea.l (sp)+,a0
        move.l  (a0),d0
        move.l  (a1),(a0)
        move.l  d0,(a1)
        next
