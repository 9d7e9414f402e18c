; Values whose type is known only when they are made: those from USR, and the arguments that may be
; of either type. value_type says whether to look in the accumulator or on the string stack.

op_is_number:
        clr.b   value_type
        next

op_is_string:
        move.b  #STRING_VALUE,value_type
        next

op_need_number:
        tst.b   value_type
        bmi     error_type_mismatch
        next

op_need_string:
        tst.b   value_type
        bpl     error_type_mismatch
        next

op_drop_dynamic:
        tst.b   value_type
        bpl     .done
        addq.l  #STRING_SIZE,a4
.done:  next

op_push_dynamic:
        push_number
        move.b  value_type,-(sp)
        next

dynamic_operator macro for_numbers,for_strings
        move.b  (sp)+,d4
        move.b  value_type,d5
        eor.b   d5,d4
        bmi     error_type_mismatch
        tst.b   d5
        bpl     \for_numbers
        addq.l  #8,sp
        bra     \for_strings
        endm

op_add_dynamic:
        dynamic_operator op_add_stack,op_concatenate

op_compare_dynamic:
        dynamic_operator op_compare_stack,op_compare_strings
