; Emitting code, and keeping track of where the operands of an expression will be.
;
; A variable or a constant costs no code until an operator needs it: its entry on the operand
; stack just names its slot. A result stays in the accumulator until something else needs that,
; and only then is spilt to a temporary slot. Strings are always on the value stack.

PAGE_OPERATION_SIZE     equ     2

; Starts an operation. None crosses a page. Keeps X.
emit_op:
        ldy     code
        cpy     #256-LONGEST_OPERATION-PAGE_OPERATION_SIZE
        bcc     .room
        pha
        jsr     next_code_page
        pla
        ldy     code
.room:  sty     last_op
        ldy     code+1
        sty     last_op+1

; Keeps A and X, and leaves Y 0.
emit_byte:
        ldy     #0
        sta     (code),y
        inc     code
        rts

next_code_page:
        lda     phase
        cmp     #PHASE_COMPILING_DIRECT
        bne     .program
        lda     #hi(direct_code)+1
        cmp     code+1
        bne     .link
        jmp     too_complex
.program:
        jsr     allocate_page
.link:  pha
        lda     #OP_PAGE
        jsr     emit_byte
        pla
        jsr     emit_byte
        sta     code+1
        sty     code
        rts

; Emits the operation A with the byte X.
emit_op_x:
        jsr     emit_op
        txa
        jmp     emit_byte

; Emits the operation A with the address in `record`.
emit_op_record:
        jsr     emit_op
emit_record:
        lda     record
        ldx     record+1

; Emits A (low) and X.
emit_word:
        jsr     emit_byte
        txa
        jmp     emit_byte

; Emits the address of the text at `at`.
emit_place:
        lda     at
        ldx     text+1
        clc
        adc     text
        bcc     emit_word
        inx
        bcs     emit_word

emit_mismatch:
        lda     #lo(type_mismatch)
        ldx     #hi(type_mismatch)

; Emits an operation that fails at the routine in A (low) and X.
emit_error:
        pha
        lda     #OP_ERROR
        jsr     emit_op
        pla
        jmp     emit_word

; Pushes the result of the code so far.
; in:  A its KIND_
push_result:
        asl     a
        bcs     push_string
push_accumulator:
        ldx     operand_top
        inx
        stx     acc_owner
        lda     #SCRATCH_SLOT

; Pushes the number in slot A.
push_number:
        ldy     #0
push_operand:
        ldx     operand_top
        inx
        cpx     #COMPILER_STACK_SIZE
        jcs     too_complex
        stx     operand_top
        sta     operand_slot,x
        tya
        sta     operand_kind,x
        rts

push_string:
        lda     #ZERO_SLOT
        ldy     #KIND_STRING
        bne     push_operand

; out: N set if the top operand is a string
top_kind:
        ldx     operand_top
        lda     operand_kind,x
        rts

; Pops an operand, which had better be a string.
pop_string:
        jsr     top_kind
        bmi     pop_operand
        bpl     pop_mismatch

; Pops an operand, which had better be a number. Ends as pop_operand.
pop_number:
        jsr     top_kind
        bpl     pop_operand
pop_mismatch:
        jsr     emit_mismatch

; out: X its slot, with Z set if it is in the accumulator
pop_operand:
        ldy     operand_top
        dec     operand_top
        ldx     operand_slot,y
        beq     .accumulator
        cpx     #LAST_TEMPORARY_SLOT+1
        bcs     .done
        dec     temporaries
.done:  txa
        rts
.accumulator:
        stx     acc_owner
        rts

; Frees the accumulator. Keeps X.
spill:  ldy     acc_owner
        beq     .done
        inc     temporaries
        lda     temporaries
        cmp     #LAST_TEMPORARY_SLOT+1
        jcs     too_complex
        sta     operand_slot,y
        lda     #OP_STORE
        jsr     emit_op
        lda     temporaries
        jsr     emit_byte
        sty     acc_owner
.done:  rts

; Pops a number into the accumulator.
pop_to_accumulator:
        jsr     pop_number
        beq     .done
        jsr     spill
        lda     #OP_LOAD
        jmp     emit_op_x
.done:  rts

; Pops a number and emits the operation A on it.
emit_unary:
        pha
        jsr     pop_to_accumulator
        pla
        jmp     emit_op

; Pops a number into some slot.
; out: X that slot
pop_to_slot:
        jsr     pop_number
        bne     .done
        lda     #OP_STORE
        jmp     emit_op_x
.done:  rts

; Pops two numbers and emits the pair A on them.
emit_pair:
        ldx     #0

; in:  X an operation that does the same with its operands the other way round, or 0
; out: C set if that was used
emit_reversible_pair:
        sta     pair_op
        stx     pair_reversed
        jsr     pop_number
        stx     right_slot
        jsr     pop_number
        stx     left_slot
        beq     .left_ready
        lda     right_slot
        bne     .slots
        lda     pair_reversed
        beq     .put_aside
        jsr     emit_op_x
        sec
        rts
.put_aside:
        ldx     #SCRATCH_SLOT
        lda     #OP_STORE
        jsr     emit_op_x
.slots: jsr     spill
        lda     pair_op
        clc
        adc     #BOTH_SLOTS
        ldx     left_slot
        jsr     emit_op_x
        jmp     .right
.left_ready:
        lda     pair_op
        jsr     emit_op
.right: lda     right_slot
        jsr     emit_byte
        clc
        rts

; out: A the last operation that was emitted; Y 0
last_opcode:
        ldy     #0
        lda     (last_op),y
        rts
