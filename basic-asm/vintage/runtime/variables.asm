; Moving numbers between the accumulator, slots, memory and the value stack.

op_load:
        slot_operand
give_slot:
        load_slot
        jmp     next

op_store:
        slot_operand
        store_slot
        jmp     next

op_number:
        word_operand acc_0
        word_operand acc_2
        jmp     next

; A variable that came too late for a slot lives in its record, until a FOR or a DEF gives it one.
; out: X its slot, with Z clear; or Z set, and element its value
far_operand:
        word_operand element
        sty     pc
        ldy     #SCALAR_SLOT
        lda     (element),y
        tax
        increment_word element
        assert  SCALAR_VALUE == 1
        ldy     pc
        txa
        rts

op_load_far:
        jsr     far_operand
        jne     give_slot

op_fetch:
        sty     pc
        ldy     #NUMBER_0
        lda     (element),y
        sta     acc_0
        iny
        lda     (element),y
        sta     acc_1
        iny
        lda     (element),y
        sta     acc_e
        beq     .done
        iny
        lda     (element),y
        sta     acc_2
.done:  resume

op_store_far:
        jsr     far_operand
        store_slot
        txa
        assert  SCRATCH_SLOT == 0
        beq     put_slot
        jmp     next

op_put: slot_operand
put_slot:
        sty     pc
        ldy     #NUMBER_0
        lda     slot_0,x
        sta     (element),y
        iny
        lda     slot_1,x
        sta     (element),y
        iny
        lda     slot_e,x
        sta     (element),y
        beq     .done
        iny
        lda     slot_2,x
        sta     (element),y
.done:  resume

; Pushes an entry on the value stack, or fails. Keeps A and Y.
; out: X the entry
new_value:
        push_entry
        rts

op_push:
        slot_operand
        sty     pc
        jsr     push_slot
        resume

; Pushes slot X on the value stack.
push_slot:
        ldy     value_top
        iny
        cpy     #VALUE_STACK_SIZE
        jcs     out_of_stack
        sty     value_top
        lda     slot_0,x
        sta     value_0,y
        lda     slot_1,x
        sta     value_1,y
        lda     slot_2,x
        sta     value_2,y
        lda     slot_e,x
        sta     value_e,y
        rts

; Copies slot X to the accumulator. Keeps X and Y.
slot_to_acc:
        load_slot
        rts

; Copies the accumulator to slot X. Keeps X and Y.
acc_to_slot:
        store_slot
        rts

; Copies entry X of the value stack to the accumulator. Keeps X and Y.
value_to_acc:
        lda     value_0,x
        sta     acc_0
        lda     value_1,x
        sta     acc_1
        lda     value_2,x
        sta     acc_2
        lda     value_e,x
        sta     acc_e
        rts

; Copies the accumulator to entry X of the value stack. Keeps X and Y.
acc_to_value:
        lda     acc_0
        sta     value_0,x
        lda     acc_1
        sta     value_1,x
        lda     acc_2
        sta     value_2,x
        lda     acc_e
        sta     value_e,x
        rts
