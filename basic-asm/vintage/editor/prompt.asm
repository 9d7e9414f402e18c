; Starting up, and the loop at the prompt.

; in:  A the first page above RAM
basic_start:
        tay
        lda     #0
        ldx     #BOARD_ZERO_PAGE_END
.clear: sta     0,x
        inx
        bne     .clear
        sty     heap_top_page
        ldx     #DISPATCHER_SIZE-1
.dispatcher:
        lda     dispatcher_image,x
        sta     next,x
        dex
        bpl     .dispatcher
        lda     #hi(SUM_SQUARES_LOW)
        sta     sum_squares_low+1
        lda     #hi(SUM_SQUARES_HIGH)
        sta     sum_squares_high+1
        lda     #hi(DIFFERENCE_SQUARES_LOW)
        sta     difference_squares_low+1
        lda     #hi(DIFFERENCE_SQUARES_HIGH)
        sta     difference_squares_high+1
        jsr     seed
        ldx     #ZERO_SLOT
        jsr     acc_to_slot
        jsr     set_one
        ldx     #ONE_SLOT
        jsr     acc_to_slot
        lda     #LONGEST_STRING
        jsr     set_byte
        ldx     #LONGEST_SLOT
        jsr     acc_to_slot
        jsr     new_program
        say     "\nVINTAGE BASIC\n"
        jsr     free_bytes
        jsr     print_word
        say     " BYTES FREE\n\n"

finish_well:
        lda     #REPORT_DONE

; Tells the host A, and goes back to the prompt.
finish_with_report:
        jsr     board_report
        jsr     finish_line
        lda     phase
        cmp     #PHASE_LISTING
        beq     prompt
        say     "OK\n"

prompt: ldx     #$FF
        txs
        lda     #0
        assert  PHASE_PROMPT == 0
        sta     phase
        sta     value_top
        sta     call_depth
        sta     list_to_tape
        lda     #REPORT_PROMPT
        jsr     read_line
        bcs     .cancelled
        lda     mode
        and     #MODE_LISTING
        beq     .typed
        lda     #PHASE_LISTING
        sta     phase
        jsr     read_listing_line
        bcs     .next
        jsr     store_listing_line
.next:  lda     #REPORT_DONE
        jsr     board_report
        jmp     prompt
.cancelled:
        lda     line_length
        beq     .next
        jsr     print_newline
        jmp     .next

.typed: lda     #0
        sta     raw_line
        sta     raw_line+1
        jsr     start_of_line
        beq     .next
        bcc     run_direct
        jsr     tokenise_numbered_line
        ldy     #0
        set_word text, token_buffer
        sty     at
        jsr     peek
        cmp     #CR
        bne     .store
        lda     #0
        sta     token_count
.store: jsr     store_line
        jmp     .next

; Compiles and runs the line in line_buffer, from Y on.
run_direct:
        jsr     tokenise
        jsr     unpark_all
        jsr     drop_direct_records
        jsr     compile_direct
        jsr     begin_running
        lda     #JUMPS_PER_BREAK_CHECK
        sta     break_countdown
        lda     #hi(direct_code)
        sta     ip+1
        ldy     #0
        jmp     fetch

; Fails if the line in line_buffer was too long.
; out: Y its first character that is not blank; Z set if there is none, else C set for a digit
start_of_line:
        lda     line_overflow
        jne     line_too_long
        set_word text, line_buffer
        ldy     #$FF
.blank: iny
        lda     line_buffer,y
        jsr     is_blank
        beq     .blank
        cmp     #CR
        beq     .done
        jsr     is_digit
        ldx     #1
.done:  rts

; Tokenises the line of a file that is in line_buffer.
; out: C set if it is blank
read_listing_line:
        increment_word raw_line
        jsr     start_of_line
        beq     .blank
        bcc     .unnumbered
        jsr     tokenise_numbered_line
        clc
        rts
.blank: sec
        rts
.unnumbered:
        lda     #PHASE_LOADING
        sta     phase                   ; an error of the program, which names its raw line
        failure "LINE NUMBERING ERROR"

store_listing_line:
        jsr     park_from_number
        jcs     store_found_line
        say     "!SUPERSEDING PREVIOUS LINE "
        lda     line_number
        ldx     line_number+1
        jsr     print_word
        jsr     print_newline
        clc
        jmp     store_found_line

op_new: jsr     new_program
        jmp     finish_well
