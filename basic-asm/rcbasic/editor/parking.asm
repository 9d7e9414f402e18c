; While the program is edited, the lines after the one being stored are parked where the heap
; would be, from parked_lines up. An edit then moves only the lines between it and the edit before.
; They have to get past the name table, so they go in pieces that fit the free memory.

; Parks the lines from ip on, so that the end marker comes to ip. Changes aux, acc, ptr and right.
park_lines:
        get     aux, names
        offset  aux, aux, -LINE_HEADER
        difference acc, aux, ip
        jump_if_not_zero acc, .piece
        retn
.piece: push    ip
        call    fit_piece
        push    aux
        difference ip, aux, acc
        push    ip
        difference ptr, ptr, acc
        call    set_parked_lines
        copy    aux, ptr
        call    copy_bytes
        pop     aux
        pop     ip
        call    shift_tail
        pop     ip
        jmp     park_lines

; Ends the editing. Changes aux, acc, ptr and right.
unpark_all:
        load    acc, $FFFF

; Gives the program back the parked lines numbered acc or lower. Changes aux, ptr and right.
unpark_lines:
        push    acc
        push    ip
        get     ip, parked_lines
.line:  ghi     ip
        xri     hi(HEAP_TOP)
        jz      .piece
        offset  ptr, ip, LINE_NUMBER
        read_word right, ptr
        at_least acc, right
        jnf     .piece
        skip_line ip
        jmp     .line
.piece: get     ptr, parked_lines
        difference acc, ip, ptr
        jump_if_not_zero acc, .move
        pop     ip
        pop     acc
        retn
.move:  push    ip
        call    fit_piece
        get     ip, names
        offset  ip, ip, -LINE_HEADER
        push    acc
        push    ip
        sum     aux, ip, acc
        call    shift_tail
        pop     aux
        pop     acc
        get     ip, parked_lines
        call    copy_bytes
        copy    ptr, ip
        call    set_parked_lines
        pop     ip
        jmp     .piece

; Cuts acc down to the number of free bytes.
; out: ptr the parked lines; changes right
fit_piece:
        get     ptr, parked_lines
        get     right, names_end
        difference right, ptr, right
        at_least right, acc
        jdf     .done
        copy    acc, right
.done:  retn

; in:  ptr where they start
set_parked_lines:
        put     parked_lines, ptr
        put     heap_bottom, ptr
        retn
