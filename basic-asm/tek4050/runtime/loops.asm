; FOR, NEXT, DO, EXIT IF and LOOP.

; Sets a loop's counter, and pushes its address.
; operand: the variable
op_set_counter:
        movea.l (a5)+,a0
        bsr     resolve_variable
        cmpi.l  #ARRAY,(a0)
        beq     bad_loop
        cmpi.l  #ARRAY,d0
        beq     bad_assignment
        bsr     prefer_integer
        movem.l d0-d1,(a0)
        move.l  a0,-(sp)
        dispatch

bad_loop:
        stop_with MSG_LOOP

; The value is the step. The counter's address and the limit were pushed.
op_for: bsr     prefer_integer
        move.l  d0,d2
        move.l  d1,d3
        movem.l (sp)+,d0-d1/a0
        bsr     prefer_integer
        move.l  d0,d5
        moveq   #FOR_FRAME,d0
        bsr     push_frame
        move.l  d5,d0
        move.l  a0,FRAME_VARIABLE(a3)
        movem.l d0-d3,FRAME_VALUE(a3)
        both_integers
        sne     FRAME_DETAIL(a3)
        enter_next_line

; operand: the variable
op_next:
        movea.l control_top,a3
        movea.l (a5),a0
        tst.l   (a3)                    ; a FOR of integers?
        bne     .search
        cmpa.l  FRAME_VARIABLE(a3),a0
        bne     .search
.integers:
        move.l  exact_integers,d0
        cmp.l   (a0)+,d0
        bne     .general
        move.l  FRAME_STEP+4(a3),d1
        bmi     .down
        add.l   (a0),d1
        bvs     .general
        move.l  d1,(a0)
        cmp.l   FRAME_VALUE+4(a3),d1
        bgt     .over
.again: movea.l FRAME_LINE(a3),a4
        enter_next_line
.down:  add.l   (a0),d1
        bvs     .general
        move.l  d1,(a0)
        cmp.l   FRAME_VALUE+4(a3),d1
        bge     .again
.over:  lea     FRAME_SIZE(a3),a3
        move.l  a3,control_top
        enter_next_line

.search:
        bsr     resolve_variable
.frame: move.w  (a3),d0
        assert  FOR_FRAME==0
        bne     .other
        cmpa.l  FRAME_VARIABLE(a3),a0
        beq     .found
.other: lea     FRAME_SIZE(a3),a3
        cmpi.w  #BOTTOM_FRAME,d0
        bne     .frame
        bra     bad_loop
.found: bsr     drop_newer_frames
        movea.l FRAME_VARIABLE(a3),a0
        tst.l   (a3)
        beq     .integers

.general:
        movea.l FRAME_VARIABLE(a3),a2
        cmp.l   (a2),d6
        ble     bad_loop
        movem.l FRAME_STEP(a3),d0-d1
        bsr     .as_y
        move.l  d2,-(sp)
        movem.l (a2),d0-d1
        bsr     to_float
        jsr     float_add
        movem.l d0-d1,(a2)
        movem.l FRAME_VALUE(a3),d0-d1
        bsr     .as_y
        movem.l (a2),d0-d1
        tst.l   (sp)+
        bpl     .compare
        exg     d0,d2
        exg     d1,d3
.compare:
        jsr     float_compare_fuzzy
        bgt     .over
        bra     .again
.as_y:  bsr     to_float
        move.l  d0,d2
        move.l  d1,d3
        rts

op_do:  moveq   #DO_FRAME,d0
        bsr     push_frame
        enter_next_line

op_loop:
        moveq   #DO_FRAME,d0
        bsr     find_frame
        bne     unmatched_block
        bsr     drop_newer_frames
        movea.l FRAME_LINE(a3),a4
        enter_next_line

; operand: a link
op_exit_if:
        bsr     to_truth
        beq     op_next_line
        moveq   #DO_FRAME,d0
        bsr     find_frame
        bne     unmatched_block
        moveq   #DO_LINE,d2
        move.b  #LOOP_LINE,d3
        bsr     find_block_end
        movea.l a0,a4
        bsr     drop_frame
        enter_next_line
