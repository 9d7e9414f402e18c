; Arrays. The FIND operations point `element` at an element. Those for one and two subscripts
; take only the plain case, and leave the rest, errors included, to find_element.

op_find_1_slot:
        load_left
op_find_1:
        word_operand record
        sty     pc
        lda     acc_e
        bne     .fraction
.whole: ldy     #ARRAY_LENGTH
        lda     acc_0
        cmp     (record),y
        iny
        lda     acc_1
        sbc     (record),y
        bcs     .unusual
        lda     acc_0

; Ends a FIND operation.
; in:  acc_1 and A the element's number
.locate:
        asl     a
        rol     acc_1
        asl     a
        rol     acc_1
        assert  ELEMENT_SIZE == 4
        ldy     #ARRAY_BASE
        adc     (record),y
        sta     element
        iny
        lda     acc_1
        adc     (record),y
        sta     element+1
        resume
.fraction:
        jsr     saturate
        jmp     .whole
.unusual:
        jsr     push_acc
        lda     #1
        jmp     find_element

op_find_2_slots:
        load_left
op_find_2:
        slot_operand
        word_operand record
        sty     pc
.try:   lda     acc_e
        ora     slot_e,x
        bne     .fractions
        lda     acc_1
        ora     slot_1,x
        bne     .unusual
        ldy     #ARRAY_ROWS
        lda     acc_0
        cmp     (record),y
        bcs     .unusual
        iny
        lda     slot_0,x
        cmp     (record),y
        bcs     .unusual
        lda     (record),y
        set_multiplier
        ldy     acc_0
        sec
        times_y acc_0
        sta     acc_1
        clc
        lda     acc_0
        adc     slot_0,x
        jcc     op_find_1.locate
        inc     acc_1
        jmp     op_find_1.locate
.fractions:
        stx     index
        jsr     saturate
        push_word acc_0
        ldx     index
        jsr     slot_to_acc
        jsr     saturate
        ldx     #SCRATCH_SLOT
        jsr     acc_to_slot
        pull_word acc_0
        jmp     .try
.unusual:
        stx     temp
        jsr     push_acc
        ldx     temp
        jsr     push_slot
        lda     #2
        bne     find_element

op_find:
        word_operand record
        operand
        sty     pc

; Ends a FIND operation of any rank.
; in:  record the array; A how many subscripts are on the value stack
find_element:
        jsr     pop_subscripts
        ldy     #ARRAY_RANK
        lda     (record),y
        bne     .exists
        jsr     create_default_array
.exists:
        ldy     #ARRAY_RANK
        lda     (record),y
        cmp     subscripts
        bne     .mismatch
        asl     a
        sta     temp
        ldy     #ARRAY_BASE
        sec
        lda     (record),y
        sbc     temp
        sta     source
        iny
        lda     (record),y
        sbc     #0
        sta     source+1
        ldy     #0
        sty     index
        sty     index+1
        ldx     value_top
.subscript:
        inx
        lda     (source),y
        sta     size
        iny
        lda     (source),y
        sta     size+1
        iny
        lda     value_0,x
        cmp     size
        lda     value_1,x
        sbc     size+1
        bcs     .outside
        jsr     index_times_size
        clc
        lda     index
        adc     value_0,x
        sta     index
        lda     index+1
        adc     value_1,x
        sta     index+1
        dec     subscripts
        bne     .subscript
        sta     acc_1
        lda     index
        jmp     op_find_1.locate
.mismatch:
        failure "MISMATCHED ARRAY DIMENSIONS"
.outside:
        failure "OUT OF ARRAY BOUNDS"

; Pushes the accumulator on the value stack.
push_acc:
        jsr     new_value
        jmp     acc_to_value

; Makes the top A values integers, none negative, and pops them. They stay readable above value_top.
; out: subscripts their count
pop_subscripts:
        sta     subscripts
        tay
.next:  ldx     value_top
        lda     value_e,x
        beq     .whole
        jsr     value_to_acc
        jsr     saturate
        ldx     value_top
        jsr     acc_to_value
.whole: lda     value_1,x
        bmi     .negative
        dec     value_top
        dey
        bne     .next
        rts
.negative:
        failure "NEGATIVE ARRAY DIM"

; index = index * size. Changes size; keeps X and Y.
; out: C set if that does not fit a word
index_times_size:
        copy_word index, temp
        lda     #0
        sta     index
        sta     index+1
.bit:   lsr     temp+1
        ror     temp
        bcc     .shift
        clc
        lda     index
        adc     size
        sta     index
        lda     index+1
        adc     size+1
        sta     index+1
        bcs     .done
.shift: lda     temp
        ora     temp+1
        beq     .done
        asl     size
        rol     size+1
        bcc     .bit
.done:  rts

op_dim: word_operand record
        operand
        sty     pc
        jsr     pop_subscripts
        ldy     #ARRAY_RANK
        lda     (record),y
        bne     .again
        jsr     create_array
        resume
.again: failure "REDIM'D ARRAY"

; Gives the array `record` one dimension of the default size. Keeps the popped subscripts.
create_default_array:
        ldx     value_top
        lda     value_0+1,x
        pha
        lda     value_1+1,x
        pha
        lda     subscripts
        pha
        lda     #DEFAULT_ARRAY_SIZE-1
        sta     value_0+1,x
        lda     #0
        sta     value_1+1,x
        lda     #1
        sta     subscripts
        jsr     create_array
        pla
        sta     subscripts
        ldx     value_top
        pla
        sta     value_1+1,x
        pla
        sta     value_0+1,x
        rts

; Creates the array `record`.
; in:  subscripts its rank; its upper bounds just above value_top
create_array:
        set_word index, ELEMENT_SIZE
        ldx     value_top
        ldy     subscripts
.measure:
        inx
        inc     value_0,x
        bne     .size
        inc     value_1,x
.size:  lda     value_0,x
        sta     size
        lda     value_1,x
        sta     size+1
        jsr     index_times_size
        jcs     out_of_memory
        dey
        bne     .measure
        lda     subscripts
        asl     a
        add_a   index, size
        jcs     out_of_memory
        jsr     allocate
        jsr     clear_block
        ldx     value_top
        ldy     #0
.record:
        inx
        lda     value_0,x
        sta     (block),y
        iny
        lda     value_1,x
        sta     (block),y
        iny
        tya
        lsr     a
        cmp     subscripts
        bne     .record
        tya
        ldy     #ARRAY_BASE
        clc
        adc     block
        sta     (record),y
        iny
        lda     block+1
        adc     #0
        sta     (record),y
        ldy     #ARRAY_RANK
        lda     subscripts
        sta     (record),y
        cmp     #2
        beq     .table
        bcs     .done
        ldy     #ARRAY_LENGTH
        lda     value_0,x
        sta     (record),y
        iny
        lda     value_1,x
        sta     (record),y
.done:  rts
.table: lda     value_1-1,x
        ora     value_1,x
        bne     .done
        ldy     #ARRAY_ROWS
        lda     value_0-1,x
        sta     (record),y
        iny
        lda     value_0,x
        sta     (record),y
        rts
