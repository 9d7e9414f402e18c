; The string collector: one pass down the heap, sliding the live blocks to its top.
; A block is live if its owner still points at it, or if a string on the value stack lies in it.

; Keeps the accumulator, size, element and record.
collect_garbage:
        lda     #0
        sta     fresh_length
        sta     collect_from
        sta     collect_to
        lda     heap_top_page
        sta     collect_from+1
        sta     collect_to+1
.block: compare_words heap_bottom, collect_from
        bcc     .examine
        copy_word collect_to, heap_bottom
        rts
.examine:
        sec
        lda     collect_from
        sbc     #TRAILER_SIZE
        sta     collect_end
        lda     collect_from+1
        sbc     #0
        sta     collect_end+1
        ldy     #TRAILER_LENGTH
        lda     (collect_end),y
        sta     collect_length
        sec
        lda     collect_end
        sbc     collect_length
        sta     collect_from
        lda     collect_end+1
        sbc     #0
        sta     collect_from+1
        jsr     check_owner
        sta     collect_live
        ldx     value_top
        bne     .views
        tax
        beq     .block
.views: jsr     place_block
        jsr     move_views
        lda     collect_live
        beq     .block
        jsr     move_block
        jmp     .block

; out: collect_owner, with a high byte of 0 unless it still points at the block; A that byte
check_owner:
        ldy     #TRAILER_OWNER
        lda     (collect_end),y
        sta     collect_owner
        iny
        lda     (collect_end),y
        sta     collect_owner+1
        beq     .done
        ldy     #STRING_TEXT
        lda     (collect_owner),y
        cmp     collect_from
        bne     .stale
        iny
        lda     (collect_owner),y
        cmp     collect_from+1
        beq     .done
.stale: lda     #0
        sta     collect_owner+1
.done:  rts

; out: source where the block's trailer would go; target where its text would
place_block:
        sec
        lda     collect_to
        sbc     #TRAILER_SIZE
        sta     source
        lda     collect_to+1
        sbc     #0
        sta     source+1
        sec
        lda     source
        sbc     collect_length
        sta     target
        lda     source+1
        sbc     #0
        sta     target+1
        rts

; Moves the strings on the value stack that lie in the block, which makes it live.
; They move up, so no later block can claim them again.
move_views:
        ldx     value_top
        beq     .done
.entry: lda     value_e,x
        cmp     #STRING_TAG
        bne     .next
        lda     string_low,x
        sbc     collect_from
        tay
        lda     string_high,x
        sbc     collect_from+1
        bne     .next
        cpy     collect_length
        bcs     .next
        tya
        adc     target
        sta     string_low,x
        lda     target+1
        adc     #0
        sta     string_high,x
        sta     collect_live
.next:  dex
        bne     .entry
.done:  rts

; Moves the block to where place_block said, and tells its owner.
move_block:
        ldy     #TRAILER_LENGTH
        lda     collect_length
        sta     (source),y
        iny
        lda     collect_owner
        sta     (source),y
        iny
        lda     collect_owner+1
        sta     (source),y
        beq     .text
        ldy     #STRING_TEXT
        lda     target
        sta     (collect_owner),y
        iny
        lda     target+1
        sta     (collect_owner),y
.text:  copy_word target, collect_to
        cmp     collect_from+1
        bne     .move
        lda     target
        cmp     collect_from
        beq     .done
.move:  ldy     collect_length
.byte:  dey
        lda     (collect_from),y
        sta     (target),y
        tya
        bne     .byte
.done:  rts
