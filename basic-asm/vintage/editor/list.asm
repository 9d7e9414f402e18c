; LIST, to the console or to the tape.

op_list:
        word_operand line_number
        word_operand list_last
        sty     pc
        jsr     find_line
        jsr     finish_line
        jsr     list_lines
        bcs     .break
        resume
.break: ldy     pc
        iny
        jmp     break_here

; Lists from `line` to the number list_last.
; out: C set if the break key stopped it
list_lines:
        ldy     #LINE_SIZE
        lda     (line),y
        clc
        beq     .done
        iny
        lda     list_last
        cmp     (line),y
        iny
        lda     list_last+1
        sbc     (line),y
        bcc     .done
        jsr     list_line
        jsr     next_line
        jsr     board_poll_break
        bcc     list_lines
.done:  rts

list_line:
        jsr     number_of_line
        jsr     format_word
        ldy     #0
.digit: lda     number_text,y
        jsr     list_char
        iny
        dex
        bne     .digit
        lda     #' '
        jsr     list_char
        lda     #LINE_TEXT
        add_a   line, text
        ldy     #$FF
.next:  iny
        lda     (text),y
        bmi     .token
        cmp     #CR
        beq     .end
        cmp     #QUOTE
        beq     .literal
.plain: jsr     list_char
        jmp     .next
.literal:
        jsr     list_char
        iny
        lda     (text),y
        cmp     #QUOTE
        beq     .plain
        cmp     #CR
        bne     .literal
        beq     .end

.token: cmp     #TOKEN_VERBATIM
        beq     .verbatim
        sty     at
        jsr     list_keyword
        ldy     at
        lda     (text),y
        and     #SPACE_FOLLOWS
        beq     .kind
        lda     #' '
        jsr     list_char
.kind:  lda     (text),y
        and     #$FF-SPACE_FOLLOWS
        cmp     #TOKEN_REM
        beq     .verbatim
        cmp     #TOKEN_DATA
        bne     .next
.verbatim:
        iny
        lda     (text),y
        cmp     #CR
        beq     .end
        jsr     list_char
        jmp     .verbatim

.end:   bit     list_to_tape
        jpl     print_newline
        jmp     board_tape_put

; Lists the keyword whose token is A.
list_keyword:
        and     #$FF-FIRST_TOKEN-SPACE_FOLLOWS
        tax
        ldy     KEYWORD_STARTS,x
.letter:
        lda     KEYWORD_TEXTS,y
        jsr     list_char
        iny
        tya
        cmp     KEYWORD_STARTS+1,x
        bne     .letter
        rts

; Keeps X and Y.
list_char:
        bit     list_to_tape
        jpl     print_char
        jmp     board_tape_put
