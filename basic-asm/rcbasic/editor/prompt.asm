; The cold start and the prompt.

NO_PLACE        equ     $FF             ; parked_ip's high byte while no line can be blamed

basic_start:
        load    sp, STACK_TOP
        ldi     hi(VARIABLES)
        phi     var
        load    ptr, FIRST_SEED
        put     seed, ptr
        call    erase_program
        load    ptr, .banner
        call    write_text
        jmp     prompt
.banner:
        db      "Rc/Basic L", '0' + LEVEL, " for coldstart", RETURN, LINE_FEED, 0

new_program:
        call    erase_program

; Ends a run or a direct command well.
finish: load    sp, STACK_TOP
        ldi     REPORT_DONE
        call    board_report
        call    write_line_end

prompt: set_byte parked_ip, NO_PLACE
        set_byte failure_report, REPORT_FAILED
        set_byte saving, 0
        set_byte loading, 0
        get     ptr, names_end
        put     scratch_top, ptr
        ldi     '>'
        call    board_put
        load    ptr, TEXT
        ldi     REPORT_PROMPT
        call    read_line
        call    examine_line
        jdf     .numbered
        jz      .blank
        get_byte mode
        ani     MODE_LISTING
        lbnz    syntax_error
        call    unpark_all
        call    retire_direct_code
        call    compile_line
        emit    OP_FINISH
        set_byte parked_ip, 0
        load    ip, LINE_CODE + LINE_HEADER
        lbr     next_statement
.blank: get_byte mode
        ani     MODE_LISTING
        jz      finish
        jmp     .done
.numbered:
        call    enter_line
.done:  ldi     REPORT_DONE
        call    board_report
        jmp     prompt

; Tidies the line in TEXT, and reads its number.
; out: DF=1, acc the number and source past it; or DF=0, and D=0 if the line is blank
examine_line:
        load    source, TEXT
        call    tidy_text
        call    skip_spaces
        in_range '0', '9'
        jdf     .numbered
        ldn     source
        xri     RETURN
        retn
.numbered:
        copy    ptr, source
        call    read_decimal
        copy    source, ptr
        get_byte wrapped
        lbnz    no_line_error
        offset  ptr, acc, 1             ; 65535 is the end marker's
        lbdf    no_line_error
        smi     0                       ; sets DF
        retn
