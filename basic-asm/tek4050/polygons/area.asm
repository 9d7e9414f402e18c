; AREA and CENTROID. Both sum the triangles that the edges make with the last corner. Measuring
; from there keeps the precision of a small polygon that lies far from the origin.

; The frame at A6.
        ram     0
FAN_FROM:       ds.b    POINT_SIZE      ; the edge's ends, less the last corner
FAN_TO:         ds.b    POINT_SIZE
FAN_TRIANGLE:   ds.l    2               ; twice its area, positive if it runs clockwise
FAN_AREA:       ds.l    2               ; twice the area so far
FAN_MOMENT:     ds.b    POINT_SIZE      ; six times the moments so far
FAN_SIZE:
        endram

function_area:
        lea     -FAN_SIZE(sp),sp
        movea.l sp,a6
        bsr     start_fan
.edge:  bsr     add_triangle
        subq.w  #1,d7
        bne.s   .edge
        operate float_mul, FAN_AREA(a6), .half(pc)
        lea     FAN_SIZE(sp),sp
        rts
.half:  df64    0.5

statement_centroid:
        lea     -FAN_SIZE(sp),sp
        movea.l sp,a6
        bsr     start_fan
.edge:  bsr     add_triangle
        bsr.s   add_moment
        addq.l  #POINT_Y,a6
        bsr.s   add_moment
        subq.l  #POINT_Y,a6
        subq.w  #1,d7
        bne.s   .edge
        operate float_mul, FAN_AREA(a6), .three(pc)
        movem.l d0-d1,FAN_AREA(a6)
        operate float_div, FAN_MOMENT+POINT_X(a6), FAN_AREA(a6)
        movem.l (a4),d2-d3
        bsr     float_add
        move.l  d0,d6
        move.l  d1,d7
        operate float_div, FAN_MOMENT+POINT_Y(a6), FAN_AREA(a6)
        movem.l (a5),d2-d3
        bsr     float_add
        lea     FAN_SIZE(sp),sp
        exg     d0,d6                   ; both are worked out first: a target may be a corner
        exg     d1,d7
        bsr.s   .store
        move.l  d6,d0
        move.l  d7,d1
.store: jsr     next_target
        jmp     store_number
.three: df64    3.0

; Adds the triangle's moment about one axis.
; in:  A6 the frame plus POINT_X or POINT_Y; the frame itself is just above the return address
add_moment:
        operate float_add, FAN_FROM(a6), FAN_TO(a6)
        movem.l 4+FAN_TRIANGLE(sp),d2-d3
        bsr     float_mul
        movem.l FAN_MOMENT(a6),d2-d3
        bsr     float_add
        movem.l d0-d1,FAN_MOMENT(a6)
        rts

; Clears the frame and takes the polygon.
start_fan:
        movea.l a6,a0
        moveq   #FAN_SIZE/4-1,d0
.clear: clr.l   (a0)+
        dbra    d0,.clear
        bra     next_polygon

; Goes on to the next corner, and adds the triangle of the edge that leads there.
add_triangle:
        movem.l FAN_TO(a6),d0-d3
        movem.l d0-d3,FAN_FROM(a6)
        operate float_sub, (a2)+, (a4)
        movem.l d0-d1,FAN_TO+POINT_X(a6)
        operate float_sub, (a3)+, (a5)
        movem.l d0-d1,FAN_TO+POINT_Y(a6)
        bsr.s   cross_terms
        bsr     float_sub
        movem.l d0-d1,FAN_TRIANGLE(a6)
        movem.l FAN_AREA(a6),d2-d3
        bsr     float_add
        movem.l d0-d1,FAN_AREA(a6)
        rts

; in:  A6 two points, one after the other
; out: x and y, where x-y is positive if the second lies clockwise of the first, seen from the origin
cross_terms:
        operate float_mul, FAN_FROM+POINT_X(a6), FAN_TO+POINT_Y(a6)
        movem.l d0-d1,-(sp)
        operate float_mul, FAN_FROM+POINT_Y(a6), FAN_TO+POINT_X(a6)
        movem.l (sp)+,d2-d3
        rts
