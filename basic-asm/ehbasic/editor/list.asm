; LIST. A line's text is kept as it was typed, so there is nothing to turn back.

; Operands: the first and last line numbers.
op_list:
        bsr     take_range
        lea     put_unwrapped(pc),a6
        cmpa.l  #code_start,a5
        bcc     .for_a_screen
        btst    #MODE_NO_ECHO_BIT,line_mode ; a script asks, and wants the lines whole
        bne     .begin
.for_a_screen:
        lea     put_listed(pc),a6
        bsr     new_line
.begin: bsr     first_in_range
.line:  bsr     list_line
        bcs     .done
        bsr     poll_break
        bra     .line
.done:  next

put_unwrapped:
        cmpi.b  #CR,d0
        beq     new_line
        jmp     send_vector

; Reads an operation's two line numbers.
take_range:
        move.l  (a5)+,range_first
        move.l  (a5)+,range_last
        rts

; out: A2 the index entry at which the range begins
first_in_range:
        move.l  range_first,d0
        bsr     find_line
        movea.l a0,a2
        rts

; Lists a line, if it is in the range.
; in:  A2 its entry, A6 a routine that takes a character in D0.B and keeps the registers
; out: A2 the next entry; carry set if the range has ended
list_line:
        movea.l INDEX_LINE(a2),a0
        move.l  LINE_NUMBER(a0),d0
        move.l  range_last,d1
        cmp.l   d0,d1
        bcs     .done
        lea     number_text,a1
        bsr     format_unsigned
        move.b  #' ',(a1)+
        lea     number_text,a0
.number:
        move.b  (a0)+,d0
        jsr     (a6)
        cmpa.l  a1,a0
        bne     .number
        movea.l INDEX_LINE(a2),a0
        suba.w  LINE_SIZE(a0),a0
.text:  move.b  (a0),d0
        jsr     (a6)
        cmpi.b  #CR,(a0)+
        bne     .text
        addq.l  #INDEX_SIZE,a2
.done:  rts
