; Error messages. Each ends at the prompt, with the program intact.

syntax_error:
        failure "SYNTAX ERROR"
type_mismatch:
        failure "TYPE MISMATCH"
wrong_argument_count:
        failure "WRONG NUMBER OF ARGUMENTS"
invalid_argument:
        failure "INVALID ARGUMENT"
division_by_zero:
        failure "DIVISION BY ZERO"
overflow:
        failure "OVERFLOW"
string_too_long:
        failure "STRING TOO LONG"
out_of_stack:
        failure "OUT OF STACK"
too_complex:
        failure "EXPRESSION TOO COMPLEX"
line_too_long:
        failure "LINE TOO LONG"

; An error that the compiler saw coming, but that counts only if its statement runs.
op_error:
        word_operand target
        sty     pc
        jmp     (target)

; Stands in for a line that does not exist.
op_bad_target:
        operand
        tax
        word_operand text
        word_operand temp
        lda     temp
        sta     pc
        lda     temp+1
        sta     ip+1
        txa

; in:  A the kind of reference, as in a fixup; text the line number's digits
bad_target:
        tax
        say     "!BAD "
        cpx     #TOKEN_RESTORE
        beq     .keyword
        say     "GO"
.keyword:
        txa
        jsr     list_keyword
        say     " TARGET "
        ldy     #0
.zeros: lda     (text),y
        cmp     #'0'
        bne     .digit
        iny
        lda     (text),y
        jsr     is_digit
        bcs     .zeros
        dey
.digit: lda     (text),y
        jsr     is_digit
        bcc     end_error
        jsr     print_char
        iny
        bne     .digit

; Prints the message that follows the call, up to a 0, and stops.
fail:   pull_word message
        lda     #'!'
        jsr     print_char
        jsr     print_message

; Ends an error message that has been begun.
end_error:
        lda     phase
        cmp     #PHASE_RUNNING
        bne     name_the_place
        lda     call_depth
        beq     .place
        jsr     restore_parameters
        lda     caller
        sta     pc
        lda     caller+1
        sta     ip+1
.place: jsr     forbid_continuation

name_the_place:
        ldx     #$FF
        txs
        lda     phase
        cmp     #PHASE_RUNNING
        beq     .running
        cmp     #PHASE_COMPILING_PROGRAM
        beq     .program
        cmp     #PHASE_COMPILING_DIRECT
        beq     .direct
        cmp     #PHASE_LOADING
        beq     .loading
        cmp     #PHASE_LISTING
        bne     .end
        jsr     print_newline
        lda     #REPORT_REFUSED
        jmp     finish_with_report
.direct:
        copy_word fixups_top, heap_bottom
        jmp     .end
.loading:
        lda     #TAPE_CANCEL
        jsr     board_tape_command
        say     " IN RAW LINE "
        lda     raw_line
        ldx     raw_line+1
        jmp     .number
.program:
        jsr     clear_variables
        ldy     #LINE_SIZE
        lda     (line),y
        bne     .line
        beq     .end
.running:
        lda     ip+1
        cmp     #hi(program)
        bcc     .end
        jsr     find_running_line
.line:  say     " IN LINE "
        jsr     number_of_line
.number:
        jsr     print_word
.end:   jsr     print_newline
        lda     #REPORT_FAILED
        jmp     finish_with_report

; out: line the last one whose code starts at or before pc
find_running_line:
        set_word line, program
.try:   copy_word line, source
        jsr     next_line
        ldy     #LINE_SIZE
        lda     (line),y
        beq     .found
        ldy     #LINE_CODE
        lda     pc
        cmp     (line),y
        iny
        lda     ip+1
        sbc     (line),y
        bcs     .try
.found: copy_word source, line
        rts
