; INV and DET, by Gauss-Jordan elimination in place, with the largest pivot in each column.
;
; A2 is the first row and A3 the end of the last; D7.L is the bytes in a row. A4 is the pivot's
; row, and D6.L its offset in that row.

NOISE_BITS      equ     48              ; a difference this much smaller than its terms is rounding error

function_det:
        movem.l determinant,d0-d1
        cmp.l   #UNDEFINED,d0
        beq     arrays_undefined
        rts

statement_inv:
        bsr     next_target_and_operand
        move.l  ARRAY_SHAPE(a3),d0
        cmp.w   ARRAY_ROWS(a3),d0
        blo     arrays_bad_shape
        cmp.l   ARRAY_SHAPE(a2),d0
        bne     .bad_target
        bsr     require_elements
        bsr     row_size
        move.l  d0,d7
        move.w  ARRAY_COUNT(a3),d0
        lea     ARRAY_DATA(a2),a2
        lea     ARRAY_DATA(a3),a0
        movea.l a2,a3
.copy:  move.l  (a0)+,(a3)+
        move.l  (a0)+,(a3)+
        subq.w  #1,d0
        bne.s   .copy
        bsr     float_one
        movem.l d0-d1,determinant
        movea.l a2,a4
        moveq   #0,d6
        movea.l sp,a6
.pivot: bsr.s   choose_pivot
        beq.s   .singular
        move.l  a5,-(sp)
        bsr     raise_pivot_row
        bsr     divide_pivot_row
        bsr     clear_pivot_column
        addq.l  #VALUE_SIZE,d6
        adda.l  d7,a4
        cmpa.l  a3,a4
        blo.s   .pivot
.unscramble:                            ; each exchange of rows is undone by one of columns
        subq.l  #VALUE_SIZE,d6
        move.l  (sp)+,d5
        sub.l   a2,d5
        divu    d7,d5
        mulu    #VALUE_SIZE,d5
        movea.l a2,a5
.row:   lea     (a5,d6.l),a0
        lea     (a5,d5.l),a1
        bsr     exchange_elements
        adda.l  d7,a5
        cmpa.l  a3,a5
        blo.s   .row
        tst.l   d6
        bne.s   .unscramble
        rts
.singular:
        movea.l a6,sp
        clr.l   determinant
        clr.l   determinant+4
        note_size_error #SIZE_SINGULAR
        rts
.bad_target:
        moveq   #ARRAYS_BAD_TARGET,d0
        jmp     basic_error

; out: A5 the row, from A4 on, with the largest element in the pivot's column; Z set if that is 0
choose_pivot:
        moveq   #0,d1
        movea.l a4,a0
.row:   move.l  (a0,d6.l),d0
        add.l   d0,d0
        cmp.l   d1,d0
        bls.s   .next
        move.l  d0,d1
        movea.l a0,a5
.next:  adda.l  d7,a0
        cmpa.l  a3,a0
        blo.s   .row
        tst.l   d1
        rts

; Exchanges the rows at A4 and A5, and takes the pivot into the determinant.
raise_pivot_row:
        movem.l (a5,d6.l),d0-d1
        cmpa.l  a4,a5
        beq.s   .multiply
        movea.l a4,a0
        movea.l a5,a1
        move.l  d7,d4
.element:
        bsr     exchange_elements
        addq.l  #VALUE_SIZE,a0
        addq.l  #VALUE_SIZE,a1
        subq.l  #VALUE_SIZE,d4
        bne.s   .element
        movem.l (a4,d6.l),d0-d1
        bsr     float_neg
.multiply:
        movem.l determinant,d2-d3
        move.b  size_error,-(sp)        ; the inverse is good even if DET is too large
        bsr     float_mul
        move.b  (sp)+,size_error
        movem.l d0-d1,determinant
        rts

; Divides the pivot's row by the pivot, whose own place gets its reciprocal.
divide_pivot_row:
        movem.l (a4,d6.l),d2-d3
        movem.l d2-d3,-(sp)
        bsr     float_one
        movem.l d0-d1,(a4,d6.l)
        lea     (a4,d7.l),a5
.element:
        subq.l  #VALUE_SIZE,a5
        movem.l (a5),d0-d1
        movem.l (sp),d2-d3
        bsr     float_div
        movem.l d0-d1,(a5)
        cmpa.l  a4,a5
        bne.s   .element
        addq.l  #VALUE_SIZE,sp
        rts

; Takes from each other row the multiple of the pivot's row that clears the pivot's column.
clear_pivot_column:
        movea.l a2,a5
.row:   jsr     check_break
        cmpa.l  a4,a5
        beq.s   .next
        movem.l (a5,d6.l),d2-d3
        tst.l   d2
        beq.s   .next
        clr.l   (a5,d6.l)
        clr.l   4(a5,d6.l)
        movem.l d2-d3/d7,-(sp)
.element:
        movem.l -VALUE_SIZE(a4,d7.l),d0-d1
        movem.l (sp),d2-d3
        bsr     float_mul
        move.l  d0,d2
        move.l  d1,d3
        movem.l -VALUE_SIZE(a5,d7.l),d0-d1
        bsr.s   subtract_without_noise
        movem.l d0-d1,-VALUE_SIZE(a5,d7.l)
        subq.l  #VALUE_SIZE,d7
        bne.s   .element
        movem.l (sp)+,d2-d3/d7
.next:  adda.l  d7,a5
        cmpa.l  a3,a5
        blo.s   .row
        rts

; Gives x-y, or 0 if only rounding error is left. That is how a singular matrix is told.
subtract_without_noise:
        move.l  d0,-(sp)
        bsr     float_sub
        move.l  (sp)+,d2
        add.l   d2,d2
        move.l  d0,d3
        add.l   d3,d3
        sub.l   d3,d2
        bcs.s   .done
        cmp.l   #NOISE_BITS<<(HIDDEN_BIT+1),d2
        bhi     float_zero
.done:  rts
