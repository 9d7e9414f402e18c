; Reading a line from the keyboard.

; Reads a line into line_buffer and ends it with CR.
; in:  D0.B the report that says what BASIC waits for
; out: carry set if a line of a listing did not fit. Changes D0-D2 and A1.
read_line:
        move.b  d0,d2
        bsr     board_report
        move.w  #NO_KEY,held_key
        lea     line_buffer,a1
        moveq   #0,d1                   ; characters so far
        bsr     wait_for_key
        move.b  d0,-(sp)
        bsr     board_mode
        move.b  d0,line_mode
        sf      has_faulted
        move.b  (sp)+,d0
        btst    #MODE_LISTING_BIT,line_mode
        beq     .key
.listed:
        cmpi.b  #CR,d0
        beq     .return
        bsr     keep_listed
        bsr     wait_for_key
        bra     .listed

.next:  bsr     wait_for_key
.key:   cmpi.b  #CR,d0
        beq     .return
        tst.w   d1
        beq     .first
        cmpi.b  #BACKSPACE,d0
        beq     .erase
        cmpi.w  #LONGEST_LINE,d1
        bcs     .keep
        moveq   #BEL,d0
        bra     .echo
.first: cmpi.b  #' ',d0
        bhi     .keep
        cmpi.b  #BEL,d0
        beq     .keep
        cmpi.b  #CTRL_C,d0
        bne     .next
        cmpi.b  #REPORT_INPUT,d2        ; it stands for the empty reply, which breaks
        bne     .next
        bra     .return
.keep:  move.b  d0,0(a1,d1.w)
        addq.w  #1,d1
.echo:  btst    #MODE_NO_ECHO_BIT,line_mode
        bne     .next
        bsr     put_char
        bra     .next
.erase: subq.w  #1,d1
        btst    #MODE_NO_ECHO_BIT,line_mode
        bne     .next
        bsr     rub_out
        bra     .next

.return:
        clr.l   column
        btst    #MODE_NO_ECHO_BIT,line_mode
        bne     .echoed
        bsr     new_line
.echoed:
        report  BUSY

; Ends the line that keep_listed has gathered.
; out: carry set if it did not fit
end_listed:
        move.w  #LONGEST_LISTED,d0
        cmp.w   d1,d0
        bcs     .done
        move.b  #CR,0(a1,d1.w)
.done:  rts

; Adds a character to a line of a file, counting one too many if it does not fit.
; in:  D0.B, A1 the buffer, D1.W the count
keep_listed:
        cmpi.w  #LONGEST_LISTED,d1
        bhi     .done
        move.b  d0,0(a1,d1.w)
        addq.w  #1,d1
.done:  rts

; out: D0.B a key. The other registers are kept, whatever the vector has been set to.
wait_for_key:
        movem.l d1-d7/a0-a6,-(sp)
.poll:  jsr     key_vector
        bcc     .poll
        movem.l (sp)+,d1-d7/a0-a6
        rts

; Takes the last character off the screen. Changes D0.
rub_out:
        moveq   #BACKSPACE,d0
        jsr     send_vector
        moveq   #' ',d0
        jsr     send_vector
        moveq   #BACKSPACE,d0
        jsr     send_vector
        tst.l   column
        beq     .done
        subq.l  #1,column
.done:  rts
