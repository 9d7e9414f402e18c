; Variables and array elements, as values, as addresses and as targets.

; Reads a variable or an element. Of an element's subscripts, the code leaves the last in the
; accumulator and the others on the stack.
; out: A1 the slot, D1.W its kind, D2.W the number of subscripts; Z set if there are none
variable:
        bsr     read_name
        accept  '(',.simple
        bset    #ARRAY_BIT,d1
        bsr     find_slot
        moveq   #0,d2
        movem.w d1-d2/a1,-(sp)
.subscript:
        addq.w  #1,2(sp)
        bsr     number_expression
        accept  ',',.close
        emit    op_push_subscript
        bra     .subscript
.close: expect  ')'
        movem.w (sp)+,d1-d2/a1
        tst.w   d2
        rts
.simple:
        bsr     find_slot
        moveq   #0,d2
        rts

; in:  D1.W a kind
; out: D7 what a value of that kind is, and Z set if it is a number
value_of_kind:
        moveq   #TYPE_STRING,d7
        and.w   d1,d7
        lsr.w   #1,d7
        assert  TYPE_STRING>>1 == IS_STRING
        rts

; in:  A0 a table of operations, D1.W a kind
; out: D0.W the one for its type
op_for_type:
        moveq   #TYPE_MASK,d0
        and.w   d1,d0
        add.w   d0,d0
        move.w  0(a0,d0.w),d0
        rts

emit_for_type:
        bsr     op_for_type
        bra     emit_op

; in:  D0.W an operation whose operand is the slot at A1
emit_with_slot:
        bsr     emit_op
        move.w  a1,(a6)+
        rts

; in:  what `variable` gives, for an element
; out: Z set if it is a number with one subscript, which has operations of its own
is_in_vector:
        bsr     value_of_kind
        bne     .done
        cmpi.w  #1,d2
.done:  rts

variable_operand:
        bsr     variable
        bne     .element
        lea     .simple_ops(pc),a0
        bsr     op_for_type
        bsr     value_of_kind
        bne     emit_with_slot
        bsr     emit_load
        move.w  a1,(a6)+
        rts
.element:
        bsr     is_in_vector
        bne     .general
        lea     .vector_ops(pc),a0
        bsr     op_for_type
        bra     emit_with_slot
.general:
        bsr     emit_element
        lea     .fetch_ops(pc),a0
        bra     emit_for_type
.simple_ops:
        rom_word op_float
        rom_word op_integer
        rom_word op_string_variable
.vector_ops:
        rom_word op_vector_float
        rom_word op_vector_integer
.fetch_ops:
        rom_word op_fetch_float
        rom_word op_fetch_integer
        rom_word op_fetch_string

; Compiles code that puts the address of an existing variable or element in A1.
; out: D1.W its kind
reference:
        bsr     variable
        bne     emit_element
emit_address:
        move_rom_word op_address,d0
        bra     emit_with_slot

; in:  what `variable` gives, for an element
emit_element:
        move_rom_word op_element,d0
emit_with_subscripts:
        bsr     emit_with_slot
        move.w  d2,(a6)+
        rts

; Compiles a target, a value and the store.
; in:  A2 the routine that compiles the value, given the target's kind in D1.W
; out: A1 the target's slot
assignment:
        move.l  a2,-(sp)
        bsr     variable
        bne     .element
        bsr     code_offset             ; it exists from here on, though no code says so
        bsr     add_note
        move.l  a0,open_note
        bra     .value
.element:
        bsr     is_in_vector
        bne     .general
        move_rom_word op_vector_target,d0
        bsr     emit_with_slot
        bra     .value
.general:
        bsr     emit_element
        emit    op_push_address
.value: movea.l (sp)+,a2
        movem.w d1/a1,-(sp)
        jsr     (a2)
        movem.w (sp)+,d1/a1
        lea     .element_ops(pc),a0
        btst    #ARRAY_BIT,d1
        bne     emit_for_type
        lea     .simple_ops(pc),a0
        bsr     op_for_type
        bsr     emit_with_slot
        bra     close_note
.simple_ops:
        rom_word op_let_float
        rom_word op_let_integer
        rom_word op_let_string
.element_ops:
        rom_word op_store_float
        rom_word op_store_integer
        rom_word op_store_string

let_statement:
        lea     assigned_value(pc),a2
        bra     assignment

; in:  D1.W the kind of the target
assigned_value:
        expect  '='
        bsr     value_of_kind
        beq     number_expression
        bra     string_expression

dim_statement:
        bsr     variable
        beq     .simple
        move_rom_word op_dim,d0
        bsr     emit_with_subscripts
        bra     .more
.simple:
        bsr     emit_address
.more:  accept  ',',no_statement
        bra     dim_statement

; INC and DEC.
count_statement:
        move.w  KEYWORD_OP(a2),-(sp)
.next:  bsr     reference
        bsr     value_of_kind
        bne     error_type_mismatch
        lea     .ops(pc),a0
        bsr     emit_for_type
        move.w  (sp),(a6)+
        accept  ',',.done
        bra     .next
.done:  addq.l  #2,sp
        rts
.ops:   rom_word op_count_float
        rom_word op_count_integer

swap_statement:
        bsr     reference
        move.w  d1,-(sp)
        emit    op_push_address
        expect  ','
        bsr     reference
        move.w  (sp)+,d0
        eor.w   d1,d0
        andi.w  #TYPE_MASK,d0
        bne     error_type_mismatch
        lea     .ops(pc),a0
        bra     emit_for_type
.ops:   rom_word op_swap_numbers
        rom_word op_swap_numbers
        rom_word op_swap_strings
