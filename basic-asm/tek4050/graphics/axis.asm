; AXIS: four arms from the crossing to the edges of the window, with ticks.

statement_axis:
        each_axis .take_spacing
        each_axis .take_crossing
        moveq   #GRAPHIC_DRAW,d1
        bsr     pen_open
        suba.l  a4,a4
        movea.w #AXIS_Y,a5
        bsr.s   draw_both_arms
        exg     a4,a5
        bsr.s   draw_both_arms
        bsr     move_to_crossing
        bra     pen_close_without_eoi

.take_spacing:
        moveq   #0,d1
        jsr     argument_kind
        beq.s   .spacing                ; D0:D1 is 0
        jsr     next_number
        jsr     float_abs
        bsr     step_to_gdus
.spacing:
        movem.l d0-d1,axis_spacing(a2)
        rts

.take_crossing:
        jsr     argument_kind
        beq.s   .default
        jsr     next_number
        bra.s   .crossing
.default:
        movem.l window_low(a2),d0-d1
        tst.l   d0
        bpl.s   .crossing
        tst.l   window_high(a2)
        bmi.s   .crossing
        moveq   #0,d0
        moveq   #0,d1
.crossing:
        bsr     user_to_gdus
        movem.l d0-d1,axis_crossing(a2)
        rts

; in:  A4 the axis that they lie along, A5 the other
draw_both_arms:
        movem.l axis_spacing(a4),d0-d1
        lea     view_to(a4),a6
        bsr.s   draw_arm
        movem.l axis_spacing(a4),d0-d1
        jsr     float_neg
        lea     view_from(a4),a6
        ; falls through

; in:  D0:D1 the step from tick to tick, A6 where the arm ends; A4, A5 as above
draw_arm:
        movem.l d0-d1,axis_step
        bsr.s   move_to_crossing
        tst.l   axis_step
        beq.s   .edge
        movem.l (a6),d0-d1
        apply   float_sub,axis_crossing(a4)
        apply   float_div,axis_step
        apply   float_add,graphic_hair(pc)
        jsr     float_floor_long
        move.l  d0,d7
        bra.s   .count
.tick:  jsr     check_break
        movem.l pen_target(a4),d0-d1
        apply   float_add,axis_step
        movem.l d0-d1,pen_target(a4)
        bsr     draw_to_target
        bsr.s   draw_tick
.count: subq.l  #1,d7
        bpl.s   .tick
.edge:  movem.l (a6),d0-d1
        movem.l d0-d1,pen_target(a4)
        bra     draw_to_target

move_to_crossing:
        copy_pair axis_crossing,pen_target
        ; falls through

; Moves to pen_target, whatever the statement's secondary address.
lift_to_target:
        copy_pair pen_target,graphic_point
        lea     graphic_point,a0
        bra     pen_move

; Draws to either side of the arm, and back to it.
; in:  A5 the axis that the tick lies along
draw_tick:
        movea.l a5,a2
        bsr     viewport_span
        apply   float_mul,.reach(pc)
        movem.l d0-d1,-(sp)
        bsr.s   .aside
        movem.l (sp)+,d0-d1
        jsr     float_neg
        bsr.s   .aside
        moveq   #0,d0
        moveq   #0,d1
.aside: apply   float_add,axis_crossing(a5)
        movem.l d0-d1,pen_target(a5)
        bra     draw_to_target
.reach: df64    0.01
