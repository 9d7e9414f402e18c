; POLL: a serial poll of a list of addresses.
;
; D6.L counts the addresses and D7.L is the last status byte. A4 and A5 are the two targets.

REQUESTED_SERVICE_BIT   equ     6
LAST_POLLED_SECONDARY   equ     30

poll_channel:
        channel_kind io_nothing,0,io_no_more,end_poll,end_poll

statement_poll:
        jsr     next_target
        movea.l a1,a4
        jsr     next_target
        movea.l a1,a5
        moveq   #0,d6
        moveq   #0,d7
        lea     poll_channel(pc),a0
        bsr     open_bare_bus
        bsr     bus_attention
        moveq   #BUS_UNLISTEN,d0
        bsr     bus_send
        moveq   #BUS_POLL_ENABLE,d0
        bsr     bus_send
.next:  jsr     argument_kind
        beq.s   .nobody
        bsr.s   poll_argument
        btst    #REQUESTED_SERVICE_BIT,d7
        beq.s   .next
        bra.s   .store
.nobody:
        moveq   #0,d6
.store: bsr     io_close
        move.l  d6,d0
        movea.l a4,a1
        jsr     store_integer
        move.l  d7,d0
        movea.l a5,a1
        jmp     store_integer

; Polls the next address, or those of an array: a row each, with any secondary in column 2.
; in:  D0.W the argument's kind
poll_argument:
        cmpi.w  #ARRAY_ARGUMENT,d0
        beq.s   .array
        jsr     next_integer
        move.l  d0,d3
        moveq   #IO_NO_SECONDARY,d0
        cmpi.b  #',',separator
        bne.s   poll_device
        jsr     next_integer
        bra.s   poll_device
.array: bsr     next_elements
        move.w  ARRAY_COLUMNS(a0),d5
        mulu    #VALUE_SIZE,d5
.row:   move.l  a2,d4
        bsr.s   .element
        move.l  d0,d3
        bmi.s   .poll
        moveq   #IO_NO_SECONDARY,d0
        cmpi.l  #VALUE_SIZE,d5
        beq.s   .poll
        bsr.s   .element
.poll:  bsr.s   poll_device
        btst    #REQUESTED_SERVICE_BIT,d7
        bne.s   .done
        add.l   d5,d4
        movea.l d4,a2
        cmpa.l  a3,a2
        blo.s   .row
.done:  rts
.element:
        bsr     next_element
        jmp     float_round_long

; Changes only D0-D2, D6 and D7.
; in:  D3.L the primary address, skipped if negative; D0.L the secondary, none if negative
poll_device:
        addq.l  #1,d6
        move.l  d0,d1
        tst.l   d3
        bmi.s   .done
        beq     io_bad_address
        moveq   #LAST_BUS_DEVICE,d0
        cmp.l   d0,d3
        bhi     io_bad_address
        bsr     bus_attention
        moveq   #BUS_TALK,d0
        add.b   d3,d0
        bsr     bus_send
        moveq   #IO_NO_SECONDARY,d0
        cmp.l   d0,d1
        beq.s   .listen
        moveq   #LAST_POLLED_SECONDARY,d0
        cmp.l   d0,d1
        bgt     io_bad_address
        bhi.s   .listen                         ; it is negative
        moveq   #BUS_SECONDARY,d0
        add.b   d1,d0
        bsr     bus_send
.listen:
        bsr     bus_release
        move.w  #GPIB_DAV<<8|GPIB_DAV,d1
        move.w  poll_time_limit,d2
        bsr     bus_wait_for
        bcs.s   .done
        jsr     board_bus_read
        move.b  d0,d7
.done:  rts

end_poll:
        move.w  #BUS_POLL_DISABLE<<8|BUS_UNTALK,d0
        bra     bus_end_with
