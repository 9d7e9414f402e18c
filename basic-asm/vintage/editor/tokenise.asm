; From typed text to a stored line: keywords become tokens, and other letters capitals.

; As tokenise, for a line whose number starts at Y.
; out: line_number too
tokenise_numbered_line:
        jsr     scan_line_number
        bcs     .too_large
        lda     line_buffer,y
        cmp     #' '
        beq     .space
        lda     line_length
        cmp     #LONGEST_LINE
        bcc     tokenise
        jmp     line_too_long           ; with the space that LIST adds
.too_large:
        failure "LINE NUMBER TOO LARGE"
.space: iny

; in:  line_buffer, from Y on
; out: token_buffer; token_count, with the CR; token_data, as LINE_DATA
tokenise:
        ldx     #0
        stx     token_data
.next:  lda     line_buffer,y
        bmi     .foreign
        cmp     #CR
        beq     .end
        cmp     #QUOTE
        beq     .literal
        jsr     to_upper
        jsr     is_letter
        bcc     .plain
        jsr     match_keyword
        bcs     .token
.plain: jsr     .put
        iny
        bne     .next

.token: sta     temp
        lda     line_buffer,y
        cmp     #' '
        bne     .keyword
        iny
        lda     #SPACE_FOLLOWS
        bne     .put_token
.keyword:
        lda     #0
.put_token:
        ora     temp
        jsr     .put
        lda     temp
        cmp     #TOKEN_REM
        beq     .verbatim
        cmp     #TOKEN_DATA
        bne     .next
        stx     token_data
        beq     .verbatim

.foreign:
        lda     #TOKEN_VERBATIM
        jsr     .put
.verbatim:
        lda     line_buffer,y
        cmp     #CR
        beq     .end
        jsr     .put
        iny
        bne     .verbatim

.literal:
        jsr     .put
        iny
        lda     line_buffer,y
        cmp     #QUOTE
        beq     .plain
        cmp     #CR
        bne     .literal
.end:   jsr     .put
        stx     token_count
        rts

.put:   sta     token_buffer,x
        inx
        jeq     line_too_long
        rts

to_upper:
        cmp     #'a'
        bcc     .done
        cmp     #'z'+1
        bcs     .done
        and     #$FF-('a'-'A')
.done:  rts

; Looks for a keyword at Y in line_buffer, where the capital A is. Keeps X.
; out: C set, A its token and Y after it; or C clear, with A and Y as they were
match_keyword:
        stx     index
        sty     index+1
        sta     temp
        lda     line_buffer+1,y
        jsr     to_upper
        jsr     is_letter
        bcc     .none
        lda     temp
        ldx     #KEYWORD_COUNT
.keyword:
        dex
        bmi     .none
        ldy     KEYWORD_STARTS,x
        cmp     KEYWORD_TEXTS,y
        bne     .keyword
        stx     temp+1
        lda     KEYWORD_STARTS+1,x
        sta     size
        tya
        tax
        ldy     index+1
.letter:
        iny
        inx
        cpx     size
        beq     .found
        lda     line_buffer,y
        jsr     to_upper
        cmp     KEYWORD_TEXTS,x
        beq     .letter
        ldx     temp+1
        lda     temp
        bne     .keyword
.found: lda     temp+1
        ora     #FIRST_TOKEN
        ldx     index
        rts
.none:  ldx     index
        ldy     index+1
        lda     temp
        clc
        rts
