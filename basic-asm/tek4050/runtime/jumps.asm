; GO TO, IF, GOSUB, RETURN, and block IF. Each operation's operand is a link.

op_go_to:
        move.l  (a5),d0
        beq     .unknown
        movea.l d0,a4
        enter_line
.unknown:
        bsr     follow_link
go_to_line:
        movea.l a0,a4
        enter_line

op_if:  cmp.l   d7,d0
        bne     .general
        move.l  (a5),d2
        beq     .general
        tst.l   d1
        beq     op_next_line
        movea.l d2,a4
        enter_line
.general:
        bsr     to_truth
        sne     d5
        bsr     follow_link             ; the line must exist either way
        tst.b   d5
        bne     go_to_line
        bra     op_next_line

; in:  A5 a link
; out: A0 the line that it names. Changes only D0 too
follow_link:
        move.l  (a5),d0
        movea.l d0,a0
        bne     remember_link.done
        move.w  LINK_NUMBER(a5),d0
        bsr     find_line
        bne     no_such_line
; Keeps a link's target until the program changes.
; in:  A5 the link, A0 the line. Keeps every register
remember_link:
        tst.l   LINE_NUMBER(a4)
        beq     .done                   ; an immediate line is overwritten by the next
        move.l  a0,LINK_TARGET(a5)
        move.l  known_links,LINK_CHAIN(a5)
        move.l  a5,known_links
.done:  rts

no_such_line:
        stop_with MSG_NO_LINE

; Comes before any change to the program. Keeps every register.
forget_links:
        move.l  a0,-(sp)
.link:  tst.l   known_links
        beq     .done
        movea.l known_links,a0
        clr.l   LINK_TARGET(a0)
        move.l  LINK_CHAIN(a0),known_links
        bra     .link
.done:  movea.l (sp)+,a0
        rts

op_line_number:
        moveq   #INTEGER,d0
        moveq   #0,d1
        move.w  LINK_NUMBER(a5),d1
        lea     LINK_SIZE(a5),a5
        dispatch

op_image:
        bsr     follow_link
        cmpi.w  #IMAGE_LINE,LINE_KIND(a0)
        bne     no_such_line
        lea     LINE_CODE+4(a0),a0
        move.l  #STRING,d0
        move.l  a0,d1
        lea     LINK_SIZE(a5),a5
        dispatch

; operands: a count, and as many links
op_go_to_of:
        bsr     choose_link
        blo     op_go_to
        bra     op_next_line

op_gosub_of:
        bsr     choose_link
        blo     op_gosub
        bra     op_next_line

; out: carry set if the value picks a link, and then A5 is that link
choose_link:
        cmp.l   d6,d0
        bge     bad_loop
        bsr     to_integer
        subq.l  #1,d1
        moveq   #0,d2
        move.w  (a5)+,d2
        move.w  d1,d0
        mulu    #LINK_SIZE,d0
        adda.l  d0,a5
        cmp.l   d2,d1
        rts

op_gosub:
        bsr     follow_link
        moveq   #GOSUB_FRAME,d0
        bsr     push_frame
        movea.l a0,a4
        enter_line

op_return:
        movea.l control_top,a3
        cmpi.l  #GOSUB_FRAME<<16,(a3)
        bne     .search
        movea.l FRAME_LINE(a3),a4
        lea     FRAME_SIZE(a3),a3
        move.l  a3,control_top
        enter_next_line
.search:
        moveq   #GOSUB_FRAME,d0
        bsr     find_frame
        bne     op_end
; Goes on after the line of frame A3, without that frame and the newer ones.
leave_frame:
        movea.l FRAME_LINE(a3),a4
        bsr     drop_frame
        bra     op_next_line

op_block_if:
        bsr     to_truth
        bne     op_next_line
        move.b  #ELSE_LINE,d3
        bra     op_else.skip

op_else:
        move.b  #END_IF_LINE,d3
.skip:  moveq   #IF_LINE,d2
        bsr     find_block_end
        movea.l a0,a4
        enter_next_line

; Finds the line that closes the block round line A4.
; in:  A5 a link; D2.B the kind that opens such a block; D3.B a kind that also ends the search
; out: A0 that line
find_block_end:
        move.l  (a5),d0
        movea.l d0,a0
        bne     .done
        move.b  d2,d4
        eori.b  #OPENS|CLOSES,d4
        moveq   #0,d1                   ; inner blocks that are open
        movea.l a4,a0
.line:  movea.l (a0),a0
        tst.w   LINE_NUMBER+2(a0)
        beq     unmatched_block
        move.w  LINE_KIND(a0),d0
        cmp.b   d2,d0
        bne     .not_opening
        addq.l  #1,d1
.not_opening:
        cmp.b   d4,d0
        bne     .not_closing
        subq.l  #1,d1
        bmi     remember_link
        bra     .line
.not_closing:
        cmp.b   d3,d0
        bne     .line
        tst.l   d1
        bne     .line
        bra     remember_link
.done:  rts

unmatched_block:
        stop_with MSG_BLOCK
