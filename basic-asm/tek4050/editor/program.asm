; The program: a list of lines on the heap, in order of number.

BYTES_PER_LINE  equ     72              ; what SPACE reckons with

; in:  D0.L a number from 0 to END_NUMBER
; out: A0 the last line below it, which may be `program_head`. Keeps every other register
find_line_before:
        move.l  a1,-(sp)
        movea.l recent_line,a1
        cmp.l   LINE_NUMBER(a1),d0
        bhi     .try
        lea     program_head,a1
.try:   movea.l a1,a0
        movea.l (a0),a1
        cmp.l   LINE_NUMBER(a1),d0
        bhi     .try
        move.l  a0,recent_line
        movea.l (sp)+,a1
        rts

; in:  D0.L likewise
; out: A0 the first line with that number or a higher; Z set if it matched. Keeps every other register
find_line:
        bsr     find_line_before
        movea.l (a0),a0
        cmp.l   LINE_NUMBER(a0),d0
        rts

; Copies the line just compiled to the heap.
; in:  D0.L its size
; out: A0 the copy
keep_compiled_line:
        move.l  d0,d1
        bsr     allocate
        move.l  a0,-(sp)
        movea.l a0,a1
        lea     immediate_line,a0
        move.l  d1,d0
        bsr     copy_bytes
        movea.l (sp)+,a0
        move.l  entered_number,LINE_NUMBER(a0)
        rts

; out: Z set if the line just compiled is only a number
is_bare_number:
        cmpi.w  #LINE_CODE,immediate_line+LINE_TEXT
        rts

; Stores the line just compiled, or deletes the line that it names.
; in:  D0.L its size
store_line:
        bsr     is_bare_number
        bne     .store
        move.l  entered_number,d0
        move.l  d0,d1
        bra     delete_lines
.store: bsr     keep_compiled_line
; Puts a line into the program, in place of any with its number.
; in:  A0 the line
insert_line:
        bsr     forget_links
        movea.l a0,a1
        move.l  LINE_NUMBER(a1),d0
        bsr     find_line_before
        move.l  (a0),(a1)
        move.l  a1,(a0)
        movea.l (a1),a0
        cmp.l   LINE_NUMBER(a0),d0
        bne     delete_lines.done
        move.l  (a0),(a1)
        move.l  a1,d2
        bra     retire_line

statement_delete_lines:
        bsr     next_integer
        move.l  d0,d2
        bsr     optional_integer
        move.l  d0,d1
        move.l  d2,d0
; in:  D0.L and D1.L the first and the last number
delete_lines:
        bsr     forget_links
        bsr     find_line_before
        movea.l a0,a1
.line:  movea.l (a1),a0
        cmp.l   LINE_NUMBER(a0),d1
        blo     .done
        move.l  (a0),(a1)
        moveq   #0,d2
        bsr     retire_line
        bra     .line
.done:  rts

; Frees a line that has left the program, and mends whatever points to it.
; in:  A0 the line; A1 the one that now comes before its successor; D2 its replacement, or 0. Keeps every register
retire_line:
        movem.l d0/a2,-(sp)
        move.l  a1,recent_line
        cmpa.l  current_line,a0
        bne     .data
        move.l  a1,current_line
.data:  cmpa.l  data_line,a0
        bne     .units
        move.l  a1,data_line
        clr.l   data_item
.units: lea     unit_lines,a2
        moveq   #CONDITIONS-1,d0
.unit:  cmpa.l  (a2)+,a0
        bne     .next_unit
        move.l  d2,-4(a2)
.next_unit:
        dbra    d0,.unit
        cmpi.l  #op_def,LINE_CODE(a0)
        bne     .frames
        lea     function_lines,a2
        adda.w  LINE_CODE+4(a0),a2
        cmpa.l  (a2),a0
        bne     .frames
        clr.l   (a2)
.frames:
        movea.l control_top,a2
        bra     .more
.frame: cmpa.l  FRAME_LINE(a2),a0
        bne     .next_frame
        move.l  a1,FRAME_LINE(a2)
.next_frame:
        lea     FRAME_SIZE(a2),a2
.more:  cmpi.w  #BOTTOM_FRAME,(a2)
        bne     .frame
        movem.l (sp)+,d0/a2
        bra     release

function_space:
        moveq   #-BYTES_PER_LINE,d0
        lea     program_head,a0
.line:  addi.l  #BYTES_PER_LINE,d0
        movea.l (a0),a0
        tst.w   LINE_NUMBER+2(a0)
        bne     .line
        jmp     float_from_long
