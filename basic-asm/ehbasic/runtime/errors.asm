; Errors and exceptions. To raise an error, branch to it from any depth.

failure macro   name,text
error_\name:
        bsr     raise
\{name}_message:
        db      \text,0
        even
        endm

        failure syntax,              "Syntax"
        failure undefined_variable,  "Undefined variable"
        failure undimensioned,       "Undimensioned array"
lower_case_errors_end:                  ; those above are what a keyword in lower case leads to
        failure next_without_for,    "NEXT without FOR"
        failure return_without_gosub,"RETURN without GOSUB"
        failure loop_without_do,     "LOOP without DO"
        failure out_of_data,         "Out of DATA"
        failure function_call,       "Function call"
        failure overflow,            "Overflow"
        failure out_of_memory,       "Out of memory"
        failure undefined_statement, "Undefined statement"
        failure array_bounds,        "Array bounds"
        failure double_dimension,    "Double dimension"
        failure wrong_dimensions,    "Wrong dimensions"
        failure divide_by_zero,      "Divide by zero"
        failure illegal_direct,      "Illegal direct"
        failure type_mismatch,       "Type mismatch"
        failure string_too_long,     "String too long"
        failure cannot_continue,     "Can't continue"
        failure undefined_function,  "Undefined function"
        failure address,             "Address"
        failure format,              "Format"
        failure line_too_long,       "Line too long"
        failure no_line_number,      "Missing line number"
        failure file_not_found,      "File not found"
        failure file_name,           "File name"
        failure tape,                "Tape"
        failure no_tape,             "No tape"

; Operand: the message.
op_error:
        movea.w (a5)+,a6
        bra     raise.now

raise:  movea.l (sp)+,a0
        tst.l   compiler_stack
        bne     compile_error
        movea.l a0,a6
.now:   bsr     abandon_run

; in:  A6 the message, A2 the line to blame, or 0
report_error:
        bsr     put_error_name
        move.w  a6,d0
        cmpi.w  #lower_case_errors_end&$FFFF,d0
        bcc     finish_error
        move.l  a2,d0
        beq     finish_error
        tst.b   LINE_LOWER_CASE(a2)
        beq     finish_error
        report  LOWER_CASE

; Ends the message of an error or a break, and goes to the prompt.
; in:  A2 the line to blame, or 0
finish_error:
        bsr     put_place
        bsr     cancel_loading
        moveq   #REPORT_FAILED,d0
        btst    #MODE_LISTING_BIT,line_mode
        beq     .report
        moveq   #REPORT_REFUSED,d0
.report:
        bsr     board_report
        bra     ready

; in:  A6 the message
put_error_name:
        bsr     new_line
        movea.l a6,a0
        bsr     put_message
        say     " Error"
        rts

; Ends a message with where it arose.
; in:  A2 a line, or 0
put_place:
        move.l  a2,d0
        beq     .outside
        tst.l   LINE_NUMBER(a2)
        bmi     .outside
        say     " in line "
        move.l  LINE_NUMBER(a2),d0
        bsr     put_unsigned
        bra     new_line
.outside:
        tst.b   is_loading
        beq     new_line
        say     " in line "
        move.l  file_line,d0
        bsr     put_unsigned
        say     " of the file"
        bra     new_line

; Leaves every function, loop and call, and makes the target of an unfinished assignment exist.
; out: A2 the line that was running, or 0. Keeps A6, D5 and D7.
abandon_run:
        clr.l   compiler_stack
        move.l  user_caller,d0
        beq     .functions
        movea.l d0,a5
        clr.l   user_caller
.functions:
        move.l  function_call,d0
        beq     .outside
        movea.l d0,a0
        lea     string_stack,a4
        bsr     leave_function
        bra     .functions
.outside:
        move.l  a5,d0
        bsr     pending_target
        beq     drop_frames
        movea.w d0,a1
        bsr     create_variable

; Forgets the open loops and calls, and where CONT would go. The stack pointer is left as it is.
drop_frames:
        move.w  #FRAME_BOTTOM,stack_bottom
        move.l  #stack_bottom,frames
        clr.l   continue_at
        rts

; The board comes here after an exception that has no handler.
; in:  D0.W the vector, D1.L the PC, D2.L the address of a bus or address error
basic_exception:
        lea     USER_BASE,a3
        move.w  d0,d7
        movem.l d1-d2,-(sp)
        bset    #0,has_faulted
        beq     .named
        bsr     reset_vectors           ; so soon again: a vector must be at fault
.named: bsr     abandon_run
        lea     .names(pc),a6
.find:  cmp.b   (a6)+,d7
        bls     .found
.skip:  tst.b   (a6)+
        bne     .skip
        bra     .find
.found: bsr     put_error_name
        say     " at "
        move.l  (sp)+,d1
        bsr     put_address
        cmpi.w  #VECTOR_ADDRESS_ERROR,d7
        bhi     finish_error
        say     " accessing "
        move.l  (sp)+,d1
        bsr     put_address
        bra     finish_error
; Each name, after the last vector that has it.
.names: db      VECTOR_BUS_ERROR,"Bus",0
        db      VECTOR_ADDRESS_ERROR,"Address",0
        db      VECTOR_ILLEGAL,"Illegal instruction",0
        db      VECTOR_ZERO_DIVIDE,"Divide by zero",0
        db      VECTOR_LINE_A-1,"Trap",0
        db      VECTOR_LINE_F,"Illegal instruction",0
        db      VECTOR_TRAP_0-1,"Interrupt",0
        db      $FF,"Trap",0
        even
