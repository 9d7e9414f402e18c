; Devices that take a few numbers and act when the statement ends, and the first of them: 37.

USUAL_INDENT            equ     3
WIDEST_INDENT           equ     10

settings_power_on:
        move.b  #USUAL_INDENT,list_indent
        lea     usual_delimiters(pc),a0
        lea     percent_delimiters,a1
        move.w  (a0)+,(a1)+
        move.b  (a0),(a1)
        rts

; Opens the channel to collect numbers.
; in:  A0 the routine that will act on them
collect_values:
        move.l  a0,-(sp)
        bsr     release_channel
        move.l  (sp)+,channel_close
        move.l  #collect_value,channel_value
        clr.w   channel_value_count
        lea     channel_values,a0
        rept    IO_MAX_VALUES
        clr.l   (a0)+
        endr
        rts

; in:  D0:D1
collect_value:
        jsr     float_round_long
        move.w  channel_value_count,d1
        cmpi.w  #IO_MAX_VALUES,d1
        beq.s   .done
        addq.w  #1,channel_value_count
        lsl.w   #2,d1
        lea     channel_values,a0
        move.l  d0,0(a0,d1.w)
.done:  rts

; in:  D1.W secondary
open_processor:
        lea     set_delimiters(pc),a0
        cmpi.w  #IO_STATUS,d1
        beq.s   collect_values
        lea     set_indent(pc),a0
        cmpi.w  #IO_LIST,d1
        beq.s   collect_values
        lea     set_line_feeds(pc),a0
        cmpi.w  #IO_COMMAND,d1
        beq.s   collect_values
        lea     set_secret(pc),a0
        cmpi.w  #IO_SECRET,d1
        beq.s   collect_values
        bra     io_wrong_device

set_delimiters:
        lea     channel_values,a0
        lea     percent_delimiters,a1
        move.w  channel_value_count,d1
        bra.s   .count
.next:  move.l  (a0)+,d0
        move.b  d0,(a1)+
.count: dbra    d1,.next
        rts

set_indent:
        move.l  channel_values,d0
        bpl.s   .limit
        moveq   #0,d0
.limit: moveq   #WIDEST_INDENT,d1
        cmp.l   d1,d0
        bls.s   .set
        move.l  d1,d0
.set:   move.b  d0,list_indent
        rts

set_line_feeds:
        tst.l   channel_values
        sne     sends_line_feeds
        rts

set_secret:
        st      saves_in_secret
        rts
