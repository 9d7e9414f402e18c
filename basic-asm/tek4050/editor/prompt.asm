; Waits for a line, and stores or runs it.

MARKER_ON_RIGHT equ     14              ; from this column on, the words come before the arrow

; The last line or run went wrong, and has said so.
fail:   bsr     print_file_line
        moveq   #REPORT_FAILED,d0
        btst    #MODE_LISTING_BIT,input_mode
        beq     finish.report
        moveq   #REPORT_REFUSED,d0
        bra     finish.report

; It went well.
finish: moveq   #REPORT_DONE,d0
.report:
        lea     STACK_TOP,sp
        jsr     board_report
        bsr     stop_collecting_keys
        bclr    #MODE_NO_ECHO_BIT,command_mode
        beq     .reset
        clr.w   keys_ahead              ; what a program file leaves unread is not obeyed
.reset: move.l  #immediate_line,current_line
        clr.l   machine_code_result
        clr.b   running
        clr.b   size_error
        clr.b   raised_conditions
        clr.b   break_count
        clr.b   break_is_new
        move    #BOARD_STATUS,sr
        bsr     forget_address
        bsr     release_scratch
        bsr     abandon_append
        tst.b   line_is_held
        bne     .wait
        bsr     empty_editor
        bsr     offer_number
.wait:  moveq   #REPORT_PROMPT,d0
        jsr     board_report
prompt: bsr     edit_line
        lea     prompt_keys(pc),a0
        bsr     find_key
        bne     prompt
        jmp     (a0)

prompt_keys:
        on_key  KEY_RETURN,enter_edited_line
        on_key  KEY_INTERRUPT,break_at_prompt
        on_key  KEY_USER,user_key_at_prompt
        on_key  KEY_RECALL,recall_line
        on_key  KEY_RECALL_NEXT,recall_next_line
        on_key  KEY_AUTO_NUMBER,toggle_auto_number
        on_key  KEY_STEP,step_key
        on_key  KEY_AUTO_LOAD,auto_load_key
        on_key  KEY_REWIND,rewind_key
        dw      0

enter_edited_line:
        move.b  input_mode,command_mode
        bsr     accept_edited_line
; in:  A0 text, D0.L its length
enter_text:
        bsr     is_blank_line
        beq     finish
        moveq   #0,d1
        bsr     compile_line
        bne     hold_faulty_line
        btst    #MODE_LISTING_BIT,input_mode
        bne     .store
        tst.l   entered_number
        bmi     .immediate
.store: bsr     require_line_number
        bsr     store_line
        bsr     advance_auto_number
        bra     finish
.immediate:
        tst.b   needs_number
        bne     require_line_number.none
        lea     immediate_line,a4
        bra     step_line

; Checks the number of the line just compiled. Keeps every register.
require_line_number:
        tst.l   entered_number
        bmi     .none
        beq     .zero
        rts
.none:  stop_with MSG_NEEDS_NUMBER
.zero:  stop_with MSG_LINE_NUMBER

; in:  A0 text, D0.L its length, both kept
; out: Z set if it is all blanks
is_blank_line:
        move.l  d0,d1
.next:  subq.l  #1,d1
        bmi     .blank
        cmpi.b  #' ',(a0,d1.l)
        beq     .next
        cmpi.b  #CHAR_TAB,(a0,d1.l)
        beq     .next
        rts
.blank: moveq   #0,d1
        rts

; Leaves a typed line in the editor, with the cursor on its fault.
hold_faulty_line:
        btst    #MODE_LISTING_BIT,input_mode
        bne     report_syntax_error
        bsr     show_syntax_error
        move.w  edit_length,edit_cursor
.back:  cmp.w   edit_cursor,d7
        bhs     .held
        subq.w  #1,edit_cursor
        moveq   #CHAR_BACKSPACE,d0
        jsr     screen_print
        bra     .back
.held:  move.b  #1,line_is_held
        bra     fail

report_syntax_error:
        jsr     io_abort
        bsr     show_syntax_error
        bsr     print_line_end
        bra     fail

; Points at the fault, and shows the line again.
; out: D7.L the characters before the fault
show_syntax_error:
        bsr     print_line_end
        move.l  fault_position,d7
        subi.l  #source_line,d7
        move.w  d7,d2
        cmpi.w  #MARKER_ON_RIGHT,d7
        blo     .count
        lea     .words(pc),a0
        bsr     print_text
        subi.w  #strlen("SYNTAX ERROR"),d2
        bra     .count
.blank: bsr     print_blank
.count: dbra    d2,.blank
        moveq   #CHAR_DOWN_ARROW,d0
        jsr     screen_print
        cmpi.w  #MARKER_ON_RIGHT,d7
        bhs     .line
        bsr     print_blank
        lea     .words(pc),a0
        bsr     print_text
        bsr     print_blank
.line:  bsr     print_line_end
        lea     source_line,a0
        lea     screen_print,a1
.character:
        move.b  (a0)+,d0
        cmpi.b  #CR,d0
        beq     .done
        bsr     show_character
        bra     .character
.done:  rts
.words: db      "SYNTAX ERROR",0
        even
