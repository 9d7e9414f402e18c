; Reads the text of a stored line.

FULL_KEYWORDS   equ     KEYWORD_MEANING
SHORT_KEYWORDS  equ     3

; in:  A0 text; D1.B a mark
; out: A0 the operand of the next such mark; Z clear if there is none
find_text_mark:
        moveq   #0,d0
.byte:  move.b  (a0)+,d0
        beq     .none
        cmp.b   d1,d0
        beq     .done
        cmpi.b  #TEXT_QUOTE,d0
        bhi     .byte
        move.b  .operand_sizes-1(pc,d0.w),d0
        adda.w  d0,a0
        bra     .byte
.none:  moveq   #1,d0
.done:  rts
.operand_sizes:
        db      1,4,2,1

; in:  A0 the operand of a TEXT_NAME
; out: A1 the symbol, A0 past the operand. Changes D0 too
read_symbol:
        rept    4
        lsl.l   #8,d0
        move.b  (a0)+,d0
        endr
        movea.l d0,a1
        rts

; in:  A0 the operand of a TEXT_LINK, A2 the line
; out: A1 the link's number, A0 past the operand. Changes D0 too
read_link:
        move.b  (a0)+,d0
        lsl.w   #8,d0
        move.b  (a0)+,d0
        lea     LINK_NUMBER(a2,d0.w),a1
        rts

; Spells out a line in STRING_BUFFER.
; in:  A2 the line; D0.W blanks to indent by; D1.W FULL_KEYWORDS or SHORT_KEYWORDS
; out: A0 the buffer, D0.L the length; D1.L the length of the number and its blank
spell_line:
        movem.l d6-d7/a3,-(sp)
        move.w  d0,d6
        move.w  d1,d7
        lea     STRING_BUFFER,a3
        move.l  LINE_NUMBER(a2),d0
        bsr     .number
        pea     1(a3)
.indent:
        move.b  #' ',(a3)+
        dbra    d6,.indent
        movea.l a2,a0
        adda.w  LINE_TEXT(a2),a0
.byte:  moveq   #0,d0
        move.b  (a0)+,d0
        cmpi.b  #TEXT_QUOTE,d0
        bhi     .plain
        beq     .quoted
        cmpi.b  #TEXT_NAME,d0
        bhi     .link
        beq     .name
        tst.b   d0
        bne     .keyword
        lea     STRING_BUFFER,a0
        move.l  a3,d0
        sub.l   a0,d0
        movem.l (sp)+,d1/d6-d7/a3
        sub.l   a0,d1
        rts
.quoted:
        move.b  (a0)+,d0
.plain: move.b  d0,(a3)+
        bra     .byte
.link:  bsr     read_link
        move.w  (a1),d0
        bsr     .number
        bra     .byte
.name:  bsr     read_symbol
        lea     SYMBOL_NAME(a1),a1
        moveq   #MAX_NAME,d1
        bra     .count
.keyword:
        move.b  (a0)+,d0
        lsl.w   #KEYWORD_SHIFT,d0
        lea     keywords(pc),a1
        adda.w  d0,a1
        move.w  d7,d1
        bra     .count
.letter:
        move.b  (a1)+,(a3)+
.count: tst.b   (a1)
        dbeq    d1,.letter
        bra     .byte
.number:
        exg     a0,a3
        jsr     long_to_text
        exg     a0,a3
        rts
