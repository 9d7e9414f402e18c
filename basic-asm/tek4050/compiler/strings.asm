; String operands and string assignment.

; A constant or variable.
; out: D7.W its shape
compile_string:
        bsr     peek_string
        bne     reject
        cmpi.b  #'"',(a2)
        beq     compile_string_constant
        bsr     take_name
        moveq   #NAME_SHAPE,d7
        bra     emit_load

compile_string_constant:
        lea     op_string(pc),a0
        bsr     emit_fetch
        movea.l a3,a0
        addq.l  #STRING_TEXT,a3
        move.b  (a2)+,(a4)+
.character:
        move.b  (a2),d0
        cmpi.b  #CR,d0
        beq     reject
        addq.l  #1,a2
        bsr     write_literally
        cmpi.b  #'"',d0
        bne     .keep
        cmp.b   (a2),d0
        bne     .done
        move.b  (a2)+,(a4)+
.keep:  move.b  d0,(a3)+
        bra     .character
.done:  moveq   #COMPUTED_SHAPE,d7
        bra     close_string

; What a function of one string is applied to, with or without parentheses.
compile_string_operand:
        moveq   #'(',d1
        bsr     accept_character
        bne     .bare
        bsr     compile_string
        moveq   #')',d1
        bra     expect_character
.bare:  move.l  a4,-(sp)
        bsr     compile_string
        movea.l (sp)+,a0
        bra     parenthesise

compile_string_assignment:
        bsr     take_name
        move.l  #op_begin_string,(a3)+
        move.l  a0,(a3)+
        moveq   #'=',d1
        bsr     expect_character
        bsr     peek_keyword
        cmpi.w  #KW_REP,d0
        bne     .items
        lea     replace_forms(pc),a1
        bra     compile_function
.items: lea     compile_own_name(pc),a0
        bsr     attempt
        lea     op_extend_string(pc),a0
        beq     .chosen
        lea     op_end_string(pc),a0
.chosen:
        move.l  a0,-(sp)
.item:  bsr     peek_string
        bne     .function
        bsr     compile_string
        emit_op op_append
        bra     .more
.function:
        bsr     peek_keyword
        bmi     reject
        lea     string_function_forms(pc),a1
        bsr     compile_function
.more:  moveq   #'&',d1
        bsr     accept_character
        beq     .item
        move.l  (sp)+,(a3)+
        rts

; The second A$ and the & of A$=A$&..., which need no code: the rest is added in place.
compile_own_name:
        bsr     take_name
        cmpa.l  -4(a3),a0
        bne     reject
        moveq   #'&',d1
        bra     expect_character
