; Jumps, subroutines, the break key, and the ends of a run.

op_page:
        operand
        sta     ip+1
        ldy     #0
        jmp     fetch

; Goes on at Y, unless the break key has been pressed.
check_break:
        lda     #JUMPS_PER_BREAK_CHECK
        sta     break_countdown
        jsr     board_poll_break
        bcs     break_here
        jmp     fetch

; Breaks off an INPUT or a WAIT, so that CONT starts it again.
break_statement:
        lda     restart+1
        sta     ip+1
        ldy     restart
break_here:
        sty     pc
        jsr     note_continuation
        jsr     finish_line
        say     "!BREAK"
        jmp     name_the_place

; Lets CONT go on at Y, if that is in the program.
note_continuation:
        lda     ip+1
        cmp     #hi(program)
        bcc     .direct
        sta     continue_at+1
        sty     continue_at
.direct:
        rts

op_mark:
        sty     restart
        lda     ip+1
        sta     restart+1
        lda     #0
        sta     input_left
        sta     input_asked
        jmp     next

op_on:  jsr     saturate
        beq     .small
        lda     #0
        sta     acc_0
.small: lda     acc_0
        sta     on_countdown
        jmp     next

op_on_jump:
        dec     on_countdown
        jeq     op_jump
        iny
        iny
        jmp     next

op_on_gosub:
        dec     on_countdown
        beq     op_gosub
        iny
        iny
        jmp     next

op_gosub:
        ldx     control_top
        inx
        bne     .room
        sty     pc
        jsr     make_control_room
        ldy     pc
.room:  stx     control_top
        lda     #GOSUB_RECORD
        sta     control_slot,x
        lda     ip+1
        sta     control_page,x
        tya
        clc
        adc     #2
        sta     control_offset,x
        jmp     op_jump

op_return:
        ldx     control_top
        beq     .none
        lda     control_slot,x
        assert  GOSUB_RECORD == 0
        bne     .search
        dec     control_top
.found: sta     on_countdown            ; 0, so that the rest of an ON list does nothing
        lda     control_page,x
        sta     ip+1
        ldy     control_offset,x
        jmp     next
.search:
        dex
        beq     .none
        lda     control_slot,x
        bne     .search
        jsr     remove_record
        lda     #0
        beq     .found
.none:  sty     pc
        lda     forgotten_batches
        jne     out_of_stack
        failure "RETURN WITHOUT GOSUB ERROR"

; END and STOP.
op_end: iny
        jsr     note_continuation
        jmp     finish_well

; The end of the program, or of a direct line.
op_finish:
        jsr     forbid_continuation
        jmp     finish_well

; Stops CONT, unless the code that is running is a direct line's.
forbid_continuation:
        lda     ip+1
        cmp     #hi(program)
        bcc     .direct
        lda     #0
        sta     continue_at+1
.direct:
        rts

op_cont:
        sty     pc
        lda     continue_at+1
        beq     .cannot
        sta     ip+1
        ldy     continue_at
        jmp     check_break
.cannot:
        failure "CAN'T CONTINUE"

op_run: jsr     prepare_run
        set_word line, program
        lda     program+LINE_SIZE
        bne     run_line
        jmp     finish_well

op_run_from:
        word_operand restart
        jsr     prepare_run
        copy_word restart, text
        jsr     find_target
        bcc     run_line
        lda     #TOKEN_TO
        jmp     bad_target

run_line:
        ldy     #LINE_CODE+1
        lda     (line),y
        sta     ip+1
        dey
        lda     (line),y
        tay
        jmp     check_break

; Clears the variables and compiles the program. The code that asked for this is then gone.
prepare_run:
        lda     #REPORT_RUN
        jsr     board_report
        lda     #hi(direct_code)
        sta     ip+1
        jsr     clear_variables
        jsr     compile_program
        jmp     begin_running
