; LIST, and the lines that SAVE writes.

SCREEN_ADDRESS  equ     32
LIST_ADDRESS    equ     19
MAX_INDENT      equ     40              ; however many blocks were left open

statement_list:
        bsr     refuse_if_secret
        moveq   #SCREEN_ADDRESS,d0
        moveq   #LIST_ADDRESS,d1
        jsr     io_address
        jsr     io_open_output
        moveq   #0,d2
        move.l  #MAX_LINE_NUMBER,d1
        tst.w   arguments_left
        beq     .list
        bsr     next_integer
        move.l  d0,d2
        bsr     optional_integer
        move.l  d0,d1
.list:  move.l  d2,d0
        lea     list_line(pc),a1
        bsr     send_lines
        jmp     io_close

refuse_if_secret:
        tst.b   program_is_secret
        bne     .secret
        rts
.secret:
        stop_with MSG_SECRET

; in:  D0.L and D1.L the first and the last number
save_lines:
        bsr     refuse_if_secret
        lea     save_line(pc),a1
; The same, with a routine in A1 that sends line A2. D7.W is its own, and starts at 0.
send_lines:
        movem.l d6-d7/a2-a5,-(sp)
        movea.l d1,a4
        movea.l a1,a5
        moveq   #0,d7
        cmpi.l  #MAX_LINE_NUMBER,d0
        bhi     .done
        bsr     find_line
        movea.l a0,a2
.line:  tst.w   LINE_NUMBER+2(a2)
        beq     .done
        cmpa.l  LINE_NUMBER(a2),a4
        blo     .done
        bsr     check_break
        jsr     (a5)
        jsr     io_put_line_end
        movea.l (a2),a2
        bra     .line
.done:  movem.l (sp)+,d6-d7/a2-a5
        jmp     io_put_line_end

save_line:
        moveq   #0,d0
        moveq   #FULL_KEYWORDS,d1
        bsr     spell_line
        jmp     io_put_text

; D7.W counts the open blocks.
list_line:
        tst.b   break_count
        bne     abort
        btst    #OUTDENTS_BEFORE,LINE_KIND+1(a2)
        beq     .spell
        tst.w   d7
        beq     .spell
        subq.w  #1,d7
.spell: bsr     current_indent
        moveq   #FULL_KEYWORDS,d1
        bsr     spell_line
        btst    #INDENTS_AFTER,LINE_KIND+1(a2)
        beq     .fit
        addq.w  #1,d7
.fit:   moveq   #-1,d4                  ; the columns left
        bsr     lists_whole_lines
        beq     .send
        moveq   #SCREEN_COLUMNS,d4
        tst.b   list_indent
        bne     .send
        cmp.l   d4,d0
        bls     .send
        moveq   #0,d0
        moveq   #SHORT_KEYWORDS,d1
        bsr     spell_line
        moveq   #SCREEN_COLUMNS,d4
        cmp.l   d4,d0
        bls     .send
        stop_with MSG_LIST_TOO_LONG
.send:  move.l  d0,d6
        bsr     current_indent
        add.w   d0,d1                   ; where a folded line goes on
        lea     io_put_byte,a1
.character:
        tst.l   d4
        bne     .show
        jsr     io_put_line_end
        moveq   #SCREEN_COLUMNS,d4
        move.w  d1,d2
.blank: moveq   #' ',d0
        jsr     (a1)
        subq.l  #1,d4
        subq.w  #1,d2
        bne     .blank
.show:  move.b  (a0)+,d0
        bsr     show_character
        subq.l  #1,d4
        subq.l  #1,d6
        bne     .character
        rts

; out: D0.L the blanks for D7.W open blocks
current_indent:
        moveq   #0,d0
        move.b  list_indent,d0
        mulu    d7,d0
        cmpi.l  #MAX_INDENT,d0
        bls     .done
        moveq   #MAX_INDENT,d0
.done:  rts

; out: Z set if the host typed this LIST, and so wants text that can be loaded again
lists_whole_lines:
        tst.b   running
        bne     .done
        btst    #MODE_NO_ECHO_BIT,input_mode
        eori    #%00100,ccr
.done:  rts

; Sends a character; a control character as its letter, underlined.
; in:  D0.B the character; A1 a routine that sends D0.B and keeps the other registers
show_character:
        cmpi.b  #' ',d0
        bhs     .plain
        addi.b  #'@',d0
        jsr     (a1)
        moveq   #CHAR_BACKSPACE,d0
        jsr     (a1)
        moveq   #'_',d0
.plain: jmp     (a1)
