; Statements that jump, loop or define. Each routine is entered after the keyword.

goto_statement:
        move_rom_word op_goto,d0
        bra     emit_jump_op

gosub_statement:
        move_rom_word op_gosub,d0
        bsr     emit_jump_op
        bra     skip_statement          ; RETURN ignores whatever follows the number

on_statement:
        bsr     number_expression
        move_rom_word op_on_goto,d0
        accept  TOKEN_GOTO,.gosub
        bra     .list
.gosub: expect  TOKEN_GOSUB
        move_rom_word op_on_gosub,d0
.list:  bsr     emit_op
        clr.w   (a6)+
.line:  bsr     line_number
        bsr     emit_jump
        addi.w  #JUMP_SIZE,2(a4)
        accept  ',',no_statement
        bra     .line

run_statement:
        bsr     at_statement_end
        beq     .from_the_start
        bsr     is_digit
        bcc     error_syntax
        emit    op_run
        bra     goto_statement
.from_the_start:
        emit    op_run
        move_rom_word op_goto_start,d0
        bra     emit_op

for_statement:
        lea     .first_value(pc),a2
        bsr     assignment
        move.w  a1,-(sp)
        expect  TOKEN_TO
        bsr     number_expression
        emit    op_push
        accept  TOKEN_STEP,.by_one
        bsr     number_expression
        bra     .open
.by_one:
        bsr     number_one
        bsr     emit_number
.open:  movea.w (sp)+,a1
        move_rom_word op_for,d0
        bra     emit_with_slot
.first_value:
        cmpi.w  #TYPE_INTEGER,d1
        bhi     error_type_mismatch
        bra     assigned_value

next_statement:
        bsr     at_statement_end
        bne     .named
        move_rom_word op_next_any,d0
        bra     emit_op
.named: bsr     variable
        bne     error_type_mismatch
        move_rom_word op_next,d0
        bsr     emit_with_slot
        accept  ',',no_statement
        bra     .named

loop_statement:
        bsr     at_statement_end
        bne     .conditional
        move_rom_word op_loop,d0
        bra     emit_op
.conditional:
        accept  TOKEN_UNTIL,.while
        bsr     condition
        bra     .test
.while: expect  TOKEN_WHILE
        bsr     condition
        eori.w  #ANY_OUTCOME,d5
.test:  bsr     emit_skip_if
        move.w  d0,-(sp)
        emit    op_loop
        move.w  (sp)+,d0
        bsr     land_skips
        move_rom_word op_leave_loop,d0
        bra     emit_op

; The body stays in the line, and DEF skips it. So a fault in it is met only by a call.
def_statement:
        tst.b   is_direct
        bne     error_illegal_direct
        expect  TOKEN_FN
        bsr     function_name
        movem.w d1/a1,-(sp)
        bsr     variable
        bne     error_type_mismatch
        expect  ')'
        expect  '='
        move_rom_word op_define,d0
        bsr     emit_with_slot
        movem.w (sp)+,d1/a1
        move.w  a1,(a6)+
        moveq   #0,d0
        bsr     emit_skip_distance
        move.w  d0,body_skip
        move_rom_word op_leave_function,-(sp)
        bsr     value_of_kind
        bne     .string
        bsr     number_expression
        bra     end_with_saved_op
.string:
        bsr     string_expression
        bra     end_with_saved_op
