; Single bytes on the GPIB. Every routine here keeps every register but D0.

; Commands, which are sent under ATN.
BUS_POLL_ENABLE         equ     $18
BUS_POLL_DISABLE        equ     $19
BUS_LISTEN              equ     $20
BUS_UNLISTEN            equ     $3F
BUS_TALK                equ     $40
BUS_UNTALK              equ     $5F
BUS_SECONDARY           equ     $60

bus_attention:
        moveq   #GPIB_ATN,d0
        bra.s   bus_drive
bus_release:
        moveq   #0,d0
        ; falls through

; in:  D0.B the controller's lines, apart from REN
bus_drive:
        or.b    bus_remote,d0
        jmp     board_bus_control

; Sends a byte, with whatever lines are driven. Error 69 if nobody listens.
; in:  D0.B
bus_send:
        tst.b   channel_is_dead
        bne.s   .dropped
        movem.l d0-d2,-(sp)
        move.w  #GPIB_NRFD<<8,d1
        bsr.s   bus_wait
        bcs.s   .done
        andi.b  #GPIB_NDAC,d0
        beq.s   .nobody
        move.l  (sp),d0
        jsr     board_bus_write
.done:  movem.l (sp)+,d0-d2
.dropped:
        rts
.nobody:
        moveq   #IO_ERROR_BUS,d0
        bra     io_fail

; out: D0.B the talker's byte, and channel_saw_eoi; carry set if the transfer has timed out
bus_receive:
        tst.b   channel_is_dead
        bne     io_no_more
        movem.l d1-d2,-(sp)
        move.w  #GPIB_DAV<<8|GPIB_DAV,d1
        bsr.s   bus_wait
        bcs.s   .done
        bsr.s   bus_note_eoi
        jsr     board_bus_read
        tst.b   d0                              ; clears carry
.done:  movem.l (sp)+,d1-d2
        rts

; in:  D0.B the devices' lines
bus_note_eoi:
        andi.b  #GPIB_EOI,d0
        sne     channel_saw_eoi
        beq     io_nothing
        moveq   #ON_EOI,d0
        jmp     raise_condition

; Waits for a line. The time limit holds only while ON TIMEOUT is armed. Changes D2.
; in:  D1.W the line in the high byte, and the state wanted in the low
; out: D0.B the devices' lines; carry set if the transfer has timed out
bus_wait:
        bsr.s   bus_look
        beq.s   .done
        moveq   #0,d2
        moveq   #ON_TIMEOUT,d0
        jsr     condition_armed
        beq.s   .wait
        move.w  bus_time_limit,d2
.wait:  bsr.s   bus_wait_for
        bcc.s   .done
        st      channel_is_dead
        moveq   #ON_TIMEOUT,d0
        jsr     raise_condition
        bra     io_no_more
.done:  rts

; The same with a given limit, and no condition raised.
; in:  D1.W as above; D2.W milliseconds, or 0 to wait for ever
bus_wait_for:
        bsr.s   bus_look
        beq.s   .done
        jsr     check_stall
        jsr     board_pause
        tst.w   d2
        beq.s   bus_wait_for
        subq.w  #1,d2
        bne.s   bus_wait_for
        bra     io_no_more
.done:  rts

; in:  D1.W as above
; out: D0.B the devices' lines; Z set, and carry clear, if the line is as wanted
bus_look:
        move.w  d1,-(sp)
        jsr     board_bus_lines
        and.b   d0,(sp)
        cmp.b   (sp)+,d1                        ; a byte takes a word of the stack
        rts

; Sends two commands that end a transfer. Even a stalled device takes them, so nothing waits.
; in:  D0.W the first in the high byte, the second in the low
bus_end_with:
        move.w  d0,-(sp)
        bsr     bus_attention
        move.b  (sp),d0
        jsr     board_bus_write
        move.w  (sp)+,d0
        jsr     board_bus_write
        bra     bus_release

; Keeps every register.
; out: Z clear if a device asserts SRQ
io_service_requested:
        movem.l d0,-(sp)
        jsr     board_bus_lines
        andi.b  #GPIB_SRQ,d0
        movem.l (sp)+,d0
        rts
