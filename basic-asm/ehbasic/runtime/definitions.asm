; DEF and FN. A call lends the parameter's variable to the argument, and gives it back afterwards.

; Operands: the parameter, the function, and the distance past the body.
op_define:
        movea.w (a5)+,a1
        bsr     create_variable
        movea.w (a5)+,a2
        move.w  a1,SLOT_PARAMETER(a2)
        lea     2(a5),a0
        move.l  a0,(a2)
        adda.w  (a5),a5
        next

; value_type says what the argument is. Operand: the function.
op_call_function:
        movea.w (a5)+,a2
        move.l  (a2),d5
        beq     error_undefined_function
        check_stack
        cmpa.l  #string_stack_limit,a4
        bcs     error_out_of_memory
        movea.w SLOT_PARAMETER(a2),a1
        move.l  a5,-(sp)
        move.l  (a1),-(sp)
        move.w  a1,-(sp)
        move.l  function_call,-(sp)
        move.b  SLOT_KIND(a1),d2
        cmpi.b  #TYPE_STRING,d2
        beq     .string
        tst.b   value_type
        bmi     error_type_mismatch
        move.l  sp,function_call
        movea.l d5,a5
        tst.b   d2
        beq     op_let_float.other
        bra     op_let_integer.store

.string:                                ; the old value goes under the argument, where it is collected
        tst.b   value_type
        bpl     error_type_mismatch
        move.l  a4,CALL_SAVED(sp)
        move.l  sp,function_call
        movea.l d5,a5
        move.l  STRING_TEXT(a4),d0
        move.w  STRING_LENGTH(a4),d1
        move.l  STRING_TEXT(a1),STRING_TEXT(a4)
        move.w  STRING_LENGTH(a1),STRING_LENGTH(a4)
        move.w  d1,-(a4)
        move.l  d0,-(a4)
        clr.l   STRING_TEXT(a1)
        clr.w   STRING_LENGTH(a1)
        movea.l a1,a2
        bra     assign_string

op_leave_function:
        movea.l sp,a0
        bsr     leave_function
        lea     CALL_SIZE(sp),sp
        next

; Restores the parameter and A5.
; in:  A0 the innermost call. Changes D4 and A0-A2.
leave_function:
        move.l  (a0)+,function_call
        movea.w (a0)+,a1
        move.l  (a0)+,d4
        movea.l (a0),a5
        cmpi.b  #TYPE_STRING,SLOT_KIND(a1)
        beq     .string
        move.l  d4,(a1)
        rts
.string:
        movea.l d4,a2
        move.l  STRING_TEXT(a2),STRING_TEXT(a1)
        move.w  STRING_LENGTH(a2),STRING_LENGTH(a1)
        move.l  STRING_TEXT(a4),STRING_TEXT(a2)         ; a string result takes its place
        move.w  STRING_LENGTH(a4),STRING_LENGTH(a2)
        addq.l  #STRING_SIZE,a4
        rts
