; PRINT, and the settings that shape it.

op_print_dynamic:
        tst.b   value_type
        bmi     op_print_string
op_print_number:
        bsr     format_number
        bsr     put_text
        next

op_print_string:
        movea.l (a4)+,a1
        move.w  (a4)+,d1
        bsr     put_text
        next

op_next_zone:
        move.l  column,d1
        cmp.l   last_zone,d1
        bge     op_new_line
        move.w  zone_size,d2
        moveq   #0,d0
        swap    d1
        move.w  d1,d0
        beq     .remainder
        divu    d2,d0
.remainder:
        swap    d1
        move.w  d1,d0
        divu    d2,d0
        swap    d0
        sub.w   d0,d2
        bra     put_spaces

op_new_line:
        bsr     new_line
        lsr.w   #2,d7                   ; printing is slow, so the break key is due sooner
        next

op_tab: bsr     need_byte
        move.l  d0,d2
        sub.l   column,d2
        bhi     put_spaces
        next

op_spc: bsr     need_byte
        move.w  d0,d2

; Ends an operation by printing D2.W spaces.
put_spaces:
        move.w  d2,d1
        lea     spaces(pc),a1
        bsr     put_text
        next

spaces: ds      256,' '

op_pos: move.l  column,d0
        moveq   #0,d1
        next

op_null:
        bsr     need_byte
        move.w  d0,null_count
        next

NEVER_WRAP      equ     $7FFFFFFF

op_width:
        bsr     need_byte
        cmpi.w  #NARROWEST,d0
        bcc     .set
        tst.w   d0
        bne     error_function_call
        move.l  #NEVER_WRAP,d0
.set:   move.l  d0,wrap_column
        bsr     place_last_zone
        next

op_zone:
        bsr     need_byte
        tst.w   d0
        beq     error_function_call
        cmpi.w  #WIDEST_ZONE,d0
        bhi     error_function_call
        move.w  d0,zone_size
        bsr     place_last_zone
        next

; Changes D0.
place_last_zone:
        move.l  wrap_column,d0
        cmpi.l  #NEVER_WRAP,d0
        beq     .set
        divu    zone_size,d0
        subq.w  #1,d0
        muls    zone_size,d0
.set:   move.l  d0,last_zone
        rts
