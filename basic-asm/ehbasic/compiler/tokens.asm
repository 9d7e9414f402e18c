; The tokeniser: finds the keywords, and drops blanks, remarks and the items of DATA.
;
; A0 reads the line, A1 writes its text for LIST, and A2 writes the tokens.

; in:  A0 a line, after its number and blanks
; out: tokens, draft_text and has_lower_case are filled in, and next_note is after the text.
;      Changes all but A3 and A5.
tokenise:
        lea     draft_text,a1
        lea     tokens,a2
        lea     LONGEST_LINE(a1),a6     ; the text's limit
        sf      has_lower_case
.outside_name:
        sf      d6                      ; set within a name, where $ is a suffix
.next:  cmpa.l  a6,a1
        bhi     error_line_too_long
        move.b  (a0),d0
        bsr     is_letter
        bcs     .letter
        addq.l  #1,a0
        cmpi.b  #'?',d0
        beq     .question_mark
        move.b  d0,(a1)+
        cmpi.b  #' ',d0
        beq     .next
        bcs     .control
        cmpi.b  #DELETE,d0
        bcc     .junk
        cmpi.b  #'"',d0
        beq     .string
        move.b  d0,(a2)+
        bsr     is_digit
        bcs     .next
        cmpi.b  #'$',d0
        beq     .dollar
        cmp.b   (a0),d0
        bne     .outside_name
        moveq   #TOKEN_SHIFT_LEFT,d1
        cmpi.b  #'<',d0
        beq     .shift
        moveq   #TOKEN_SHIFT_RIGHT,d1
        cmpi.b  #'>',d0
        bne     .outside_name
.shift: move.b  (a0)+,(a1)+
        move.b  d1,-1(a2)
        bra     .outside_name

.dollar:
        tst.b   d6
        bne     .outside_name
        bsr     copy_hex_digits
        bra     .outside_name
.string:
        bsr     copy_string
        bra     .outside_name
.junk:  move.b  #TOKEN_JUNK,(a2)+
        bra     .outside_name
.control:
        cmpi.b  #TAB,d0
        beq     .next
        cmpi.b  #CR,d0
        bne     .junk
        clr.b   (a2)
        move.l  a1,d0
        addq.l  #1,d0
        bclr    #0,d0
        move.l  d0,next_note
        rts

.letter:
        moveq   #-1,d3
        bsr     find_keyword
        beq     .keyword
        bsr     look_for_lower_case
        move.b  (a0),(a1)+
        move.b  (a0)+,(a2)+
        st      d6
        bra     .next
.question_mark:
        lea     keywords+(TOKEN_PRINT-FIRST_KEYWORD)*KEYWORD_SIZE(pc),a4
        moveq   #0,d2
.keyword:
        adda.w  d2,a0
        move.w  KEYWORD_TOKEN(a4),d0
        move.b  d0,(a2)+
.spell: move.b  (a4)+,(a1)+
        tst.b   (a4)
        bne     .spell
        cmpi.b  #TOKEN_REM,d0
        beq     .remark
        cmpi.b  #TOKEN_DATA,d0
        beq     .data
        cmpi.b  #TOKEN_PRINT,d0
        bne     .outside_name
        addq.l  #strlen("PRINT")-1,a6   ; so that whatever is listed can be loaded again
        bra     .outside_name
.data:  bsr     copy_data
        bra     .outside_name
.remark:
        cmpi.b  #CR,(a0)
        beq     .next
        move.b  (a0)+,(a1)+
        bra     .remark

; The digits of a hex number may spell a keyword.
copy_hex_digits:
        move.b  (a0),d4
        bsr     digit_value
        cmpi.b  #16,d4
        bcc     .done
        move.b  (a0),(a1)+
        move.b  (a0)+,(a2)+
        bra     copy_hex_digits
.done:  move.b  #TOKEN_GAP,(a2)+
        rts

copy_string:
        move.b  #TOKEN_STRING,(a2)+
.next:  move.b  (a0),d0
        cmpi.b  #CR,d0
        beq     .done
        move.b  (a0)+,(a1)+
        cmpi.b  #'"',d0
        beq     .done
        move.b  d0,(a2)+
        bra     .next
.done:  move.b  #CR,(a2)+
        rts

; READ takes the items from the text, so the tokens say only where they are.
copy_data:
        move.l  a1,d0
        subi.l  #draft_text,d0
        divu    #OFFSET_DIGIT,d0
        addi.l  #OFFSET_DIGIT<<16|OFFSET_DIGIT,d0
        move.b  d0,(a2)+
        swap    d0
        move.b  d0,(a2)+
        sf      d1                      ; set between quotes
.next:  move.b  (a0),d0
        cmpi.b  #CR,d0
        beq     .done
        cmpi.b  #'"',d0
        bne     .other
        not.b   d1
.other: cmpi.b  #':',d0
        bne     .copy
        tst.b   d1
        beq     .done
.copy:  move.b  (a0)+,(a1)+
        bra     .next
.done:  rts

; Notes a word at A0 that would begin with a keyword if it were in capitals.
; A keyword of two letters must be all of it, as too many names begin with one.
look_for_lower_case:
        move.b  -1(a1),d0
        bsr     is_letter
        bcs     .done
        moveq   #~CASE_BIT,d3
        bsr     find_keyword
        bne     .done
        cmpi.w  #2,d2
        bhi     .found
        move.b  2(a0),d0
        bsr     is_letter
        bcs     .done
.found: st      has_lower_case
.done:  rts
