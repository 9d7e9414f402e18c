; Compiling a line: its statements in turn, IF and ELSE, and faults.
;
; A5 reads the tokens, A6 writes the code, A4 is at the last operation written, and D7 says
; what the last expression was. A fault becomes an operation that raises it when it is reached.

; in:  D0.L the line's number, or NO_LINE; what tokenise leaves
; out: draft_line is its record, and its code runs from draft_code to A6; A5 is 0
compile_line:
        move.l  d0,-(sp)
        smi     is_direct
        move.l  next_note,-(sp)
        lea     tokens,a5
        lea     draft_code,a6
        movea.l a6,a4
        clr.w   (a4)
        clr.w   if_count
        clr.w   distant_ifs
        clr.w   colon_skips
        clr.w   body_skip
        clr.l   open_note
        move.l  sp,compiler_stack
.statement:
        bsr     statement
.check: bsr     at_statement_end
        bne     error_syntax
.ended: bsr     close_note
        move.w  body_skip,d0
        bsr     land_skips
        clr.w   body_skip
        cmpi.b  #TOKEN_ELSE,(a5)+
        bne     .colon
        bsr     else_clause
        bra     .check
.colon: move.w  colon_skips,d0
        bsr     land_skips
        clr.w   colon_skips
        move.w  if_count,distant_ifs
        tst.b   -1(a5)
        bne     .statement
.open_if:
        tst.w   if_count
        beq     .finish
        bsr     close_if
        bra     .open_if

.finish:
        clr.l   compiler_stack
        suba.l  a5,a5
        movea.l next_note,a0
        clr.w   (a0)+
        lea     LINE_FIELDS(a0),a0
        move.l  a0,draft_line
        lea     draft_text,a1
        move.l  (sp)+,d0
        sub.l   a1,d0
        move.w  d0,LINE_NOTES(a0)
        move.l  a0,d0
        sub.l   a1,d0
        move.w  d0,LINE_SIZE(a0)
        move.l  (sp)+,LINE_NUMBER(a0)
        move.b  has_lower_case,LINE_LOWER_CASE(a0)
        bsr     code_offset
        move.w  d0,LINE_CODE_SIZE(a0)
        rts

; Where an error leads while a line is being compiled.
; in:  A0 its message
compile_error:
        movea.l compiler_stack,sp
        bsr     emit_error
        bsr     skip_statement
        bra     compile_line.ended

statement:
        bsr     at_statement_end
        beq     no_statement
        tst.b   d0
        bpl     let_statement
        bsr     keyword_record
        move.w  KEYWORD_STATEMENT(a2),d0
        beq     error_syntax
        addq.l  #1,a5
        movea.w d0,a0
        jmp     (a0)

no_statement:
        rts

; out: D0.B the next token; Z set if it ends a statement
at_statement_end:
        move.b  (a5),d0
        beq     .done
        cmpi.b  #':',d0
        beq     .done
        cmpi.b  #TOKEN_ELSE,d0
.done:  rts

; Passes over the rest of a statement. An IF in it still claims its ELSE.
skip_statement:
        bsr     at_statement_end
        beq     .done
        cmpi.b  #TOKEN_IF,d0
        bne     .skip
        bsr     open_if
.skip:  bsr     skip_token
        bra     skip_statement
.done:  rts

skip_token:
        cmpi.b  #TOKEN_STRING,(a5)+
        bne     .done
.text:  cmpi.b  #CR,(a5)+
        bne     .text
.done:  rts

if_statement:
        bsr     open_if
        bsr     condition
        accept  TOKEN_THEN,.goto
        bra     .clause
.goto:  expect  TOKEN_GOTO
        move.b  (a5),d0
        bsr     is_digit
        bcc     error_syntax
.clause:
        movea.l a5,a0                   ; a line number and nothing more needs only one jump
.digit: move.b  (a0)+,d0
        bsr     is_digit
        bcs     .digit
        tst.b   d0
        bne     .skip
        tst.b   (a5)
        beq     .skip
        bsr     line_number
        move.l  d0,d1
        lea     jump_if_ops(pc),a0
        bsr     emit_for_outcomes
        move.l  d1,d0
        bra     emit_jump
.skip:  eori.w  #ANY_OUTCOME,d5
        bsr     emit_skip_if
        lea     if_skips-2,a0
        adda.w  if_count,a0
        move.w  d0,(a0)

; What follows THEN or ELSE.
clause: move.b  (a5),d0
        bsr     is_digit
        bcs     goto_statement
        bra     statement

; The way from THEN leads past this to the next colon, but only if no colon lay between them.
else_clause:
        move.w  if_count,d0
        beq     error_syntax
        cmp.w   distant_ifs,d0
        bhi     .near
        subq.w  #2,distant_ifs
        lea     syntax_message(pc),a0
        bsr     emit_error
        bra     .land
.near:  emit    op_skip
        move.w  colon_skips,d0
        bsr     emit_skip_distance
        move.w  d0,colon_skips
.land:  bsr     close_if
        bra     clause

; Changes A0.
open_if:
        lea     if_skips,a0
        adda.w  if_count,a0
        clr.w   (a0)
        addq.w  #2,if_count
        rts

; Makes the latest open IF come here when it is false.
close_if:
        subq.w  #2,if_count
        lea     if_skips,a0
        adda.w  if_count,a0
        move.w  (a0),d0
        bra     land_skips

; Compiles an expression so that it leaves its truth in the flags.
; out: D5.W the outcomes for which it is true
condition:
        clr.l   last_relation
        bsr     number_expression
        cmpa.l  last_relation,a4
        bne     .number
        movea.l a4,a6
        move.w  last_outcomes,d5
        rts
.number:
        emit    op_test
        moveq   #LESS|GREATER,d5
        rts
