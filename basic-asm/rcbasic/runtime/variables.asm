; Variables' values and the free memory. Every variable is one word: a number, or the address
; of a string or an array.

; What a string or array variable points at until it has a value: no characters, and no axes.
nothing:
        db      0

; acc = the address of a variable that the code names by its place in the name table.
far_address:
        point   names + 1
        sex     var
        lda     ip
        add
        plo     acc
        dec     var
        lda     ip
        adc
        phi     acc
        sex     sp
        inc     acc
        lda     acc                     ; NAME_SLOT, and on to NAME_VALUE
        lbz     next
        plo     acc
        ghi     var
        phi     acc
        lbr     next

        if      LEVEL == 2
clear:  call    clear_variables
        lbr     next
        endif

; Gives every variable its first value, and empties the heap. Changes ptr, right and acc.
clear_variables:
        point   letter_slots
.letter:
        ldi     0
        str     var
        inc     var
        glo     var
        xri     lo(name_slots)
        jnz     .letter
        if      LEVEL == 2
        get     ptr, parked_lines
        put     heap_bottom, ptr
        get     ptr, names
.name:  ldn     ptr
        jz      .done
        call    clear_name
        jmp     .name
        endif
.done:  retn

        if      LEVEL == 2
; Gives one named variable its first value.
; in:  ptr its record
; out: ptr the next record; changes right and acc
clear_name:
        offset  right, ptr, NAME_VALUE
        inc     ptr
        ldn     ptr
        jz      .addressed
        plo     right
        ghi     var
        phi     right
.addressed:
        dec     ptr
        lda     ptr
        add_byte ptr
        inc     ptr
        inc     ptr
        load    acc, nothing
        lda     ptr                     ; the last character: $ and ( come before the digits
        smi     '0'
        jnf     .store
        load    acc, 0
.store: ghi     acc
        str     right
        inc     right
        glo     acc
        str     right
        retn
        endif

; FRE()
free_memory:
        if      LEVEL == 2
        load    right, $FFFF            ; no hole will do, so all are tidied
        call    find_hole
        endif
        call    measure_room
        lbdf    next
        lbr     false

; out: acc the free bytes between the scratch strings and the heap, less the reserve;
;      DF=0 if there are none; changes ptr
measure_room:
        get     ptr, scratch_top
        offset  ptr, ptr, SCRATCH_RESERVE
        get     acc, heap_bottom
        difference acc, acc, ptr
        retn

; Stops with an error unless `right` bytes are free. Changes acc and ptr.
require_room:
        call    measure_room
        lbnf    memory_error
        at_least acc, right
        lbnf    memory_error
        retn
