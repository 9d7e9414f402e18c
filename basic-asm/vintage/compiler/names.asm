; The records of names and constants, and the slots that numbers get.

; Finds the name in name_key, or creates it with a body of A bytes that are 0.
; out: record its body
find_name:
        pha
        jsr     look_up_name
        pla
        bcs     create_record
        rts

; out: record the body of the name in name_key; C set if there is none
look_up_name:
        lda     name_key+2
        asl     a
        asl     a
        adc     name_key+1
        adc     name_key
        and     #NAME_CHAINS-1

; The same, in chain A.
look_up:
        sta     name_chain
        tay
        ldx     chain_low,y
        lda     chain_high,y
.record:
        sec
        beq     .done
        stx     source
        sta     source+1
        ldy     #NAME_KEY
        rept    KEY_SIZE,place
        lda     (source),y
        cmp     name_key+place
        bne     .next
        iny
        endr
        tya
        add_a   source, record
.done:  rts
.next:  ldy     #NAME_LINK
        lda     (source),y
        tax
        iny
        lda     (source),y
        jmp     .record

; Adds name_key to name_chain, with a body of A bytes that are 0.
; out: record its body
create_record:
        clc
        adc     #NAME_BODY
        tax
        ldy     name_free
        beq     .page
        adc     name_free
        bcc     .room
.page:  jsr     allocate_page
        sta     name_free+1
        lda     #0
        sta     name_free
.room:  txa
        tay
        lda     #0
.clear: dey
        sta     (name_free),y
        bne     .clear
        lda     #NAME_BODY
        add_a   name_free, record
        txa
        pha
        ldx     name_chain
        lda     chain_low,x
        sta     (name_free),y
        iny
        lda     chain_high,x
        sta     (name_free),y
        lda     name_free
        sta     chain_low,x
        lda     name_free+1
        sta     chain_high,x
.key:   iny
        lda     name_key-NAME_KEY,y
        sta     (name_free),y
        cpy     #NAME_BODY-1
        bne     .key
        pla
        clc
        adc     name_free
        sta     name_free
        rts

; Finds or creates the numeric variable in name_key.
; out: record its body; A its slot, with Z set if it has none
find_scalar:
        jsr     look_up_name
        bcc     slot_of_record
        ldx     free_slot
        beq     .far
        cpx     #VARIABLE_SLOT_LIMIT
        bcs     .far
        lda     #SCALAR_VALUE
        jsr     create_record
        jsr     set_zero
        jmp     assign_slot
.far:   lda     #SCALAR_SIZE
        jsr     create_record

slot_of_record:
        ldy     #SCALAR_SLOT
        lda     (record),y
        rts

; As find_scalar, for a variable that must have a slot.
find_scalar_with_slot:
        jsr     find_scalar
        bne     .done
        ldy     #SCALAR_VALUE+NUMBER_0
        lda     (record),y
        sta     acc_0
        iny
        lda     (record),y
        sta     acc_1
        iny
        lda     (record),y
        sta     acc_e
        iny
        lda     (record),y
        sta     acc_2
        lda     free_slot
        bne     assign_slot
        failure "TOO MANY LOOP VARIABLES"
.done:  rts

; Gives `record` the next slot, with the accumulator as its value.
; out: A the slot; Z clear
assign_slot:
        ldx     free_slot
        inc     free_slot
        jsr     acc_to_slot
        lda     #0
        sta     slot_loop,x
        ldy     #SCALAR_SLOT
        txa
        sta     (record),y
        rts

; Finds a slot for the constant in the accumulator. A direct line's constants use up none.
; out: A the slot, with Z set if it has none
find_constant:
        lda     acc_e
        bne     .key
        sta     acc_2
.key:   copy_word acc_0, name_key
        copy_word acc_2, name_key+2
        eor     acc_2
        eor     acc_1
        eor     acc_0
        and     #NAME_CHAINS-1
        ora     #NAME_CHAINS
        jsr     look_up
        bcc     slot_of_record
        lda     phase
        cmp     #PHASE_COMPILING_DIRECT
        beq     .none
        lda     free_slot
        beq     .none
        cmp     #CONSTANT_SLOT_LIMIT
        bcs     .none
        lda     #SCALAR_VALUE
        jsr     create_record
        jmp     assign_slot
.none:  lda     #0
        rts
