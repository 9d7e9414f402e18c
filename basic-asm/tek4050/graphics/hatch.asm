; HATCH: fills a polygon with parallel lines, by the even-odd rule.
;
; The corners are turned so that the lines are level, and scaled so that one lies at each whole
; number. A corner is then a distance along the lines, and a level.

        ram     0
CORNER_ALONG:           ds.l    2
CORNER_LEVEL:           ds.l    2
CORNER_SLOPE:           ds.l    2       ; of the edge to the next corner: distance for each level
CORNER_LINE:            ds.l    1       ; the first line that is not below it
CORNER_SIZE:
        endram

statement_hatch_rotate:
        lea     hatch_rotation,a2
        bra     take_rotation

statement_hatch_space:
        jsr     next_number
        tst.l   d0
        ble.s   .bad
        movem.l d0-d1,hatch_space
        rts
.bad:   moveq   #GRAPHIC_ERROR_SPACE,d0
        jmp     basic_error

statement_hatch_align:
        bsr     take_target
        copy_pair pen_target,hatch_align
        rts

statement_hatch:
        jsr     next_polygon
        movem.l a4-a5,-(sp)             ; the last corner
        bsr.s   place_corners
        moveq   #GRAPHIC_DRAW,d1
        bsr     pen_open
        bsr     find_slopes
        bsr     find_line_range
        bra.s   .more
.line:  jsr     check_break
        bsr     hatch_line
        addq.l  #1,d7
.more:  cmp.l   a6,d7
        blt.s   .line

        movem.l (sp)+,a3-a4
        bsr     take_elements
        bsr     aim_at_point
        bsr     lift_to_target
        bra     pen_close_without_eoi

; Makes the records of the corners, with the first one again after hatch_corners_end.
; in:  A2, A3 the arrays' floats, D7.W their count
place_corners:
        movea.l a3,a4
        movea.l a2,a3
        move.w  d7,d0
        addq.w  #1,d0
        mulu    #CORNER_SIZE+VALUE_SIZE,d0 ; with room for a crossing on each edge
        jsr     scratch_space
        move.l  a0,hatch_corners
        movea.l a0,a5
.next:  bsr     take_elements
        bsr     aim_at_point
        bsr.s   level_target
        move.l  d0,CORNER_LINE(a5)
        copy_pair pen_target,CORNER_ALONG(a5)
        lea     CORNER_SIZE(a5),a5
        subq.w  #1,d7
        bne.s   .next
        move.l  a5,hatch_corners_end
        movea.l hatch_corners,a0
        copy_pair CORNER_ALONG(a0),CORNER_ALONG(a5)
        move.l  CORNER_LINE(a0),CORNER_LINE(a5)
        rts

; Turns pen_target from GDUs into a distance and a level.
; out: D0.L the first line that is not below it
level_target:
        each_axis .align
        movem.l hatch_rotation+SINE,d0-d1
        jsr     float_neg
        movem.l hatch_rotation+COSINE,d2-d3
        movem.l d0-d1,-(sp)
        movem.l d2-d3,-(sp)
        movea.l sp,a2
        bsr     turn_target
        lea     PAIR_SIZE(sp),sp
        movem.l pen_target+AXIS_Y,d0-d1
        apply   float_div,hatch_space
        apply   float_add,.coarse(pc)   ; a corner that is all but on a line is put on it
        apply   float_sub,.coarse(pc)
        movem.l d0-d1,pen_target+AXIS_Y
        jsr     float_neg
        jsr     float_floor_long
        neg.l   d0
        rts
.align: movem.l pen_target(a2),d0-d1
        apply   float_sub,hatch_align(a2)
        movem.l d0-d1,pen_target(a2)
        rts
.coarse:
        df64    98304

; Sets CORNER_SLOPE for each edge that a line crosses.
find_slopes:
        movea.l hatch_corners,a3
.edge:  move.l  CORNER_LINE(a3),d0
        cmp.l   CORNER_SIZE+CORNER_LINE(a3),d0
        beq.s   .next
        movem.l CORNER_SIZE+CORNER_LEVEL(a3),d0-d1
        apply   float_sub,CORNER_LEVEL(a3)
        movem.l d0-d1,-(sp)
        movem.l CORNER_SIZE+CORNER_ALONG(a3),d0-d1
        apply   float_sub,CORNER_ALONG(a3)
        apply   float_div,(sp)+
        movem.l d0-d1,CORNER_SLOPE(a3)
.next:  lea     CORNER_SIZE(a3),a3
        cmpa.l  hatch_corners_end,a3
        blo.s   .edge
        rts

; out: D7.L the first line that meets both the polygon and the viewport; A6 the one after the last
find_line_range:
        bsr.s   .empty
        lea     view_low,a3
        lea     view_high,a4
        bsr.s   .two_corners
        exg     a3,a4
        bsr.s   .two_corners
        movem.l d7/a6,-(sp)

        bsr.s   .empty
        movea.l hatch_corners,a3
.corner:
        move.l  CORNER_LINE(a3),d0
        bsr.s   .widen
        lea     CORNER_SIZE(a3),a3
        cmpa.l  hatch_corners_end,a3
        blo.s   .corner

        movem.l (sp)+,d0-d1
        cmp.l   d0,d7
        bge.s   .top
        move.l  d0,d7
.top:   cmp.l   a6,d1
        bge.s   .done
        movea.l d1,a6
        addq.l  #1,a6                   ; a line along the viewport's upper edge shows
.done:  rts

.empty: move.l  #$7FFFFFFF,d7
        movea.l #-$7FFFFFFF,a6
        rts
.two_corners:
        copy_pair (a3),pen_target
        bsr.s   .level
        movem.l AXIS_X(a3),d0-d1
        movem.l AXIS_Y(a4),d2-d3
        movem.l d0-d3,pen_target
.level: bsr     level_target
.widen: cmp.l   d7,d0
        bge.s   .above
        move.l  d0,d7
.above: cmp.l   a6,d0
        ble.s   .done
        movea.l d0,a6
        rts

; Draws the parts of a line that are inside the polygon.
; in:  D7.L its number
hatch_line:
        move.l  d7,d0
        jsr     float_from_long
        movem.l d0-d1,hatch_level
        apply   float_mul,hatch_space
        movem.l d0-d1,pen_target+AXIS_Y
        clr.l   pen_target+AXIS_X
        clr.l   pen_target+AXIS_X+4
        lea     hatch_rotation,a2
        bsr     turn_target
        each_axis .origin
        bsr.s   find_crossings
        bra.s   .more
.part:  lea     line_start,a3
        bsr.s   .place
        lea     line_end,a3
        bsr.s   .place
        bsr     clip_line
        bcs.s   .more
        bsr     draw_whole_line
.more:  cmpa.l  a5,a4
        blo.s   .part
        rts

.origin:
        movem.l pen_target(a2),d0-d1
        apply   float_add,hatch_align(a2)
        movem.l d0-d1,hatch_origin(a2)
        rts
.place: each_axis .coordinate
        addq.l  #VALUE_SIZE,a4
        rts
.coordinate:
        movem.l (a4),d0-d1
        apply   float_mul,hatch_rotation(a2)
        apply   float_add,hatch_origin(a2)
        movem.l d0-d1,0(a3,a2.w)
        rts

; Lists the distances at which a line crosses the edges, in order.
; in:  D7.L the line, and hatch_level the same as a float
; out: A4 the list, A5 its end
find_crossings:
        movea.l hatch_corners_end,a4
        lea     CORNER_SIZE(a4),a4
        movea.l a4,a5
        movea.l hatch_corners,a3
.edge:  cmp.l   CORNER_LINE(a3),d7
        sge     d0
        cmp.l   CORNER_SIZE+CORNER_LINE(a3),d7
        sge     d1
        cmp.b   d0,d1
        beq.s   .next
        movem.l hatch_level,d0-d1
        apply   float_sub,CORNER_LEVEL(a3)
        apply   float_mul,CORNER_SLOPE(a3)
        apply   float_add,CORNER_ALONG(a3)
        movea.l a5,a0
        addq.l  #VALUE_SIZE,a5
.sift:  cmpa.l  a4,a0
        beq.s   .insert
        apply   float_compare,-VALUE_SIZE(a0)
        bge.s   .insert
        movem.l d2-d3,(a0)
        subq.l  #VALUE_SIZE,a0
        bra.s   .sift
.insert:
        movem.l d0-d1,(a0)
.next:  lea     CORNER_SIZE(a3),a3
        cmpa.l  hatch_corners_end,a3
        blo.s   .edge
        rts
