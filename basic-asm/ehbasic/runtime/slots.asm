; Whether a variable exists, and what is done to all of them at once.

; Does what CLEAR does. Changes D0, D6 and A1.
clear_variables:
        movea.w #SLOTS,a1
        bra     .test
.slot:  bsr     clear_slot
        addq.l  #SLOT_SIZE,a1
.test:  move.w  a1,d0
        cmp.w   slots_end,d0
        bne     .slot
        move.l  #WHOLE_LIMIT,d6
        move.l  d6,whole_limit
        move.l  lines_start,arrays_start
        move.l  heap_start,heap_end
        bsr     forget_last_block
        move.l  line_index,d0
        bsr     restore_data
        bra     drop_frames

; in:  A1 a slot
clear_slot:
        clr.l   4(a1)
        tst.b   SLOT_KIND(a1)
        bne     .other
        move.l  #UNSET,(a1)
        rts
.other: clr.l   (a1)
        rts

; in:  A1 a variable's slot
; out: Z set if it does not exist
variable_exists:
        tst.b   SLOT_KIND(a1)
        bne     .flagged
        cmpi.l  #UNSET,(a1)
        rts
.flagged:
        tst.b   SLOT_IS_SET(a1)
        rts

; in:  A1 a variable's slot. These three keep every register.
need_variable:
        bsr     variable_exists
        beq     set_on_reading
        rts

set_on_reading:
        bsr     check_unset

create_variable:
        bsr     variable_exists
        bne     .done
        clr.l   (a1)
        st      SLOT_IS_SET(a1)
.done:  rts

; Raises an error for reading a variable that does not exist, unless the statement assigns to it
; or the switch allows it.
; in:  A1 its slot. Keeps every register.
check_unset:
        tst.b   unset_is_zero
        bne     .allowed
        movem.l d0-d3/a0/a2,-(sp)
        move.l  a5,d0
        move.l  function_call,d1
        beq     .outside
.caller:
        movea.l d1,a0
        move.l  CALL_RETURN(a0),d0
        move.l  CALL_OUTER(a0),d1
        bne     .caller
.outside:
        bsr     pending_target
        cmpa.w  d0,a1
        bne     error_undefined_variable
        movem.l (sp)+,d0-d3/a0/a2
.allowed:
        rts

; in:  D0.L what A5 is during an operation
; out: A2 its line, or 0; D0.W the slot that its statement assigns to, or 0 and Z set.
;      Changes D1-D3 and A0.
pending_target:
        subq.l  #2,d0
        bsr     locate_code
        beq     .none
        move.w  d0,d1
        bsr     line_notes
        subq.l  #NOTE_SIZE,a0
.note:  addq.l  #NOTE_SIZE,a0
        move.w  NOTE_SLOT(a0),d0
        beq     .none
        bmi     .note
        cmp.w   NOTE_START(a0),d1
        bcs     .note
        cmp.w   NOTE_END(a0),d1
        bcc     .note
        tst.w   d0
        rts
.none:  moveq   #0,d0
        rts

; Calls a routine for every variable and element of one type.
; in:  D5.B the type; A2 the routine, which is given an address in A0, moves it on to the next
;      element, and may change D0-D4. Changes D7, A0 and A1 too.
for_each_value:
        movea.w #SLOTS,a1
        bra     .test
.slot:  move.b  SLOT_KIND(a1),d0
        eor.b   d5,d0
        bne     .array
        movea.l a1,a0
        jsr     (a2)
        bra     .next
.array: cmpi.b  #1<<ARRAY_BIT,d0
        bne     .next
        move.l  (a1),d0
        beq     .next
        movea.l d0,a0
        move.l  ARRAY_TOTAL(a0),d7
.element:
        jsr     (a2)
        subq.l  #1,d7
        bne     .element
.next:  addq.l  #SLOT_SIZE,a1
.test:  move.w  a1,d0
        cmp.w   slots_end,d0
        bne     .slot
        rts

; From the first VARPTR of a float until CLEAR, every float variable holds the documented format.
; Keeps every register but D6.
expose_floats:
        movem.l d0-d5/d7/a0-a2,-(sp)
        moveq   #0,d6
        move.l  d6,whole_limit
        moveq   #TYPE_FLOAT,d5
        lea     .convert(pc),a2
        bsr     for_each_value
        lea     function_call-CALL_OUTER,a1
.call:  move.l  CALL_OUTER(a1),d0
        beq     .done
        movea.l d0,a1
        movea.w CALL_PARAMETER(a1),a0
        tst.b   SLOT_KIND(a0)
        bne     .call
        lea     CALL_SAVED(a1),a0
        bsr     .convert
        bra     .call
.done:  movem.l (sp)+,d0-d5/d7/a0-a2
        rts
.convert:
        move.l  (a0)+,d0
        rol.l   #8,d0
        move.b  d0,d1
        bne     .kept
        cmpi.l  #UNSET<<8,d0
        beq     .kept
        asr.l   #8,d0
        bsr     encode_float
        move.l  d0,-4(a0)
.kept:  rts
