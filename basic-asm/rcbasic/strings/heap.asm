; The heap, which grows down from HEAP_TOP and holds arrays and the strings of variables.
; Blocks never move, as they may hold machine code. A string's block belongs to one variable
; and is freed when that gets a new value, so there is no garbage to collect.
;
; A block starts with its size, low byte first: a multiple of BLOCK_UNIT, plus BLOCK_FREE.

BLOCK_HEADER    equ     2
BLOCK_UNIT      equ     8
BLOCK_FREE      equ     1
BLOCK_SLACK     equ     32              ; a string stays in a block with less than this to spare

; right = the size of a block for `right` bytes
block_size macro
        glo     right
        adi     BLOCK_HEADER + BLOCK_UNIT - 1
        ani     $100 - BLOCK_UNIT
        plo     right
        ghi     right
        adci    0
        phi     right
        endm

; Moves reg from one block to the next.
skip_block macro reg
        lda     \reg
        ani     $100 - BLOCK_UNIT
        str     sp
        ldn     \reg
        plo     tmp
        dec     \reg
        glo     \reg
        add
        plo     \reg
        glo     tmp
        str     sp
        ghi     \reg
        adc
        phi     \reg
        endm

; Gives the variable at target a new block.
; in:  right its size, from block_size
; out: aux its first byte; changes acc and ptr
allocate:
        call    find_hole
        jdf     .found
        call    require_room
        get     aux, heap_bottom
        difference aux, aux, right
        put     heap_bottom, aux
.found: glo     right
        str     aux
        inc     aux
        ghi     right
        str     aux
        inc     aux
        ghi     aux
        str     target
        inc     target
        glo     aux
        str     target
        dec     target
        retn

; Takes `right` bytes from the top of the lowest hole that has them. On the way it merges free
; neighbours, and gives those at the bottom of the heap back to the free memory.
; out: DF=1 and aux the place, or DF=0; changes acc and ptr
find_hole:
        get     ptr, heap_bottom
        jmp     .block
.in_use:
        skip_block ptr
.block: ghi     ptr
        xri     hi(HEAP_TOP)
        jz      .none
        ldn     ptr
        ani     BLOCK_FREE
        jz      .in_use
        copy    aux, ptr
.merge: skip_block ptr
        ghi     ptr
        xri     hi(HEAP_TOP)
        jz      .merged
        ldn     ptr
        ani     BLOCK_FREE
        jnz     .merge
.merged:                                ; the hole is from aux to ptr
        get     acc, heap_bottom
        jump_if_differ aux, acc, .inside
        put     heap_bottom, ptr
        jmp     .block
.inside:
        difference acc, ptr, aux
        call    mark_hole
        difference acc, acc, right
        jnf     .block
        call    mark_hole               ; what is left; if nothing, the caller writes over it
        difference aux, ptr, right
        retn
.none:  shr
        retn

; Makes the block at aux a free one of acc bytes.
mark_hole:
        glo     acc
        ori     BLOCK_FREE
        str     aux
        inc     aux
        ghi     acc
        str     aux
        dec     aux
        retn

; Assigns the string at acc to the variable at target. A string in the program is shared, so
; that POKE can change the line; any other is copied.
store_string:
        lda     target
        phi     aux
        ldn     target
        plo     aux
        dec     target
        jump_if_differ acc, aux, .changed
        lbr     next
.changed:
        ghi     acc
        smi     hi(PROGRAM)
        jnf     .dynamic
        at_least_variable acc, names
        jdf     .dynamic
        call    free_string
        lbr     HOT + OP_STORE
.dynamic:
        measure right
        inc     right
        block_size
        ghi     aux
        smi     hi(HEAP_TOP)
        jdf     .new_block
        at_least_variable aux, heap_bottom
        jnf     .new_block
        offset  ptr, aux, -BLOCK_HEADER
        sex     ptr
        glo     right
        sd
        plo     tmp
        inc     ptr
        ghi     right
        sdb
        sex     sp
        jnz     .new_block
        glo     tmp
        smi     BLOCK_SLACK
        jnf     .copy
.new_block:
        push    acc
        call    require_block
        call    free_string
        call    allocate
        pop     acc
.copy:
        rept    3
        move_byte aux, acc
        jz      .copied
        endr
        move_byte aux, acc
        jnz     .copy
.copied:
        get     ptr, names_end
        put     scratch_top, ptr
        lbr     next

; Fails, with nothing changed, unless allocate will find `right` bytes once the string at aux is freed.
; Changes acc and ptr.
require_block:
        call    measure_room
        get     ptr, heap_bottom
.run:   ghi     acc                     ; the free bytes just below ptr; negative in the reserve
        shl
        jdf     .block
        at_least acc, right
        jnf     .block
        retn
.block: ghi     ptr
        xri     hi(HEAP_TOP)
        lbz     memory_error
        lda     ptr
        ani     BLOCK_FREE
        inc     ptr
        jnz     .free
        jump_if_differ ptr, aux, .in_use
.free:  dec     ptr
        dec     ptr
        difference acc, acc, ptr
        skip_block ptr
        sum     acc, acc, ptr
        jmp     .run
.in_use:
        dec     ptr
        dec     ptr
        skip_block ptr
        load    acc, 0
        jmp     .block

; Empties the string variable at target, whose value is aux. Changes aux.
free_string:
        inc     target
        ldi     lo(nothing)
        str     target
        dec     target
        ldi     hi(nothing)
        str     target
        ghi     aux
        smi     hi(HEAP_TOP)
        jdf     .done
        at_least_variable aux, heap_bottom
        jnf     .done
        dec     aux
        dec     aux
        ldn     aux
        ori     BLOCK_FREE
        str     aux
.done:  retn
