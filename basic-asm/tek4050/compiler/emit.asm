; Writes code and text.

PUSHING_ENTRY   equ     -4              ; an operation that fetches a value has an entry that first pushes the old one

; Adds an operation, after the push that may be due.
; in:  A0 the operation. Keeps every register
emit_operation:
        tst.b   push_pending
        beq     .emit
        clr.b   push_pending
        move.l  #op_push,(a3)+
.emit:  move.l  a0,(a3)+
        rts

; The same for op_load, op_constant and op_string, which can do the push themselves. Changes A0.
emit_fetch:
        tst.b   push_pending
        beq     .emit
        clr.b   push_pending
        subq.l  #-PUSHING_ENTRY,a0
.emit:  move.l  a0,(a3)+
        rts

; in:  D0:D1 a value
emit_constant:
        lea     op_constant(pc),a0
        bsr     emit_fetch
        move.l  d0,(a3)+
        move.l  d1,(a3)+
        rts

; in:  A0 a variable
emit_load:
        move.l  a0,d0
        lea     op_load(pc),a0
        bsr     emit_fetch
        move.l  d0,(a3)+
        rts

; Takes a line number, and adds a link to it.
compile_link:
        movea.l a2,a0
        bsr     scan_line_number
        cmpi.l  #MAX_LINE_NUMBER,d1
        bls     .valid
        movea.l a0,a2
        bra     reject
.valid: move.w  a3,d0
        subi.w  #immediate_line,d0
        move.b  #TEXT_LINK,(a4)+
        rol.w   #8,d0
        move.b  d0,(a4)+
        rol.w   #8,d0
        move.b  d0,(a4)+
; Adds a link that its operation will look up by other means.
emit_link:
        clr.l   (a3)+
        clr.l   (a3)+
        move.w  d1,(a3)+
        rts

; Writes a byte of a string or remark.
; in:  D0.B, which is kept
write_literally:
        cmpi.b  #TEXT_QUOTE,d0
        bhi     .plain
        move.b  #TEXT_QUOTE,(a4)+
.plain: move.b  d0,(a4)+
        rts

; Takes and writes the rest of the line.
write_rest:
        move.b  (a2),d0
        cmpi.b  #CR,d0
        beq     .done
        bsr     write_literally
        addq.l  #1,a2
        bra     write_rest
.done:  rts

; Puts parentheses round the end of the text.
; in:  A0 where they open. Keeps every other register
parenthesise:
        move.l  a1,-(sp)
        movea.l a4,a1
.shift: move.b  -(a1),1(a1)
        cmpa.l  a0,a1
        bne     .shift
        move.b  #'(',(a0)
        addq.l  #1,a4
        move.b  #')',(a4)+
        movea.l (sp)+,a1
        rts

; Ends a string in the code.
; in:  A0 its length field; A3 past its text
close_string:
        move.l  a3,d0
        sub.l   a0,d0
        subq.l  #STRING_TEXT,d0
        move.l  d0,(a0)
        btst    #0,d0
        beq     .done
        clr.b   (a3)+
.done:  rts
