; INPUT, READ and GET. Each operation gives one value, which the code after it stores.

op_input:
        sty     pc
        lda     input_left
        bne     .take
        jsr     ask_for_items
.take:  set_word scan, line_buffer
        ldy     input_at
        jsr     scan_item
        sty     input_at
        lda     item_follows
        sta     input_left
        ldy     pc
        operand
        iny
        iny
        sty     pc

; Ends an operation by giving the item that has been scanned.
; in:  A its KIND_
give_item:
        asl     a
        bcs     .string
        jsr     item_to_number
        jcs     type_mismatch
        resume
.string:
        jsr     new_string_entry
        lda     scan_end
        sec
        sbc     item_start
        sta     string_length,x
        lda     item_start
        clc
        adc     scan
        sta     string_low,x
        lda     scan+1
        adc     #0
        sta     string_high,x
        resume

op_input_end:
        sty     pc
        lda     input_left
        beq     .done
        say     "!EXTRA INPUT IGNORED\n"
.done:  resume

; Reads lines until one suits the variables that are left.
ask_for_items:
        lda     input_asked
        beq     .ask
        lda     #'?'
        jsr     print_char
.ask:   say     "? "
        lda     #REPORT_INPUT_OR_END
        jsr     read_line
        bcs     .interrupted
        lda     line_overflow
        bne     .too_long
        jsr     check_items
        bcs     .retry
        lda     #1
        sta     input_asked
        lda     #0
        sta     input_at
        rts
.too_long:
        say     "!LINE TOO LONG"
        jmp     .again
.retry: say     "!NUMBER EXPECTED"
.again: say     " - RETRY INPUT LINE\n"
        jmp     .ask
.interrupted:
        cmp     #CTRL_C
        jeq     break_statement
        failure "END OF INPUT"

; Checks the typed line against the chain of INPUT operations that starts with the running one.
; out: C set if an item should be a number and is not
check_items:
        set_word scan, line_buffer
        lda     pc
        sta     element
        lda     ip+1
        sta     element+1
        ldy     #0
.item:  jsr     scan_item
        sty     input_at
        ldy     #1
        lda     (element),y
        bmi     .suits
        jsr     item_to_number
        bcs     .done
.suits: clc
        lda     item_follows
        beq     .done
        ldy     #2
        lda     (element),y
        tax
        iny
        lda     (element),y
        beq     .done
        sta     element+1
        stx     element
        ldy     input_at
        jmp     .item
.done:  rts

; out: the accumulator; C set if the item is no number
item_to_number:
        ldy     item_start
        jmp     parse_signed_number

; Finds an item of a DATA statement or of a typed line.
; in:  scan a text that ends with CR; Y where the item starts
; out: item_start and scan_end its bounds; item_follows not 0, and Y the next item, if there is one
scan_item:
        jsr     skip_item_blanks
        cmp     #QUOTE
        beq     .quoted
        sty     item_start
.extend:
        sty     scan_end
.plain: lda     (scan),y
        cmp     #','
        beq     .follows
        cmp     #CR
        beq     .last
        iny
        jsr     is_blank
        beq     .plain
        bne     .extend
.quoted:
        iny
        sty     item_start
.inside:
        sty     scan_end
        lda     (scan),y
        cmp     #CR
        beq     .last
        iny
        cmp     #QUOTE
        bne     .inside
        jsr     skip_item_blanks
        cmp     #','
        beq     .follows
.last:  lda     #0
.follows:
        sta     item_follows
        iny
        rts

; out: A the first character from Y on that is not blank, and Y its place
skip_item_blanks:
        dey
.next:  iny
        lda     (scan),y
        jsr     is_blank
        beq     .next
        rts

op_read:
        operand
        pha
        sty     pc
        lda     data_left
        bne     .take
        jsr     next_data_line
.take:  copy_word data_text, scan
        ldy     data_at
        jsr     scan_item
        sty     data_at
        lda     item_follows
        sta     data_left
        pla
        jmp     give_item

; Moves on to the next line that has DATA, or fails.
next_data_line:
        copy_word data_line, line
        jsr     find_data
        bcs     .none
        sta     data_at
        lda     #LINE_TEXT
        add_a   line, data_text
        jsr     next_line
        copy_word line, data_line
        rts
.none:  failure "OUT OF DATA"

; Moves `line` on until it has DATA.
; out: A its LINE_DATA; or C set at the end of the program
find_data:
        ldy     #LINE_SIZE
        lda     (line),y
        sec
        beq     .done
        ldy     #LINE_DATA
        lda     (line),y
        clc
        bne     .done
        jsr     next_line
        jmp     find_data
.done:  rts

op_restore:
        sty     pc
        lda     first_data_line+1
        bne     .known
        set_word line, program
        jsr     find_data
        copy_word line, first_data_line
.known: copy_word first_data_line, data_line
        lda     #0
        sta     data_left
        resume

op_restore_line:
        word_operand data_line
        lda     #0
        sta     data_left
        jmp     next

; GET gives the key as a string or as its code; "" or 0 if there is none.
op_get: operand
        sty     pc
        asl     a
        bcs     .string
        jsr     board_poll_key
        jcs     give_byte
        lda     #0
        jmp     give_byte
.string:
        jsr     board_poll_key
        jcs     give_character
        lda     #0
        jmp     give_spaces
