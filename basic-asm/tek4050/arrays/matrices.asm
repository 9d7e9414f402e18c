; IDN, TRN and MPY.

call_idn:
        jsr     argument_kind
        cmp.w   #ARRAY_ARGUMENT,d0
        bne.s   .bad
        jsr     next_array
        movea.l a0,a2
        jsr     no_more_arguments
        cmpi.w  #2,ARRAY_RANK(a2)
        bne.s   .bad
        lea     ARRAY_DATA(a2),a0
        moveq   #0,d2
.row:   moveq   #0,d3
.column:
        moveq   #0,d0
        cmp.w   d2,d3
        bne.s   .store
        move.l  #FLOAT_ONE,d0
.store: move.l  d0,(a0)+
        clr.l   (a0)+
        addq.w  #1,d3
        cmp.w   ARRAY_COLUMNS(a2),d3
        blo.s   .column
        addq.w  #1,d2
        cmp.w   ARRAY_ROWS(a2),d2
        blo.s   .row
        rts
.bad:   moveq   #ARRAYS_NO_MATRIX,d0
        jmp     basic_error

statement_trn:
        bsr     next_target_and_operand
        move.l  ARRAY_SHAPE(a3),d7
        swap    d7
        cmp.l   ARRAY_SHAPE(a2),d7
        bne     arrays_bad_shape
        bsr     require_elements
        bsr     row_size
        move.l  d0,d5
        cmpa.l  a2,a3
        beq.s   .in_place
        move.w  ARRAY_ROWS(a2),d6
        lea     ARRAY_DATA(a2),a2
        lea     ARRAY_DATA(a3),a3
.row:   movea.l a3,a0
        move.w  d7,d4
.element:
        move.l  (a0),(a2)+
        move.l  4(a0),(a2)+
        adda.l  d5,a0
        subq.w  #1,d4
        bne.s   .element
        addq.l  #VALUE_SIZE,a3
        subq.w  #1,d6
        bne.s   .row
        rts
.in_place:                              ; from each place on the diagonal, exchange across with down
        lea     ARRAY_DATA(a2),a2
.diagonal:
        movea.l a2,a0
        movea.l a2,a1
        move.w  d7,d4
.pair:  bsr.s   exchange_elements
        addq.l  #VALUE_SIZE,a0
        adda.l  d5,a1
        subq.w  #1,d4
        bne.s   .pair
        lea     VALUE_SIZE(a2,d5.l),a2
        subq.w  #1,d7
        bne.s   .diagonal
        rts

; Exchanges the elements at A0 and A1. Changes D0-D3.
exchange_elements:
        movem.l (a0),d0-d1
        movem.l (a1),d2-d3
        movem.l d0-d1,(a1)
        movem.l d2-d3,(a0)
        rts

statement_mpy:
        bsr     next_target_and_operand
        movea.l a3,a4
        jsr     next_array
        movea.l a0,a3                   ; A2 = A4 times A3
        cmpa.l  a2,a4
        beq.s   .bad
        cmpa.l  a2,a3
        beq.s   .bad
        move.l  ARRAY_SHAPE(a4),d0
        cmp.w   ARRAY_ROWS(a3),d0
        bne.s   .bad
        move.w  ARRAY_COLUMNS(a3),d0
        cmp.l   ARRAY_SHAPE(a2),d0
        bne     arrays_bad_shape
        bsr     require_elements
        movea.l a4,a0
        bsr     require_elements
        bsr     row_size
        move.l  d0,d7
        move.w  ARRAY_ROWS(a2),-(sp)
        lea     ARRAY_DATA(a2),a2
        lea     ARRAY_DATA(a4),a4
.row:   moveq   #0,d6                   ; the column's offset in a row
.column:
        jsr     check_break
        movea.l a4,a5
        lea     ARRAY_DATA(a3,d6.l),a6
        bsr.s   dot_product
        addq.l  #VALUE_SIZE,a2
        addq.l  #VALUE_SIZE,d6
        cmp.l   d7,d6
        blo.s   .column
        movea.l a5,a4
        subq.w  #1,(sp)
        bne.s   .row
        addq.l  #2,sp
        rts
.bad:   moveq   #ARRAYS_BAD_PRODUCT,d0
        jmp     basic_error

; Multiplies a row by a column.
; in:  A5 the row; A6 the column, in the array at A3, whose rows have D7.L bytes; A2 where the result goes
; out: A5 past the row; changes A6
dot_product:
        clr.l   (a2)
        clr.l   4(a2)
        move.w  ARRAY_ROWS(a3),-(sp)
.term:  movem.l (a5)+,d0-d1
        movem.l (a6),d2-d3
        bsr     float_mul
        movem.l (a2),d2-d3
        bsr     float_add
        movem.l d0-d1,(a2)
        adda.l  d7,a6
        subq.w  #1,(sp)
        bne.s   .term
        addq.l  #2,sp
        rts
