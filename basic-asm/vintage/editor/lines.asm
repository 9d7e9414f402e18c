; The stored program.

new_program:
        set_word program_end, program
        set_word last_line, program
        lda     #0
        sta     program+LINE_SIZE
        sta     parked
        lda     heap_top_page
        sta     parked+1
        jmp     clear_variables

; Moves `line` on to the next one. Keeps X.
next_line:
        ldy     #LINE_SIZE
        lda     (line),y
        clc
        adc     #LINE_TEXT
        bcc     .add
        inc     line+1
        clc
.add:   adc     line
        sta     line
        bcc     .done
        inc     line+1
.done:  rts

; out: A (low) and X the number of `line`
number_of_line:
        ldy     #LINE_NUMBER+1
        lda     (line),y
        tax
        dey
        lda     (line),y
        rts

; Finds the first line numbered line_number or higher. It starts from the last one that it found
; if it can, so that loading and linking in order do not walk the program.
; out: line that one, or the end of the program; C clear if the number matched
find_line:
        copy_word last_line, line
        ldy     #LINE_SIZE
        lda     (line),y
        beq     .restart
        iny
        lda     line_number
        cmp     (line),y
        iny
        lda     line_number+1
        sbc     (line),y
        bcs     .try
.restart:
        set_word line, program
.try:   ldy     #LINE_SIZE
        lda     (line),y
        beq     .missing
        ldy     #LINE_NUMBER+1
        lda     (line),y
        cmp     line_number+1
        bcc     .next
        bne     .missing
        dey
        lda     (line),y
        cmp     line_number
        beq     .found
        bcs     .missing
.next:  jsr     next_line
        jmp     .try
.found: clc
        bcc     .done
.missing:
        sec
.done:  copy_word line, last_line
        rts

; Makes token_buffer the line numbered line_number, or deletes that if token_count is 0.
; A line that does not fit leaves the program as it was.
store_line:
        jsr     park_from_number

; The same, with `line` and C as park_from_number has left them.
store_found_line:
        bcs     .measured
        jsr     next_line
.measured:
        copy_word program_end, last_line
        copy_word program_end, target
        lda     token_count
        beq     .placed
        add_a   target, target
        lda     #LINE_TEXT
        add_a   target, target
.placed:
        increment_word target           ; the arena starts past the end marker
        compare_words target, line
        jcs     out_of_memory
        decrement_word target
        copy_word line, parked
        jsr     end_program_at_target
        lda     token_count
        beq     .done
        ldy     #LINE_SIZE
        sta     (last_line),y
        iny
        lda     line_number
        sta     (last_line),y
        iny
        lda     line_number+1
        sta     (last_line),y
        ldy     #LINE_DATA
        lda     token_data
        sta     (last_line),y
        lda     #LINE_TEXT
        add_a   last_line, target
        ldy     token_count
.text:  dey
        lda     token_buffer,y
        sta     (target),y
        tya
        bne     .text
.done:  rts

; Puts the end marker at `target`, and clears the variables.
end_program_at_target:
        copy_word target, program_end
        ldy     #LINE_SIZE
        lda     #0
        sta     (target),y
        jmp     clear_variables

; Copies `size` bytes from source to target, which may overlap.
move_memory:
        ldx     size+1
        compare_words source, target
        bcc     .backward
        ldy     #0
        txa
        beq     .rest
.page:  lda     (source),y
        sta     (target),y
        iny
        bne     .page
        inc     source+1
        inc     target+1
        dex
        bne     .page
.rest:  cpy     size
        beq     .done
        lda     (source),y
        sta     (target),y
        iny
        bne     .rest
.backward:
        txa
        adc     source+1
        sta     source+1
        txa
        adc     target+1
        sta     target+1
        ldy     size
        beq     .lower
.byte:  dey
        lda     (source),y
        sta     (target),y
        tya
        bne     .byte
.lower: txa
        beq     .done
        dex
        dec     source+1
        dec     target+1
        jmp     .byte
.done:  rts
