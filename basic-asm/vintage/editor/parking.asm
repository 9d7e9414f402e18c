; While the program is edited, the lines after the one being stored are parked at the top of
; memory, from `parked` on. An edit then moves only the lines between it and the edit before.

; Sees to it that just the lines numbered line_number or higher are parked.
; out: line the first of them; C clear if its number matched
park_from_number:
        copy_word parked, line
.skip:  jsr     compare_parked
        bcs     .skipped
        jsr     next_line
        jmp     .skip
.skipped:
        jsr     unpark_up_to_line
        jsr     find_line
        subtract_words program_end, line, size
        subtract_words parked, size, parked
        copy_word line, source
        copy_word parked, target
        jsr     move_memory
        copy_word line, target
        jsr     end_program_at_target
        copy_word parked, line
        jsr     compare_parked
        bne     .done
        clc
.done:  rts

; out: C and Z as for a comparison of the number of the parked `line` with line_number;
;      past the last one, it counts as higher
compare_parked:
        lda     line+1
        cmp     heap_top_page
        bcc     .number
        lda     #1
        rts
.number:
        ldy     #LINE_NUMBER+1
        lda     (line),y
        cmp     line_number+1
        bne     .done
        dey
        lda     (line),y
        cmp     line_number
.done:  rts

; Ends the editing.
unpark_all:
        lda     #0
        sta     line
        lda     heap_top_page
        sta     line+1

; Gives the program back the parked lines before `line`.
unpark_up_to_line:
        subtract_words line, parked, size
        ora     size
        beq     .done
        copy_word parked, source
        copy_word program_end, target
        jsr     move_memory
        subtract_words line, parked, size
        copy_word line, parked
        clc
        lda     program_end
        adc     size
        sta     target
        lda     program_end+1
        adc     size+1
        sta     target+1
        jmp     end_program_at_target
.done:  rts
