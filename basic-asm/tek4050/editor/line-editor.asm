; The line editor. The tube cannot erase, so keys overtype, and a line that has moved is shown afresh.
;
; A key's routine has the buffer in A1, the cursor in D1.W and the length in D2.W, and may change D0-D5, A0 and A1.

; in:  A0 a table of `on_key`; D0.W a key
; out: A0 its routine; Z clear if it has none
find_key:
        cmp.w   (a0)+,d0
        beq     .found
        addq.l  #2,a0
        tst.w   (a0)
        bne     find_key
        tst.w   -2(a0)
        rts
.found: adda.w  (a0),a0
        rts

editing_keys:
        on_key  KEY_BACKSPACE,left_key
        on_key  KEY_LEFT,left_key
        on_key  KEY_RIGHT,right_key
        on_key  KEY_RUBOUT,rub_left_key
        on_key  KEY_RUB_LEFT,rub_left_key
        on_key  KEY_RUB_RIGHT,rub_right_key
        on_key  KEY_EXPAND,expand_key
        on_key  KEY_COMPRESS,compress_key
        on_key  KEY_CLEAR,clear_key
        on_key  KEY_REPRINT,reprint_key
        on_key  KEY_TAB,control_key
        on_key  KEY_LINE_FEED,control_key
        dw      0

; Edits until a key that is not the editor's.
; out: D0.W that key
edit_line:
        bsr     next_key
        bclr    #0,line_is_held
        beq     .act
        cmpi.w  #KEY_USER,d0
        bhs     .act
        btst    #MODE_UNATTENDED_BIT,input_mode
        beq     .act
        move.w  d0,-(sp)                ; nobody is there to mend the faulty line
        bsr     clear_key
        move.w  (sp)+,d0
.act:   lea     edit_buffer,a1
        move.w  edit_cursor,d1
        move.w  edit_length,d2
        cmpi.w  #CR,d0
        beq     .return
        cmpi.w  #KEY_USER,d0
        bhs     .done
        btst    #MODE_LISTING_BIT,input_mode
        bne     .listing
        lea     type_character(pc),a0
        cmpi.w  #KEY_RUBOUT,d0
        blo     .call
        lea     editing_keys(pc),a0
        bsr     find_key
        beq     .call
        lea     prompt_keys(pc),a0
        bsr     find_key
        beq     .done
        lea     type_character(pc),a0
.call:  jsr     (a0)
        bra     edit_line
.listing:
        cmpi.w  #MAX_SOURCE,d2          ; one more is enough to have the line refused
        bhi     edit_line
        move.b  d0,(a1,d2.w)
        addq.w  #1,edit_length
        bra     edit_line
.return:
        move.w  #KEY_RETURN,d0
.done:  rts

; Ends the wait for a line.
; out: A0 its text, D0.L its length
accept_edited_line:
        moveq   #CR,d0
        bsr     echo
        bsr     stop_waiting
        lea     edit_buffer,a0
        moveq   #0,d0
        move.w  edit_length,d0
        beq     .done
        movem.l d0/a0,-(sp)
        move.w  d0,last_length
        lea     last_entered,a1
        bsr     copy_bytes
        movem.l (sp)+,d0/a0
.done:  rts

; Shows D0.B, unless the host wants no echo. Keeps every register.
echo:   btst    #MODE_NO_ECHO_BIT,input_mode
        bne     .unseen
        jmp     screen_print
.unseen:
        tst.b   running                 ; a program lays out its page around the answers
        beq     accept_edited_line.done
        jmp     screen_skip

; Puts text into the editor and shows it, with the cursor after it.
; in:  A0 the text, D0.L its length
edit_text:
        bsr     empty_editor
        move.w  d0,edit_length
        move.w  d0,edit_cursor
        cmp.w   edit_width,d0
        blo     .fits
        move.w  #MAX_SOURCE,edit_width
.fits:  lea     edit_buffer,a1
        bsr     copy_bytes
show_edited_line:
        lea     edit_buffer,a0
        lea     screen_print,a1
        move.w  edit_length,d2
        bra     .count
.character:
        move.b  (a0)+,d0
        bsr     show_character
.count: dbra    d2,.character
        move.w  edit_length,d2
        sub.w   edit_cursor,d2
        bra     .back
.left:  moveq   #CHAR_BACKSPACE,d0
        jsr     (a1)
.back:  dbra    d2,.left
        rts

clear_key:
        moveq   #CR,d0
        bsr     echo
empty_editor:
        clr.w   edit_length
        clr.w   edit_cursor
        clr.b   line_is_held
        move.w  #SCREEN_COLUMNS,edit_width
        rts

reprint_key:
        tst.w   d2
        bne     reprint
        lea     last_entered,a0
        move.w  last_length,d0
        cmpi.w  #MAX_SOURCE,d0
        bls     edit_text
        rts

reprint:
        bsr     print_line_end
        bra     show_edited_line

; TAB and LF stand for their control characters.
control_key:
        andi.w  #$7F,d0
; in:  D0.B the character
type_character:
        cmp.w   edit_width,d1
        blo     .type
        btst    #MODE_UNATTENDED_BIT,input_mode
        beq     .full
        move.w  #MAX_SOURCE+1,edit_width        ; piped text is kept whole, or refused as too long
        cmp.w   edit_width,d1
        blo     .type
.full:  move.w  d0,d3
        bsr     left_key
        move.w  d3,d0
.type:  move.b  d0,(a1,d1.w)
        lea     echo(pc),a1
        bsr     show_character
        addq.w  #1,d1
        cmp.w   d2,d1
        bls     .move
        move.w  d1,edit_length
.move:  move.w  d1,edit_cursor
        cmp.w   d2,d1
        bne     .done
        cmp.w   edit_width,d1
        beq     left_key                ; in a full line, keys overtype the last column
.done:  rts

right_key:
        moveq   #' ',d0
        cmp.w   d2,d1
        bhs     type_character
        move.b  (a1,d1.w),d0
        bra     type_character

left_key:
        tst.w   d1
        beq     type_character.done
        subq.w  #1,d1
        move.w  d1,edit_cursor
        moveq   #CHAR_BACKSPACE,d0
        bra     echo

; out: Z set if there is only a blank at the cursor
cursor_is_on_blank:
        cmp.w   d2,d1
        beq     .done
        cmpi.b  #' ',(a1,d1.w)
.done:  rts

rub_right_key:
        bsr     cursor_is_on_blank
        bne     rub_out
        addq.w  #1,d1
        cmp.w   d2,d1
        bhs     rub_out.done
        move.w  d1,edit_cursor
        moveq   #' ',d0
        bsr     echo
        bra     rub_out

rub_left_key:
        bsr     cursor_is_on_blank
        bne     rub_out
        tst.w   d1
        beq     rub_out.done
        bsr     left_key
rub_out:
        move.b  #' ',(a1,d1.w)
        subq.w  #1,d2
        cmp.w   d2,d1
        bne     .show
        move.w  d2,edit_length
.show:  btst    #MODE_NO_ECHO_BIT,input_mode
        bne     .done
        moveq   #DISPLAY_BLOT,d0
        jsr     board_display_command
        moveq   #' ',d0                 ; a terminal can erase
        bsr     echo
        moveq   #CHAR_BACKSPACE,d0
        bra     echo
.done:  rts

; Moves the text from the cursor on to the right margin.
expand_key:
        move.w  edit_width,d3
        move.w  d3,edit_length
.move:  cmp.w   d1,d2
        beq     .blank
        subq.w  #1,d2
        subq.w  #1,d3
        move.b  (a1,d2.w),(a1,d3.w)
        bra     .move
.blank: cmp.w   d1,d3
        beq     reprint
        subq.w  #1,d3
        move.b  #' ',(a1,d3.w)
        bra     .blank

; Removes the blanks at the cursor.
compress_key:
        move.w  d1,d3
.skip:  cmp.w   d2,d3
        beq     .done
        cmpi.b  #' ',(a1,d3.w)
        bne     .move
        addq.w  #1,d3
        bra     .skip
.move:  move.b  (a1,d3.w),(a1,d1.w)
        addq.w  #1,d1
        addq.w  #1,d3
        cmp.w   d2,d3
        bne     .move
.done:  move.w  d1,edit_length
        bra     reprint
