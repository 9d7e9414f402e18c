; READ and RESTORE. A DATA item is code like any other expression: READ parks its own ip and
; runs it, and the operation after the item delivers the value.

; Reads the next item into the word at acc.
read_item:
        copy    target, acc
        put     parked_ip, ip
        get     ip, data_pointer
.look:  ldn     ip
        xri     OP_FINISH
        lbz     no_data_error
        xri     OP_FINISH ^ OP_LINE
        lbnz    next
        offset  ptr, ip, LINE_HEADER
        lda     ptr
        xri     OP_COLD
        jnz     .skip
        ldn     ptr
        xri     lo(OP_DATA)
        jz      .found
.skip:  skip_line ip
        jmp     .look
.found: offset  ip, ptr, 1 + (K_SKIP & OPERAND_SIZE)
        lbr     next

last_item_done:
        skip_counted ip
item_done:
        put     data_pointer, ip
        lbr     deliver

restore_all:
        load    ptr, PROGRAM
        jmp     restore_to.found

restore_to:
        call    find_existing_line
.found: put     data_pointer, ptr
        lbr     next
