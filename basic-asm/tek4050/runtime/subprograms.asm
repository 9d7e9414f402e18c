; CALL, SUB, LOCAL and END SUB; DEF FN.
;
; A formal parameter or local hides its name's value in a frame, and END SUB brings that back.

SUB_NAME        equ     LINE_CODE+4
SUB_FORMALS     equ     SUB_NAME+4      ; their symbols, ended by 0
FN_BODY         equ     LINE_CODE+4+2

op_sub: stop_with MSG_FELL_INTO_SUB

; The arguments were pushed.
; operands: their count, the subprogram's name, a link
op_call:
        move.w  (a5)+,d5
        movea.l (a5)+,a1
        bsr     find_sub
        movea.l a0,a6
        mulu    #ARGUMENT_SIZE,d5
        add.l   sp,d5                   ; the end of the first argument
        move.l  sp,d4
        bsr     check_arguments
        moveq   #CALL_FRAME,d0
        bsr     push_frame
        bsr     hide_formals
        bsr     bind_formals
        movea.l d5,sp
        tst.l   LINE_NUMBER(a4)
        bne     .enter
        bsr     start_running
.enter: movea.l a6,a4
        enter_next_line

; in:  A1 a name, A5 a link
; out: A0 its SUB line
find_sub:
        move.l  (a5),d0
        movea.l d0,a0
        bne     .done
        lea     program_head,a0
.line:  movea.l (a0),a0
        tst.w   LINE_NUMBER+2(a0)
        beq     .none
        cmpi.w  #SUB_LINE,LINE_KIND(a0)
        bne     .line
        cmpa.l  SUB_NAME(a0),a1
        bne     .line
        bra     remember_link
.done:  rts
.none:  stop_with MSG_NO_SUB

; The next three routines have the SUB line in A6, and the arguments from D5 down to D4.
check_arguments:
        lea     SUB_FORMALS(a6),a5
        movea.l d5,a2
.next:  move.l  (a5)+,d0
        beq     .counted
        cmpa.l  d4,a2
        beq     .mismatch
        lea     -ARGUMENT_SIZE(a2),a2
        movea.l d0,a0
        move.b  SYMBOL_IS_STRING(a0),d0
        move.b  ARGUMENT_FLAGS(a2),d1
        eor.b   d1,d0
        btst    #IS_STRING,d0
        beq     .next
.mismatch:
        stop_with MSG_PARAMETER
.counted:
        cmpa.l  d4,a2
        bne     .mismatch
        rts

; A variable that is passed and has a formal's name is reached in its hiding place.
hide_formals:
        lea     SUB_FORMALS(a6),a5
.formal:
        move.l  (a5)+,d1
        beq     .done
        movea.l d1,a0
        bsr     hide_variable
        lea     FRAME_VALUE(a3),a3
        movea.l d4,a2
.argument:
        cmp.l   ARGUMENT_VARIABLE(a2),d1
        bne     .next
        move.l  a3,ARGUMENT_VARIABLE(a2)
.next:  lea     ARGUMENT_SIZE(a2),a2
        cmpa.l  d5,a2
        bne     .argument
        bra     .formal
.done:  rts

; in:  A0 a name, which becomes undefined
; out: A3 the frame that hides its value
hide_variable:
        moveq   #LOCAL_FRAME,d0
        bsr     push_frame
        move.l  a0,FRAME_VARIABLE(a3)
        move.l  (a0),FRAME_VALUE(a3)
        move.l  4(a0),FRAME_VALUE+4(a3)
        move.l  #UNDEFINED,(a0)
        rts

bind_formals:
        lea     SUB_FORMALS(a6),a5
        movea.l d5,a2
.formal:
        move.l  (a5)+,d0
        beq     hide_formals.done
        movea.l d0,a0
        bsr     undefine                ; in case the name comes twice
        movea.l a0,a3
        lea     -ARGUMENT_SIZE(a2),a2
        move.l  #REFERENCE,d0
        move.l  ARGUMENT_VARIABLE(a2),d1
        btst    #IS_NAME,ARGUMENT_FLAGS(a2)
        bne     .bind
        movem.l ARGUMENT_VALUE(a2),d0-d1
        btst    #IS_STRING,ARGUMENT_FLAGS(a2)
        bne     .string
        cmp.l   d6,d0
        bge     not_a_number
.bind:  movem.l d0-d1,(a3)
        bra     .formal
.string:
        bsr     to_text
        movem.l d0/d5/a0,-(sp)
        cmpi.l  #DEFAULT_DIMENSION,d0
        bls     .store
        movea.l a3,a1
        bsr     dimension_string
.store: movem.l (sp),d0/d5/a0
        movea.l a3,a1
        bsr     store_string
        movem.l (sp)+,d0/d5/a0
        bra     .formal

; operands: names, ended by 0
op_local:
        move.l  (a5)+,d0
        beq     op_next_line
        movea.l d0,a0
        bsr     hide_variable
        bra     op_local

op_end_sub:
        moveq   #CALL_FRAME,d0
        bsr     find_frame
        beq     leave_frame
        stop_with MSG_NO_CALL

; operand: the function's offset. Its body follows
op_def: lea     function_lines,a0
        adda.w  (a5),a0
        move.l  a4,(a0)
        bra     op_next_line

; operand: the function's offset
op_call_fn:
        cmp.l   d6,d0
        bge     not_a_number
        bsr     check_stack
        lea     function_lines,a0
        adda.w  (a5)+,a0
        move.l  (a0),d2
        beq     .undefined
        move.l  a5,-(sp)
        lea     function_parameter,a0
        move.l  (a0)+,-(sp)
        move.l  (a0),-(sp)
        move.l  d1,(a0)
        move.l  d0,-(a0)
        movea.l d2,a5
        lea     FN_BODY(a5),a5
        dispatch
.undefined:
        stop_with MSG_FUNCTION

op_return_from_fn:
        cmp.l   d6,d0
        bge     not_a_number
        move.l  (sp)+,function_parameter+4
        move.l  (sp)+,function_parameter
        movea.l (sp)+,a5
        dispatch
