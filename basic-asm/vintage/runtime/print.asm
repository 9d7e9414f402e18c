; PRINT, and all other output to the console.

op_print_number:
        sty     pc
        jsr     format_number
        lda     #' '
        sta     number_text,x
        inx
        jsr     print_number_text
        resume

op_print_string:
        sty     pc
        ldx     value_top
        dec     value_top
        jsr     point_at_string
        tax
        beq     .done
        ldy     #0
.next:  lda     (source),y
        jsr     print_char
        iny
        dex
        bne     .next
.done:  resume

op_print_tab:
        sty     pc
        jsr     spaces_to_column
        jmp     print_spaces

op_print_spc:
        sty     pc
        jsr     to_count

; Ends an operation by printing as many spaces as the accumulator says.
print_spaces:
        ldx     acc_0
        beq     .page
.space: lda     #' '
        jsr     print_char
        dex
        bne     .space
.page:  dec     acc_1
        bpl     .space
        resume

op_print_comma:
        sty     pc
        copy_word column, acc_0
        ldx     #16
        lda     #0
.divide:
        asl     acc_0
        rol     acc_1
        rol     a
        cmp     #ZONE_WIDTH
        bcc     .less
        sbc     #ZONE_WIDTH
.less:  dex
        bne     .divide
        eor     #$FF
        sec
        adc     #ZONE_WIDTH
        sta     acc_0
        jmp     print_spaces

; A loop that prints is slow enough to look at the break key on every pass.
op_print_line:
        jsr     print_newline
        lda     #1
        sta     break_countdown
        jmp     next

op_pos: sty     pc
        copy_word column, acc_0
        jsr     number_from_word
        resume

; Turns the accumulator from a column into the count of spaces that reach it.
spaces_to_column:
        jsr     to_count
        sec
        lda     acc_0
        sbc     column
        sta     acc_0
        lda     acc_1
        sbc     column+1
        sta     acc_1
        jcc     set_zero
        rts

; Starts a new line, unless the present one is empty.
finish_line:
        lda     column
        ora     column+1
        bne     print_newline
        rts

print_newline:
        lda     #LF

; Prints A and counts the column. A line feed brings a carriage return. Keeps X and Y.
print_char:
        cmp     #CR+1
        bcc     .control
.plain: increment_word column
        jmp     board_put
.control:
        cmp     #CR
        beq     .send
        cmp     #LF
        bne     .plain
        lda     #CR
        jsr     board_put
        lda     #LF
.send:  jsr     board_put
reset_column:
        lda     #0
        sta     column
        sta     column+1
        rts

; Prints the first X characters of number_text.
print_number_text:
        ldy     #0
.next:  lda     number_text,y
        jsr     print_char
        iny
        dex
        bne     .next
        rts

; Prints the unsigned word in A (low) and X, with no spaces.
print_word:
        jsr     format_word
        jmp     print_number_text

; Prints the text that follows the call, up to a 0. Keeps X.
print_inline:
        pull_word message
        jsr     print_message
        push_word message
        rts

; Prints the text after `message`, and leaves that pointing at its 0.
print_message:
        ldy     #0
.next:  increment_word message
        lda     (message),y
        beq     .done
        jsr     print_char
        jmp     .next
.done:  rts

; Prints the name whose body is `record`.
print_name:
        dec     record+1
        ldy     #256-KEY_SIZE
.letter:
        lda     (record),y
        beq     .absent
        jsr     print_char
.absent:
        iny
        cpy     #$FF
        bne     .letter
        lda     (record),y
        bmi     .string
        and     #KIND_INTEGER
        beq     .done
        lda     #'%'
        jmp     print_char
.string:
        lda     #'$'
        jmp     print_char
.done:  rts
