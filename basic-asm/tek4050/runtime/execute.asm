; Goes from line to line, and attends to whatever may happen between two.

LINES_PER_LOOK  equ     63

; The lines that follow the program's last, and an immediate line.
program_end:
        dl      program_end,END_NUMBER
        dw      0,0,PLAIN_LINE
        dl      op_end
immediate_end:
        dl      immediate_end,0
        dw      0,0,PLAIN_LINE
        dl      finish

op_next_line:
        enter_next_line

start_line:
        move.l  a4,current_line
        lea     LINE_CODE(a4),a5
        dispatch

; Ends a statement that may have changed any register, or the program.
end_statement:
        bsr     forget_address
        movea.l current_line,a4
        movea.l (a4),a4
; Comes between `current_line` and line A4: often enough for the keys, and after every line that may need it.
attend: lea     STACK_TOP,sp
        move.l  #MARK_FLOOR+LINES_PER_LOOK,d6
        moveq   #INTEGER,d7
        bsr     release_scratch
        tst.b   size_error
        beq     .in_range
        moveq   #ON_SIZE,d0
        bsr     raise_condition
        bne     .trapped
        move.b  size_error,d0
        bra     basic_error
.trapped:
        clr.b   size_error
.in_range:
        tst.b   running
        beq     pause
        tst.b   break_count
        bne     interrupted
        tst.l   unit_lines+4*ON_SRQ
        beq     .conditions
        clr.w   d6
        bsr     poll_service_request
.conditions:
        tst.b   raised_conditions
        beq     .keys
        bsr     enter_unit
        bra     trace_line
.keys:  tst.b   user_key
        beq     trace_line
        bsr     enter_user_key
trace_line:
        tst.b   tracing
        beq     start_line
        clr.w   d6
        tst.w   LINE_NUMBER+2(a4)
        beq     start_line
        lea     .mark(pc),a0
        bsr     print_text
        move.l  LINE_NUMBER(a4),d0
        bsr     print_whole
        bsr     print_line_end
        bra     start_line
.mark:  db      "# ",0
        even

; Runs line A4 alone.
step_line:
        move.l  #MARK_FLOOR,d6
        moveq   #INTEGER,d7
        bra     trace_line

; An immediate line or a step is over, and line A4 would be next.
pause:  move.l  LINE_NUMBER(a4),d0
        beq     finish
        move.l  d0,step_number
        bra     finish

interrupted:
        clr.b   break_count
        tst.w   LINE_NUMBER+2(a4)
        beq     start_line              ; the run is at its end anyway
        lea     .text(pc),a0
        bsr     print_text
        bsr     print_next_line
        bra     fail
.text:  db      "\rPROGRAM INTERRUPTED ",0
        even

op_stop:
        lea     .text(pc),a0
        bsr     print_text
        bsr     print_place
        movea.l (a4),a4
        bsr     print_next_line
        bra     finish
.text:  db      "\rSTOP ",0
        even

; Ends the message of a stop, and notes where to go on.
; in:  A4 the line that would be next
print_next_line:
        tst.w   LINE_NUMBER+2(a4)
        beq     print_line_end
        lea     .text(pc),a0
        bsr     print_text
        move.l  LINE_NUMBER(a4),d0
        move.l  d0,step_number
        bsr     print_whole
        bra     end_message
.text:  db      "PRIOR TO LINE ",0
        even

op_end: bsr     empty_control_stack
        clr.l   step_number
        jsr     io_end
        bra     finish

; Makes the program start when this statement has ended.
run_after_statement:
        bsr     empty_control_stack
        bsr     restore_data
        move.l  #program_head,current_line
start_running:
        tst.b   running
        bne     .done
        st      running
        bsr     collect_keys
        moveq   #REPORT_RUN,d0
        jmp     board_report
.done:  rts

op_run_from:
        bsr     follow_link
        movea.l a0,a4
        bsr     start_running
        bra     attend

op_no_hardware:
        stop_with MSG_NO_HARDWARE

; Stops with error 39 if the CPU's stack is nearly full. Keeps every register.
check_stack:
        cmpa.l  #STACK_FLOOR+STACK_MARGIN,sp
        blo     memory_is_full
        rts
