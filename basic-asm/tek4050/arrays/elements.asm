; Arithmetic on arrays, element by element.

; Sets each element of an array to f(x,y), where x and y are numbers or the matching elements of arrays.
; in:  A2 the target; A3 the routine f; D0:D1 x and D2:D3 y, each a number, or ARRAY and an array
array_operation:
        movem.l d0-d3,-(sp)
        movea.l sp,a1
        bsr.s   .operand
        movea.l a1,a4
        move.w  d0,d6
        lea     VALUE_SIZE(sp),a1
        bsr.s   .operand
        movea.l a1,a5
        movea.w d0,a6
        move.w  ARRAY_COUNT(a2),d7
        subq.w  #1,d7
        lea     ARRAY_DATA(a2),a2
.element:
        move.l  (a4),d0
        move.l  4(a4),d1
        move.l  (a5),d2
        move.l  4(a5),d3
        jsr     (a3)
        move.l  d0,(a2)+
        move.l  d1,(a2)+
        adda.w  d6,a4
        adda.w  a6,a5
        dbra    d7,.element
        lea     2*VALUE_SIZE(sp),sp
        rts

; in:  A1 an operand
; out: A1 its first number; D0.W the step to the next
.operand:
        moveq   #0,d0
        cmpi.l  #ARRAY,(a1)
        bne.s   .done
        movea.l 4(a1),a0
        move.l  ARRAY_SHAPE(a0),d0
        cmp.l   ARRAY_SHAPE(a2),d0
        bne     arrays_bad_shape
        bsr     require_elements
        lea     ARRAY_DATA(a0),a1
        moveq   #VALUE_SIZE,d0
.done:  rts
