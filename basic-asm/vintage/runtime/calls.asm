; DEF FN. The caller pushes the arguments. The function's code swaps each with its parameter
; variable, evaluates the body, and swaps them back:
;
;       value stack:  ... | first argument | ... | last argument | a string result
;       CPU stack:    ... | the caller's temporaries | return address

op_def: word_operand record
        operand
        sty     pc
        ldy     #FUNCTION_PARAMETERS
        sta     (record),y
        iny
        lda     pc
        clc
        adc     #2
        sta     (record),y
        iny
        lda     ip+1
        sta     (record),y
        ldy     pc
        jmp     op_jump

op_call_fn:
        word_operand record
        operand
        sta     temp
        sty     pc
        jsr     check_stack
        ldy     #FUNCTION_PARAMETERS
        lda     (record),y
        beq     .undefined
        cmp     temp
        jne     wrong_argument_count
        lda     ip+1
        pha
        ldx     pc
        ldy     call_depth
        bne     .nested
        stx     caller
        sta     caller+1
.nested:
        txa
        pha
        inc     call_depth
        ldy     #FUNCTION_CODE+1
        lda     (record),y
        sta     ip+1
        dey
        lda     (record),y
        tay
        jmp     next
.undefined:
        say     "!UNDEFINED FUNCTION "
        jsr     print_name
        jmp     end_error

op_return_string:
        ldx     value_top
        iny
        txa
        sec
        sbc     (ip),y
        tay
        jsr     copy_string_entry
        sty     value_top
        jmp     return_to_caller

op_return_number:
        iny
        lda     value_top
        sec
        sbc     (ip),y
        sta     value_top
return_to_caller:
        dec     call_depth
        pla
        tay
        pla
        sta     ip+1
        jmp     next

; Fails unless the CPU's stack has room to spare. Changes X.
check_stack:
        tsx
        cpx     #STACK_RESERVE
        jcc     out_of_stack
        rts

op_save_slot:
        sty     pc
        jsr     check_stack
        slot_operand
        lda     slot_0,x
        pha
        lda     slot_1,x
        pha
        lda     slot_2,x
        pha
        lda     slot_e,x
        pha
        jmp     next

op_restore_slot:
        slot_operand
        pla
        sta     slot_e,x
        pla
        sta     slot_2,x
        pla
        sta     slot_1,x
        pla
        sta     slot_0,x
        jmp     next

; out: X the entry of the value stack at the depth that the operation names; Z set if it is a string
argument_operand:
        iny
        sty     pc
        lda     value_top
        sec
        sbc     (ip),y
        tax
        lda     value_e,x
        cmp     #STRING_TAG
        rts

op_floor_argument:
        jsr     argument_operand
        jeq     type_mismatch
        stx     index
        jsr     value_to_acc
        jsr     floor
        ldx     index
        jsr     acc_to_value
        jmp     next

swap_byte macro   slots, values
        lda     \slots,y
        pha
        lda     \values,x
        sta     \slots,y
        pla
        sta     \values,x
        endm

op_swap_number:
        jsr     argument_operand
        jeq     type_mismatch
        operand
        sty     pc
        tay
        eor     lender_low,x            ; set by the first swap, cleared by the second
        sta     lender_low,x
        swap_byte slot_0, value_0
        swap_byte slot_1, value_1
        swap_byte slot_2, value_2
        swap_byte slot_e, value_e
        resume

; The old value goes on the stack before the variable lets go of it, so the collector keeps it.
op_swap_string:
        jsr     argument_operand
        jne     type_mismatch
        stx     index
        word_operand element
        sty     pc
        lda     lender_high,x
        beq     .borrow
        jsr     give_back_string
        resume
.borrow:
        push_element_string
        jsr     new_string_entry
        txa
        tay
        ldx     index
        jsr     copy_string_entry
        jsr     assign_string
        ldx     value_top
        ldy     index
        jsr     copy_string_entry
        dec     value_top
        lda     element
        sta     lender_low,y
        lda     element+1
        sta     lender_high,y
        resume

; Gives the variable at `element` the string that entry X has kept for it. If that is in the heap
; it is a whole block, so this needs no memory and cannot fail. Keeps X.
give_back_string:
        ldy     #STRING_TEXT
        lda     string_low,x
        sta     (element),y
        iny
        lda     string_high,x
        sta     (element),y
        iny
        lda     string_length,x
        sta     (element),y
        jsr     point_at_string
        compare_words source, heap_bottom
        bcc     forget_lender
        lda     source+1
        cmp     heap_top_page
        bcs     forget_lender
        lda     string_length,x
        add_a   source, target
        ldy     #TRAILER_OWNER
        lda     element
        sta     (target),y
        iny
        lda     element+1
        sta     (target),y

; in:  X an entry of the value stack, which is kept
forget_lender:
        lda     #0
        sta     lender_low,x
        sta     lender_high,x
        rts

; Ends a compilation, whose stacks become the tables of lenders.
begin_running:
        lda     #PHASE_RUNNING
        sta     phase
        ldx     #VALUE_STACK_SIZE-1
.entry: jsr     forget_lender
        dex
        bpl     .entry
        rts

; After an error in a function, gives every parameter variable its own value again.
restore_parameters:
        ldx     value_top
.entry: ldy     lender_low,x
        lda     lender_high,x
        beq     .number
        sty     element
        sta     element+1
        jsr     give_back_string
        jmp     .next
.number:
        tya
        beq     .next
        swap_byte slot_0, value_0
        swap_byte slot_1, value_1
        swap_byte slot_2, value_2
        swap_byte slot_e, value_e
.next:  dex
        bpl     .entry
        rts

; Copies the string in entry X of the value stack to entry Y.
copy_string_entry:
        lda     string_low,x
        sta     string_low,y
        lda     string_high,x
        sta     string_high,y
        lda     string_length,x
        sta     string_length,y
        lda     #STRING_TAG
        sta     value_e,y
        rts
