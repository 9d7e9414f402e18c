; Matches the source against the patterns of `forms.asm`, which explains them. A6 is the pattern.

; Calls a routine, and undoes all that it did if it rejects the source.
; in:  A0 the routine
; out: Z set if it succeeded
attempt:
        movem.l d5/a2-a6,-(sp)
        move.b  push_pending,-(sp)
        move.l  argument_state,-(sp)
        move.l  current_form,-(sp)
        move.l  attempt_frame,-(sp)
        move.l  sp,attempt_frame
        jsr     (a0)
        move.l  (sp),attempt_frame
        lea     3*4+2+6*4(sp),sp
        moveq   #0,d0
        rts

; Ends the innermost attempt: the source cannot go on with what is at A2.
reject: bsr     skip_blanks
        cmpa.l  fault_position,a2
        bls     .unwind
        move.l  a2,fault_position
.unwind:
        movea.l attempt_frame,sp
        move.l  (sp)+,attempt_frame
        move.l  (sp)+,current_form
        move.l  (sp)+,argument_state
        move.b  (sp)+,push_pending
        movem.l (sp)+,d5/a2-a6
        moveq   #1,d0
        rts

; Compiles the first of a keyword's forms that fits.
; in:  D0.W the keyword; A1 a table of forms
match_forms:
        movem.l d5/a5-a6,-(sp)
        move.w  d0,d5
        movea.l a1,a5
.try:   cmp.w   FORM_KEYWORD(a5),d5
        bne     .next
        move.l  a5,current_form
        lea     FORM_PATTERN(a5),a6
        lea     match_pattern(pc),a0
        bsr     attempt
        beq     .done
.next:  adda.w  (a5),a5
        tst.w   (a5)
        bne     .try
        bra     reject
.done:  movem.l (sp)+,d5/a5-a6
        rts

; Matches up to the end of the pattern, or of the group.
match_pattern:
        move.b  (a6)+,d1
        beq     .done
        cmpi.b  #']',d1
        beq     .done
        cmpi.b  #'}',d1
        beq     .done
        bsr     match_item
        bra     match_pattern
.done:  rts

; in:  D1.B the item
match_item:
        cmpi.b  #'A',d1
        blo     .lookup
        cmpi.b  #'Z',d1
        bhi     .lookup
        lea     -1(a6),a0
        bsr     find_keyword
        movea.l a0,a6
        bra     expect_keyword
.lookup:
        lea     pattern_items(pc),a0
.try:   move.l  (a0)+,d0
        beq     match_character
        cmp.b   d0,d1
        bne     .try
        swap    d0
        lea     pattern_items(pc),a0
        jmp     (a0,d0.w)

pattern_item macro character, routine
        dw      \routine-pattern_items,\character
        endm

; A character that stands for itself. If it follows an argument, the handler can see it.
match_character:
        bsr     expect_character
        cmpi.b  #')',d1
        bls     note_separator.done     ; a parenthesis
note_separator:
        cmpa.w  argument_end,a3
        bne     .done
        move.b  d1,-1(a3)
.done:  rts

pattern_items:
        pattern_item '.',match_end
        pattern_item '!',match_operation
        pattern_item ' ',match_blank
        pattern_item 'x',compile_number
        pattern_item '[',match_option
        pattern_item '{',match_repetition
        pattern_item '?',match_separator
        pattern_item '&',match_statement_call
        pattern_item '*',match_by_routine
        pattern_item 'k',compile_link
        pattern_item 'e',compile_any_argument
        pattern_item 'n',compile_number_argument
        pattern_item 's',compile_string_argument
        pattern_item 't',compile_any_target
        pattern_item 'v',compile_number_target
        pattern_item 'w',compile_string_target
        pattern_item 'a',compile_operand_argument
        pattern_item 'l',compile_line_argument
        pattern_item 'f',compile_format_argument
        pattern_item '@',compile_address
        pattern_item '%',compile_attention_sign
        pattern_item 'y',compile_string
        pattern_item 'o',compile_function_operand
        pattern_item 'q',compile_string_operand
        pattern_item 'u',compile_not_operand
        pattern_item 'j',compile_link_list
        pattern_item 'b',emit_link
        pattern_item 'c',compile_datum
        pattern_item 'd',compile_dimension
        pattern_item 'm',compile_numeric_symbol
        pattern_item 'p',compile_symbol
        pattern_item 'r',compile_remark
        pattern_item 'i',compile_image
        pattern_item '0',match_list_end
        pattern_item '^',match_push
        pattern_item '~',match_function_call
        pattern_item '+',match_float_routine
        pattern_item '$',match_dollar
        pattern_item '-',match_idle_comma
        pattern_item '_',match_lone_blank
        dl      0

match_option:
        lea     match_pattern(pc),a0
        bsr     attempt
        bne     skip_group
        rts

match_repetition:
        move.l  a6,-(sp)
        lea     match_pattern(pc),a0
        bsr     attempt
        movea.l (sp)+,a6
        beq     match_repetition
skip_group:
        moveq   #~CASE_BIT,d0           ; the same bit tells braces from square brackets
        and.b   (a6)+,d0
        cmpi.b  #']',d0
        beq     .done
        cmpi.b  #'[',d0
        bne     skip_group
        bsr     skip_group
        bra     skip_group
.done:  rts

match_separator:
        moveq   #',',d1
        bsr     accept_character
        beq     note_separator
        moveq   #';',d1
        bra     match_character

match_idle_comma:
        moveq   #',',d1
        bsr     expect_character
        subq.l  #1,a4
        moveq   #0,d1
        bra     note_separator

match_dollar:
        cmpi.b  #'$',(a2)
        bne     .done
        addq.l  #1,a2
.done:  rts

match_lone_blank:
        cmpi.b  #' ',-1(a4)
        beq     match_dollar.done
match_blank:
        move.b  #' ',(a4)+
        rts

match_push:
        st      push_pending
        rts

match_list_end:
        clr.l   (a3)+
        rts

match_by_routine:
        movea.l current_form,a1
        movea.l FORM_ROUTINE(a1),a1
        jmp     (a1)

match_operation:
        movea.l current_form,a1
        movea.l FORM_ROUTINE(a1),a0
        bra     emit_operation

match_float_routine:
        emit_op op_apply
        movea.l current_form,a1
        move.l  FORM_ROUTINE(a1),(a3)+
        rts

match_function_call:
        lea     op_function(pc),a0
        bra     match_statement_call.emit
match_statement_call:
        lea     op_statement(pc),a0
.emit:  bsr     emit_operation
        move.w  argument_count,(a3)+
        movea.l current_form,a1
        move.l  FORM_ROUTINE(a1),(a3)+
        rts

; The statement must end here, but for a comment.
match_end:
        bsr     skip_blanks
        cmpi.b  #CR,d0
        beq     .ended
        cmpi.b  #'!',d0
        bne     reject
.ended: movea.l current_form,a1
        move.b  FORM_NEEDS_NUMBER(a1),needs_number
        move.b  FORM_KIND(a1),immediate_line+LINE_KIND+1
        rts
