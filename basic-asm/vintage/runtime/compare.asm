; Comparisons, conditional jumps, AND and OR.

; Compares the accumulator with the slot that the operation names.
; out: A LESS, EQUAL or GREATER
compare_with_slot macro
        slot_operand
        lda     acc_e
        ora     slot_e,x
        bne     .float\@
        lda     acc_1
        cmp     slot_1,x
        beq     .low\@
        sec
        sbc     slot_1,x
        bvc     .signed\@
        eor     #SIGN_BIT
.signed\@:
        bpl     .greater\@
.less\@:
        lda     #LESS
        bne     .done\@
.float\@:
        jsr     float_operands
        jsr     float_compare
        bne     .done\@
.equal\@:
        lda     #EQUAL
        bne     .done\@
.low\@: lda     acc_0
        cmp     slot_0,x
        bcc     .less\@
        beq     .equal\@
.greater\@:
        lda     #GREATER
.done\@:
        endm

op_compare_slots:
        load_left
op_compare:
        compare_with_slot
        iny
        and     (ip),y
        beq     .give
        lda     #$FF
.give:  sta     acc_0
        sta     acc_1
        lda     #0
        sta     acc_e
        jmp     next

op_jump_if_slots:
        load_left
op_jump_if:
        compare_with_slot
        iny
        and     (ip),y
        bne     op_jump
        iny
        iny
        jmp     next

op_jump:
        slot_operand
        operand
        sta     ip+1
        txa
        tay
        dec     break_countdown
        beq     .check
        jmp     fetch
.check: jmp     check_break

; Zero is always an integer, so a number is false only if these three bytes are 0.
test_acc macro
        lda     acc_e
        ora     acc_0
        ora     acc_1
        endm

test_slot macro
        lda     slot_e,x
        ora     slot_0,x
        ora     slot_1,x
        endm

; AND gives its left operand, or 0.
op_and_slots:
        load_left
op_and: slot_operand
        test_slot
        jeq     give_byte
        jmp     next

op_and_reversed:
        test_acc
        jne     op_load
        iny
        jmp     next

; OR gives the first operand that is true.
op_or_slots:
        load_left
op_or:  test_acc
        jeq     op_load
        iny
        jmp     next

op_or_reversed:
        slot_operand
        test_slot
        jne     give_slot
        jmp     next

; Compares acc with arg, both floats. Keeps Y.
; out: A LESS, EQUAL or GREATER; Z clear
float_compare:
        lda     acc_2
        eor     arg_2
        bmi     .larger
        lda     acc_e
        cmp     arg_e
        bne     .differ
        lda     acc_2
        cmp     arg_2
        bne     .differ
        lda     acc_1
        cmp     arg_1
        bne     .differ
        lda     acc_0
        cmp     arg_0
        bne     .differ
        lda     #EQUAL
        rts
.differ:
        bcs     .larger
        bit     acc_2
        bmi     .greater
.less:  lda     #LESS
        rts
.larger:
        bit     acc_2
        bmi     .less
.greater:
        lda     #GREATER
        rts
