; Calls handlers, and hands them their arguments. README.md has the contracts.

; operand: the flags and the separator
op_argument:
        clr.l   -(sp)
        bra     op_variable_argument.value

; The same, for a value that has just been fetched from before A0.
op_variable_argument:
        pea     -4(a0)
.value: move.l  d1,-(sp)
        move.l  d0,-(sp)
        move.w  (a5)+,-(sp)
        dispatch

; operands: the number of arguments, the handler
op_statement:
        bsr     open_arguments
        jsr     (a0)
        bra     end_statement

op_function:
        bsr     open_arguments
        movem.l d6-d7/a2/a4-a5,-(sp)
        jsr     (a0)
        movem.l (sp)+,d6-d7/a2/a4-a5
        movea.l a2,sp
        clr.w   d6                      ; it may have raised a condition
        dispatch

; out: A0 the handler, A2 the stack as it was before the arguments
open_arguments:
        move.w  (a5)+,d0
        move.w  d0,arguments_left
        mulu    #ARGUMENT_SIZE,d0
        lea     4(sp,d0.l),a2
        move.l  a2,next_argument
        clr.b   separator
        movea.l (a5)+,a0
        rts

; operand: the sign
op_address_sign:
        move.w  (a5)+,d0
        move.b  d0,address_sign
        dispatch

op_primary_address:
        bsr     round_address
        move.l  d1,address_primary
        dispatch

op_secondary_address:
        bsr     round_address
        move.l  d1,address_secondary
        dispatch

round_address:
        bsr     to_integer
        bpl     .done
        moveq   #-1,d1                  ; as wrong as any, and never NOT_GIVEN
.done:  rts

forget_address:
        clr.b   address_sign
        move.l  #NOT_GIVEN,address_primary
        move.l  #NOT_GIVEN,address_secondary
        rts

argument_kind:
        moveq   #NO_ARGUMENT,d0
        tst.w   arguments_left
        beq     .done
        move.l  a0,-(sp)
        movea.l next_argument,a0
        moveq   #STRING_ARGUMENT,d0
        btst    #IS_STRING,ARGUMENT_FLAGS-ARGUMENT_SIZE(a0)
        bne     .known
        moveq   #ARRAY_ARGUMENT,d0
        cmpi.l  #ARRAY,ARGUMENT_VALUE-ARGUMENT_SIZE(a0)
        beq     .known
        moveq   #NUMBER_ARGUMENT,d0
.known: movea.l (sp)+,a0
        tst.l   d0
.done:  rts

; out: D0:D1 the next argument's value, whatever it is; Z clear if it is a string
take_argument:
        subq.w  #1,arguments_left
        bmi     bad_argument
        move.l  a0,-(sp)
        movea.l next_argument,a0
        move.l  -(a0),argument_variable
        move.l  -(a0),d1
        move.l  -(a0),d0
        move.b  -(a0),separator
        subq.l  #1,a0
        move.l  a0,next_argument
        btst    #IS_STRING,(a0)
        movea.l (sp)+,a0
        rts

no_more_arguments:
        tst.w   arguments_left
        bne     bad_argument
        rts

bad_argument:
        stop_with MSG_ARGUMENT

next_number:
        bsr     take_argument
        bne     bad_argument
        bra     to_float

; The same for a statement that sets a mode, where an undefined variable is error 27.
next_setting:
        bsr     take_argument
        cmpi.l  #UNDEFINED,d0
        beq     out_of_domain
        bra     to_float

next_integer:
        bsr     take_argument
        bne     bad_argument
        bsr     to_integer
        move.l  d1,d0
        rts

; The same for an argument that may be left out.
; in:  D0.L its default
optional_integer:
        tst.w   arguments_left
        bne     next_integer
        tst.l   d0
        rts

next_string:
        move.l  d1,-(sp)
        bsr     take_argument
        beq     bad_argument
        bsr     to_text
        movem.l (sp)+,d1
        rts

next_array:
        movem.l d0-d1,-(sp)
        bsr     take_argument
        bne     bad_argument
        cmpi.l  #UNDEFINED,d0
        beq     undefined_variable
        cmpi.l  #ARRAY,d0
        bne     out_of_domain
        movea.l d1,a0
        movem.l (sp)+,d0-d1
        bra     float_elements

next_target:
        movem.l d0-d1,-(sp)
        bsr     take_argument
        move.l  argument_variable,d0
        beq     bad_argument
        movea.l d0,a1
        movem.l (sp)+,d0-d1
        rts

; The same for a target that must be numeric.
next_number_target:
        move.l  d0,-(sp)
        bsr     argument_kind
        subq.l  #STRING_ARGUMENT,d0
        beq     bad_argument
        move.l  (sp)+,d0
        bra     next_target

; in:  A1 target, D0.L a whole number
store_integer:
        move.l  d0,d1
        moveq   #INTEGER,d0
store_number:
        cmpi.l  #ARRAY,(a1)
        beq     .array
        cmpi.l  #STRING,(a1)
        beq     bad_argument
        bsr     prefer_integer
        movem.l d0-d1,(a1)
        rts
.array: stop_with MSG_STORE_ARRAY
