; Polygons, given as an array of X and one of Y. The last corner joins the first.
;
; A2 and A3 walk the two arrays, and D7.W counts the corners that are left.

POLYGON_TOO_SMALL equ   98
POLYGON_CORNERS equ     3

; A point on the stack.
        ram     0
POINT_X:        ds.l    2
POINT_Y:        ds.l    2
POINT_SIZE:
        endram

; Calls a routine with the numbers at two addresses as x and y.
operate macro   routine, x, y
        movem.l \x,d0-d1
        movem.l \y,d2-d3
        bsr     \routine
        endm

        include "area.asm"
        include "distance.asm"
        include "inside.asm"

; Takes the two arguments that give a polygon of three corners or more.
; out: as next_corners
next_polygon:
        bsr.s   next_corners
        cmp.w   #POLYGON_CORNERS,d7
        blo.s   polygon_too_small
        rts

; Takes two arrays of one length.
; out: A2, A3 their first elements; A4, A5 their last; D7.W their length
next_corners:
        bsr     next_defined_array
        move.w  ARRAY_COUNT(a0),d7
        lea     ARRAY_DATA(a0),a2
        bsr     next_defined_array
        cmp.w   ARRAY_COUNT(a0),d7
        bne.s   polygon_too_small
        lea     ARRAY_DATA(a0),a3
        moveq   #VALUE_SIZE,d0
        mulu    d7,d0
        lea     -VALUE_SIZE(a2,d0.l),a4
        lea     -VALUE_SIZE(a3,d0.l),a5
        rts

polygon_too_small:
        moveq   #POLYGON_TOO_SMALL,d0
        jmp     basic_error
