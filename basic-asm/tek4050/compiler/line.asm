; Compiles a whole line.

; in:  A0 text, D0.L its length; D1.B EXCLUDE's level for it
; out: Z set if its syntax is right, and then `immediate_line` holds it, D0.L is its size and `entered_number`
;      its number. Else `fault_position` is the fault in `source_line`. Keeps D6, D7 and A2-A6
compile_line:
        movem.l d6-d7/a2-a6,-(sp)
        move.b  d1,strip_level
        cmpi.l  #MAX_SOURCE,d0
        bls     .fits
        stop_with MSG_LINE_TOO_LONG
.fits:  lea     source_line,a1
        move.l  a1,fault_position
        bsr     copy_bytes
        move.b  #CR,(a1)
        lea     source_line,a2
        lea     immediate_line+LINE_CODE,a3
        lea     TEXT_BUFFER,a4
        clr.l   argument_state
        clr.b   push_pending
        clr.b   needs_number
        clr.b   short_names
        lea     compile_numbered_line(pc),a0
        bsr     attempt
        beq     .compiled
        lea     compile_immediate_line(pc),a0
        bsr     attempt
        bne     .done
.compiled:
        move.b  #TEXT_END,(a4)+
        move.w  a3,d0
        subi.w  #immediate_line,d0
        move.w  d0,immediate_line+LINE_TEXT
        lea     TEXT_BUFFER,a0
        movea.l a3,a1
        move.l  a4,d0
        sub.l   a0,d0
        bsr     copy_bytes
        move.l  a1,d0
        subi.l  #immediate_line,d0
        moveq   #0,d1
.done:  movem.l (sp)+,d6-d7/a2-a6
        rts

compile_numbered_line:
        bsr     scan_line_number
        cmpi.l  #MAX_LINE_NUMBER,d1
        bhi     .none
        move.l  d1,entered_number
        bsr     skip_blanks
        cmpi.b  #CR,d0
        bne     compile_statement
        rts                             ; no code: it deletes the line
.none:  lea     source_line,a2
        bra     reject

compile_immediate_line:
        move.l  #-1,entered_number
        lea     compile_statement(pc),a0
        bsr     attempt
        bne     .calculate
        rts
.calculate:
        move.w  #KW_NONE,d0
        bra     compile_forms

compile_statement:
        bsr     skip_blanks
        cmpi.b  #'!',d0
        beq     .comment
        lea     compile_keyword_statement(pc),a0
        bsr     attempt
        beq     .done
        st      short_names             ; as on a 4051, where FORI=ATOB needs no blanks
        lea     compile_keyword_statement(pc),a0
        bsr     attempt
        sf      short_names
        beq     .done
        move.w  #KW_LET,d0
        bra     compile_forms
.done:  rts
.comment:
        emit_op op_next_line
        move.w  #REMARK_LINE,immediate_line+LINE_KIND
        tst.b   strip_level
        beq     compile_tail
        move.w  #KW_REM,d0
        bra     write_keyword

compile_keyword_statement:
        bsr     peek_keyword
        bmi     reject
        movea.l a0,a2
        bsr     write_keyword
        move.b  #' ',(a4)+
; in:  D0.W the keyword
compile_forms:
        clr.l   parameter_name
        lea     statement_forms(pc),a1
        bsr     match_forms
compile_tail:
        cmpi.b  #'!',(a2)
        bne     .done
        tst.b   strip_level
        bne     .done
        move.b  #' ',(a4)+
        move.b  #' ',(a4)+
        bra     write_rest
.done:  rts
