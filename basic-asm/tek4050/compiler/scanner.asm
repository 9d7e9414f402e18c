; Reads blanks, keywords, names and line numbers.
;
; Throughout the compiler A2 is the source, which ends with CR, A3 the code and A4 the text.
; A routine may change D0-D4, A0 and A1, and jumps to `reject` if the source is not what it wants.

; out: A2 past any blanks; D0.B the character there
skip_blanks:
        move.b  (a2)+,d0
        cmpi.b  #' ',d0
        beq     skip_blanks
        cmpi.b  #CHAR_TAB,d0
        beq     skip_blanks
        subq.l  #1,a2
        rts

; in:  D0.B, which is kept
; out: carry set if it is a letter
is_letter:
        move.w  d0,-(sp)
        andi.b  #~CASE_BIT&$FF,d0
        subi.b  #'A',d0
        cmpi.b  #26,d0
        movem.w (sp)+,d0                ; keeps the flags
        rts

; The same for a digit.
is_digit:
        cmpi.b  #'0',d0
        blo     .no
        cmpi.b  #'9'+1,d0
        rts
.no:    tst.b   d0
        rts

; The same for a character that can go on a name.
is_name_character:
        bsr     is_digit
        bcs     is_name_start.done
is_name_start:
        bsr     is_letter
        bcs     .done
        cmpi.b  #'_',d0
        bne     is_digit.no
        ori     #1,ccr
.done:  rts

; Looks for a keyword in the source, and takes only the blanks before it.
peek_keyword:
        bsr     skip_blanks
        movea.l a2,a0
; in:  A0 text
; out: D0.W the keyword that starts there, with A0 past as much of it as is spelt out; N set if none does
find_keyword:
        movem.l d1-d4/a1,-(sp)
        move.b  (a0),d0
        bsr     is_letter
        bcc     .none
        move.b  d0,d1
        lsl.w   #8,d1
        move.b  1(a0),d1
        swap    d1
        move.b  2(a0),d1
        lsl.w   #8,d1
        andi.l  #~(CASE_BIT*$01010100)&$FFFFFF00,d1
.search:
        moveq   #0,d2
        move.w  #KEYWORD_COUNT,d3
.halve: move.w  d2,d0
        add.w   d3,d0
        lsr.w   #1,d0
        move.w  d0,d4
        lsl.w   #KEYWORD_SHIFT,d4
        lea     keywords(pc),a1
        adda.w  d4,a1
        move.l  (a1),d4
        clr.b   d4
        cmp.l   d4,d1
        beq     .found
        blo     .lower
        move.w  d0,d2
        addq.w  #1,d2
        bra     .narrowed
.lower: move.w  d0,d3
.narrowed:
        cmp.w   d3,d2
        blo     .halve
        tst.w   d1
        beq     .none
        clr.w   d1                      ; it may have only two letters
        bra     .search
.none:  moveq   #-1,d0
        bra     .done
.found: moveq   #0,d0
        move.b  KEYWORD_MEANING(a1),d0
.letter:
        move.b  (a1)+,d1
        beq     .done
        ori.b   #CASE_BIT,d1
        moveq   #CASE_BIT,d2
        or.b    (a0)+,d2
        cmp.b   d1,d2
        beq     .letter
        subq.l  #1,a0
.done:  tst.w   d0
        movem.l (sp)+,d1-d4/a1
        rts

; Takes a keyword that must come next, and writes it.
; in:  D0.W the keyword
expect_keyword:
        move.w  d0,d1
        bsr     peek_keyword
        cmp.w   d1,d0
        bne     reject
        movea.l a0,a2
write_keyword:
        move.b  #TEXT_KEYWORD,(a4)+
        move.b  d0,(a4)+
        rts

; Takes a character if it comes next, and writes it. Square brackets count as round.
; in:  D1.B the character
; out: Z set if it did
accept_character:
        bsr     skip_blanks
        cmpi.b  #'[',d0
        bne     .closing
        moveq   #'(',d0
.closing:
        cmpi.b  #']',d0
        bne     .compare
        moveq   #')',d0
.compare:
        cmp.b   d1,d0
        bne     .done
        addq.l  #1,a2
        move.b  d1,(a4)+
        cmp.b   d1,d1
.done:  rts

; The same for a character that must come.
expect_character:
        bsr     accept_character
        bne     reject
        rts

; Looks for a name, and takes only the blanks before it.
; out: A0 past the name; Z set if there is none
peek_name:
        bsr     skip_blanks
        bsr     is_name_start
        bcc     .none
        bsr     peek_keyword
        movea.l a0,a1
        bmi     .spell
        tst.b   short_names
        bne     .none
        cmpi.w  #KW_FN,d0
        bne     .reserved
        move.b  (a1),d0
        bsr     is_letter
        bcs     .none
        bra     .spell
.reserved:
        subq.l  #2,a0                   ; a two-letter keyword reserves only itself
        cmpa.l  a2,a0
        bne     .none
        move.b  (a1),d0
        cmpi.b  #'$',d0
        beq     .spell
        bsr     is_name_character
        bcc     .none
.spell: lea     1(a2),a0
        tst.b   short_names
        bne     .short
.more:  move.b  (a0)+,d0
        bsr     is_name_character
        bcs     .more
        bra     .suffix
.short: move.b  (a0)+,d0
        bsr     is_digit
        bcc     .suffix
        move.b  (a0)+,d0
.suffix:
        cmpi.b  #'$',d0
        beq     .done
        subq.l  #1,a0
.done:  moveq   #1,d0
        rts
.none:  moveq   #0,d0
        rts

; out: Z set if a string constant or variable comes next
peek_string:
        bsr     skip_blanks
        cmpi.b  #'"',d0
        beq     .done
        bsr     peek_name
        beq     .no
        cmpi.b  #'$',-1(a0)
.done:  rts
.no:    moveq   #1,d0
        rts

; Takes a numeric name, and writes it.
; out: A0 its symbol
take_numeric_name:
        bsr     peek_string
        beq     reject
; The same for any name.
take_name:
        bsr     peek_name
        beq     reject
        move.l  a0,d1
        sub.l   a2,d1
        cmpi.w  #MAX_NAME,d1
        bhi     reject
        lea     name_buffer,a1
.copy:  move.b  (a2)+,d0
        bsr     is_letter
        bcc     .keep
        ori.b   #CASE_BIT,d0
.keep:  move.b  d0,(a1)+
        cmpa.l  a0,a2
        bne     .copy
        clr.b   (a1)
        andi.b  #~CASE_BIT&$FF,name_buffer      ; leaves an underscore as it is
        bsr     find_symbol
        move.b  #TEXT_NAME,(a4)+
        move.l  a0,d0
        moveq   #4-1,d1
.write: rol.l   #8,d0
        move.b  d0,(a4)+
        dbra    d1,.write
        rts

; Takes a whole number.
; out: D1.L its value, or END_NUMBER if it is above MAX_LINE_NUMBER; N set if there is none
scan_line_number:
        moveq   #-1,d1
        bsr     skip_blanks
        bsr     is_digit
        bcc     .done
        moveq   #0,d1
.digit: cmpi.l  #END_NUMBER,d1
        beq     .next
        mulu    #10,d1
        moveq   #$0F,d0
        and.b   (a2),d0
        add.l   d0,d1
        cmpi.l  #END_NUMBER,d1
        blo     .next
        move.l  #END_NUMBER,d1
.next:  addq.l  #1,a2
        move.b  (a2),d0
        bsr     is_digit
        bcs     .digit
.done:  tst.l   d1
        rts
