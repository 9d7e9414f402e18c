; The line index, which leads from a line number to code and back.

; After an edit, ends the code, builds the index and clears the variables. Changes D0, D6 and A0-A2.
prepare_program:
        tst.b   is_edited
        beq     .done
        movea.l parked_middle,a2
        movea.l a2,a1
        bsr     unpark_up_to
        movea.l code_end,a0
        move_rom_word op_end_program,(a0)+
        move.l  a0,line_index
        lea     code_start,a1
        movea.l lines_end,a2
        move.l  lines_start,d0
        bra     .test
.line:  move.l  a1,(a0)+
        move.l  a2,(a0)+
        adda.w  LINE_CODE_SIZE(a2),a1
        suba.w  LINE_SIZE(a2),a2
.test:  cmpa.l  d0,a2
        bne     .line
        move.l  a1,(a0)+
        move.l  #.no_line,(a0)+
        move.l  a0,heap_start
        sf      is_edited
        bra     clear_variables
.done:  rts
        dl      NO_LINE
.no_line:

; in:  D0.L a line number
; out: A0 the entry of the first line numbered so or higher, or the index's end; Z set if the
;      number matched. Changes D1-D3 and A1.
find_line:
        movea.l line_index,a0
        move.l  line_count,d1
        beq     .found
.halve: move.l  d1,d2
        lsr.l   #1,d1
        move.l  d1,d3
        lsl.l   #INDEX_SHIFT,d3
        movea.l INDEX_LINE(a0,d3.l),a1
        cmp.l   LINE_NUMBER(a1),d0
        bls     .test
        lea     INDEX_SIZE(a0,d3.l),a0
        subq.l  #1,d2
        sub.l   d1,d2
        move.l  d2,d1
.test:  tst.l   d1
        bne     .halve
.found: movea.l INDEX_LINE(a0),a1
        cmp.l   LINE_NUMBER(a1),d0
        rts

; in:  D0.L any address
; out: Z clear if it is in the code of a line, direct or stored; then A2 is that line, and D0.L the
;      offset in its code. Otherwise A2 is 0. Changes D1-D3 and A0.
locate_code:
        tst.b   is_edited
        bne     .nowhere
        cmpi.l  #draft_code,d0
        bcs     .nowhere
        cmpi.l  #draft_code_end,d0
        bcs     .direct
        cmpi.l  #code_start,d0
        bcs     .nowhere
        cmp.l   code_end,d0
        bhi     .nowhere
        movea.l line_index,a0
        move.l  line_count,d1
        beq     .nowhere
.halve: move.l  d1,d2
        lsr.l   #1,d1
        beq     .found
        move.l  d1,d3
        lsl.l   #INDEX_SHIFT,d3
        cmp.l   INDEX_CODE(a0,d3.l),d0
        bcs     .halve
        adda.l  d3,a0
        sub.l   d1,d2
        move.l  d2,d1
        bra     .halve
.found: sub.l   INDEX_CODE(a0),d0
        move.l  INDEX_LINE(a0),d1
        bra     .done
.direct:
        subi.l  #draft_code,d0
        move.l  draft_line,d1
        bra     .done
.nowhere:
        moveq   #0,d1
.done:  movea.l d1,a2
        rts

; in:  A2 a line
; out: A0 its notes
line_notes:
        movea.l a2,a0
        suba.w  LINE_SIZE(a2),a0
        adda.w  LINE_NOTES(a2),a0
        rts
