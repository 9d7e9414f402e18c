; The arena, which grows up from the program and holds code, names and arrays. Nothing in it moves.

; Forgets all variables, the compiled code and the state of the run.
clear_variables:
        lda     #1
        add_a   program_end, arena_top
        lda     heap_top_page
        sta     heap_bottom+1
        set_word data_line, program
        lda     #FIRST_FREE_SLOT
        sta     free_slot
        lda     #0
        sta     heap_bottom
        sta     fresh_length
        sta     name_free
        sta     control_top
        sta     forgotten_batches
        sta     value_top
        sta     is_compiled
        sta     continue_at+1
        sta     data_left
        sta     first_data_line+1
        ldx     #2*NAME_CHAINS-1
.chain: sta     chain_high,x
        dex
        bpl     .chain
        rts

; Takes `size` bytes from the arena, or fails.
; out: block
allocate:
        jsr     .try
        bcc     .done
        bit     phase
        assert  PHASE_COMPILING_DIRECT & PHASE_COMPILING_PROGRAM & $80
        bmi     out_of_memory           ; the compiler has collected already, and keeps its fixups under the heap
        jsr     collect_garbage
        jsr     .try
        bcs     out_of_memory
.done:  rts
.try:   clc
        lda     arena_top
        sta     block
        adc     size
        tax
        lda     arena_top+1
        sta     block+1
        adc     size+1
        bcs     .done
        cmp     heap_bottom+1
        bne     .compared
        cpx     heap_bottom
.compared:
        bcs     .done
        stx     arena_top
        sta     arena_top+1
        rts

out_of_memory:
        failure "OUT OF MEMORY"

; Takes a whole page from the arena, or fails. Keeps X.
; out: A its number
allocate_page:
        txa
        pha
        lda     #0
        sec
        sbc     arena_top
        sta     size
        lda     #1
        sta     size+1
        jsr     allocate
        pla
        tax
        lda     arena_top+1
        sec
        sbc     #1
        rts

; Fills the `size` bytes of `block` with 0.
clear_block:
        copy_word block, target
        lda     #0
        tay
        ldx     size+1
        beq     .rest
.page:  sta     (target),y
        iny
        bne     .page
        inc     target+1
        dex
        bne     .page
.rest:  cpy     size
        beq     .done
        sta     (target),y
        iny
        bne     .rest
.done:  rts

op_fre: sty     pc
        jsr     free_bytes
        sta     acc_0
        stx     acc_1
        jsr     number_from_word
        resume

; out: A (low) and X the room between the arena and the strings that are in use
free_bytes:
        jsr     collect_garbage
        sec
        lda     heap_bottom
        sbc     arena_top
        tay
        lda     heap_bottom+1
        sbc     arena_top+1
        tax
        tya
        rts
