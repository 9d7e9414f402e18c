; LEN, ASC, VAL, CHR, STR, SEG and REP. All arguments but the last were pushed.

op_len: bsr     to_text
        move.l  d0,d1
        moveq   #INTEGER,d0
        dispatch

op_asc: moveq   #0,d2
        bra     op_asc_at.fetch

op_asc_at:
        bsr     to_integer
        move.l  d1,d2
        subq.l  #1,d2
        movem.l (sp)+,d0-d1
.fetch: bsr     to_text
        cmp.l   d0,d2
        bhs     .outside
        moveq   #INTEGER,d0
        moveq   #0,d1
        move.b  (a0,d2.l),d1
        dispatch
.outside:
        stop_with MSG_ASC

op_val: bsr     to_text
        lea     (a0,d0.l),a1
        jsr     float_scan
        ble     .no_number
        bsr     prefer_integer
        dispatch
.no_number:
        stop_with MSG_VAL

op_chr: bsr     to_integer
        cmpi.l  #$FF,d1
        bhi     .no_character
        move.b  d1,d0
        bsr     append_byte
        dispatch
.no_character:
        stop_with MSG_CHR

op_str: bsr     to_float
        lea     -NUMBER_ROOM(sp),sp
        movea.l sp,a0
        move.b  #' ',(a0)+
        jsr     float_to_text
        move.l  a0,d0
        movea.l sp,a0
        sub.l   a0,d0
        bsr     append_text
        lea     NUMBER_ROOM(sp),sp
        dispatch

; Takes the arguments of SEG or REP.
; out: A0 the text, D0.L its length, D2.L the position, D3.L the count
take_text_range macro
        bsr     to_integer
        move.l  d1,d3
        move.l  (sp)+,d0
        move.l  (sp)+,d1
        bsr     to_integer
        move.l  d1,d2
        move.l  (sp)+,d0
        move.l  (sp)+,d1
        bsr     to_text
        endm

op_seg: take_text_range
        tst.l   d2
        ble     .from_start
        subq.l  #1,d2
        adda.l  d2,a0
        sub.l   d2,d0
.from_start:
        cmp.l   d3,d0
        ble     .counted
        move.l  d3,d0
.counted:
        tst.l   d0
        bgt     append_and_go_on
        dispatch

; This is a whole assignment, and works in place.
op_rep: take_text_range
        move.l  d0,d4
        bsr     append_text             ; the new text may be the variable's own
        subq.l  #1,d2
        movem.l d2-d3,-(sp)
        movea.l assigned_string,a1
        bsr     string_room
        movem.l (sp)+,d2-d3
        movea.l a0,a2
        move.l  STRING_LENGTH-STRING_TEXT(a2),d5
        bpl     .defined
        moveq   #0,d5
.defined:
        sub.l   d2,d5
        blo     .bad
        sub.l   d3,d5                   ; the characters after those replaced
        blo     .bad
        move.l  d2,d1
        add.l   d4,d1
        add.l   d5,d1
        cmp.l   d0,d1
        bhi     .bad
        move.l  d1,STRING_LENGTH-STRING_TEXT(a2)
        adda.l  d2,a2
        lea     (a2,d3.l),a0
        lea     (a2,d4.l),a1
        move.l  d5,d0
        bsr     move_bytes
        bsr     gathered_text
        movea.l a2,a1
        bsr     copy_bytes
        enter_next_line
.bad:   stop_with MSG_REP

; Copies bytes to a place that may overlap them.
; in:  A0 source, A1 destination, D0.L bytes, below 65536
move_bytes:
        cmpa.l  a0,a1
        blo     copy_bytes
        beq     .done
        adda.l  d0,a0
        adda.l  d0,a1
        bra     .count
.byte:  move.b  -(a0),-(a1)
.count: dbra    d0,.byte
.done:  rts
