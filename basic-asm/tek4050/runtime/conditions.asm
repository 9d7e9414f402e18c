; ON units, the user-definable keys, BREAK and WAIT.

MAX_UNIT        equ     9
EXCLUSIVE_UNITS equ     1<<ON_SIZE|1<<ON_SRQ    ; these do not fire again before their RETURN
ABORTING_BREAKS equ     2

; ON, whose operand is a link, and OFF.
unit_operations macro name, condition
op_on_\name:
        moveq   #\condition,d2
        bra     arm_unit
op_off_\name:
        moveq   #\condition,d2
        bra     disarm_unit
        endm

        unit_operations size,ON_SIZE
        unit_operations timeout,ON_TIMEOUT
        unit_operations eoi,ON_EOI
        unit_operations full,ON_FULL
        unit_operations srq,ON_SRQ

op_on_eof:
        bsr     check_logical_unit
        beq     arm_unit
        bsr     follow_link             ; with no disk, the other units never reach an end
        bra     op_next_line

op_off_eof:
        bsr     check_logical_unit
        bne     op_next_line
; in:  D2.L the condition
disarm_unit:
        suba.l  a0,a0
        bra     arm_unit.set
arm_unit:
        bsr     follow_link
.set:   bclr    d2,busy_units
        lsl.w   #2,d2
        lea     unit_lines,a1
        move.l  a0,(a1,d2.w)
        bra     end_statement

; out: Z set if the value is unit 0, the tape; D2.L ON_EOF
check_logical_unit:
        bsr     to_integer
        moveq   #ON_EOF,d2
        cmpi.l  #MAX_UNIT,d1
        bhi     .bad
        tst.w   d1
        rts
.bad:   stop_with MSG_UNIT

; in:  D0.W a condition
; out: Z clear if the program would trap it. Keeps every register
condition_armed:
        movem.l d0/a0,-(sp)
        tst.b   running
        beq     .done
        movea.l current_line,a0
        tst.l   LINE_NUMBER(a0)
        beq     .done
        btst    d0,busy_units
        eori    #%00100,ccr
        beq     .done
        lsl.w   #2,d0
        lea     unit_lines,a0
        tst.l   (a0,d0.w)
.done:  movem.l (sp)+,d0/a0
        rts

; The same, and if so its unit is entered after this statement.
raise_condition:
        bsr     condition_armed
        beq     .done
        bset    d0,raised_conditions
        tst.b   raised_conditions
.done:  rts

poll_service_request:
        moveq   #ON_SRQ,d0
        bsr     condition_armed
        beq     raise_condition.done
        jsr     io_service_requested
        bne     raise_condition
        rts

; Does the GOSUB for the most urgent of the raised conditions.
; in, out: A4 the line to run next
enter_unit:
        clr.w   d6
        moveq   #-1,d2
        lea     unit_lines-4,a2
.find:  addq.w  #1,d2
        addq.l  #4,a2
        bclr    d2,raised_conditions
        beq     .find
        tst.l   (a2)
        beq     .done
        movea.l (a2),a2
        bsr     interrupt_with_gosub
        moveq   #0,d0
        bset    d2,d0
        andi.w  #EXCLUSIVE_UNITS,d0
        move.w  d0,FRAME_DETAIL(a3)
        or.b    d0,busy_units
.done:  rts

; Does the GOSUB for `user_key`, under SET KEY.
; in, out: A4 the line to run next
enter_user_key:
        bsr     take_user_key
        bne     enter_unit.done
        tst.b   keys_enabled
        beq     enter_unit.done
; in:  A2 the subroutine, A4 the line that its RETURN leads to
; out: A4 the subroutine, A3 its frame
interrupt_with_gosub:
        lea     immediate_line,a0
        move.l  LINE_NUMBER(a4),d0
        beq     .push
        bsr     find_line_before
.push:  movea.l a0,a4
        moveq   #GOSUB_FRAME,d0
        bsr     push_frame
        movea.l a2,a4
        rts

; out: A2 the line of `user_key`; Z clear if there is none
take_user_key:
        moveq   #0,d0
        move.b  user_key,d0
        clr.b   user_key
        mulu    #LINES_PER_USER_KEY,d0
        bsr     find_line
        movea.l a0,a2
        rts

; The keyboard's interrupt: BREAK, a user-definable key, or a key that is typed ahead.
basic_key_interrupt:
        move.l  d0,-(sp)
        jsr     board_key_event
        beq     .done
        cmpi.b  #KEY_BREAK,d0
        beq     .break
        cmpi.b  #KEY_STRUCK,d0
        beq     .struck
        move.b  d0,user_key
        bra     .done
.struck:
        jsr     board_key
        beq     .done
        cmpi.b  #CHAR_BREAK,d0
        beq     .break
        bsr     buffer_key
        bra     .done
.break: bsr     count_break
        tst.l   machine_code_result
        beq     .done
        bsr     check_break             ; machine code never looks
.done:  move.l  (sp)+,d0
        rte

count_break:
        move.b  #1,break_is_new
        cmpi.b  #ABORTING_BREAKS,break_count
        bhs     .done
        addq.b  #1,break_count
.done:  rts

; Aborts the statement if BREAK was pressed twice. Keeps every register.
check_break:
        cmpi.b  #ABORTING_BREAKS,break_count
        bhs     abort
        rts

; The same after one press, for a wait that may never end.
check_stall:
        tst.b   break_count
        bne     abort
        rts

; WAIT: until a key or a device interrupts.
statement_wait:
        jsr     board_pause
        bsr     poll_service_request
        move.b  user_key,d0
        or.b    break_count,d0
        or.b    raised_conditions,d0
        beq     statement_wait
        rts
