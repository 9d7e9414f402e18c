; SAVE and LOAD. The name is the string at acc.

save_program:
        call    park_ip
        ldi     TAPE_WRITE
        call    open_file
        if      LEVEL == 2
        call    release
        endif
        set_byte saving, 1
        load    acc, $FFFF
        put     last_to_list, acc
        inc     acc
        call    list_lines
        set_byte saving, 0
        ldi     TAPE_CLOSE
        call    tape_command
        lbr     resume

; Reads the file twice, so that one with an unnumbered or over-long line, which is hardly a
; program, leaves the old program alone.
load_program:
        call    park_ip
        ldi     TAPE_READ
        call    open_file
        push    acc
        set_byte parked_ip, NO_PLACE
        set_byte failure_report, REPORT_REFUSED
        call    drop_answers            ; a file's line may cover them
        ldi     CHECKING
        call    read_file
        pop     acc
        ldi     TAPE_READ
        call    open_file
        call    erase_program
        ldi     STORING
        call    read_file
        jmp     finish

; Opens the file named at acc with the command D. Changes ptr.
open_file:
        stxd
        ldi     TAPE_NAME
        call    board_tape_command
        copy    ptr, acc
.name:  lda     ptr
        jz      .named
        call    board_tape_put
        jmp     .name
.named: irx
        ldx

; Gives the tape the command D, which must succeed.
tape_command:
        call    board_tape_command
        xri     TAPE_READY
        jz      .done
        xri     TAPE_READY ^ TAPE_END
        lbnz    file_error
.done:  retn

; Enters the lines of the open file, or only checks them, and closes it.
; in:  D the pass
read_file:
        plo     aux
        point   loading
        glo     aux
        str     var
        load    ptr, 0
        put     file_line, ptr
.line:  call    board_tape_get
        jdf     .close
        plo     aux
        get     ptr, file_line
        inc     ptr
        put     file_line, ptr
        load    ptr, TEXT
        load    right, LISTED_LIMIT
        load    acc, 0
.byte:  glo     aux
        xri     RETURN
        jz      .line_end
        glo     aux
        call    collect
        call    board_tape_get
        plo     aux
        jnf     .byte
.line_end:
        ldi     RETURN
        str     ptr
        jump_if_not_zero acc, long_line_error
        call    examine_line
        jdf     .numbered
        jz      .line
        lbr     syntax_error
.numbered:
        get_byte loading
        xri     CHECKING
        jz      .line
        call    enter_line
        jmp     .line
.close: ldi     TAPE_CLOSE
        jmp     tape_command
