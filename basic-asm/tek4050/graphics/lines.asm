; MOVE, DRAW, RMOVE, RDRAW and ROTATE.

statement_move:
        lea     aim_at_point(pc),a5
        bra.s   move_statement
statement_rmove:
        lea     aim_by_step(pc),a5
move_statement:
        lea     move_to_target(pc),a6
        moveq   #GRAPHIC_MOVE,d1
        bra.s   for_each_point

statement_rdraw:
        lea     aim_by_step(pc),a5
        bra.s   draw_statement
statement_draw:
        lea     aim_at_point(pc),a5
draw_statement:
        lea     draw_to_target(pc),a6
        moveq   #GRAPHIC_DRAW,d1
        ; falls through

; Takes two numbers, or two arrays element by element.
; in:  D1.W the default secondary address; A5 turns pen_target into GDUs; A6 goes there
for_each_point:
        move.w  d1,d6
        jsr     argument_kind
        cmpi.w  #ARRAY_ARGUMENT,d0
        beq.s   .arrays
        bsr     take_target
        move.w  d6,d1
        bsr     pen_open
        jsr     (a5)
        jsr     (a6)
        bra     pen_close

.arrays:
        bsr.s   take_arrays
        cmp.w   d0,d7
        bls.s   .open
        move.w  d0,d7
.open:  move.w  d6,d1
        bsr     pen_open
.next:  jsr     check_break
        bsr.s   take_elements
        jsr     (a5)
        jsr     (a6)
        subq.w  #1,d7
        bgt.s   .next
        bra     pen_close

; out: A3 the first array's floats, D7.W their count; A4 and D0.W the same for the second
take_arrays:
        jsr     next_array
        lea     ARRAY_DATA(a0),a3
        move.w  ARRAY_COUNT(a0),d7
        jsr     next_array
        lea     ARRAY_DATA(a0),a4
        move.w  ARRAY_COUNT(a0),d0
        rts

; Puts the next float of each array in pen_target.
; in:  A3, A4, which move on
take_elements:
        movem.l (a3)+,d0-d1
        movem.l (a4)+,d2-d3
        cmpi.l  #UNDEFINED,d0
        beq.s   .undefined
        cmpi.l  #UNDEFINED,d2
        beq.s   .undefined
        movem.l d0-d3,pen_target
        rts
.undefined:
        moveq   #GRAPHIC_ERROR_UNDEFINED,d0
        jmp     basic_error

; Puts the next two arguments in pen_target.
take_target:
        jsr     next_number
        movem.l d0-d1,pen_target+AXIS_X
        jsr     next_number
        movem.l d0-d1,pen_target+AXIS_Y
        rts

; Turns pen_target from user units into GDUs.
aim_at_point:
        each_axis .map
        rts
.map:   movem.l pen_target(a2),d0-d1
        bsr     user_to_gdus
        movem.l d0-d1,pen_target(a2)
        rts

; The same for a step from the graphic point.
aim_by_step:
        cmpi.l  #FLOAT_ONE,rotation+COSINE
        bne.s   .turn
        tst.l   rotation+SINE
        beq.s   .straight
.turn:  lea     rotation,a2
        bsr.s   turn_target
.straight:
        each_axis .add
        rts
.add:   movem.l pen_target(a2),d0-d1
        bsr     step_to_gdus
        apply   float_add,graphic_point(a2)
        movem.l d0-d1,pen_target(a2)
        rts

; Turns pen_target about the origin.
; in:  A2 a cosine and a sine
turn_target:
        movem.l pen_target+AXIS_Y,d0-d1
        apply   float_mul,SINE(a2)
        movem.l d0-d1,-(sp)
        movem.l pen_target+AXIS_Y,d0-d1
        apply   float_mul,COSINE(a2)
        movem.l d0-d1,pen_target+AXIS_Y
        movem.l pen_target+AXIS_X,d0-d1
        apply   float_mul,SINE(a2)
        apply   float_add,pen_target+AXIS_Y
        movem.l d0-d1,pen_target+AXIS_Y
        movem.l pen_target+AXIS_X,d0-d1
        apply   float_mul,COSINE(a2)
        apply   float_sub,(sp)+
        movem.l d0-d1,pen_target+AXIS_X
        rts

; Goes to pen_target, unclipped.
move_to_target:
        copy_pair graphic_point,line_start
        copy_pair pen_target,graphic_point
        lea     graphic_point,a0
        bra     pen_line

; Draws what the viewport shows of the line from the graphic point to pen_target.
; Changes D6 and A2.
draw_to_target:
        copy_pair graphic_point,line_start
        copy_pair pen_target,graphic_point
        movem.l d0-d3,line_end
        bsr     clip_line
        bcs.s   nothing_to_draw
        beq.s   draw_to_line_end
        ; falls through

draw_whole_line:
        lea     line_start,a0
        bsr     pen_move
draw_to_line_end:
        lea     line_end,a0
        bra     pen_line
nothing_to_draw:
        rts

statement_rotate:
        lea     rotation,a2
        ; falls through

; Takes an angle.
; in:  A2 where to put its cosine and sine
take_rotation:
        jsr     next_number
        movem.l d0-d1,-(sp)
        jsr     float_cos
        movem.l d0-d1,COSINE(a2)
        movem.l (sp)+,d0-d1
        jsr     float_sin
        movem.l d0-d1,SINE(a2)
        rts
