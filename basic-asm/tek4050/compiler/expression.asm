; Numeric expressions, by precedence climbing.
;
; Parentheses are dropped as they are read, and put back into the text only where the levels need them.
; Every routine here leaves the level of its outermost operator in D6.W, and the expression's shape in D7.W.

PRIMARY_LEVEL   equ     0
SIGN_LEVEL      equ     1
RELATION_LEVEL  equ     6
LOOSEST_LEVEL   equ     7

COMPUTED_SHAPE  equ     0
CONSTANT_SHAPE  equ     1               ; the code is one op_constant
NAME_SHAPE      equ     2               ; the code is one op_load
ELEMENT_SHAPE   equ     3

        ram     0
OPERATOR_TYPED: ds.w    1               ; a keyword, or one or two characters
OPERATOR_LISTED: ds.w   1
OPERATOR_LEVEL: ds.w    1
OPERATOR_OUTCOMES: ds.w 1               ; of a comparison of strings, those that make it true
OPERATOR_OPERATION: ds.l 1
OPERATOR_SIZE:
        endram

operator macro  typed, listed, level, operation, outcomes
        dw      \typed,\listed,\level,\outcomes+0
        dl      \operation
        endm

operators:
        operator '+'<<8,'+'<<8,4,op_add
        operator '-'<<8,'-'<<8,4,op_subtract
        operator '*'<<8,'*'<<8,3,op_multiply
        operator '/'<<8,'/'<<8,3,op_divide
        operator '^'<<8,'^'<<8,2,op_power
        operator '<>','<>',RELATION_LEVEL,op_unequal,IF_LESS|IF_GREATER
        operator '><','<>',RELATION_LEVEL,op_unequal,IF_LESS|IF_GREATER
        operator '<=','<=',RELATION_LEVEL,op_at_most,IF_LESS|IF_EQUAL
        operator '=<','<=',RELATION_LEVEL,op_at_most,IF_LESS|IF_EQUAL
        operator '>=','=>',RELATION_LEVEL,op_at_least,IF_GREATER|IF_EQUAL
        operator '=>','=>',RELATION_LEVEL,op_at_least,IF_GREATER|IF_EQUAL
        operator '='<<8,'='<<8,RELATION_LEVEL,op_equal,IF_EQUAL
        operator '<'<<8,'<'<<8,RELATION_LEVEL,op_less,IF_LESS
        operator '>'<<8,'>'<<8,RELATION_LEVEL,op_greater,IF_GREATER
word_operators:
        operator KW_MIN,KW_MIN,5,op_min
        operator KW_MAX,KW_MAX,5,op_max
        operator KW_MOD,KW_MOD,5,op_mod
        operator KW_AND,KW_AND,LOOSEST_LEVEL,op_and
        operator KW_OR,KW_OR,LOOSEST_LEVEL,op_or
operators_end:

; Looks for a dyadic operator.
; out: A1 its entry, A0 past it; Z set if there is none
peek_operator:
        bsr     peek_keyword
        bpl     .word
        move.b  (a0)+,d0
        lea     operators-OPERATOR_SIZE(pc),a1
        moveq   #(word_operators-operators)/OPERATOR_SIZE-1,d2
.sign:  lea     OPERATOR_SIZE(a1),a1
        cmp.b   (a1),d0
        bne     .other
        move.b  1(a1),d1
        beq     .found
        cmp.b   (a0),d1
        bne     .other
        addq.l  #1,a0
.found: moveq   #1,d0
        rts
.other: dbra    d2,.sign
.none:  moveq   #0,d0
        rts
.word:  lea     word_operators(pc),a1
        moveq   #(operators_end-word_operators)/OPERATOR_SIZE-1,d2
.try:   cmp.w   (a1),d0
        beq     .found
        lea     OPERATOR_SIZE(a1),a1
        dbra    d2,.try
        bra     .none

; in:  A1 an operator, which is kept
write_operator:
        move.b  OPERATOR_LISTED(a1),d0
        beq     .word
        move.b  d0,(a4)+
        move.b  OPERATOR_LISTED+1(a1),(a4)+
        bne     .done
        subq.l  #1,a4
.done:  rts
.word:  move.b  #' ',(a4)+
        move.w  OPERATOR_LISTED(a1),d0
        bsr     write_keyword
        move.b  #' ',(a4)+
        rts

compile_number:
        moveq   #LOOSEST_LEVEL,d0
; in:  D0.W the loosest level of operator to take
compile_level:
        movem.l d5/a5,-(sp)
        bsr     check_stack
        move.w  d0,d5
        movea.l a4,a5
        cmpi.w  #RELATION_LEVEL,d5
        blo     .operand
        bsr     peek_string
        bne     .operand
        bsr     compile_string_relation
        bra     .more
.operand:
        bsr     compile_operand
.more:  bsr     peek_operator
        beq     .done
        move.w  OPERATOR_LEVEL(a1),d0
        cmp.w   d0,d5
        blo     .done
        movea.l a0,a2
        cmp.w   d0,d6
        bls     .right
        movea.l a5,a0
        bsr     parenthesise
.right: bsr     compile_right_operand
        bra     .more
.done:  movem.l (sp)+,d5/a5
        rts

; Compiles what follows an operator, and the operator itself.
; in:  A1 the operator
compile_right_operand:
        bsr     write_operator
        st      push_pending
        movem.l a1/a3/a4,-(sp)
        move.w  OPERATOR_LEVEL(a1),d0
        subq.w  #1,d0
        bsr     compile_level
        movea.l (sp)+,a1
        move.l  (sp)+,d1
        movea.l (sp)+,a0
        cmp.w   OPERATOR_LEVEL(a1),d6
        blo     .listed
        bsr     parenthesise
.listed:
        move.w  OPERATOR_LEVEL(a1),d6
        moveq   #CONSTANT_ENTRY,d0
        cmpi.w  #CONSTANT_SHAPE,d7
        beq     .fuse
        moveq   #VARIABLE_ENTRY,d0
        cmpi.w  #NAME_SHAPE,d7
        beq     .fuse
        move.l  OPERATOR_OPERATION(a1),(a3)+
        bra     .done
.fuse:  add.l   OPERATOR_OPERATION(a1),d0       ; the operator fetches the operand itself
        movea.l d1,a0
        move.l  d0,(a0)
.done:  moveq   #COMPUTED_SHAPE,d7
        rts

compile_string_relation:
        bsr     compile_string
        bsr     peek_operator
        beq     reject
        move.w  OPERATOR_OUTCOMES(a1),-(sp)
        beq     reject
        movea.l a0,a2
        bsr     write_operator
        st      push_pending
        bsr     compile_string
        emit_op op_compare_strings
        move.w  (sp)+,(a3)+
        moveq   #RELATION_LEVEL,d6
        moveq   #COMPUTED_SHAPE,d7
        rts

; A primary, perhaps with a sign.
compile_operand:
        bsr     skip_blanks
        cmpi.b  #'-',d0
        beq     .signed
        cmpi.b  #'+',d0
        bne     compile_primary
.signed:
        move.b  (a2)+,(a4)+
        move.l  a4,-(sp)
        bsr     compile_signed_primary
        movea.l (sp)+,a0
        move.b  -1(a0),d2
        cmpi.w  #CONSTANT_SHAPE,d7
        beq     .constant
        tst.w   d6
        beq     .bare
        bsr     parenthesise
.bare:  moveq   #COMPUTED_SHAPE,d7
        cmpi.b  #'-',d2
        bne     .done
        emit_op op_negate
.done:  moveq   #SIGN_LEVEL,d6
        rts
.constant:
        cmpi.b  #'-',d2
        bne     .plus
        cmpi.l  #INTEGER,-VALUE_SIZE(a3)
        beq     .integer
        bchg    #7,-VALUE_SIZE(a3)
        bra     .done
.integer:
        neg.l   -4(a3)
        bra     .done
.plus:  tst.w   d6
        bne     .done
.unlist:                                ; LIST shows no + before a constant
        move.b  (a0)+,-2(a0)
        cmpa.l  a4,a0
        bne     .unlist
        subq.l  #1,a4
        rts

; A primary, or a constant with a sign of its own.
compile_signed_primary:
        bsr     skip_blanks
        cmpi.b  #'-',d0
        beq     compile_signed_constant
        cmpi.b  #'+',d0
        beq     compile_signed_constant
; A constant, variable, function or expression in parentheses.
compile_primary:
        moveq   #'(',d1
        bsr     accept_character
        bne     .plain
        subq.l  #1,a4
        bsr     compile_number
        moveq   #')',d1
        bsr     expect_character
        subq.l  #1,a4
        rts
.plain: bsr     peek_name
        bne     compile_variable
        bsr     peek_keyword
        bmi     compile_constant
        lea     function_forms(pc),a1
compile_function:
        bsr     check_stack
        movea.l a0,a2
        bsr     write_keyword
        move.l  current_form,-(sp)
        move.w  argument_count,-(sp)
        clr.w   argument_count
        bsr     match_forms
        move.w  (sp)+,argument_count
        move.l  (sp)+,current_form
        moveq   #PRIMARY_LEVEL,d6
        moveq   #COMPUTED_SHAPE,d7
        rts

; An unsigned number.
compile_constant:
        bsr     skip_blanks
        cmpi.b  #'.',d0
        beq     .read
        bsr     is_digit
        bcc     reject
.read:  move.l  d5,-(sp)
        movea.l a2,a0
        lea     source_line+MAX_SOURCE,a1
        jsr     float_parse
        beq     reject
        movea.l a0,a2
        movem.l d0-d1,-(sp)
        movea.l a4,a0
        jsr     float_to_text
        movea.l a0,a4
        movem.l (sp)+,d0-d1/d5
        bsr     prefer_integer
        bsr     emit_constant
        moveq   #PRIMARY_LEVEL,d6
        moveq   #CONSTANT_SHAPE,d7
        rts

; A numeric variable or element. Its code leaves A0 four bytes past the value.
compile_variable:
        bsr     take_numeric_name
        move.l  a0,-(sp)
        moveq   #'(',d1
        bsr     accept_character
        beq     .element
        movea.l (sp)+,a0
        cmpa.l  parameter_name,a0
        bne     .load
        lea     function_parameter,a0
.load:  bsr     emit_load
        moveq   #PRIMARY_LEVEL,d6
        moveq   #NAME_SHAPE,d7
        rts
.element:
        bsr     compile_subscripts
        lea     op_vector_element(pc),a0
        beq     .emit
        lea     op_matrix_element(pc),a0
.emit:  move.l  a0,(a3)+
        move.l  (sp)+,(a3)+
        moveq   #PRIMARY_LEVEL,d6
        moveq   #ELEMENT_SHAPE,d7
        rts

; One or two expressions and a closing parenthesis.
; out: Z set if there was one
compile_subscripts:
        bsr     compile_number
        moveq   #')',d1
        bsr     accept_character
        beq     .done
        moveq   #',',d1
        bsr     expect_character
        st      push_pending
        bsr     compile_number
        moveq   #')',d1
        bsr     expect_character
        moveq   #1,d0
.done:  rts

; What a function of one number is applied to. A variable or signed constant needs no parentheses.
compile_function_operand:
        move.l  a4,-(sp)
        bsr     peek_name
        bne     .primary
        bsr     peek_keyword
        bmi     .primary
        cmpi.w  #KW_PI,d0
        bne     reject
.primary:
        bsr     compile_signed_primary
        movea.l (sp)+,a0
        bra     parenthesise

compile_signed_constant:
        move.l  a2,-(sp)
        bsr     compile_operand
        movea.l (sp)+,a0
        cmpi.w  #CONSTANT_SHAPE,d7
        beq     .done
        movea.l a0,a2
        bra     reject
.done:  rts

; What follows FN.
compile_fn_call:
        bsr     take_fn_letter
        move.w  d0,-(sp)
        bsr     compile_function_operand
        emit_op op_call_fn
        move.w  (sp)+,(a3)+
        rts

; out: D0.W the function's offset in `function_lines`
take_fn_letter:
        move.b  (a2),d0
        bsr     is_letter
        bcc     reject
        addq.l  #1,a2
        andi.w  #~CASE_BIT&$FF,d0
        move.b  d0,(a4)+
        subi.w  #'A',d0
        lsl.w   #2,d0
        rts
