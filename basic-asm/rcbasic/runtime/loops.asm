; FOR and NEXT. `loop` points at the innermost frame. Words in it have the low byte first,
; and the limit has its sign bit flipped, so that it can be compared without sign.

        ram     0
FRAME_KEY:      ds      1       ; the variable's slot if it has one and the step is 1; else 0
FRAME_LIMIT:    ds      2
FRAME_RESUME:   ds      2       ; the first statement of the body
FRAME_VARIABLE: ds      2
FRAME_STEP:     ds      2
FRAME_SIZE:
        endram

; Points ptr at the frame of the variable at `target`. Changes aux.
find_frame macro missing
        copy    ptr, loop
        ghi     loop
        phi     aux
.try\@: glo     ptr
        xri     NO_LOOPS
        jz      \missing
        glo     ptr
        adi     FRAME_VARIABLE
        plo     aux
        lda     aux
        str     sp
        glo     target
        xor
        jnz     .other\@
        ldn     aux
        str     sp
        ghi     target
        xor
        jz      .found\@
.other\@:
        glo     ptr
        adi     FRAME_SIZE
        plo     ptr
        jmp     .try\@
.found\@:
        endm

; FOR with the limit in acc.
open_unit_loop:
        push    acc
        load    acc, 1

; FOR with the step in acc and the limit on the stack. The variable has just been stored.
open_loop:
        dec     target
        find_frame .room
        glo     ptr                     ; close the variable's old loop, and only that
        adi     FRAME_SIZE
        plo     aux
        glo     loop
        str     sp
.close_up:
        glo     ptr
        xor
        jz      .closed
        dec     ptr
        dec     aux
        ldn     ptr
        str     aux
        jmp     .close_up
.closed:
        glo     aux
        plo     loop
.room:  glo     loop
        smi     FRAME_SIZE
        lbnf    memory_error
        ldn     ip                      ; NEXT has its own way past a colon or a header
        xri     OP_COLON
        jz      .past_colon
        xri     OP_COLON ^ OP_LINE
        jnz     .build
        rept    LINE_HEADER - 1
        inc     ip
        endr
.past_colon:
        inc     ip
.build: pop     right
        dec     loop
        sex     loop
        push    acc
        push    target
        push    ip
        ghi     right
        xri     $80
        stxd
        glo     right
        stxd
        sex     sp
        dec     acc
        jump_if_not_zero acc, .no_key
        ghi     target
        xri     hi(VARIABLES)
        jnz     .no_key
        glo     target
        lskp
.no_key:
        ldi     0
        str     loop
        lbr     next_statement

        page
next_innermost:
        ldn     loop
        bz      step_innermost
        plo     var
        sex     loop
        br      next_variable.count

; The usual NEXT: the innermost loop, counting up by one, and not yet at its limit.
next_variable:
        lda     ip
        plo     var
        sex     loop
        xor
        bnz     .search
.count: inc     var
        inc     loop
        ldn     var
        sm
        dec     var
        inc     loop
        lda     var
        xri     $80
        smb
        bdf     .last_pass
        ldn     var
        adi     1
        str     var
        bz      .carry
.again: inc     loop                    ; from the limit's high byte
        lda     loop
        plo     ip
        ldn     loop
        phi     ip
        glo     loop
        smi     FRAME_RESUME + 1
        plo     loop
        sex     sp
        lbr     next_statement
.carry: dec     var
        ldn     var
        adi     1
        str     var
        br      .again
.last_pass:
        dec     loop
        dec     loop
        br      step_loop
.search:
        sex     sp
        copy    acc, var

; NEXT for the variable at acc. Loops inside its loop are closed.
next_at:
        copy    target, acc
        find_frame no_for_error
        glo     ptr
        plo     loop

step_innermost:
        glo     loop
        xri     NO_LOOPS
        lbz     no_for_error

; Adds any step. A sum that overflows ends the loop, as it is past every limit.
step_loop:
        offset  ptr, loop, FRAME_VARIABLE
        read_word target, ptr
        sex     ptr
        inc     target
        ldn     target
        add
        str     target
        plo     acc
        dec     target
        inc     ptr
        ldn     target
        xri     $80
        adc
        phi     acc
        xri     $80
        str     target
        sex     loop
        inc     loop
        ldn     ptr
        ani     $80
        bnz     .down
        bdf     .leave
        glo     acc
        sd
        inc     loop
        ghi     acc
        sdb
        bdf     next_variable.again
        br      .leave
.down:  bnf     .leave
        glo     acc
        sm
        inc     loop
        ghi     acc
        smb
        bdf     next_variable.again
.leave: inc     ptr                     ; past the step, to the next frame
        glo     ptr
        plo     loop
        sex     sp
        lbr     next
        endpage
