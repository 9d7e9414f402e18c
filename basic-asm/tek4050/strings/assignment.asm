; String variables. An assignment gathers its result in STRING_BUFFER, and then stores it.

; operand: the variable
op_begin_string:
        movea.l (a5)+,a0
        bsr     resolve_variable
        move.l  a0,assigned_string
        move.l  #STRING_BUFFER,string_end
        dispatch

op_append:
        bsr     to_text
append_and_go_on:
        bsr     append_text
        dispatch

; in:  A0 text, D0.L its length
append_text:
        movea.l string_end,a1
        move.l  a1,d1
        add.l   d0,d1
        cmpi.l  #STRING_BUFFER+MAX_STRING,d1
        bhi     bad_assignment
        move.l  d1,string_end
        bra     copy_bytes

; in:  D0.B. Keeps every register
append_byte:
        move.l  a1,-(sp)
        movea.l string_end,a1
        cmpa.l  #STRING_BUFFER+MAX_STRING,a1
        bhs     bad_assignment
        move.b  d0,(a1)+
        move.l  a1,string_end
        movea.l (sp)+,a1
        rts

; out: A0 the result so far, D0.L its length; A1 the variable that it is for
gathered_text:
        lea     STRING_BUFFER,a0
        move.l  string_end,d0
        sub.l   a0,d0
        movea.l assigned_string,a1
        rts

op_end_string:
        bsr     gathered_text
        bsr     store_string
        enter_next_line

; Ends A$=A$&..., whose first item was not gathered.
op_extend_string:
        bsr     gathered_text
        cmpi.l  #STRING,(a1)+
        bne     undefined_variable
        movea.l (a1),a2
        move.l  (a2),d1
        bmi     undefined_variable
        lea     STRING_TEXT(a2,d1.l),a1
        add.l   d0,d1
        cmp.l   STRING_DIMENSION(a2),d1
        bhi     bad_assignment
        move.l  d1,(a2)
        bsr     copy_bytes
        enter_next_line

; in:  A1 the variable, A0 text, D0.L its length. Changes D0-D3, A0 and A1
store_string:
        cmpi.l  #STRING,(a1)
        beq     .has_room
        cmpi.l  #DEFAULT_DIMENSION,d0
        bhi     bad_assignment
        movem.l d0/a0,-(sp)
        bsr     string_room
        movem.l (sp)+,d0/a0
.has_room:
        movea.l 4(a1),a1
        cmp.l   STRING_DIMENSION(a1),d0
        bhi     bad_assignment
        move.l  d0,(a1)+
        bra     copy_bytes

; in:  A1 the variable, which is kept
; out: A0 its text, D0.L its dimension
string_room:
        cmpi.l  #STRING,(a1)
        beq     .done
        cmpi.l  #UNDEFINED,(a1)
        bne     bad_argument
        moveq   #DEFAULT_DIMENSION,d0
        bsr     dimension_string
.done:  movea.l 4(a1),a0
        move.l  STRING_DIMENSION(a0),d0
        addq.l  #STRING_TEXT,a0
        rts

; operand: the name
op_dim_string:
        bsr     to_dimension
        cmpi.l  #MAX_STRING,d1
        bhi     bad_dimension
        move.l  d1,d0
        movea.l (a5)+,a0
        bsr     resolve_variable
        movea.l a0,a1
        bsr     dimension_string
        dispatch

; in:  A1 the variable, which is kept; D0.L its new dimension. Changes D0-D3 and A0
dimension_string:
        move.l  d0,d2
        moveq   #-1,d3                  ; its length
        cmpi.l  #STRING,(a1)
        bne     .grow
        movea.l 4(a1),a0
        move.l  (a0),d3
        cmp.l   STRING_CAPACITY(a0),d2
        bls     .cut
.grow:  addi.l  #STRING_TEXT-STRING_CAPACITY,d0
        bsr     allocate
        move.l  d2,(a0)
        lea     -STRING_CAPACITY(a0),a0
        movem.l a0-a1,-(sp)
        move.l  d3,d0
        bmi     .moved
        movea.l 4(a1),a1
        exg     a0,a1
        addq.l  #STRING_TEXT,a0
        addq.l  #STRING_TEXT,a1
        bsr     copy_bytes
.moved: movea.l 4(sp),a0
        bsr     undefine
        movem.l (sp)+,a0-a1
        move.l  #STRING,(a1)
        move.l  a0,4(a1)
.cut:   move.l  d2,STRING_DIMENSION(a0)
        cmp.l   d2,d3
        ble     .done
        move.l  d2,d3
.done:  move.l  d3,STRING_LENGTH(a0)
        rts
