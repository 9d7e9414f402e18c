; SAVE and LOAD. A file is a plain listing.

op_save:
        sty     pc
        lda     #TAPE_WRITE
        jsr     open_file
        dec     value_top
        dec     list_to_tape
        set_word line, program
        set_word list_last, $FFFF
        jsr     list_lines
        inc     list_to_tape
        bcs     .break
        lda     #TAPE_CLOSE
        jsr     board_tape_command
        bne     tape_error
        resume
.break: lda     #TAPE_CANCEL
        jsr     board_tape_command
        failure "NOT SAVED"

; Opens the file that the top string names, or fails.
; in:  A TAPE_READ or TAPE_WRITE
open_file:
        pha
        lda     #TAPE_NAME
        jsr     board_tape_command
        cmp     #TAPE_ABSENT
        beq     tape_error
        ldx     value_top
        jsr     point_at_string
        tax
        beq     .open
        ldy     #0
.name:  lda     (source),y
        jsr     board_tape_put
        iny
        dex
        bne     .name
.open:  pla
        jsr     board_tape_command
        cmp     #TAPE_NOT_FOUND
        bcs     tape_error
        rts

; in:  A the tape's status
tape_error:
        cmp     #TAPE_NOT_FOUND
        beq     .not_found
        cmp     #TAPE_BAD_NAME
        beq     .bad_name
        cmp     #TAPE_ABSENT
        beq     .absent
        failure "TAPE ERROR"
.not_found:
        failure "FILE NOT FOUND"
.bad_name:
        failure "BAD FILE NAME"
.absent:
        failure "NO TAPE"

; The file is read twice, so that one with a bad line, or too large, leaves the old program whole.
op_load_file:
        sty     pc
        jsr     keep_file_name
        jsr     start_reading
        set_word load_end, program+1
.check: jsr     read_tape_line
        bcs     .store
        lda     token_count
        add_a   load_end, load_end
        lda     #LINE_TEXT
        add_a   load_end, load_end
        cmp     heap_top_page
        bcc     .check
        jmp     out_of_memory
.store: jsr     start_reading
        jsr     new_program
.line:  jsr     read_tape_line
        bcs     .done
        jsr     store_listing_line
        jmp     .line
.done:  lda     #TAPE_CLOSE
        jsr     board_tape_command
        jmp     finish_well

; Moves the top string out of the buffers that loading uses. LOAD never returns to a direct line.
keep_file_name:
        ldx     value_top
        lda     string_length,x
        beq     .done
        set_word target, direct_code
        jsr     copy_text
        lda     #lo(direct_code)
        sta     string_low,x
        lda     #hi(direct_code)
        sta     string_high,x
.done:  rts

start_reading:
        lda     #TAPE_READ
        jsr     open_file
        lda     #PHASE_LOADING
        sta     phase
        lda     #0
        sta     raw_line
        sta     raw_line+1
        rts

; Reads and tokenises the next line that is not blank.
; out: C set at the end of the file
read_tape_line:
        jsr     begin_line
.char:  jsr     board_tape_status
        bne     .stopped
        jsr     board_tape_get
        cmp     #CR
        beq     .line
        jsr     add_listing_char
        jmp     .char
.stopped:
        cmp     #TAPE_END
        jne     tape_error
        txa
        bne     .line
        rts
.line:  jsr     end_line
        jsr     read_listing_line
        bcs     read_tape_line
        rts
