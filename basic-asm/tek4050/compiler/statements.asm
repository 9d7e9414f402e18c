; The statements, and parts of statements, that a pattern cannot describe.

LOAD_SIZE       equ     8               ; op_load and its operand

compile_assignment:
        bsr     peek_string
        beq     compile_string_assignment
        bsr     compile_variable
        cmpi.w  #NAME_SHAPE,d7
        bne     .element
        move.l  -4(a3),-(sp)
        subq.l  #LOAD_SIZE,a3
        bsr     compile_assigned_value
        emit_op op_store
        move.l  (sp)+,(a3)+
        rts
.element:
        emit_op op_push_element
        bsr     compile_assigned_value
        lea     op_store_element(pc),a0
        bra     emit_operation

compile_assigned_value:
        moveq   #'=',d1
        bsr     expect_character
        bra     compile_number

compile_for:
        bsr     take_numeric_name
        move.l  a0,-(sp)
        bsr     compile_assigned_value
        emit_op op_set_counter
        move.l  (sp)+,(a3)+
        move.w  #KW_TO,d0
        bsr     .clause
        st      push_pending
        bsr     peek_keyword
        cmpi.w  #KW_STEP,d0
        bne     .by_one
        bsr     .clause
        bra     .done
.by_one:
        moveq   #INTEGER,d0
        moveq   #1,d1
        bsr     emit_constant
.done:  lea     op_for(pc),a0
        bra     emit_operation
.clause:
        move.b  #' ',(a4)+
        bsr     expect_keyword
        move.b  #' ',(a4)+
        bra     compile_number

; What follows DEF FN.
compile_def:
        bsr     take_fn_letter
        emit_op op_def
        move.w  d0,(a3)+
        moveq   #'(',d1
        bsr     expect_character
        bsr     take_numeric_name
        move.l  a0,parameter_name
        moveq   #')',d1
        bsr     expect_character
        bsr     compile_assigned_value
        lea     op_return_from_fn(pc),a0
        bra     emit_operation

compile_sub_call:
        bsr     take_numeric_name
        move.l  a0,-(sp)
        move.l  a6,-(sp)
        lea     .arguments(pc),a6
        bsr     match_pattern
        movea.l (sp)+,a6
        emit_op op_call
        move.w  argument_count,(a3)+
        move.l  (sp)+,(a3)+
        bra     emit_link
.arguments:
        db      "[(e{?e})]",0
        even

; One item of DIM.
compile_dimension:
        bsr     take_name
        move.l  a0,-(sp)
        moveq   #'(',d1
        bsr     expect_character
        movea.l (sp),a0
        tst.b   SYMBOL_IS_STRING(a0)
        bne     .string
        bsr     compile_subscripts
        lea     op_dim_vector(pc),a0
        beq     .emit
        lea     op_dim_matrix(pc),a0
        bra     .emit
.string:
        bsr     compile_number
        moveq   #')',d1
        bsr     expect_character
        lea     op_dim_string(pc),a0
.emit:  move.l  a0,(a3)+
        move.l  (sp)+,(a3)+
        rts

; The line numbers after OF: their count, and a link for each.
compile_link_list:
        move.l  a3,-(sp)
        clr.w   (a3)+
.link:  bsr     compile_link
        movea.l (sp),a0
        addq.w  #1,(a0)
        moveq   #',',d1
        bsr     accept_character
        beq     .link
        addq.l  #4,sp
        rts

compile_datum:
        bsr     skip_blanks
        cmpi.b  #'"',d0
        beq     compile_string_constant
        bra     compile_signed_constant

compile_numeric_symbol:
        bsr     take_numeric_name
        move.l  a0,(a3)+
        rts

compile_symbol:
        bsr     take_name
        move.l  a0,(a3)+
        rts

compile_not_operand:
        move.l  a4,-(sp)
        bsr     compile_operand
        movea.l (sp)+,a0
        bra     parenthesise

compile_image:
        movea.l a3,a0
        addq.l  #STRING_TEXT,a3
        movea.l a2,a1
.copy:  cmpi.b  #CR,(a1)
        beq     .copied
        move.b  (a1)+,(a3)+
        bra     .copy
.copied:
        bsr     close_string
        subq.l  #1,a4                   ; no blank is added after the keyword
        bra     write_rest

compile_remark:
        subq.l  #1,a4
        move.l  a4,-(sp)
        bsr     write_rest
        movea.l (sp)+,a0
        tst.b   strip_level
        beq     .done
        movea.l a0,a4
.done:  rts
