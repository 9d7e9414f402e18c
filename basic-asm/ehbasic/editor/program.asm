; Storing and deleting lines. Their code grows upwards from code_start, and their records
; downwards from lines_end, so that a line added at the end moves nothing.

; Forgets the program and every name. Changes A0.
erase_program:
        move.l  #code_start,code_end
        move.l  lines_end,lines_start
        movea.l lines_end,a0
        move.l  a0,parked_code
        move.l  a0,parked_middle
        move.l  a0,parked_lines
        clr.l   line_count
        clr.l   linked_jumps
        move.l  #NO_LINE,highest_number
        move.w  #SLOTS,slots_end
        lea     buckets,a0
.empty: clr.w   (a0)+
        cmpa.w  #buckets+2*BUCKETS,a0
        bne     .empty
        st      is_edited
        bra     drop_frames

; Puts the line that has just been compiled in its place. One with no text deletes.
; Changes all but A3 and A5.
store_line:
        movea.l draft_line,a6
        move.l  LINE_NUMBER(a6),d7
        bsr     unlink_jumps
        st      is_edited
        bsr     park_from
        move.l  d7,highest_number
        subq.l  #1,highest_number
        moveq   #0,d2                   ; the sizes of the old record and code
        moveq   #0,d3
        movea.l parked_lines,a2
        cmpa.l  parked_middle,a2
        beq     .measured
        cmp.l   LINE_NUMBER(a2),d7
        bne     .measured
        move.w  LINE_SIZE(a2),d2
        move.w  LINE_CODE_SIZE(a2),d3
.measured:
        cmpi.b  #CR,draft_text
        beq     delete_line
        moveq   #0,d4                   ; and of the new
        moveq   #0,d5
        move.w  LINE_SIZE(a6),d4
        move.w  LINE_CODE_SIZE(a6),d5
        move.l  line_count,d0
        lsl.l   #INDEX_SHIFT,d0
        addi.l  #2*INDEX_SIZE+LEAST_FREE,d0
        add.l   code_end,d0
        add.l   parked_lines,d0
        sub.l   parked_code,d0
        add.l   d4,d0
        add.l   d5,d0
        sub.l   d2,d0
        sub.l   d3,d0
        cmp.l   lines_start,d0
        bhi     error_out_of_memory
        bsr     delete_line
        bsr     centre_parked

        lea     draft_code,a0
        movea.l code_end,a1
        move.l  d5,d0
        add.l   d5,code_end
        bsr     move_block
        lea     draft_text,a0
        sub.l   d4,lines_start
        movea.l lines_start,a1
        move.l  d4,d0
        bsr     move_block
        addq.l  #1,line_count
        move.l  d7,highest_number
        rts

; Deletes the first parked line.
; in:  D2.L and D3.L the sizes of its record and code; D2 is 0 if it is to stay
delete_line:
        tst.l   d2
        beq     .done
        sub.l   d2,parked_lines
        add.l   d3,parked_code
        subq.l  #1,line_count
.done:  rts

; Makes every jump look for its line again. Changes D0 and A0.
unlink_jumps:
        move.l  linked_jumps,d0
        beq     .done
        movea.l d0,a0
        move.l  JUMP_CHAIN(a0),linked_jumps
        move.l  #JUMP_LINKER,JUMP_DISTANCE(a0)
        bra     unlink_jumps
.done:  rts
