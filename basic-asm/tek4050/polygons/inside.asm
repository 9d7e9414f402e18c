; INSIDE, by counting the edges that cross the ray from the point to the right.

INSIDE_ON       equ     1
INSIDE_WITHIN   equ     2

; The frame at A6.
        ram     0
RAY_FROM:       ds.b    POINT_SIZE      ; the edge's ends, less the point
RAY_TO:         ds.b    POINT_SIZE
RAY_POINT:      ds.b    POINT_SIZE
RAY_SIZE:
        endram

function_inside:
        bsr     next_polygon
        lea     -RAY_SIZE(sp),sp
        movea.l sp,a6
        jsr     next_number
        movem.l d0-d1,RAY_POINT+POINT_X(a6)
        jsr     next_number
        movem.l d0-d1,RAY_POINT+POINT_Y(a6)
        bsr     step_to_corner
        movea.l a2,a4
        movea.l a3,a5
        moveq   #0,d6
.edge:  bsr.s   step_to_corner
        moveq   #POINT_Y,d0
        bsr.s   on_one_side
        bne.s   .next
        bsr     cross_terms
        bsr     float_compare_fuzzy
        beq.s   .in_line
        slt     d2                      ; the edge passes the point anticlockwise
        tst.l   RAY_FROM+POINT_Y(a6)
        sgt     d0
        tst.l   RAY_TO+POINT_Y(a6)
        sgt     d1
        cmp.b   d0,d1
        beq.s   .next
        cmp.b   d1,d2                   ; on the right, that is upwards
        bne.s   .next
        eor.w   #INSIDE_WITHIN,d6
        bra.s   .next
.in_line:
        moveq   #POINT_X,d0
        bsr.s   on_one_side
        bne.s   .next
        moveq   #INSIDE_ON,d6
        bra.s   .done
.next:  subq.w  #1,d7
        bne.s   .edge
.done:  lea     RAY_SIZE(sp),sp
        move.l  d6,d0
        bra     float_from_long

; in:  D0.W POINT_X or POINT_Y
; out: Z clear if both ends of the edge are beyond the point, the same way, along that axis
on_one_side:
        move.l  RAY_FROM(a6,d0.w),d1
        beq.s   .done
        move.l  RAY_TO(a6,d0.w),d0
        beq.s   .done
        eor.l   d1,d0
        spl     d0
        tst.b   d0
.done:  rts

; Makes the corner at A4 and A5 the end of the edge, and moves them on.
step_to_corner:
        movem.l RAY_TO(a6),d0-d3
        movem.l d0-d3,RAY_FROM(a6)
        operate fuzzy_difference, (a4)+, RAY_POINT+POINT_X(a6)
        movem.l d0-d1,RAY_TO+POINT_X(a6)
        operate fuzzy_difference, (a5)+, RAY_POINT+POINT_Y(a6)
        movem.l d0-d1,RAY_TO+POINT_Y(a6)
        rts

; Gives x-y, or 0 if they are equal under FUZZ.
fuzzy_difference:
        bsr     float_compare_fuzzy
        beq     float_zero
        bra     float_sub
