; Errors. Any routine may jump to one, at any depth.

error_entry macro number
        ldi     \number
        jmp     report_error
        endm

TOO_LONG        equ     $80             ; added to ERROR_MEMORY, to tell its two causes apart

long_line_error:
        error_entry ERROR_MEMORY + TOO_LONG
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
        load    sp, STACK_TOP
        sex     sp
        glo     acc
        stxd
        ani     TOO_LONG - 1
        plo     acc
        ldi     0
        phi     acc
        call    write_line_end
        load    ptr, .error
        call    write_text
        call    format_unsigned
        call    write_text
        irx
        ldx
        call    explain_refusal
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

; If a line of a file cannot be stored, says why, and for LOAD which. A program that LOAD has
; only partly stored is erased, lest it be saved over the whole one.
; in:  D the error
explain_refusal:
        plo     acc
        get_byte failure_report
        xri     REPORT_REFUSED
        jnz     .done
        load    ptr, .causes
.find:  lda     ptr
        jz      .done
        str     sp
        glo     acc
        xor
        jz      .found
.skip:  lda     ptr
        jnz     .skip
        jmp     .find
.found: call    write_text
        get_byte loading
        jz      .done
        load    ptr, report_error.in_line
        call    write_text
        get     acc, file_line
        call    format_unsigned
        call    write_text
        load    ptr, .of_the_file
        call    write_text
        get_byte loading
        xri     STORING
        lbz     erase_program
.done:  retn

.causes:
        db      ERROR_SYNTAX, " (no line number)", 0
        db      ERROR_NO_LINE, " (line number too high)", 0
        db      ERROR_MEMORY, " (out of memory)", 0
        db      ERROR_MEMORY + TOO_LONG, " (line too long)", 0
        db      0
.of_the_file:
        db      " of the file", 0
