; Starting, stopping, and the break key.

op_run: report  RUN
op_clear:
        bsr     clear_variables
        movea.l frames,sp
        next_after_jump

op_goto_start:
        lea     code_start,a5
        next

op_new: bsr     erase_program
        bra     line_done

op_end_program:
        subq.l  #2,a5                   ; CONT comes straight back here
op_end: bsr     note_stop
op_end_direct:
        move.l  sp,frames
        bra     line_done

op_stop:
        move.l  sp,frames
        lea     -2(a5),a0

; Stops as STOP does.
; in:  A0 an address in the line to name, A5 where CONT goes; `frames` is set
stop_quietly:
        bsr     put_break
        bsr     put_place
        tst.b   is_loading
        bne     prompt
        report  DONE
        bra     ready

; in:  A0 and A5 as for stop_quietly
; out: A2 the line, or 0
put_break:
        bsr     note_stop
        move.l  a0,d0
        bsr     locate_code
        say     "\rBreak"
        rts

; Only a stored line can be continued.
note_stop:
        cmpa.l  #code_start,a5
        bcs     .done
        move.l  a5,continue_at
.done:  rts

op_cont:
        move.l  continue_at,d0
        beq     error_cannot_continue
        cmpa.l  #code_start,a5
        bcc     error_cannot_continue
        movea.l d0,a5
        next

; Looks at the break key. The stack must hold only frames, and A5 be where CONT is to go.
; Keeps every register but D7, which counts the jumps until the next look.
poll_break:
        moveq   #BREAK_INTERVAL,d7
        move.l  sp,frames
        addq.l  #4,frames
        movem.l d0-d7/a0-a6,-(sp)
        jsr     break_vector
        movem.l (sp)+,d0-d7/a0-a6
        rts

; Where break_vector leads at first. On a board with no other way to tell, it reads the keyboard.
check_break:
        cmpi.w  #CTRL_C,held_key
        beq     .pressed
        bsr     board_break
        beq     .done
        bpl     .pressed
        bsr     poll_key
        bmi     .done
        move.w  d0,held_key
        bra     check_break
.done:  rts
.pressed:
        movea.l a5,a0
        bsr     put_break
        bra     finish_error

; out: D0.L a key, or NO_KEY and N set. The other registers are kept.
poll_key:
        movem.l d1-d7/a0-a6,-(sp)
        jsr     key_vector
        movem.l (sp)+,d1-d7/a0-a6
        bcc     .none
        andi.l  #$FF,d0
        rts
.none:  moveq   #NO_KEY,d0
        rts

; Begins a statement that starts afresh if it is interrupted.
op_restart_point:
        lea     -2(a5),a0
        move.l  a0,restart_at
        move.l  sp,restart_stack
        next
