; Starting, stopping and jumping.

run_program:
        ldi     REPORT_RUN
        call    board_report
        call    drop_passing_names
        call    reset_state
        load    ip, PROGRAM
        lbr     next

; Forgets the variables, loops, returns, DATA position and left-over input.
reset_state:
        call    clear_variables

; The same, but keeps level 1's variables.
reset_control:
        load    ptr, PROGRAM
        put     data_pointer, ptr
        call    drop_answers

drop_loops_and_returns:
        load    loop, LOOPS + NO_LOOPS
        ldi     0
        str     loop
        set_byte returns, NO_RETURNS
        retn

; Makes the loops and GOSUBs that an earlier direct line left open end the run when they come
; back, since its code is about to be overwritten.
retire_direct_code:
        get_byte returns
        plo     ptr
        ldi     hi(RETURNS)
        phi     ptr
.return:
        glo     ptr
        xri     NO_RETURNS
        jz      .returns_done
        call    retire_address
        jmp     .return
.returns_done:
        if      LEVEL == 2
        copy    ptr, loop
.frame: glo     ptr
        xri     NO_LOOPS
        jz      .done
        offset  ptr, ptr, FRAME_RESUME
        call    retire_address
        offset  ptr, ptr, FRAME_SIZE - FRAME_RESUME - 2
        jmp     .frame
        endif
.done:  retn

; in:  ptr an address of code, low byte first
; out: ptr past it
retire_address:
        inc     ptr
        lda     ptr
        smi     hi(PROGRAM)
        jdf     .done
        dec     ptr
        dec     ptr
        ldi     lo(.finish)
        str     ptr
        inc     ptr
        ldi     hi(.finish)
        str     ptr
        inc     ptr
.done:  retn
.finish:
        db      OP_FINISH

        page
; IF: skips the rest of the line if acc is 0.
test_condition:
        jump_if_not_zero acc, skip_to_line_end.not
skip_to_line_end:
        skip_counted ip
        lbr     next
.not:   inc     ip
        inc     ip
        lbr     next

; acc = the address of the string in the code.
load_literal:
        copy    acc, ip
        inc     acc
skip_text:
        lda     ip
        add_byte ip
        inc     ip
        lbr     next
        endpage

; The first run of a GOTO or GOSUB with a constant: replaces the line's number with its
; address, and runs the linked form. unlink_program undoes this.
link_jump:
        read_word acc, ip
        call    find_existing_line
        offset  ptr, ptr, LINE_HEADER
        dec     ip
        ghi     ptr
        str     ip
        dec     ip
        glo     ptr
        str     ip
        dec     ip
        ldn     ip
        adi     TO_LINKED
        str     ip
        set_byte linked, 1
        lbr     next

; Puts ip on the stack of returns. Changes ptr.
push_return macro
        get_byte returns
        smi     2
        lbnf    memory_error
        str     var
        plo     ptr
        ldi     hi(RETURNS)
        phi     ptr
        glo     ip
        str     ptr
        inc     ptr
        ghi     ip
        str     ptr
        endm

gosub_linked:
        read_word acc, ip
        push_return
        copy    ip, acc
        lbr     next_statement

goto_linked:
        lda     ip
        plo     tmp
        ldn     ip
        phi     ip
        glo     tmp
        plo     ip
        lbr     next_statement

return_from_gosub:
        get_byte returns
        plo     ptr
        adi     2
        lbdf    no_gosub_error          ; only NO_RETURNS carries
        str     var
        ldi     hi(RETURNS)
        phi     ptr
        read_word ip, ptr
        lbr     next

gosub_computed:
        push_return

; Goes to the line numbered acc. LINE_CACHE remembers where such lines were found.
goto_computed:
        ghi     acc
        shl
        str     sp
        glo     acc
        xor
        ani     $7E
        ori     lo(LINE_CACHE)
        plo     aux
        ldi     hi(LINE_CACHE)
        phi     aux
        lda     aux
        jz      .miss
        phi     ptr
        ldn     aux
        plo     ptr
        inc     ptr
        read_word right, ptr
        jump_if_differ acc, right, .miss
        offset  ip, ptr, LINE_HEADER - LINE_SIZE
        lbr     next_statement
.miss:  call    find_existing_line
        glo     ptr
        str     aux
        plo     ip
        dec     aux
        ghi     ptr
        str     aux
        phi     ip
        set_byte linked, 1
        lbr     next

        if      LEVEL == 2
; ON: counts down in `target` while the line numbers are evaluated in turn.
start_choice:
        copy    target, acc
        lbr     next

try_choice:
        dec     target
        jump_if_not_zero target, next
        jmp     goto_computed
        endif

; Sets ip aside, so that an error is still blamed on its line.
park_ip:
        put     parked_ip, ip
        retn

; Stores acc at target, and goes back to the READ or INPUT that asked for it.
deliver:
        ghi     acc
        str     target
        inc     target
        glo     acc
        str     target

; Goes on from the parked ip.
resume: point   parked_ip
        ldn     var
        phi     ip
        ldi     0
        str     var
        inc     var
        ldn     var
        plo     ip
        lbr     next
