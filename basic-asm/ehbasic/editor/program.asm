; Storing and deleting lines. Their code grows upwards from code_start, and their records
; downwards from lines_end, so that a line added at the end moves nothing.

; Forgets the program and every name. Changes A0.
erase_program:
        move.l  #code_start,code_end
        move.l  lines_end,lines_start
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
        bsr     find_place
        moveq   #0,d2                   ; the sizes of the old record and code
        moveq   #0,d3
        cmpa.l  lines_start,a2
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
        add.l   d4,d0
        add.l   d5,d0
        sub.l   d2,d0
        sub.l   d3,d0
        cmp.l   lines_start,d0
        bhi     error_out_of_memory
        bsr     delete_line

        movea.l a4,a0
        move.l  d5,d1
        bsr     shift_code
        movea.l a2,a0
        move.l  d4,d1
        neg.l   d1
        bsr     shift_records
        lea     draft_code,a0
        movea.l a4,a1
        move.l  d5,d0
        bsr     move_block
        lea     draft_text,a0
        movea.l a2,a1
        suba.l  d4,a1
        move.l  d4,d0
        bsr     move_block
        addq.l  #1,line_count
        cmp.l   highest_number,d7
        ble     .done
        move.l  d7,highest_number
.done:  rts

; in:  D7.L a line number
; out: A2 and A4 the record and code of the first line numbered so or higher, or the program's end
find_place:
        movea.l lines_start,a2
        movea.l code_end,a4
        cmp.l   highest_number,d7
        bgt     .done
        movea.l lines_end,a2
        lea     code_start,a4
.try:   cmpa.l  lines_start,a2
        beq     .done
        cmp.l   LINE_NUMBER(a2),d7
        bls     .done
        adda.w  LINE_CODE_SIZE(a2),a4
        suba.w  LINE_SIZE(a2),a2
        bra     .try
.done:  rts

; Begins every edit.
; in:  A2 and A4 a line's record and code, D2.L and D3.L their sizes; D2 is 0 if there is no line
delete_line:
        bsr     unlink_jumps
        st      is_edited
        tst.l   d2
        beq     .done
        lea     0(a4,d3.l),a0
        move.l  d3,d1
        neg.l   d1
        bsr     shift_code
        movea.l a2,a0
        suba.l  d2,a0
        move.l  d2,d1
        bsr     shift_records
        subq.l  #1,line_count
.done:  rts

; Moves the code from A0 on by D1.L bytes. Changes D0, A0 and A1.
shift_code:
        move.l  code_end,d0
        sub.l   a0,d0
        add.l   d1,code_end
        lea     0(a0,d1.l),a1
        bra     move_block

; Moves the records below A0 by D1.L bytes. Changes D0, A0 and A1.
shift_records:
        move.l  a0,d0
        movea.l lines_start,a0
        sub.l   a0,d0
        add.l   d1,lines_start
        lea     0(a0,d1.l),a1
        bra     move_block

; Makes every jump look for its line again. Changes D0 and A0.
unlink_jumps:
        move.l  linked_jumps,d0
        beq     .done
        movea.l d0,a0
        move.l  JUMP_CHAIN(a0),linked_jumps
        move.l  #JUMP_LINKER,JUMP_DISTANCE(a0)
        bra     unlink_jumps
.done:  rts
