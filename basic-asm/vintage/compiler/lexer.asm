; Reading a tokenised line. Every routine here keeps X.

; Passes blanks.
; out: A the next character or token; Y and `at` its place
peek:   ldy     at
.char:  lda     (text),y
        cmp     #' '+1
        bcc     .control
        sty     at
        cmp     #FIRST_TOKEN
        bcc     .done
        and     #$FF-SPACE_FOLLOWS
.done:  rts
.control:
        iny
        cmp     #' '
        beq     .char
        cmp     #TAB
        beq     .char
        dey
        sty     at
        rts

; Passes the next character or token if it is A.
; out: Z set if it was
accept: sta     temp
        jsr     peek
        cmp     temp
        bne     .done
        inc     at
        cmp     temp
.done:  rts

; Passes the next character or token, which must be A.
expect: jsr     accept
        jne     syntax_error
        rts

; out: Z set at a colon or the end of the line; A as from peek
at_statement_end:
        jsr     peek
        cmp     #':'
        beq     .done
        cmp     #CR
.done:  rts

; out: C set if A is a capital letter. Keeps A.
is_letter:
        cmp     #'Z'+1
        bcs     .no
        cmp     #'A'
        rts
.no:    clc
        rts

; Reads a name.
; out: name_key; A its KIND_
scan_name:
        jsr     peek
        jsr     is_letter
        jcc     syntax_error
        sta     name_key
        lda     #0
        sta     name_key+1
        sta     name_key+2
        iny
        lda     (text),y
        jsr     is_letter
        bcc     .number
        sta     name_key+1
.letters:
        iny
        lda     (text),y
        jsr     is_letter
        bcs     .letters
.number:
        jsr     is_digit
        bcc     .suffix
        sta     name_key+2
.digits:
        iny
        lda     (text),y
        jsr     is_digit
        bcs     .digits
.suffix:
        cmp     #'$'
        beq     .string
        cmp     #'%'
        beq     .integer
        lda     #0
        beq     .kind
.integer:
        lda     #KIND_INTEGER
        bne     .pass
.string:
        lda     #KIND_STRING
.pass:  iny
.kind:  sta     name_kind
        sty     at
        rts

; Passes a string literal, whose opening quote is at Y.
; out: `at` after it; Y its closing quote
skip_literal:
        iny
        lda     (text),y
        cmp     #CR
        jeq     syntax_error
        cmp     #QUOTE
        bne     skip_literal
        sty     at
        inc     at
        rts

; Passes the subscripts of an array, if any come next, without compiling them.
skip_subscripts:
        lda     #'('
        jsr     accept
        bne     .done
        lda     #1
        sta     index
.next:  jsr     peek
        inc     at
        cmp     #CR
        jeq     syntax_error
        cmp     #QUOTE
        beq     .literal
        cmp     #'('
        beq     .open
        cmp     #')'
        bne     .next
        dec     index
        bne     .next
.done:  rts
.open:  inc     index
        bne     .next
.literal:
        jsr     skip_literal
        jmp     .next

skip_rest_of_line:
        ldy     at
        dey
.char:  iny
        lda     (text),y
        cmp     #CR
        bne     .char
        sty     at
        rts

; Reads the digits at Y in `text`.
; out: line_number, and Y after the digits; C set if it is above 65535
scan_line_number:
        lda     #0
        sta     line_number
        sta     line_number+1
.digit: lda     (text),y
        jsr     is_digit
        bcc     .done
        and     #$0F
        sta     temp
        lda     line_number+1
        cmp     #hi(65536/10)+1
        bcs     .done
        sta     temp+1
        lda     line_number
        asl     a
        rol     temp+1
        asl     a
        rol     temp+1
        adc     line_number
        sta     line_number
        lda     temp+1
        adc     line_number+1
        asl     line_number
        rol     a
        bcs     .done
        sta     line_number+1
        iny
        lda     line_number
        adc     temp
        sta     line_number
        bcc     .digit
        inc     line_number+1
        bne     .digit
.done:  rts
