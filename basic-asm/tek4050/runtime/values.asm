; Fetching, storing and converting values. A pushed value has its high long on top.

op_push:
        move.l  d1,-(sp)
        move.l  d0,-(sp)
        dispatch

; Starts an operation that has a PUSHING_ENTRY.
fetching macro  operation
        move.l  d1,-(sp)
        move.l  d0,-(sp)
\operation:
        endm

; operand: the value
        fetching op_constant
        move.l  (a5)+,d0
        move.l  (a5)+,d1
        dispatch

; operand: the string
        fetching op_string
        move.l  #STRING,d0
        move.l  a5,d1
        move.l  (a5)+,d2
        addq.w  #1,d2
        andi.w  #-2,d2
        adda.w  d2,a5
        dispatch

; operand: the variable
        fetching op_load
        movea.l (a5)+,a0
.fetch: move.l  (a0)+,d0
        move.l  (a0),d1
        cmp.l   d6,d0
        bge     .marked
.done:  dispatch
.marked:
        cmpi.l  #REFERENCE,d0
        bne     .done
        movea.l d1,a0
        bra     .fetch

op_pi:  jsr     float_pi
        dispatch

; Ends an assignment.
; operand: the variable
op_store:
        movea.l (a5),a0
        cmp.l   d6,d0
        bge     .whole_array
        cmp.l   (a0),d6
        ble     .marked
.store: move.l  d0,(a0)+
        move.l  d1,(a0)
        enter_next_line
.marked:
        bsr     resolve_variable
        cmpi.l  #ARRAY,(a0)
        bne     .store
        bra     fill_array
.whole_array:
        cmpi.l  #ARRAY,d0
        beq     copy_array
undefined_variable:
        stop_with MSG_UNDEFINED

; in:  A0 a variable
; out: A0 the one that it stands for. Keeps every other register
resolve_variable:
        cmpi.l  #REFERENCE,(a0)
        bne     .done
        movea.l 4(a0),a0
        bra     resolve_variable
.done:  rts

; Stops, because the mark in D0 is where a number is needed.
not_a_number:
        cmpi.l  #ARRAY,d0
        bne     undefined_variable
out_of_domain:
        stop_with MSG_DOMAIN

; Makes a float of the value in D0:D1. Keeps every other register.
to_float:
        cmpi.l  #INTEGER,d0
        beq     .integer
        cmpi.l  #MARK_FLOOR,d0
        bge     not_a_number
        rts
.integer:
        move.l  d1,d0
        jmp     float_from_long

; Rounds the value in D0:D1.
; out: D1.L, with N and Z. Changes only D0 too
to_integer:
        addq.l  #-INTEGER,d0
        bne     .round
        tst.l   d1
        rts
.round: subq.l  #-INTEGER,d0
        cmpi.l  #MARK_FLOOR,d0
        bge     not_a_number
        move.l  d2,-(sp)
        jsr     float_round_long
        move.l  (sp)+,d2
        move.l  d0,d1
        rts

; Makes an integer of the number in D0:D1, if it is whole and fits. Keeps every other register.
prefer_integer:
        cmpi.l  #INTEGER,d0
        beq     .done
        cmpi.l  #MARK_FLOOR,d0
        bge     not_a_number
        movem.l d2-d4,-(sp)
        jsr     float_exact_long
        bne     .kept
        moveq   #INTEGER,d0
        move.l  d2,d1
.kept:  movem.l (sp)+,d2-d4
.done:  rts

; out: Z clear if the value in D0:D1 is true. Changes D4
to_truth:
        cmp.l   d7,d0
        bne     .float
        tst.l   d1
        rts
.float: cmp.l   d6,d0
        bge     not_a_number
        jmp     float_truth

; in:  D0:D1 the value of a string
; out: A0 its text, D0.L its length, with Z
to_text:
        cmpi.l  #STRING,d0
        bne     undefined_variable
        movea.l d1,a0
        move.l  (a0)+,d0
        bmi     undefined_variable
        rts
