; The name table, which follows the program. It gives each name its slot when a line is
; compiled, and each slot its name for LIST. On level 1 a name shares its first letter's slot,
; so the code always refers to the record.

; Moves reg from one record to the next.
skip_name macro reg
        ldn     \reg
        add_byte \reg
        rept    NAME_TEXT
        inc     \reg
        endr
        endm

; Finds a name's record, or makes one.
; in:  right the text; acc.0 its length
; out: acc the slot, or FAR_REFERENCE plus the record's offset; changes ptr and right
find_name:
        push    aux
        push    target
        ldi     lo(name_slots - 2)
        phi     acc                     ; the last slot seen; 0 once the page is full
        get     ptr, names
.record:
        lda     ptr
        jz      .missing
        plo     tmp
        str     sp
        ldn     ptr
        phi     acc
        dec     ptr
        glo     acc
        xor
        jnz     .other
        offset  aux, ptr, NAME_TEXT
        copy    target, right
.character:
        lda     aux
        str     sp
        lda     target
        xor
        jnz     .other
        dec     tmp
        glo     tmp
        jnz     .character
        jmp     .found
.other: skip_name ptr
        jmp     .record
.missing:
        dec     ptr
        call    add_name
.found:
        if      LEVEL == 2
        ghi     acc
        jz      .far
        plo     acc
        ldi     0
        jmp     .done
        endif
.far:   get     acc, names
        difference acc, ptr, acc
        ori     hi(FAR_REFERENCE)
.done:  phi     acc
        pop     target
        pop     aux
        retn

; Makes a record at the table's end.
; in:  ptr the end; right the text; acc.0 its length; acc.1 the last record's slot
; out: ptr the record; acc.1 its slot; changes aux, target and right
add_name:
        copy    aux, ptr
        copy    target, right
        push    acc
        load    right, NAME_TEXT
        glo     acc
        add_byte right
        call    require_room
        pop     acc
        if      LEVEL == 2
        ghi     acc
        lsz
        adi     2                       ; past the last slot, this gives 0
        else
        ldn     target
        letter_slot
        endif
        phi     acc
        offset  ptr, aux, NAME_SLOT
        ghi     acc
        str     ptr
        glo     acc
        str     aux
        offset  ptr, aux, NAME_TEXT
.character:
        move_byte ptr, target
        dec     acc
        glo     acc
        jnz     .character
        call    end_names
        if      LEVEL == 2
        push    acc
        copy    ptr, aux
        call    clear_name
        pop     acc
        endif
        copy    ptr, aux
        retn

; Forgets the names that only direct commands and INPUT have used. Changes ptr.
drop_passing_names:
        get     ptr, names_kept

; Ends the table at ptr, which moves past the zero.
end_names:
        ldi     0
        str     ptr
        inc     ptr
        put     names_end, ptr
        put     scratch_top, ptr
        retn
