; The other statements. Each routine is entered after the keyword, with A2 at its record.

bare_statement:
        move.w  KEYWORD_OP(a2),-(sp)

; Ends a routine that has pushed an operation which must not run if anything follows it.
end_with_saved_op:
        bsr     at_statement_end
        bne     error_syntax
        bra     emit_saved_op

one_number:
        move.w  KEYWORD_OP(a2),-(sp)
        bsr     number_expression
        bra     emit_saved_op

two_numbers:
        move.w  KEYWORD_OP(a2),-(sp)
        bsr     number_expression
        movea.w (sp)+,a2
        bra     second_argument

wait_statement:
        emit    op_restart_point
        bsr     number_expression
        emit    op_push
        expect  ','
        bsr     number_expression
        emit    op_push
        move_rom_word op_wait,-(sp)
        accept  ',',.plain
        bsr     number_expression
        bra     emit_saved_op
.plain: bsr     number_zero
        bsr     emit_number
        bra     emit_saved_op

width_statement:
        cmpi.b  #',',(a5)
        beq     .zone
        bsr     number_expression
        emit    op_width
.zone:  accept  ',',no_statement
        bsr     number_expression
        move_rom_word op_zone,d0
        bra     emit_op

print_statement:
        bsr     at_statement_end
        bne     .item
        move_rom_word op_new_line,d0
        bra     emit_op
.item:  accept  ';',.comma
        bra     .separated
.comma: accept  ',',.tab
        emit    op_next_zone
        bra     .separated
.tab:   accept  TOKEN_TAB,.spc
        move_rom_word op_tab,d0
        bra     .spacing
.spc:   accept  TOKEN_SPC,.value
        move_rom_word op_spc,d0
.spacing:
        bsr     .argument
.separated:
        bsr     at_statement_end
        bne     .item
        rts
.value: bsr     expression
        lea     .ops(pc),a0
        move.w  d7,d1
        bsr     emit_for_type
        bra     print_statement
.argument:
        move.w  d0,-(sp)
        bsr     number_expression
        bra     close_number
.ops:   rom_word op_print_number
        rom_word op_print_string
        rom_word op_print_dynamic

input_statement:
        tst.b   is_direct
        bne     error_illegal_direct
        emit    op_restart_point
        cmpi.b  #TOKEN_STRING,(a5)
        bne     .ask
        bsr     string_literal
        expect  ';'
        emit    op_print_string
.ask:   emit    op_ask
.target:
        lea     .value(pc),a2
        bsr     assignment
        accept  ',',.end
        bra     .target
.end:   move_rom_word op_end_input,d0
        bra     emit_op
.value: lea     .ops(pc),a0
        bra     emit_for_type
.ops:   rom_word op_input_number
        rom_word op_input_number
        rom_word op_input_string

read_statement:
        lea     .value(pc),a2
        bsr     assignment
        accept  ',',no_statement
        bra     read_statement
.value: lea     .ops(pc),a0
        bra     emit_for_type
.ops:   rom_word op_read_number
        rom_word op_read_number
        rom_word op_read_string

get_statement:
        lea     .value(pc),a2
        bra     assignment
.value: lea     .ops(pc),a0
        bra     emit_for_type
.ops:   rom_word op_get_number
        rom_word op_get_number
        rom_word op_get_string

data_statement:
        moveq   #OFFSET_DIGIT-1,d0
        and.b   (a5)+,d0
        mulu    #OFFSET_DIGIT,d0
        moveq   #OFFSET_DIGIT-1,d1
        and.b   (a5)+,d1
        add.w   d1,d0
        movea.w #NOTE_DATA,a1
        bra     add_note

restore_statement:
        move.b  (a5),d0
        bsr     is_digit
        bcs     .line
        move_rom_word op_restore,-(sp)
        bra     end_with_saved_op
.line:  bsr     line_number
        move.l  d0,d1
        emit    op_restore_line
        move.l  d1,(a6)+
        rts

list_statement:
        move_rom_word op_list,-(sp)

; Ends a routine that has pushed an operation whose operands are a range of lines.
line_range:
        move.l  #$7FFFFFFF,d4
        bsr     .number
        move.l  d0,d3
        accept  '-',.last
        bsr     .number
.last:  tst.b   d5
        beq     .check
        move.l  d0,d4
.check: bsr     at_statement_end
        bne     error_syntax
        move.w  (sp)+,d0
        bsr     emit_op
        move.l  d3,(a6)+
        move.l  d4,(a6)+
        rts
.number:
        move.b  (a5),d0
        bsr     is_digit
        scs     d5
        bra     line_number

save_statement:
        bsr     file_name
        move_rom_word op_save,-(sp)
        accept  ',',.whole
        bra     line_range
.whole: bsr     at_statement_end
        beq     line_range
        bra     error_syntax

load_statement:
        bsr     file_name
        bsr     at_statement_end
        bne     error_syntax
        emit    op_load
        clr.w   (a6)+
        move.l  a5,-(sp)
.to_colon:                              ; an ELSE is not for the way that came here
        move.b  (a5),d0
        beq     .copy
        cmpi.b  #':',d0
        beq     .copy
        bsr     skip_token
        bra     .to_colon
.copy:  movea.l a5,a0
        move.b  (a5),d1
        bsr     skip_token
.bytes: move.b  (a0)+,(a6)+
        cmpa.l  a5,a0
        bne     .bytes
        tst.b   d1
        bne     .copy
        movea.l (sp)+,a5
        bsr     align_code
        move.w  a6,d0
        sub.w   a4,d0
        subq.w  #4,d0
        move.w  d0,2(a4)
        rts

; Compiles the name after LOAD or SAVE; a missing one is empty.
file_name:
        lea     no_text(pc),a0
        bsr     at_statement_end
        beq     emit_string
        cmpi.b  #',',d0
        beq     emit_string
        bra     string_expression
