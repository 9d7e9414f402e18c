; The channel to a device on the bus: its address under ATN, the data, and then untalk and unlisten.
;
; Output runs one byte behind, since only the statement's end shows which byte gets EOI.

bus_channel:
        channel_kind bus_put,0,bus_receive,bus_close,bus_unaddress

open_bus_output:
        st      bus_address_is_due
        lea     bus_channel(pc),a0
        bra     use_channel

open_bus_input:
        bsr.s   open_bus_output
        moveq   #BUS_TALK,d0
        ; falls through

; Keeps every register but D0.
; in:  D0.W BUS_LISTEN or BUS_TALK
bus_address:
        sf      bus_address_is_due
        move.w  d0,-(sp)
        bsr     bus_attention
        move.w  (sp)+,d0
        add.w   channel_primary,d0
        bsr     bus_send
        move.w  channel_secondary,d0
        cmpi.w  #IO_NO_SECONDARY,d0
        beq     bus_release
        addi.b  #BUS_SECONDARY,d0
        bsr     bus_send
        bra     bus_release

; Keeps every register but D0.
; in:  D0.B
bus_put:
        move.w  d0,-(sp)
        tst.b   bus_address_is_due
        beq.s   .addressed
        moveq   #BUS_LISTEN,d0
        bsr.s   bus_address
.addressed:
        bsr.s   bus_send_held
        move.w  (sp)+,d0
        move.b  d0,bus_held_byte
        st      bus_holds_byte
        rts

; Keeps every register but D0.
bus_send_held:
        tst.b   bus_holds_byte
        beq     io_nothing
        sf      bus_holds_byte
        move.b  bus_held_byte,d0
        bra     bus_send

bus_close:
        moveq   #GPIB_EOI,d0
        bsr     bus_drive
        bsr.s   bus_send_held
bus_unaddress:
        move.w  #BUS_UNTALK<<8|BUS_UNLISTEN,d0
        bra     bus_end_with
