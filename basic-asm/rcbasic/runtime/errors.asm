; Errors. Any routine may jump to one, at any depth.

error_entry macro number
        ldi     \number
        jmp     report_error
        endm

break_error:
        error_entry ERROR_BREAK
syntax_error:
        error_entry ERROR_SYNTAX
no_line_error:
        error_entry ERROR_NO_LINE
no_gosub_error:
        error_entry ERROR_NO_GOSUB
value_error:
        error_entry ERROR_VALUE
file_error:
        error_entry ERROR_FILE
        if      LEVEL == 2
no_for_error:
        error_entry ERROR_NO_FOR
no_data_error:
        error_entry ERROR_NO_DATA
subscript_error:
        error_entry ERROR_SUBSCRIPT
        endif

; A stack that has run over is emptied, or the next direct command would meet it again.
memory_error:
        sex     sp
        call    drop_loops_and_returns
        ldi     ERROR_MEMORY

; Prints error D, with the line that ip or parked_ip is in, and goes to the prompt.
report_error:
        plo     acc
        ldi     0
        phi     acc
        load    sp, STACK_TOP
        sex     sp
        call    write_line_end
        load    ptr, .error
        call    write_text
        call    format_unsigned
        call    write_text
        get_byte parked_ip
        jz      .place_known
        get     ip, parked_ip
.place_known:
        dec     ip                      ; it is past the operation, perhaps in the next line
        ghi     ip
        smi     hi(PROGRAM)
        jnf     .done
        at_least_variable ip, names
        jdf     .done
        load    ptr, PROGRAM
.line:  inc     ptr
        read_word acc, ptr
        skip_counted ptr
        at_least ip, ptr
        jdf     .line
        load    ptr, .in_line
        call    write_text
        call    format_unsigned
        call    write_text
.done:  call    write_line_end
        get_byte failure_report
        call    board_report
        jmp     prompt

.error: db      "ERROR:", 0
.in_line:
        db      " in line ", 0
