; Expressions, by precedence climbing. The code leaves a number in the accumulator and a string
; on the string stack.

LEVEL_ANY       equ     0
LEVEL_OR        equ     1
LEVEL_AND       equ     2
LEVEL_SHIFT     equ     3
LEVEL_NOT       equ     4
LEVEL_RELATION  equ     5
LEVEL_SUM       equ     6
LEVEL_PRODUCT   equ     7
LEVEL_NEGATE    equ     8
LEVEL_POWER     equ     9

infix   macro   token,level,compiler,forms
        db      \token,\level
        rom_word \compiler
        rom_word \forms
        endm
INFIX_SIZE      equ     6

infix_operators:
        infix   '+',               LEVEL_SUM,      sum,           add_forms
        infix   '-',               LEVEL_SUM,      right_operand, subtract_forms
        infix   '*',               LEVEL_PRODUCT,  right_operand, multiply_forms
        infix   '/',               LEVEL_PRODUCT,  right_operand, divide_forms
        infix   '=',               LEVEL_RELATION, relation,      compare_forms
        infix   '<',               LEVEL_RELATION, relation,      compare_forms
        infix   '>',               LEVEL_RELATION, relation,      compare_forms
        infix   '^',               LEVEL_POWER,    right_operand, power_forms
        infix   TOKEN_AND,         LEVEL_AND,      right_operand, and_forms
        infix   TOKEN_OR,          LEVEL_OR,       right_operand, or_forms
        infix   TOKEN_EOR,         LEVEL_OR,       right_operand, eor_forms
        infix   TOKEN_SHIFT_LEFT,  LEVEL_SHIFT,    right_operand, shift_left_forms
        infix   TOKEN_SHIFT_RIGHT, LEVEL_SHIFT,    right_operand, shift_right_forms
        dw      0

; out: D7 what it is
expression:
        moveq   #LEVEL_ANY,d5

; in:  D5.W a level: only operators that bind more tightly are taken
expression_above:
        move.w  d5,-(sp)
        bsr     operand
.more:  move.b  (a5),d0
        lea     infix_operators-INFIX_SIZE(pc),a0
.find:  addq.l  #INFIX_SIZE,a0
        move.b  (a0),d1
        beq     .done
        cmp.b   d0,d1
        bne     .find
        moveq   #0,d5
        move.b  1(a0),d5
        cmp.w   (sp),d5
        bls     .done
        addq.l  #1,a5
        movem.w 2(a0),a1-a2
        jsr     (a1)
        bra     .more
.done:  addq.l  #2,sp
        rts

number_expression:
        bsr     expression

; Insists that the last expression is a number. Changes D0.
need_number:
        cmpi.w  #IS_STRING,d7
        beq     error_type_mismatch
        bcs     .done
        emit    op_need_number
        moveq   #IS_NUMBER,d7
.done:  rts

string_expression:
        bsr     expression
need_string:
        cmpi.w  #IS_STRING,d7
        bcs     error_type_mismatch
        beq     .done
        emit    op_need_string
        moveq   #IS_STRING,d7
.done:  rts

; Compiles an expression of either type, and code that says in value_type which it is.
dynamic_expression:
        bsr     expression
make_dynamic:
        move_rom_word op_is_number,d0
        cmpi.w  #IS_STRING,d7
        bhi     .done
        bcs     .mark
        move_rom_word op_is_string,d0
.mark:  moveq   #IS_DYNAMIC,d7
        bra     emit_op
.done:  rts

; Compiles a further numeric argument as the right operand of the operator whose forms are at A2.
second_argument:
        expect  ','
        moveq   #LEVEL_ANY,d5

; Compiles a numeric operator and its right operand. If that is only a constant or a variable,
; the operation that would have loaded it is replaced by a form that uses it where it is.
; in:  A2 the operator's forms, D5.W its level
right_operand:
        bsr     need_number
        emit    op_push
        movem.l a2/a4,-(sp)
        bsr     expression_above
        bsr     need_number
        movem.l (sp)+,a0-a1
        move.w  (a0)+,d0
        cmpa.l  a1,a4
        bne     emit_op
        lea     .loads(pc),a1
        move.w  (a4),d1
.find:  move.w  (a0)+,(a4)
        cmp.w   (a1)+,d1
        bne     .find
        cmpi.w  #op_push_small&$FFFF,d1
        bne     .done
        moveq   #0,d0
        moveq   #0,d1
        move.w  2(a4),d0
        bsr     promote
        move.w  d1,(a6)+
        swap    d0
        move.w  d0,(a6)+
.done:  rts
.loads: rom_word op_push_float          ; in the order of the forms
        rom_word op_push_integer
        rom_word op_push_constant
        rom_word op_push_small

sum:    move_rom_word op_concatenate,d1
        move_rom_word op_add_dynamic,d2

; Compiles an operator that also takes strings.
; in:  as right_operand; D1.W its operation for strings, D2.W for a left operand of unknown type
either_type:
        cmpi.w  #IS_STRING,d7
        bcs     right_operand
        bhi     .dynamic
        move.w  d1,-(sp)
        bsr     expression_above
        bsr     need_string
        bra     emit_saved_op
.dynamic:
        move.w  d2,-(sp)
        emit    op_push_dynamic
        bsr     expression_above
        bsr     make_dynamic

; Ends a routine that has pushed an operation.
emit_saved_op:
        move.w  (sp)+,d0
        bra     emit_op

relation:
        subq.l  #1,a5
        moveq   #0,d1
.sign:  move.b  (a5),d0
        subi.b  #'<',d0                 ; < = > are consecutive, as are their outcomes' bits
        cmpi.b  #2,d0
        bhi     .compare
        addq.l  #1,a5
        bset    d0,d1
        beq     .sign
        bra     error_syntax
.compare:
        move.w  d1,-(sp)
        move_rom_word op_compare_strings,d1
        move_rom_word op_compare_dynamic,d2
        bsr     either_type
        moveq   #IS_NUMBER,d7
        move.w  (sp)+,d5
        cmpi.w  #ANY_OUTCOME,d5
        beq     .always
        move.l  a6,last_relation
        move.w  d5,last_outcomes
        lea     truth_ops(pc),a0
        bra     emit_for_outcomes
.always:
        moveq   #-1,d0
        moveq   #0,d1
        bra     emit_number

operand:
        move.b  (a5),d0
        bmi     .keyword
        bsr     is_letter
        bcs     variable_operand
        bsr     is_digit
        bcs     .number
        cmpi.b  #'.',d0
        beq     .number
        cmpi.b  #'$',d0
        beq     .number
        cmpi.b  #'%',d0
        beq     .number
        cmpi.b  #TOKEN_STRING,d0
        beq     string_literal
        accept  '(',.signed
        bsr     expression
        expect  ')'
        rts
.signed:
        accept  '+',.minus
        bra     operand
.minus: expect  '-'
        moveq   #LEVEL_NEGATE,d5
        move_rom_word op_negate,d0
        bra     prefix_operator
.number:
        movea.l a5,a0
        lea     tokens_end,a1
        bsr     read_number
        movea.l a0,a5
        accept  TOKEN_GAP,emit_number
        bra     emit_number
.keyword:
        bsr     keyword_record
        move.w  KEYWORD_FUNCTION(a2),d0
        beq     error_syntax
        addq.l  #1,a5
        movea.w d0,a0
        jmp     (a0)

string_literal:
        lea     1(a5),a0
        bsr     emit_string
        movea.l a0,a5
        rts

not_operand:
        moveq   #LEVEL_NOT,d5
        move_rom_word op_not,d0

; in:  D0.W its operation, D5.W its level
prefix_operator:
        move.w  d0,-(sp)
        bsr     expression_above
        bsr     need_number
        bra     emit_saved_op
