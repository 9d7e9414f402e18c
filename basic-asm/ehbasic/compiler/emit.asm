; Writing code and notes.

; in:  D0.W an operation
emit_op:
        cmpa.l  #draft_code_limit,a6
        bhi     compiler_is_full
        movea.l a6,a4
        move.w  d0,(a6)+
        rts

; Running out of room is not a fault of the line, to be met when it runs: the line is refused.
compiler_is_full:
        clr.l   compiler_stack
        bra     error_out_of_memory

; Emits an operation that loads the accumulator. Each has a second entry, which first pushes it.
; in:  D0.W the operation
emit_load:
        cmpi.w  #op_push&$FFFF,(a4)
        bne     emit_op
        subq.w  #PUSH_NUMBER_SIZE,d0
        move.w  d0,(a4)
        rts

; in:  D0/D1 a number
emit_number:
        moveq   #IS_NUMBER,d7
        move.l  d0,d2
        tst.b   d1
        bne     .constant
        cmpi.l  #$7FFF,d2
        bhi     .constant
        move_rom_word op_small,d0
        bsr     emit_load
        move.w  d2,(a6)+
        rts
.constant:
        move_rom_word op_constant,d0
        bsr     emit_load
        move.l  d2,(a6)+
        move.l  d1,(a6)+
        rts

; in:  A0 a text that ends with CR
; out: A0 past it
emit_string:
        moveq   #IS_STRING,d7
        emit    op_string
        clr.w   (a6)+
.next:  move.b  (a0)+,d0
        cmpi.b  #CR,d0
        beq     align_code
        move.b  d0,(a6)+
        addq.w  #1,2(a4)
        bra     .next

; Changes D0.
align_code:
        move.w  a6,d0
        andi.w  #1,d0
        adda.w  d0,a6
        rts

; in:  A0 an error's message
emit_error:
        emit    op_error
        move.w  a0,(a6)+
        rts

; in:  A0 a table of six operations, D5.W the outcomes that choose one
emit_for_outcomes:
        move.w  d5,d0
        add.w   d0,d0
        move.w  -2(a0,d0.w),d0
        bra     emit_op

; Reads a line number, and emits a jump to it.
; in:  D0.W the operation
emit_jump_op:
        move.w  d0,d3
        bsr     line_number
        exg     d0,d3
        bsr     emit_op
        move.l  d3,d0

; Emits a jump's operand.
; in:  D0.L the line number
emit_jump:
        move.l  #JUMP_LINKER,(a6)+
        move_rom_word op_link,(a6)+
        move.l  d0,(a6)+
        clr.l   (a6)+
        rts

; out: D0.L the line number among the tokens, or 0 if there is none. Changes D1, D2 and A0.
line_number:
        movea.l a5,a0
        bsr     read_line_number
        movea.l a0,a5
        rts

; Emits a skip within the line, taken on the outcomes in D5.W.
; out: D0.W for land_skips
emit_skip_if:
        lea     skip_if_ops(pc),a0
        bsr     emit_for_outcomes
        moveq   #0,d0

; Emits a skip's operand, which until it lands links to the previous skip with the same goal.
; in:  D0.W that skip, or 0
; out: D0.W this one
emit_skip_distance:
        move.w  d0,(a6)+
        bsr     code_offset
        subq.w  #2,d0
        rts

; Makes a chain of skips land here.
; in:  D0.W the last of them, or 0. Changes D0, D1 and A0.
land_skips:
        tst.w   d0
        beq     .done
        lea     draft_code,a0
        adda.w  d0,a0
        move.w  (a0),d0
        move.w  a6,d1
        sub.w   a0,d1
        move.w  d1,(a0)
        bra     land_skips
.done:  rts

; out: D0.W how much code the line has so far
code_offset:
        move.w  a6,d0
        subi.w  #draft_code&$FFFF,d0
        rts

; in:  A1 and D0.W a note's slot and start
; out: A0 the note
add_note:
        movea.l next_note,a0
        move.w  a1,NOTE_SLOT(a0)
        move.w  d0,NOTE_START(a0)
        addq.l  #NOTE_SIZE,next_note
        rts

; Ends the stretch of code of the assignment that is being compiled, if any. Changes D0 and A0.
close_note:
        move.l  open_note,d0
        beq     .done
        movea.l d0,a0
        bsr     code_offset
        move.w  d0,NOTE_END(a0)
        clr.l   open_note
.done:  rts
