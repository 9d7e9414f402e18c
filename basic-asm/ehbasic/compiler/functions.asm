; The arguments of functions. Each routine is entered after the keyword, with A2 at its record.

number_to_number:
        move.w  KEYWORD_OP(a2),-(sp)
        bsr     number_expression
        bra     close_number

number_to_string:
        move.w  KEYWORD_OP(a2),-(sp)
        bsr     number_expression
        bra     close_string

string_to_number:
        move.w  KEYWORD_OP(a2),-(sp)
        bsr     string_expression
        bra     close_number

string_to_string:
        move.w  KEYWORD_OP(a2),-(sp)
        bsr     string_expression
        bra     close_string

; FRE and POS.
any_to_number:
        move.w  KEYWORD_OP(a2),-(sp)
        bsr     dynamic_expression
        emit    op_drop_dynamic

; These end a routine that has pushed its operation.
close_number:
        moveq   #IS_NUMBER,d7
        bra     close_function
close_string:
        moveq   #IS_STRING,d7
close_function:
        expect  ')'
        bra     emit_saved_op

usr_function:
        move_rom_word op_usr,-(sp)
        bsr     dynamic_expression
        bra     close_function

; LEFT$ and RIGHT$.
end_function:
        move.w  KEYWORD_OP(a2),-(sp)
        bsr     string_expression
        expect  ','
        bsr     number_expression
        bra     close_string

mid_function:
        move_rom_word op_mid,-(sp)
        bsr     string_expression
        expect  ','
        bsr     number_expression
        accept  ',',close_string
        emit    op_mid
        move_rom_word op_left,(sp)
        bsr     number_expression
        bra     close_string

; HEX$ and BIN$.
digits_function:
        move.w  KEYWORD_OP(a2),-(sp)
        bsr     number_expression
        movea.w (sp)+,a2
        cmpi.b  #',',(a5)
        beq     .length
        move.w  FORM_SMALL(a2),d0
        bsr     emit_op
        clr.w   (a6)+                   ; a length of 0
        clr.l   (a6)+
        bra     .close
.length:
        bsr     second_argument
.close: moveq   #IS_STRING,d7
        expect  ')'
        rts

bittst_function:
        bsr     two_numbers
        expect  ')'
        rts

; MAX and MIN.
extreme_function:
        move.w  KEYWORD_OP(a2),-(sp)
        bsr     number_expression
.more:  cmpi.b  #',',(a5)
        bne     .close
        movea.w (sp),a2
        bsr     second_argument
        bra     .more
.close: addq.l  #2,sp
        expect  ')'
        rts

using_function:
        bsr     expression
        cmpi.w  #IS_NUMBER,d7
        beq     error_format
        bsr     need_string
        emit    op_using_begin
        expect  ','
.value: bsr     number_expression
        emit    op_using_value
        accept  ',',.close
        bra     .value
.close: move_rom_word op_using_end,-(sp)
        bra     close_string

varptr_function:
        bsr     variable
        bne     .element
        move_rom_word op_address_or_zero,d0
        bsr     emit_with_slot
        bra     .found
.element:
        bsr     emit_element
.found: move_rom_word op_varptr,-(sp)
        andi.w  #TYPE_MASK,d1
        bne     close_number
        move_rom_word op_varptr_float,(sp)
        bra     close_number

fn_function:
        bsr     function_name
        movem.w d1/a1,-(sp)
        bsr     dynamic_expression
        expect  ')'
        movem.w (sp)+,d1/a1
        bsr     value_of_kind
        move_rom_word op_call_function,d0
        bra     emit_with_slot

named_constant:
        movea.w KEYWORD_OP(a2),a0
        movem.l (a0),d0-d1
        bra     emit_number

rambase_value:
        dl      RAMBASE,0
