; Jumps, skips within a line, and GOSUB.

op_gosub:
        check_stack
        pea     JUMP_SIZE(a5)
        clr.w   -(sp)
        assert  FRAME_GOSUB == 0
op_goto:
        adda.l  (a5),a5
        next_after_jump

; Reached the first time that a jump is taken, from within its own operand.
op_link:
        move.l  (a5),d0
        bsr     find_line
        bne     error_undefined_statement
        lea     -JUMP_NUMBER(a5),a1
        movea.l INDEX_CODE(a0),a5
        move.l  a5,d0
        sub.l   a1,d0
        move.l  d0,JUMP_DISTANCE(a1)
        cmpa.l  #code_start,a1
        bcs     .direct
        move.l  linked_jumps,JUMP_CHAIN(a1)
        move.l  a1,linked_jumps
.direct:
        next

op_return:
        move.w  (sp)+,d0
        bne     .inner_loop
        movea.l (sp)+,a5
        next
.inner_loop:
        cmpi.w  #FRAME_BOTTOM,d0
        beq     .none
        addq.l  #FRAME_SIZE-2,sp
        tst.w   d0
        bmi     op_return
        lea     FOR_SIZE-FRAME_SIZE(sp),sp
        bra     op_return
.none:  subq.l  #2,sp
        bra     error_return_without_gosub

; Operands of both: the size of the jumps that follow.
op_on_goto:
        bsr     choose_jump
        bcc     none_chosen
        movea.l a1,a5
        bra     op_goto

op_on_gosub:
        bsr     choose_jump
        bcc     none_chosen
        check_stack
        move.l  a5,-(sp)
        clr.w   -(sp)
        movea.l a1,a5
        bra     op_goto

none_chosen:
        next

; out: A5 past the jumps; carry set if the accumulator chooses one, and A1 that one
choose_jump:
        bsr     need_byte
        mulu    #JUMP_SIZE,d0
        subi.w  #JUMP_SIZE,d0
        move.w  (a5)+,d1
        lea     0(a5,d0.w),a1
        adda.w  d1,a5
        cmp.w   d1,d0
        rts

op_skip:
        adda.w  (a5),a5
        next

; Sets the flags as a comparison with 0 would for EQUAL and its opposite.
op_test:
        tst.b   d1
        bne     .done
        tst.l   d0
.done:  next

; What can follow a comparison, which leaves its outcome in the flags.
outcome_ops macro cc
op_jump_if_\cc:
        b\cc    .taken
        lea     JUMP_SIZE(a5),a5
        next
.taken: adda.l  (a5),a5
        next_after_jump
op_skip_if_\cc:
        b\cc    .taken
        addq.l  #2,a5
        next
.taken: adda.w  (a5),a5
        next
op_truth_\cc:
        s\cc    d0
        ext.w   d0
        ext.l   d0
        moveq   #0,d1
        next
        endm

        outcome_ops lt
        outcome_ops eq
        outcome_ops le
        outcome_ops gt
        outcome_ops ne
        outcome_ops ge

; A table in the order of the sets of outcomes, from LESS to EQUAL|GREATER.
outcome_table macro name
\{name}_ops:
        rom_word op_\{name}_lt
        rom_word op_\{name}_eq
        rom_word op_\{name}_le
        rom_word op_\{name}_gt
        rom_word op_\{name}_ne
        rom_word op_\{name}_ge
        endm

        outcome_table jump_if
        outcome_table skip_if
        outcome_table truth
