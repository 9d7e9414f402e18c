; Output, with the column and the wrap at WIDTH.

; in:  D0.B a character. Keeps every register.
put_char:
        cmpi.b  #' ',d0
        bcs     .control
        move.l  d1,-(sp)
        move.l  column,d1
        cmp.l   wrap_column,d1
        bcs     .fits
        bsr     new_line
.fits:  move.l  (sp)+,d1
        addq.l  #1,column
        jmp     send_vector
.control:
        cmpi.b  #CR,d0
        bne     .send
        clr.l   column
.send:  jmp     send_vector

; Ends the line. Keeps every register.
new_line:
        movem.l d0-d1,-(sp)
        moveq   #CR,d0
        jsr     send_vector
        moveq   #LF,d0
        move.w  null_count,d1
.send:  jsr     send_vector
        moveq   #0,d0
        dbra    d1,.send
        move.l  d0,column
        movem.l (sp)+,d0-d1
        rts

; Like put_char, but CR ends the line.
put_listed:
        cmpi.b  #CR,d0
        beq     new_line
        bra     put_char

; in:  A1 a text, D1.W its length. Changes D0-D3 and A1.
put_text:
        move.l  wrap_column,d3
.resume:
        move.l  column,d2
        cmpi.w  #JMP_LONG,send_vector
        bne     .count
        cmpi.l  #board_send,send_vector+2
        bne     .count
        moveq   #0,d0                   ; with no patch and no wrap, the board can take it in one go
        move.w  d1,d0
        add.l   d2,d0
        cmp.l   d3,d0
        bhi     .count
        move.l  d0,d2
        bsr     board_send_text
        move.l  d2,column
        addq.w  #1,d1
        bne     .control
        rts
.control:
        moveq   #0,d0
        move.w  d1,d0
        sub.l   d0,d2
        subq.l  #1,a1
        bra     .count
.next:  move.b  (a1)+,d0
        cmpi.b  #' ',d0
        bcs     .special
        cmp.l   d3,d2
        bcc     .special
        addq.l  #1,d2
        jsr     send_vector
.count: dbra    d1,.next
        move.l  d2,column
        rts
.special:
        move.l  d2,column
        bsr     put_char
        bra     .resume

; in:  A0 a text that ends with 0, in which CR ends a line
; out: A0 past it. Changes D0.
put_message:
        move.b  (a0)+,d0
        beq     .done
        bsr     put_listed
        bra     put_message
.done:  rts

; The body of `say`.
put_inline:
        movea.l (sp)+,a0
        bsr     put_message
        move.l  a0,d0
        addq.l  #1,d0
        bclr    #0,d0
        movea.l d0,a0
        jmp     (a0)

; in:  D0.L an unsigned number. Changes D0-D3, A0 and A1.
put_unsigned:
        lea     number_text,a1
        bsr     format_unsigned
        bsr     measure_number_text
        bra     put_text

; in:  D1.L an address, to print as $ and six digits. Changes D0-D2.
put_address:
        moveq   #'$',d0
        bsr     put_char
        lsl.l   #8,d1
        moveq   #6-1,d2
.digit: rol.l   #4,d1
        moveq   #$0F,d0
        and.b   d1,d0
        bsr     digit_character
        bsr     put_char
        dbra    d2,.digit
        rts
