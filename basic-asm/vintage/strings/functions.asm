; The string functions and comparison. A part of a string is a narrower view of it, not a copy.

op_len: ldx     value_top
        dec     value_top
        lda     string_length,x
        jmp     give_byte

op_asc: sty     pc
        ldx     value_top
        dec     value_top
        jsr     point_at_string
        jeq     invalid_argument
        ldx     #0
        lda     (source,x)
        jmp     give_byte

op_chr: sty     pc
        jsr     to_byte

; Ends an operation, whose Y is intact and saved, with the character A as its result.
give_character:
        jsr     new_string_entry
        sta     string_low,x
        lda     #hi(EVERY_CHARACTER)
        sta     string_high,x
        lda     #1
        sta     string_length,x
        jmp     next

op_tab: sty     pc
        jsr     spaces_to_column
        jmp     give_counted_spaces

op_spc: sty     pc
        jsr     to_count
give_counted_spaces:
        lda     acc_1
        jne     string_too_long
        lda     acc_0

; Ends an operation, whose Y is intact and saved, with A spaces as its result.
give_spaces:
        jsr     new_string_entry
        sta     string_length,x
        lda     #lo(SPACES)
        sta     string_low,x
        lda     #hi(SPACES)
        sta     string_high,x
        jmp     next

; out: X the top string's entry; A the count in the accumulator, or that string's length if less
clip_count:
        jsr     to_count
        ldx     value_top
        lda     acc_1
        bne     .all
        lda     acc_0
        cmp     string_length,x
        bcc     .done
.all:   lda     string_length,x
.done:  rts

op_mid_slots:
        load_left
op_mid: operand
        sty     pc
        pha
        jsr     to_count
        lda     acc_0
        ora     acc_1
        jeq     invalid_argument
        decrement_word acc_0
        jsr     clip_count
        jsr     drop_characters
        pla
        tax
        jsr     slot_to_acc

op_left:
        sty     pc
        jsr     clip_count
        sta     string_length,x
        jmp     next

op_right:
        sty     pc
        jsr     clip_count
        eor     #$FF
        sec
        adc     string_length,x
        jsr     drop_characters
        jmp     next

; Takes A characters off the front of the string in entry X.
drop_characters:
        sta     temp
        clc
        adc     string_low,x
        sta     string_low,x
        bcc     .length
        inc     string_high,x
.length:
        sec
        lda     string_length,x
        sbc     temp
        sta     string_length,x
        rts

op_str: sty     pc
        jsr     format_number
        txa
        jsr     new_string_entry
        sta     string_length,x
        lda     #lo(number_text)
        sta     string_low,x
        lda     #hi(number_text)
        sta     string_high,x
        jsr     copy_to_heap
        resume

op_val: sty     pc
        ldx     value_top
        dec     value_top
        jsr     point_at_string
        sta     scan_end
        copy_word source, scan
        ldy     #0
        jsr     parse_signed_number
        bcc     .done
        jsr     set_zero
.done:  resume

; Pops two strings, and gives -1, 0 or 1 as the first is less than, equal to or greater than the second.
op_order:
        sty     pc
        ldx     value_top
        jsr     point_at_string
        sta     temp
        copy_word source, target
        dex
        jsr     point_at_string
        dex
        stx     value_top
        cmp     temp
        bcs     .shorter
        sta     temp
.shorter:
        ldy     #$FF
.next:  iny
        cpy     temp
        beq     .lengths
        lda     (source),y
        cmp     (target),y
        beq     .next
        bne     .differ
.lengths:
        lda     string_length+1,x
        sec
        sbc     string_length+2,x
        beq     .give
.differ:
        lda     #1
        bcs     .give
        lda     #-1
.give:  ldy     pc
        jmp     give_signed_byte
