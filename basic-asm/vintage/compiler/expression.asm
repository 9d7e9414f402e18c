; Expressions, by operator precedence. Each leaves one entry on the operand stack.

; Operators. A comparison is its set of outcomes, from 1 to 6.
NO_OPERATOR             equ     0
OPERATOR_OR             equ     7
OPERATOR_AND            equ     8
OPERATOR_ADD            equ     9
OPERATOR_SUBTRACT       equ     10
OPERATOR_MULTIPLY       equ     11
OPERATOR_DIVIDE         equ     12
OPERATOR_POWER          equ     13
OPERATOR_NOT            equ     14

OPERATOR_SYMBOLS:
        db      TOKEN_OR, TOKEN_AND, "+-*/^"
OPERATOR_OPS:
        db      OP_OR, OP_AND, OP_ADD, OP_SUBTRACT, OP_MULTIPLY, OP_DIVIDE, OP_POWER
OPERATOR_REVERSED_OPS:
        db      OP_OR_REVERSED, OP_AND_REVERSED, OP_ADD, OP_SUBTRACT_FROM, OP_MULTIPLY, 0, 0

; A waiting operator is applied if its hold is at least the pull of the one that follows.
OPERATOR_HOLDS:
        db      0, 4, 4, 4, 4, 4, 4, 1, 2, 5, 5, 6, 6, 7, 3
OPERATOR_PULLS:
        db      1, 4, 4, 4, 4, 4, 4, 1, 2, 5, 5, 6, 6, 8

; Each set of outcomes, with the operands the other way round.
MIRRORED_OUTCOMES:
        db      0, GREATER, EQUAL, GREATER|EQUAL, LESS, LESS|GREATER, LESS|EQUAL

expression:
        tsx
        cpx     #STACK_RESERVE
        jcc     too_complex
        lda     #NO_OPERATOR
        jsr     push_operator
.logical:
        jsr     peek
        cmp     #TOKEN_NOT
        bne     .operand
        inc     at
        lda     #OPERATOR_NOT
        jsr     push_operator
.operand:
        jsr     compile_operand
        jsr     scan_operator
.reduce:
        ldy     operator_top
        lda     operators,y
        tay
        lda     OPERATOR_HOLDS,y
        cmp     OPERATOR_PULLS,x
        bcc     .wait
        txa
        pha
        dec     operator_top
        jsr     apply_operator
        pla
        tax
        jmp     .reduce
.wait:  txa
        beq     .done
        jsr     push_operator
        cmp     #OPERATOR_OR
        beq     .logical
        cmp     #OPERATOR_AND
        beq     .logical
        bne     .operand
.done:  dec     operator_top
        rts

; Keeps A and X.
push_operator:
        ldy     operator_top
        iny
        cpy     #COMPILER_STACK_SIZE
        jcs     too_complex
        sty     operator_top
        sta     operators,y
        rts

; Passes a binary operator, if one comes next.
; out: X the operator, or NO_OPERATOR
scan_operator:
        jsr     peek
        cmp     #'*'
        bcc     .none
        cmp     #'<'
        beq     .less
        cmp     #'>'
        beq     .greater
        ldx     #EQUAL
        cmp     #'='
        beq     .pass
        ldx     #OPERATOR_POWER
.try:   cmp     OPERATOR_SYMBOLS-OPERATOR_OR,x
        beq     .pass
        dex
        cpx     #OPERATOR_OR
        bcs     .try
.none:  ldx     #NO_OPERATOR
        rts
.less:  iny
        lda     (text),y
        ldx     #LESS|GREATER
        cmp     #'>'
        beq     .pass_two
        ldx     #LESS
        bne     .or_equal
.greater:
        iny
        lda     (text),y
        ldx     #GREATER
.or_equal:
        cmp     #'='
        bne     .pass
        inx
        inx
        assert  EQUAL == 2
.pass_two:
        inc     at
.pass:  inc     at
        rts

; Applies the operator Y to the top operands.
apply_operator:
        cpy     #OPERATOR_OR
        bcc     .compare
        cpy     #OPERATOR_NOT
        beq     .not
        cpy     #OPERATOR_ADD
        bne     .numbers
        jsr     both_strings
        bpl     .numbers
        lda     #OP_JOIN
        jsr     emit_op
        jmp     pop_operand
.numbers:
        lda     OPERATOR_OPS-OPERATOR_OR,y
        ldx     OPERATOR_REVERSED_OPS-OPERATOR_OR,y
        jsr     emit_reversible_pair
        jmp     push_accumulator

.not:   lda     #EQUAL
        pha
        bne     .with_zero
.compare:
        tya
        pha
        jsr     both_strings
        bpl     .emit
        jsr     pop_operand
        jsr     pop_operand
        jsr     spill
        lda     #OP_ORDER
        jsr     emit_op
        jsr     push_accumulator
.with_zero:
        lda     #ZERO_SLOT
        jsr     push_number
.emit:  lda     #OP_COMPARE
        tax
        jsr     emit_reversible_pair
        pla
        bcc     .outcomes
        tax
        lda     MIRRORED_OUTCOMES,x
.outcomes:
        jsr     emit_byte
        jmp     push_accumulator

; out: N set if the top two operands are strings. Keeps Y.
both_strings:
        jsr     top_kind
        and     operand_kind-1,x
        rts

; Compiles a list of expressions and its closing parenthesis.
; out: argument_count
compile_arguments:
        lda     #')'
        jsr     accept
        beq     .none
        lda     #0
.next:  pha
        jsr     expression
        lda     #','
        jsr     accept
        bne     .last
        pla
        clc
        adc     #1
        bne     .next
.last:  lda     #')'
        jsr     expect
        pla
        sta     argument_count
        inc     argument_count
        rts
.none:  lda     #0
        sta     argument_count
        rts
