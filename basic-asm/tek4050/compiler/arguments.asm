; The arguments of handlers, and I/O addresses.

compile_any_argument:
        bsr     peek_string
        beq     compile_string_argument
        move.l  a4,-(sp)
        bsr     compile_number
        movea.l (sp)+,a0
        bsr     starts_with_string      ; listed bare, it would be read back as a string
        bne     emit_number_argument
        bsr     parenthesise
        bra     emit_number_argument

; in:  A0 text, which is kept
; out: Z set if it starts with a string
starts_with_string:
        cmpi.b  #'"',(a0)
        beq     .done
        cmpi.b  #TEXT_NAME,(a0)
        bne     .done
        move.l  a0,-(sp)
        addq.l  #1,a0
        bsr     read_symbol
        movea.l (sp)+,a0
        cmpi.b  #$FF,SYMBOL_IS_STRING(a1)
.done:  rts

compile_any_target:
        bsr     peek_string
        bne     compile_number_target
compile_string_target:
        bsr     peek_name
        beq     reject
compile_string_argument:
        bsr     compile_string
        moveq   #1<<IS_STRING,d2
        bra     emit_argument

compile_number_target:
        bsr     compile_variable
        bra     emit_number_argument

compile_operand_argument:
        bsr     compile_function_operand
        bra     emit_number_argument

compile_line_argument:
        emit_op op_line_number
        bsr     compile_link
        moveq   #COMPUTED_SHAPE,d7
        bra     emit_number_argument

compile_format_argument:
        bsr     peek_string
        beq     compile_string_argument
        emit_op op_image
        bsr     compile_link
        moveq   #COMPUTED_SHAPE,d7
        moveq   #1<<IS_STRING,d2
        bra     emit_argument

compile_number_argument:
        bsr     compile_number
emit_number_argument:
        moveq   #0,d2
; in:  D2.B the argument's flags; D7.W its shape
emit_argument:
        lea     op_argument(pc),a0
        cmpi.w  #NAME_SHAPE,d7
        blo     .emit
        lea     op_variable_argument(pc),a0
        bhi     .emit
        bset    #IS_NAME,d2
.emit:  move.l  a0,(a3)+
        move.b  d2,(a3)+
        clr.b   (a3)+                   ; for the separator
        move.w  a3,argument_end
        addq.w  #1,argument_count
        rts

; @primary[,secondary]: or the same with % or #, if it is there.
compile_address:
        moveq   #'#',d1
        bsr     accept_character
        bne     .device
        emit_op op_no_hardware
        bra     .numbers
.device:
        bsr     accept_address_sign
        bne     .done
.numbers:
        bsr     compile_number
        emit_op op_primary_address
        moveq   #',',d1
        bsr     accept_character
        bne     .colon
        bsr     compile_number
        emit_op op_secondary_address
.colon: moveq   #':',d1
        bra     expect_character
.done:  rts

compile_attention_sign:
        bsr     accept_address_sign
        bne     reject
        rts

; out: Z set if there was an @ or a %
accept_address_sign:
        moveq   #'@',d1
        bsr     accept_character
        beq     .found
        moveq   #'%',d1
        bsr     accept_character
        bne     .done
.found: emit_op op_address_sign
        move.w  d1,(a3)+
        moveq   #0,d0
.done:  rts
