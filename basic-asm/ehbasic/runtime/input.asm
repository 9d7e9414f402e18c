; INPUT, READ and GET. The first two take their items from text that ends with CR.

op_ask: say     "? "
        bsr     read_reply
        next

op_input_number:
        bsr     next_reply_item
        bsr     number_item
        bra     check_reply_item

op_input_string:
        bsr     next_reply_item
        bsr     string_item
check_reply_item:
        bne     .redo
        move.l  a0,input_item
        next
.redo:  say     "Redo from start\r"
        movea.l restart_stack,sp
        movea.l restart_at,a5
        lea     string_stack,a4
        next

op_end_input:
        movea.l input_item,a0
        bsr     skip_blanks
        cmpi.b  #CR,d0
        beq     .done
        say     "Extra ignored\r"
.done:  next

; out: A0 the next item of the reply, after asking for more if need be
next_reply_item:
        movea.l input_item,a0
        bsr     at_items_end
        bne     .done
        say     "?? "
        bsr     read_reply
        bra     next_reply_item
.done:  rts

; An empty reply stops the program, and CONT repeats the statement.
read_reply:
        moveq   #REPORT_INPUT,d0
        bsr     read_line
        move.l  #line_buffer,input_item
        cmpi.b  #CR,line_buffer
        beq     .empty
        rts
.empty: move.l  restart_stack,frames
        movea.l restart_at,a5
        movea.l a5,a0
        bra     stop_quietly

op_read_number:
        bsr     next_data_item
        bsr     number_item
        bra     check_data_item

op_read_string:
        bsr     next_data_item
        bsr     string_item
check_data_item:
        bne     .bad
        move.l  a0,data_item
        next
.bad:   bsr     abandon_run
        bsr     data_line
        lea     syntax_message(pc),a6
        bra     report_error

; out: A0 the next item of DATA
next_data_item:
        movea.l data_item,a0
        bsr     at_items_end
        beq     .statement
        rts
.statement:
        movea.l data_note,a0
.note:  move.w  NOTE_SLOT(a0),d0
        beq     .line
        addq.l  #NOTE_SIZE,a0
        bpl     .note
        move.l  a0,data_note
        bsr     data_line
        suba.w  LINE_SIZE(a2),a2
        adda.w  NOTE_START-NOTE_SIZE(a0),a2
        move.l  a2,data_item
        bra     next_data_item
.line:  move.l  a0,data_note
        movea.l data_entry,a0
        movea.l INDEX_LINE(a0),a2
        tst.l   LINE_NUMBER(a2)
        bmi     error_out_of_data
        addq.l  #INDEX_SIZE,data_entry
        bsr     line_notes
        bra     .note

; out: A2 the line that READ has come to
data_line:
        movea.l data_entry,a2
        movea.l INDEX_LINE-INDEX_SIZE(a2),a2
        rts

op_restore:
        move.l  line_index,d0
        bsr     restore_data
        next

; Operand: the line number.
op_restore_line:
        move.l  (a5)+,d0
        bsr     find_line
        bne     error_undefined_statement
        move.l  a0,d0
        bsr     restore_data
        next

; in:  D0.L the index entry of the line at which READ is to go on
restore_data:
        move.l  d0,data_entry
        move.l  #.no_notes,data_note
        move.l  #no_text,data_item
        rts
.no_notes:
        dw      0

; out: A0 past any blanks, D0.B the character there; Z set if there are no more items
at_items_end:
        bsr     skip_blanks
        cmpi.b  #CR,d0
        beq     .done
        cmpi.b  #':',d0
.done:  rts

; in:  A0 an item
; out: D0/D1 its value, A0 past it and its comma; Z clear if it is malformed
number_item:
        movea.w #NO_TEXT,a1             ; CR will end it
        bsr     read_number
        move.l  d0,d2
        bsr     end_item
        exg     d0,d2
        rts

; Likewise, but the value goes on the string stack. It still lies in the text.
string_item:
        cmpi.b  #'"',(a0)
        beq     .quoted
        movea.l a0,a1
.plain: move.b  (a0)+,d0
        cmpi.b  #',',d0
        beq     .ended
        cmpi.b  #':',d0
        beq     .ended
        cmpi.b  #CR,d0
        bne     .plain
        bra     .ended
.quoted:
        addq.l  #1,a0
        movea.l a0,a1
.inside:
        move.b  (a0)+,d0
        cmpi.b  #'"',d0
        beq     .ended
        cmpi.b  #CR,d0
        bne     .inside
.ended: move.w  a0,d1
        sub.w   a1,d1
        subq.w  #1,d1
        move.w  d1,-(a4)
        move.l  a1,-(a4)
        cmpi.b  #'"',d0
        beq     end_item
        subq.l  #1,a0

end_item:
        bsr     at_items_end
        beq     .done
        cmpi.b  #',',(a0)+
.done:  rts

op_get_number:
        bsr     get_key
        bpl     .done
        moveq   #0,d0
.done:  moveq   #0,d1
        next

op_get_string:
        bsr     get_key
        bpl     push_character
        bsr     push_empty
        next

; out: D0.L a key, or N set. Ctrl-C is left for the break check, which is made to come soon.
get_key:
        move.w  held_key,d0
        ext.l   d0
        bpl     .taken
        bsr     poll_key
.taken: move.w  #NO_KEY,held_key
        cmpi.w  #CTRL_C,d0
        bne     .done
        move.w  d0,held_key
        moveq   #0,d7
        moveq   #NO_KEY,d0
.done:  tst.l   d0
        rts
