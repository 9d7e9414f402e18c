; PEEK, POKE, WAIT and USR. CALL is USR with its result ignored.

op_peek:
        sty     pc
        jsr     to_address
        ldx     #0
        lda     (target,x)
        jmp     give_byte

op_poke_slots:
        load_left
op_poke:
        jsr     address_and_byte
        sta     (target,x)
        jmp     next

op_wait_flip:
        sty     pc
        jsr     to_byte
        sta     wait_flip
        jmp     next

op_wait_slots:
        load_left
op_wait:
        jsr     address_and_byte
.poll:  lda     (target,x)
        eor     wait_flip
        and     acc_0
        bne     .done
        jsr     board_poll_break
        bcc     .poll
        jmp     break_statement
.done:  jmp     next

op_usr_slots:
        load_left
op_usr: jsr     address_and_number
        jsr     to_word
        lda     acc_0
        ldx     acc_1
        jsr     .call
        cld
        sta     acc_0
        stx     acc_1
        lda     #0
        sta     acc_e
        resume
.call:  jmp     (target)

; Takes the operands of a pair. Keeps Y.
; out: target the left one, an address; the accumulator the right one
address_and_number:
        operand
        sty     pc
        pha
        jsr     to_address
        pla
        tax
        jmp     slot_to_acc

; out: as above, and A the right one, a byte; X 0
address_and_byte:
        jsr     address_and_number
        jsr     to_byte
        ldx     #0
        rts

; Makes the accumulator, from 0 to 65535, the address in target. Keeps Y.
to_address:
        jsr     sign_of_number
        jmi     invalid_argument
        jsr     to_word
        copy_word acc_0, target
        rts

; Machine code has run into a BRK.
basic_trap:
        failure "BRK INSTRUCTION"
