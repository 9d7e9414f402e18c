; Arrays. They are taken from the top of free memory, and never move.

MOST_ELEMENTS   equ     $FFFFFF
LARGEST_BOUND   equ     $FFFF

op_push_subscript:
        bsr     need_count
        move.l  d0,-(sp)
        next

; Finds an element of a numeric array with one subscript. Operand: the slot.
; out: A1 the element
vector_element macro
        movea.w (a5)+,a1
        tst.b   d1
        beq     .whole\@
        bsr     need_count
.whole\@:
        cmp.l   SLOT_COUNT(a1),d0
        bcc     outside_vector
        lsl.l   #2,d0
        movea.l (a1),a1
        adda.l  d0,a1
        endm

op_vector_float:
        vector_element
        fetch_and_go

op_vector_integer:
        vector_element
        move.l  (a1),d0
        next

op_vector_target:
        vector_element
        move.l  a1,-(sp)
        next

outside_vector:
        tst.l   d0
        bmi     error_function_call
        tst.l   (a1)
        beq     error_undimensioned
        tst.l   SLOT_COUNT(a1)
        beq     error_wrong_dimensions
        bra     error_array_bounds

; Puts the address of any element in A1. Operands: the slot and the number of subscripts.
op_element:
        bsr     need_count
        movea.w (a5)+,a2
        move.w  (a5)+,d3
        move.l  (a2),d5
        beq     error_undimensioned
        movea.l d5,a1
        cmp.w   ARRAY_RANK(a1),d3
        bne     error_wrong_dimensions
        lea     -ARRAY_HEADER(a1),a0
        cmp.l   -(a0),d0
        bhi     error_array_bounds
        bra     .count
.subscript:                             ; index = index * (bound + 1) + subscript
        move.l  (sp)+,d2
        move.l  -(a0),d4
        cmp.l   d4,d2
        bhi     error_array_bounds
        add.l   d0,d2
        move.l  d0,d5
        mulu    d4,d0
        add.l   d2,d0
        swap    d5
        tst.w   d5
        beq     .count
        mulu    d4,d5
        swap    d5
        add.l   d5,d0
.count: subq.w  #1,d3
        bne     .subscript
        add.l   d0,d0
        adda.l  d0,a1
        adda.l  d0,a1
        cmpi.b  #1<<ARRAY_BIT|TYPE_STRING,SLOT_KIND(a2)
        bne     .done
        adda.l  d0,a1
.done:  next

; Operands: the slot and the number of bounds.
op_dim: bsr     need_count
        move.l  d0,-(sp)
        movea.w (a5)+,a2
        tst.l   (a2)
        bne     error_double_dimension
        move.w  (a5),d1
        movea.l sp,a0
        moveq   #1,d4
.bound: move.l  (a0)+,d2
        cmpi.l  #LARGEST_BOUND,d2
        bhi     error_function_call
        addq.l  #1,d2
        move.l  d4,d0
        bsr     multiply_longs
        tst.l   d0
        bne     error_out_of_memory
        cmpi.l  #MOST_ELEMENTS,d4
        bhi     error_out_of_memory
        subq.w  #1,d1
        bne     .bound

        move.l  d4,d5                   ; elements
        move.l  d4,d2                   ; words
        add.l   d2,d2
        cmpi.b  #1<<ARRAY_BIT|TYPE_STRING,SLOT_KIND(a2)
        bne     .sized
        add.l   d5,d2
.sized: move.l  a0,d4
        sub.l   sp,d4
        addq.l  #ARRAY_HEADER,d4
        add.l   d2,d4
        add.l   d2,d4
        bsr     make_room
        movea.l arrays_start,a1
        sub.l   d4,arrays_start
        moveq   #0,d0
        lsr.l   #1,d2
        bcc     .zero
        move.w  d0,-(a1)
.zero:  move.l  d0,-(a1)
        subq.l  #1,d2
        bne     .zero

        move.l  a1,(a2)
        move.w  (a5)+,d1
        move.w  d1,-(a1)
        move.l  d5,-(a1)
        subq.w  #1,d1
        bne     .keep
        move.l  d5,SLOT_COUNT(a2)
.keep:  move.l  (sp)+,-(a1)
        dbra    d1,.keep
        next
