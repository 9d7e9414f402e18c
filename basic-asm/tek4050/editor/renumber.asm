; RENUMBER. Every line first gets a LINE_NEW_NUMBER, so that nothing has changed if one is refused.

DEFAULT_NUMBER  equ     100
DEFAULT_STEP    equ     10

statement_renumber:
        moveq   #DEFAULT_NUMBER,d0
        bsr     .argument
        move.l  d0,d2
        moveq   #DEFAULT_STEP,d0
        bsr     .argument
        move.l  d0,d3
        moveq   #DEFAULT_NUMBER,d0
        bsr     .argument
        move.l  d0,d4
        move.l  #MAX_LINE_NUMBER,d0
        bsr     .argument
        move.l  d0,d5
        movea.l program_head,a0
        bsr     plan_numbers
        lea     program_end(pc),a3
        movea.l program_head,a2
        bsr     renumber_links
        movea.l program_head,a0
        bra     adopt_numbers
.argument:
        tst.w   arguments_left
        beq     .done
        bsr     take_argument
        cmpi.l  #UNDEFINED,d0
        beq     cannot_renumber
        cmpi.l  #ARRAY,d0
        beq     cannot_renumber
        bsr     to_integer
        move.l  d1,d0
        ble     cannot_renumber
        cmpi.l  #MAX_LINE_NUMBER,d0
        bhi     cannot_renumber
.done:  rts

cannot_renumber:
        stop_with MSG_RENUMBER

; in:  A0 a list of lines; D2.L the first new number, D3.L the step; D4.L and D5.L the range of old numbers
; out: D2.L the next new number
plan_numbers:
        moveq   #0,d1
.line:  tst.w   LINE_NUMBER+2(a0)
        beq     .done
        move.l  LINE_NUMBER(a0),d0
        cmp.l   d4,d0
        blo     .planned
        cmp.l   d5,d0
        bhi     .planned
        move.l  d2,d0
        add.l   d3,d2
.planned:
        cmp.l   d1,d0
        bls     cannot_renumber
        cmpi.l  #MAX_LINE_NUMBER,d0
        bhi     cannot_renumber
        move.w  d0,LINE_NEW_NUMBER(a0)
        move.l  d0,d1
        movea.l (a0),a0
        bra     .line
.done:  rts

; Gives each link the new number of its line, if there is one.
; in:  A2 a list of lines; A3 a list to search before the program
renumber_links:
        tst.w   LINE_NUMBER+2(a2)
        beq     plan_numbers.done
        movea.l a2,a0
        adda.w  LINE_TEXT(a2),a0
.link:  moveq   #TEXT_LINK,d1
        bsr     find_text_mark
        bne     .next_line
        bsr     read_link
        move.w  (a1),d0
        move.l  a0,-(sp)
        movea.l a3,a0
.try:   tst.w   LINE_NUMBER+2(a0)
        beq     .program
        cmp.l   LINE_NUMBER(a0),d0
        beq     .found
        movea.l (a0),a0
        bra     .try
.program:
        bsr     find_line
        bne     .next_link
.found: move.w  LINE_NEW_NUMBER(a0),(a1)
.next_link:
        movea.l (sp)+,a0
        bra     .link
.next_line:
        movea.l (a2),a2
        bra     renumber_links

; in:  A0 a list of lines
adopt_numbers:
        tst.w   LINE_NUMBER+2(a0)
        beq     forget_links
        move.w  LINE_NEW_NUMBER(a0),LINE_NUMBER+2(a0)
        movea.l (a0),a0
        bra     adopt_numbers
