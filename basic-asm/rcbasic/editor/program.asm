; The stored program: finding, storing and deleting lines.

; Changes ptr, right and acc.
erase_program:
        load    ptr, HEAP_TOP
        call    set_parked_lines
        load    ptr, PROGRAM
        put     line_hint, ptr
        load    right, .end_marker
        rept    LINE_HEADER
        move_byte ptr, right
        endr
        put     names, ptr
        put     names_kept, ptr
        call    end_names
        call    forget_links
        jmp     reset_state
.end_marker:
        db      OP_FINISH, $FF, $FF, 0, 0

; Finds the first line numbered acc or higher. The search starts where the last one ended if
; it can, so loading a program and jumping forward take no long walks.
; out: ptr that line, or the end marker; D=0 if it is a line and the number matched;
;      changes right
find_line:
        get     ptr, line_hint
        inc     ptr
        read_word right, ptr
        at_least acc, right
        jdf     .compare
        load    ptr, PROGRAM
        jmp     .read
.skip:  skip_counted ptr
.read:  inc     ptr
        read_word right, ptr
.compare:
        at_least right, acc
        jnf     .skip
        offset  ptr, ptr, -LINE_SIZE
        put     line_hint, ptr
        jump_if_differ acc, right, .done
        ldn     ptr
        xri     OP_LINE
.done:  retn

; The same, but the line must be there.
find_existing_line:
        call    find_line
        lbnz    no_line_error
        retn

; Stores the statements at source as line acc, or deletes that line if there are none.
; If it fails, the program is as it was.
enter_line:
        push    acc
        call    drop_passing_names
        if      LEVEL == 2
        call    reset_state
        else
        call    reset_control
        endif
        load    code, LINE_CODE
        call    skip_spaces
        xri     RETURN
        jz      .compiled
        call    compile_line
.compiled:
        call    unlink_program
        pop     acc
        call    write_header
        call    unpark_lines
        call    find_line
        plo     tmp
        copy    ip, ptr
        glo     tmp
        jnz     .measured
        skip_line ip
.measured:                              ; ptr to ip is the old line; LINE_CODE to code the new
        push    ptr
        call    park_lines
        pop     ptr
        push    ptr
        offset  aux, code, -LINE_CODE
        sum     aux, aux, ptr
        call    move_tail
        pop     aux
        load    ptr, LINE_CODE
        jmp     .test
.copy:  move_byte aux, ptr
.test:  jump_if_differ ptr, code, .copy
        retn

; Fills in the header in LINE_CODE for line acc, whose code ends at `code`. Changes ptr, right.
write_header:
        offset  right, code, -(LINE_CODE + LINE_HEADER)
        load    ptr, LINE_CODE + LINE_HEADER - 1
        sex     ptr
        push    right
        push    acc
        ldi     OP_LINE
        str     ptr
        sex     sp
        retn

; Moves the lines from ip on, and the name table, to aux. All its names are now kept.
; Changes ip, aux, acc, ptr and right.
move_tail:
        difference right, aux, ip
        jnf     shift_tail
        call    require_room

; The same, into the reserve if need be.
shift_tail:
        difference right, aux, ip
        get     ptr, names
        sum     ptr, ptr, right
        put     names, ptr
        get     acc, names_end
        sum     ptr, acc, right
        put     names_end, ptr
        put     scratch_top, ptr
        dec     ptr
        put     names_kept, ptr
        difference acc, acc, ip         ; the number of bytes
        ghi     right
        shl
        jdf     copy_bytes
        sum     ip, ip, acc
        sex     ptr
.up:    dec     ip
        ldn     ip
        stxd
        dec     acc
        jump_if_not_zero acc, .up
        sex     sp
        retn

; Copies acc bytes, at least one, from ip to aux; both move past them.
copy_bytes:
        move_byte aux, ip
        dec     acc
        jump_if_not_zero acc, copy_bytes
        retn

; Reads the operation at ip, and moves past it to its operand.
; out: aux its address in the HOT or COLD page; D its kind of operand; changes ptr
read_operation:
        ldi     hi(HOT)
        phi     aux
        lda     ip
        plo     aux
        xri     OP_COLD
        jnz     .known
        ldi     hi(COLD)
        phi     aux
        lda     ip
        plo     aux
.known: offset  ptr, aux, TO_KIND
        ldn     ptr
        retn

; Puts line numbers back into the jumps that link_jump has resolved, before lines move.
; Changes ip, aux, acc and ptr.
unlink_program:
        get_byte linked
        jz      .done
        load    ip, PROGRAM
.operation:
        ldn     ip
        xri     OP_FINISH
        jz      forget_links
        xri     OP_FINISH ^ OP_LINE
        jz      .header
        call    read_operation
        xri     K_LINK
        jz      .link
        xri     K_LINK
        ani     OPERAND_SIZE
        jz      .operation
        xri     COUNTED
        jz      .text
        xri     COUNTED
        jmp     .skip
.text:  lda     ip
        inc     ip
        lskp
.header:
        ldi     LINE_HEADER
.skip:  add_byte ip
        jmp     .operation
.link:  call    read_link
        offset  ptr, ip, -1
        sex     ptr
        push    acc
        sex     sp
        glo     aux
        smi     TO_LINKED
        str     ptr
        jmp     .operation
.done:  retn

; Changes ptr.
forget_links:
        load    ptr, LINE_CACHE
.entry: ldi     0
        str     ptr
        inc     ptr
        glo     ptr
        jnz     .entry
        set_byte linked, 0
        retn

; acc = the number of the line that the link at ip leads to; ip moves past it. Changes ptr.
read_link:
        read_word ptr, ip
        offset  ptr, ptr, LINE_NUMBER - LINE_HEADER
        read_word acc, ptr
        retn
