; The prompt: takes lines from the keyboard or the tape, and stores or runs them.

; Ends a direct line or a run that went well.
line_done:
        tst.b   is_loading
        bne     prompt
        report  DONE
        bsr     new_line
ready:  say     "Ready\r"

prompt: movea.l frames,sp
        move.w  #SUPERVISOR,sr
        suba.l  a5,a5                   ; an error from here on is in no line
        tst.b   is_loading
        bne     load_next_line
        moveq   #REPORT_PROMPT,d0
        bsr     read_line

; Acts on the line in line_buffer.
; in:  carry set if it did not fit there
take_line:
        bcs     error_line_too_long
        lea     line_buffer,a0
        bsr     skip_blanks
        cmpi.b  #CR,d0
        beq     .quietly
        bsr     is_digit
        bcc     .direct
        bsr     read_line_number
        move.l  d0,-(sp)
        bsr     tokenise
        move.l  (sp)+,d0
        bsr     compile_line
        bsr     store_line
.quietly:
        tst.b   is_loading
        bne     prompt
        report  DONE
        bra     prompt
.direct:
        btst    #MODE_LISTING_BIT,line_mode
        bne     error_no_line_number
        bsr     tokenise

; Compiles and runs the tokens as a direct line.
run_direct:
        lea     RAMBASE,sp              ; out of the way, as the frames may be dropped
        bsr     prepare_program
        movea.l frames,sp
        bsr     forget_direct_frames
        moveq   #NO_LINE,d0
        bsr     compile_line
        move_rom_word op_end_direct,(a6)
        lea     draft_code,a5
        lea     string_stack,a4
        move.l  whole_limit,d6
        moveq   #BREAK_INTERVAL,d7
        next

; Makes loops and calls that were opened by an earlier direct line lead to the prompt,
; since its code is about to be overwritten.
forget_direct_frames:
        movea.l frames,a0
        bra     .test
.frame: cmpi.l  #code_start,FRAME_CODE(a0)
        bcc     .kept
        move.l  #.nowhere,FRAME_CODE(a0)
.kept:  addq.l  #FRAME_SIZE,a0
        tst.w   d0
        ble     .test
        lea     FOR_SIZE-FRAME_SIZE(a0),a0
.test:  move.w  (a0),d0
        cmpi.w  #FRAME_BOTTOM,d0
        bne     .frame
        rts
.nowhere:
        rom_word op_end_direct

; Reads the digits of a line number, ignoring blanks among and after them.
; in:  A0 text or tokens
; out: D0.L the number, 0 if there are no digits; A0 past it. Changes D1 and D2.
read_line_number:
        moveq   #0,d1
.digit: bsr     skip_blanks
        bsr     is_digit
        bcc     .done
        addq.l  #1,a0
        cmpi.l  #$7FFFFFFF/10,d1
        bhi     error_syntax
        add.l   d1,d1
        move.l  d1,d2
        lsl.l   #2,d1
        add.l   d2,d1
        moveq   #$0F,d2
        and.b   d0,d2
        add.l   d2,d1
        bpl     .digit
        bra     error_syntax
.done:  move.l  d1,d0
        rts

; out: A0 at the next character that is no blank, and D0.B that character
skip_blanks:
        move.b  (a0)+,d0
        cmpi.b  #' ',d0
        beq     skip_blanks
        cmpi.b  #TAB,d0
        beq     skip_blanks
        subq.l  #1,a0
        rts

; in:  D0.B
; out: carry set if it is a digit
is_digit:
        cmpi.b  #'0',d0
        bcs     not_in_class
        cmpi.b  #'9'+1,d0
        rts

; in:  D0.B
; out: carry set if it is a letter
is_letter:
        cmpi.b  #'A',d0
        bcs     not_in_class
        cmpi.b  #'Z'+1,d0
        bcs     .done
        cmpi.b  #'a',d0
        bcs     not_in_class
        cmpi.b  #'z'+1,d0
.done:  rts

not_in_class:
        tst.b   d0
        rts
