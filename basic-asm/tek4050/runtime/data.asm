; DATA and RESTORE. The items of a DATA line are op_constant and op_string with their operands, ended by 0.

FIRST_DATUM     equ     LINE_CODE+4

restore_data:
        move.l  #program_head,data_line
        clr.l   data_item
        rts

; operand: a link
op_restore_to:
        bsr     follow_link
        cmpi.w  #DATA_LINE,LINE_KIND(a0)
        bne     bad_data
        bsr     start_data_line
        bra     op_next_line

; in:  A0 a DATA line
; out: A0 its first item
start_data_line:
        move.l  a0,data_line
        lea     FIRST_DATUM(a0),a0
        move.l  a0,data_item
        rts

; out: D2.L NUMBER_ARGUMENT with D0:D1, or STRING_ARGUMENT with A0 and D0.L
read_data_item:
        move.l  data_item,d0
        movea.l d0,a0
        beq     .next_line
        tst.l   (a0)
        bne     .item
.next_line:
        movea.l data_line,a0
.line:  movea.l (a0),a0
        tst.w   LINE_NUMBER+2(a0)
        beq     .none_left
        cmpi.w  #DATA_LINE,LINE_KIND(a0)
        bne     .line
        bsr     start_data_line
.item:  cmpi.l  #op_string,(a0)+
        beq     .string
        movem.l (a0)+,d0-d1
        move.l  a0,data_item
        bsr     to_float
        moveq   #NUMBER_ARGUMENT,d2
        rts
.string:
        move.l  (a0)+,d0
        moveq   #1,d1
        and.l   d0,d1
        add.l   d0,d1
        add.l   a0,d1
        move.l  d1,data_item
        moveq   #STRING_ARGUMENT,d2
        rts
.none_left:
        bsr     restore_data
bad_data:
        stop_with MSG_DATA
