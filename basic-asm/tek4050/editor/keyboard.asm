; Waiting for keys, and the statements that read them.

stop_waiting:
        bsr     collect_keys
        moveq   #REPORT_BUSY,d0
        jmp     board_report

; out: D0.L a key, KEY_USER or KEY_INTERRUPT. Keeps every other register
next_key:
        bsr     stop_collecting_keys
.poll:  addq.l  #1,rnd_entropy
        bclr    #0,break_is_new
        bne     .break
        tst.b   user_key
        bne     .user
        bsr     take_key
        bmi     .poll
        btst    #MODE_LISTING_BIT,input_mode
        bne     .done
        cmpi.b  #CHAR_BREAK,d0
        bne     .done
        bsr     count_break
        bra     .poll
.break: move.l  #KEY_INTERRUPT,d0
        rts
.user:  move.l  #KEY_USER,d0
.done:  rts

; out: D0.L one key, not echoed
wait_for_key:
        moveq   #REPORT_INPUT,d0
        jsr     board_report
.key:   bsr     next_key
        cmpi.w  #KEY_USER,d0
        blo     .done
        clr.b   user_key
        bsr     check_break
        bra     .key
.done:  move.l  d0,-(sp)
        bsr     stop_waiting
        move.l  (sp)+,d0
        rts

; out: A0 a line from the editor, D0.L its length; carry set if a user key ended the wait
input_line:
        bsr     empty_editor
; The same, going on with what is in the editor.
input_edited_line:
        moveq   #REPORT_INPUT,d0
        jsr     board_report
.edit:  bsr     edit_line
        cmpi.w  #KEY_RETURN,d0
        bne     .other
        bsr     accept_edited_line
        tst.l   d0
        rts
.other: bsr     check_break
        cmpi.w  #KEY_USER,d0
        bne     .edit
        move.b  running,d0
        and.b   keys_enabled,d0
        bne     .interrupted
        clr.b   user_key
        bra     .edit
.interrupted:
        bsr     stop_waiting
        ori     #1,ccr
        rts

statement_alter:
        bsr     next_string
        cmpi.l  #MAX_SOURCE,d0
        bhi     bad_assignment
        bsr     edit_text
        bsr     input_edited_line
        bcs     .done
        movea.l a0,a2
        move.l  d0,d4
        bsr     next_target
        bsr     string_room
        cmp.l   d0,d4
        bhs     .cut
        move.l  d4,d0
.cut:   movea.l a2,a0
        bra     store_string
.done:  rts
