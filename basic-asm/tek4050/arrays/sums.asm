; SUM, RSUM and CSUM.

function_sum:
        bsr     next_defined_array
        move.w  ARRAY_COUNT(a0),d6
        lea     ARRAY_DATA(a0),a4
        movea.w #VALUE_SIZE,a5

; Adds up evenly spaced elements.
; in:  A4 the first; A5 the bytes from one to the next; D6.W how many, at least 1
; out: D0:D1; changes D6 and A4
sum_elements:
        moveq   #0,d0
        moveq   #0,d1
.next:  move.l  (a4),d2
        move.l  4(a4),d3
        bsr     float_add
        adda.l  a5,a4
        subq.w  #1,d6
        bne.s   .next
        rts

statement_rsum:
        bsr     next_target_and_operand
        move.w  ARRAY_ROWS(a3),d7
        move.w  ARRAY_COLUMNS(a3),d6
        movea.w #VALUE_SIZE,a5
        bsr     row_size
        movea.l d0,a6
        bra.s   sum_lines

statement_csum:
        bsr     next_target_and_operand
        move.w  ARRAY_COLUMNS(a3),d7
        move.w  ARRAY_ROWS(a3),d6
        bsr     row_size
        movea.l d0,a5
        movea.w #VALUE_SIZE,a6

; in:  A2 the target; A3 the operand; D7.W sums of D6.W elements each;
;      A5 the bytes between the elements of a sum, A6 between the first elements of two
sum_lines:
        cmp.w   ARRAY_COUNT(a2),d7
        bne     arrays_bad_shape
        cmp.w   ARRAY_ROWS(a2),d7
        beq.s   .fits
        cmp.w   ARRAY_COLUMNS(a2),d7
        bne     arrays_bad_shape
.fits:  movea.l a3,a0
        bsr     require_elements
        lea     ARRAY_DATA(a2),a2
        lea     ARRAY_DATA(a3),a3
        move.w  d6,-(sp)
.line:  movea.l a3,a4
        move.w  (sp),d6
        bsr.s   sum_elements
        move.l  d0,(a2)+
        move.l  d1,(a2)+
        adda.l  a6,a3
        subq.w  #1,d7
        bne.s   .line
        addq.l  #2,sp
        rts

; out: D0.L the bytes in a row of the array at A3
row_size:
        moveq   #VALUE_SIZE,d0
        mulu    ARRAY_COLUMNS(a3),d0
        rts
