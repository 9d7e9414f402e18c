; Expressions, by precedence climbing. The code keeps the order of the text: an operator first
; becomes a push, with its _POP form after the right operand. If that operand turns out to be
; one variable or constant, the three are replaced by a single operation.

RELATION        equ     1               ; the precedences
BITWISE         equ     2
SUM             equ     3
PRODUCT         equ     4

NO_FORM         equ     0

; A row of the table of operators. Only the _POP form may be cold.
        ram     0
OPERATOR_TOKEN:         ds      1
OPERATOR_PRECEDENCE:    ds      1
OPERATOR_PUSH:          ds      1
OPERATOR_VARIABLE:      ds      1
OPERATOR_BYTE:          ds      1
OPERATOR_NUMBER:        ds      1
OPERATOR_POP:           ds      2
OPERATOR_SIZE:
        endram

arithmetic macro symbol, precedence, pusher, variable, byte, number, popper
        db      \symbol, \precedence, \pusher, \variable, \byte, \number
        dw      \popper
        endm

bitwise macro   symbol, number, popper
        arithmetic \symbol, BITWISE, OP_PUSH_TOKEN, NO_FORM, NO_FORM, \number, \popper
        endm

relation macro  symbol, variable, number, popper
        arithmetic \symbol, RELATION, OP_PUSH_TOKEN, \variable, NO_FORM, \number, \popper
        endm

        page
operators:
        arithmetic '+', SUM, OP_PUSH_PLUS, OP_ADD_VARIABLE, OP_ADD_BYTE, OP_ADD_NUMBER, OP_ADD_POP
        arithmetic '-', SUM, OP_PUSH_MINUS, OP_SUBTRACT_VARIABLE, OP_SUBTRACT_BYTE, OP_SUBTRACT_NUMBER, OP_SUBTRACT_POP
        arithmetic '*', PRODUCT, OP_PUSH_TIMES, OP_MULTIPLY_VARIABLE, OP_MULTIPLY_BYTE, OP_MULTIPLY_NUMBER, OP_MULTIPLY_POP
        arithmetic '/', PRODUCT, OP_PUSH_OVER, OP_DIVIDE_VARIABLE, OP_DIVIDE_BYTE, OP_DIVIDE_NUMBER, OP_DIVIDE_POP
        relation '=', OP_EQUAL_VARIABLE, OP_EQUAL_NUMBER, OP_EQUAL_POP
        relation '<', OP_LESS_VARIABLE, OP_LESS_NUMBER, OP_LESS_POP
        relation '>', OP_GREATER_VARIABLE, OP_GREATER_NUMBER, OP_GREATER_POP
        relation T_UNEQUAL, OP_UNEQUAL_VARIABLE, OP_UNEQUAL_NUMBER, OP_UNEQUAL_POP
        relation T_AT_MOST, OP_AT_MOST_VARIABLE, OP_AT_MOST_NUMBER, OP_AT_MOST_POP
        relation T_AT_LEAST, OP_AT_LEAST_VARIABLE, OP_AT_LEAST_NUMBER, OP_AT_LEAST_POP
        bitwise T_AND, OP_AND_NUMBER, OP_AND_POP
        bitwise '&', NO_FORM, OP_AND_POP
        bitwise T_OR, NO_FORM, OP_OR_POP
        bitwise '|', NO_FORM, OP_OR_POP
        db      0
        endpage

; D = a field of the row at `right`. Changes ptr.
operator_field macro field
        offset  ptr, right, \field
        lda     ptr
        endm

number_expression:
        call    expression
expect_number:
        ghi     token
        jnz     reject
        retn

        if      LEVEL == 2
string_expression:
        call    expression
expect_string:
        ghi     token
        jz      reject
        retn
        endif

; Compiles an expression of either type.
; out: token.1 the type; changes acc, ptr and right
expression:
        ldi     RELATION

; The same, but stops at an operator whose precedence is below D.
climb:  stxd
        call    operand
.operator:
        load    right, operators
        glo     token
        str     sp
.row:   ldn     right
        jz      .done
        xor
        jz      .found
        glo     right
        adi     OPERATOR_SIZE
        plo     right
        jmp     .row
.found: operator_field OPERATOR_PRECEDENCE
        irx
        sm
        dec     sp
        jnf     .done
        if      LEVEL == 2
        ghi     token
        jnz     .after_string
        endif
        call    number_operator
        jmp     .operator
        if      LEVEL == 2
.after_string:
        jump_if_token '+', .join
        operator_field OPERATOR_PRECEDENCE
        xri     RELATION
        jnz     .done
        call    string_relation
        jmp     .operator
.join:  accept  OP_JOIN
        call    operand
        call    expect_string
        emit    OP_JOIN_POP
        jmp     .operator
        endif
.done:  irx
        retn

; Compiles the operator whose row is at `right`, and its right operand.
number_operator:
        push    right
        push    code
        operator_field OPERATOR_PRECEDENCE
        stxd
        lda     ptr                     ; OPERATOR_PUSH
        call    emit_byte
        xri     OP_PUSH_TOKEN
        jnz     .pushed
        glo     token
        call    emit_byte
.pushed:
        call    advance
        irx
        ldx
        adi     1
        call    climb
        call    expect_number
        pop     acc
        pop     right
        push    acc
        copy    ptr, acc
        lda     ptr
        xri     OP_PUSH_TOKEN
        jnz     .at_operand
        inc     ptr
.at_operand:
        call    simple_operand
        jz      .general
        xri     OP_NUMBER
        jz      .number
        xri     OP_NUMBER ^ OP_BYTE
        jz      .byte
        operator_field OPERATOR_VARIABLE
        jz      .general
.short: plo     ptr
        pop     code
        glo     ptr
        call    emit_byte
        glo     acc
        jmp     emit_byte
.byte:  operator_field OPERATOR_BYTE
        jnz     .short
.number:
        operator_field OPERATOR_NUMBER
        jz      .general
        plo     ptr
        pop     code
        glo     ptr
        call    emit_byte
        jmp     emit_word
.general:
        irx
        irx

; Writes the _POP form of the operator at `right`.
emit_pop_form:
        operator_field OPERATOR_POP
        jz      .hot
        ldn     ptr
        jmp     emit_cold
.hot:   ldn     ptr
        jmp     emit_byte

; Sees whether the code from ptr on is just one variable or constant.
; out: D is OP_VARIABLE, OP_BYTE or OP_NUMBER, with the operand in acc; or 0. Changes ptr.
simple_operand:
        lda     ptr
        plo     tmp
        lda     ptr
        plo     acc
        ldi     0
        phi     acc
        glo     tmp
        xri     OP_VARIABLE
        jz      .whole
        xri     OP_VARIABLE ^ OP_BYTE
        jz      .whole
        xri     OP_BYTE ^ OP_NUMBER
        jnz     .no
        lda     ptr
        phi     acc
.whole: jump_if_differ ptr, code, .no
        glo     tmp
        retn
.no:    ldi     0
        retn

        if      LEVEL == 2
; Compiles the relation whose row is at `right`, and the string after it.
string_relation:
        push    right
        ldi     OP_PUSH_TOKEN
        call    keep_token_with
        ldi     SUM
        call    climb
        call    expect_string
        emit    OP_COMPARE
        pop     right
        call    emit_pop_form
        jmp     gives_number
        endif

; Compiles one operand, with any signs before it.
; out: token.1 its type
operand:
        glo     sp
        smi     lo(STACK_FLOOR)
        ghi     sp
        smbi    hi(STACK_FLOOR)
        jnf     reject_nesting
        jump_if_token T_NAME, .variable
        jump_if_token T_NUMBER, .number
        jump_if_token '(', .brackets
        jump_if_token '-', .minus
        jump_if_token '+', .signed
        if      LEVEL == 2
        jump_if_token T_ARRAY_NAME, .element
        jump_if_token T_STRING_NAME, .string_variable
        jump_if_token T_STRING, .literal
        endif
        glo     token
        in_range FIRST_FUNCTION, LAST_FUNCTION
        jdf     compile_keyword
        jmp     reject
.variable:
        call    keep_value
        jmp     gives_number
.number:
        call    keep_number
        jmp     gives_number
.brackets:
        accept  OP_OPEN
        call    expression
        jmp     close_bracket
.minus: call    .signed
        ldi     lo(OP_NEGATE)
        jmp     emit_cold
.signed:
        call    keep_token
        call    operand
        jmp     expect_number
        if      LEVEL == 2
.element:
        call    element
        emit    OP_FETCH
        jmp     gives_number
.string_variable:
        call    keep_value
        jump_if_token '(', reject       ; there are no arrays of strings
        jmp     gives_string
.literal:
        call    keep_string

gives_string:
        ldi     TYPE_STRING
        lskp
        endif
gives_number:
        ldi     TYPE_NUMBER
        phi     token
        retn

close_bracket:
        expect  ')'
        emit    OP_CLOSE
        jmp     advance

; Compiles a variable or an element, as code that gives its address.
; out: token.1 its type
reference:
        if      LEVEL == 2
        jump_if_token T_ARRAY_NAME, element
        jump_unless_token T_STRING_NAME, .number
        call    keep_address
        jump_if_token '(', reject
        jmp     gives_string
        endif
.number:
        expect  T_NAME
        call    keep_address
        jmp     gives_number

        if      LEVEL == 2
; Compiles an element, as code that gives its address. runtime/arrays.asm shows the code.
element:
        call    keep_value
        emit    OP_PUSH
        call    number_expression
.axis:  jump_unless_token COMMA, .last
        accept  OP_AXIS
        emit    OP_PUSH
        call    number_expression
        emit    OP_ADD_SUBSCRIPT
        jmp     .axis
.last:  expect  ')'
        emit    OP_ELEMENT
        jmp     advance
        endif
