; Making, fetching and assigning strings. Nothing here touches the accumulator.
;
; A string on the value stack is a view of any text. A variable's text is in the program, in the
; ROM, or is a whole block of the heap, whose trailer then points back at that variable.

; Pushes an entry for a string, whose fields the caller fills. Keeps A and Y.
; out: X the entry
new_string_entry:
        push_entry
        pha
        lda     #STRING_TAG
        sta     value_e,x
        pla
        rts

op_text:
        sty     pc
        jsr     new_string_entry
        operand
        sta     string_low,x
        operand
        sta     string_high,x
        operand
        sta     string_length,x
        jmp     next

op_load_string:
        word_operand element
op_fetch_string:
        sty     pc
        push_element_string
        resume

op_store_string:
        word_operand element
op_put_string:
        sty     pc
        jsr     assign_string
        resume

; Pops a string into `element`.
assign_string:
        ldx     value_top
        lda     string_length,x
        beq     .empty
        cmp     #1
        beq     .character
        lda     string_high,x
        cmp     heap_top_page
        bcs     .share
        cmp     #hi(program)
        bcc     .copy
        cmp     heap_bottom+1
        bcc     .share
        bne     .copy
        lda     string_low,x
        cmp     heap_bottom
        bcc     .share
        bne     .copy
        lda     string_length,x
        cmp     fresh_length
        beq     .adopt
.copy:  jsr     copy_to_heap
.adopt: lda     fresh_length
        add_a   heap_bottom, target
        ldy     #TRAILER_OWNER
        lda     element
        sta     (target),y
        iny
        lda     element+1
        sta     (target),y
        lda     #0
        sta     fresh_length
.share: ldy     #STRING_TEXT
        lda     string_low,x
        sta     (element),y
        iny
        lda     string_high,x
        sta     (element),y
        iny
        lda     string_length,x
        sta     (element),y
        dec     value_top
        rts
.character:
        jsr     point_at_string
        ldy     #0
        lda     (source),y
        sta     string_low,x
.empty: lda     #hi(EVERY_CHARACTER)
        sta     string_high,x
        bne     .share

; Gives the top string, which is not empty, a block of its own.
; out: X its entry
copy_to_heap:
        ldx     value_top
        lda     string_length,x
        jsr     new_block
        ldx     value_top
        jsr     copy_text

; Makes entry X the whole of the newest block.
view_new_block:
        lda     heap_bottom
        sta     string_low,x
        lda     heap_bottom+1
        sta     string_high,x
        lda     fresh_length
        sta     string_length,x
        rts

; out: source the text of entry X; A its length, and Z set if that is 0
point_at_string:
        lda     string_low,x
        sta     source
        lda     string_high,x
        sta     source+1
        lda     string_length,x
        rts

; Copies the text of entry X, which is not empty, to `target`. Keeps X.
copy_text:
        jsr     point_at_string
        tay
        lsr     a
        bcc     .pair
        dey
        lda     (source),y
        sta     (target),y
        tya
        beq     .done
.pair:  dey
        lda     (source),y
        sta     (target),y
        dey
        lda     (source),y
        sta     (target),y
        tya
        bne     .pair
.done:  rts

; Takes a block for A characters from the heap, or fails. This may move every string.
; out: heap_bottom and target its text
new_block:
        sta     size
        jsr     .try
        bcs     .take
        jsr     collect_garbage
        jsr     .try
        jcc     out_of_memory
.take:  copy_word target, heap_bottom
        lda     size
        sta     fresh_length
        add_a   target, source
        ldy     #TRAILER_LENGTH
        lda     size
        sta     (source),y
        ldy     #TRAILER_OWNER+1
        lda     #0
        sta     (source),y
        rts
.try:   ldx     heap_bottom+1
        sec
        lda     heap_bottom
        sbc     size
        bcs     .trailer
        dex
        sec
.trailer:
        sbc     #TRAILER_SIZE
        bcs     .compare
        dex
.compare:
        sta     target
        stx     target+1
        cmp     arena_top
        txa
        sbc     arena_top+1
        rts

op_join:
        sty     pc
        ldx     value_top
        lda     string_length,x
        beq     .done
        ldy     string_length-1,x
        beq     .right
        clc
        adc     string_length-1,x
        jcs     string_too_long
        jsr     new_block
        ldx     value_top
        dex
        jsr     copy_text
        lda     string_length,x
        add_a   target, target
        inx
        jsr     copy_text
        dex
        jsr     view_new_block
.done:  dec     value_top
        resume
.right: txa
        tay
        dey
        jsr     copy_string_entry
        jmp     .done
