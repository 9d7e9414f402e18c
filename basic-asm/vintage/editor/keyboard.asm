; Reading a line from the console.

; Reads and edits a line. Backspace and Delete erase a character, and Ctrl-U the line.
; in:  A the REPORT_ code for the wait
; out: line_buffer, line_length and line_overflow; or C set, with A CTRL_C, or CTRL_D on an empty line
read_line:
        jsr     board_report
        jsr     begin_line
        jsr     board_wait_key
        tay
        jsr     board_mode
        sta     mode
        and     #MODE_LISTING
        beq     .typed
        tya
.listing:
        cmp     #CR
        beq     .end
        jsr     add_listing_char
        jsr     board_wait_key
        jmp     .listing

.typed: tya
        jmp     .key
.next:  jsr     board_wait_key
.key:   cmp     #DELETE
        beq     .erase
        cmp     #' '
        bcs     .text
        cmp     #TAB
        beq     .text
        cmp     #CR
        beq     .return
        cmp     #BACKSPACE
        beq     .erase
        cmp     #CTRL_U
        beq     .kill
        cmp     #ESCAPE
        beq     .escape
        cmp     #CTRL_C
        beq     .cancel
        cmp     #CTRL_D
        bne     .next
        cpx     #0
        bne     .next
.cancel:
        stx     line_length
        pha
        lda     #REPORT_BUSY
        jsr     board_report
        pla
        sec
        rts
.text:  jsr     add_char
        bcs     .next
        jsr     echo
        jmp     .next
.erase: jsr     erase_char
        jmp     .next
.kill:  jsr     erase_char
        txa
        bne     .kill
        beq     .next

; An arrow or function key sends a sequence, which ends with a letter or a tilde.
.escape:
        jsr     board_wait_key
        cmp     #'['
        beq     .sequence
        cmp     #'O'
        bne     .key
.sequence:
        jsr     board_wait_key
        cmp     #' '
        bcc     .key
        cmp     #'@'
        bcc     .sequence
        bcs     .next

.return:
        jsr     echo
        lda     #LF
        jsr     echo
.end:   jsr     end_line
        jsr     reset_column
        lda     #REPORT_BUSY
        jsr     board_report
        clc
        rts

; out: X 0, the length of the line
begin_line:
        ldx     #0
        stx     line_overflow
        rts

end_line:
        stx     line_length
        lda     #CR
        sta     line_buffer,x
        rts

; As add_char, but a file's indentation does not count against the length of its lines.
add_listing_char:
        cpx     #0
        bne     add_char
        jsr     is_blank
        bne     add_char
        rts

; Adds A to the line, which has X characters. Keeps A.
; out: C set if there is no room
add_char:
        cpx     #LONGEST_LINE
        bcs     .full
        sta     line_buffer,x
        inx
        rts
.full:  stx     line_overflow
        rts

erase_char:
        txa
        beq     .done
        dex
        lda     #0
        sta     line_overflow
        lda     #BACKSPACE
        jsr     echo
        lda     #' '
        jsr     echo
        lda     #BACKSPACE
        bne     echo
.done:  rts

; Sends A, unless the host wants no echo.
echo:   tay
        lda     mode
        and     #MODE_NO_ECHO
        bne     .done
        tya
        jmp     board_put
.done:  rts
