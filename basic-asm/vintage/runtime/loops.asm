; FOR and NEXT.

; The accumulator is the limit, and the slot is the step.
op_for_slots:
        load_left
op_for: operand
        sta     temp
        operand
        sta     temp+1
        sty     pc
        ldx     control_top
        inx
        bne     .room
        jsr     make_control_room
.room:  stx     control_top
        ldy     temp+1
        txa
        sta     slot_loop,y
        tya
        sta     control_slot,x
        lda     pc
        sta     control_offset,x
        lda     ip+1
        sta     control_page,x
        lda     acc_0
        sta     limit_0,x
        lda     acc_1
        sta     limit_1,x
        lda     acc_2
        sta     limit_2,x
        lda     acc_e
        sta     limit_e,x
        ldy     temp
        lda     slot_0,y
        sta     step_0,x
        lda     slot_1,y
        sta     step_1,x
        lda     slot_e,y
        sta     step_e,x
        bne     .float
        lda     slot_0,y
        eor     #1
        ora     slot_1,y
        ora     acc_e
        sta     step_2,x
        resume
.float: lda     slot_2,y
        sta     step_2,x
        resume

op_next_any:
        sty     pc
        ldy     control_top
        beq     .none
.try:   ldx     control_slot,y
        cpx     #DEAD_RECORD+1
        bcs     step_loop
        dey
        bne     .try
.none:  failure "NEXT WITHOUT FOR ERROR"

; Finds the newest record on the variable in slot X, and steps it.
find_loop:
        ldy     control_top
        beq     .none
        txa
.try:   cmp     control_slot,y
        beq     .found
        dey
        bne     .try
.none:  ldy     pc
        dey
        dey
        word_operand record
        say     "!NEXT WITHOUT FOR ERROR (VAR "
        jsr     print_name
        lda     #')'
        jsr     print_char
        jmp     end_error
.found: tya
        sta     slot_loop,x
        bne     step_loop

op_next:
        slot_operand
        iny
        iny
        sty     pc
        ldy     slot_loop,x
        jeq     find_loop

; in:  X the variable's slot, Y its control record
step_loop:
        lda     slot_e,x
        ora     step_e,y
        ora     step_2,y
        bne     .general
        inc     slot_0,x
        beq     .carry
.upward:
        lda     limit_0,y
        cmp     slot_0,x
        lda     limit_1,y
        sbc     slot_1,x
.test:  bvs     .wrapped
        bmi     .finished
.again: lda     control_page,y
        sta     ip+1
        lda     control_offset,y
        tay
        dec     break_countdown
        beq     .check
        jmp     next
.check: iny
        jmp     check_break
.wrapped:
        bmi     .again
.finished:
        lda     #0
        sta     slot_loop,x
        tya
        tax
        jsr     remove_record
        resume

.carry: dec     slot_0,x
.general:
        lda     slot_e,x
        ora     step_e,y
        ora     limit_e,y
        bne     .float
        clc
        lda     slot_0,x
        adc     step_0,y
        sta     temp
        lda     slot_1,x
        adc     step_1,y
        bvs     .float
        sta     slot_1,x
        lda     temp
        sta     slot_0,x
        lda     step_1,y
        bpl     .upward
        lda     temp
        cmp     limit_0,y
        lda     slot_1,x
        sbc     limit_1,y
        jmp     .test

.float: stx     index
        sty     index+1
        lda     step_0,y
        sta     acc_0
        lda     step_1,y
        sta     acc_1
        lda     step_2,y
        sta     acc_2
        lda     step_e,y
        sta     acc_e
        jsr     float_operands
        ldx     #GREATER
        bit     acc_2
        bpl     .add
        ldx     #LESS
.add:   stx     subscripts              ; the outcome that ends the loop
        jsr     float_add
        jsr     prefer_integer
        ldx     index
        store_slot
        ldy     index+1
        lda     limit_0,y
        sta     arg_0
        lda     limit_1,y
        sta     arg_1
        lda     limit_2,y
        sta     arg_2
        lda     limit_e,y
        sta     arg_e
        jsr     both_to_float
        jsr     float_compare
        ldx     index
        cmp     subscripts
        jeq     .finished
        jmp     .again
