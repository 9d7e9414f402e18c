; DISTANCE: from the origin to a point, or round a polygon.

function_distance:
        jsr     argument_kind
        cmp.w   #ARRAY_ARGUMENT,d0
        beq.s   .polygon
        jsr     next_number
        move.l  d0,d2
        move.l  d1,d3
        jsr     next_number
        bra     float_hypot
.polygon:
        bsr     next_corners
        clr.l   -(sp)
        clr.l   -(sp)
.edge:  operate float_sub, (a2), (a4)
        movem.l d0-d1,-(sp)
        operate float_sub, (a3), (a5)
        movem.l (sp)+,d2-d3
        bsr     float_hypot
        movem.l (sp),d2-d3
        bsr     float_add
        movem.l d0-d1,(sp)
        movea.l a2,a4
        movea.l a3,a5
        addq.l  #VALUE_SIZE,a2
        addq.l  #VALUE_SIZE,a3
        subq.w  #1,d7
        bne.s   .edge
        addq.l  #VALUE_SIZE,sp
        rts
