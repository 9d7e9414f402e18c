; The channel: opening it on a device, sending through it, and closing it.

io_power_on:
        lea     channel_put,a0
.clear: clr.w   (a0)+
        cmpa.w  #io_buffer,a0
        blo.s   .clear
        bsr     settings_power_on
        bra     release_channel

; in:  D0.W, D1.W the statement's default primary and secondary address
; out: D0.W, D1.W those in force
io_address:
        tst.b   address_sign
        beq.s   .done
        move.l  address_primary,d0
        ble.s   io_bad_address
        cmpi.l  #LAST_DEVICE,d0
        bhi.s   io_bad_address
        cmpi.w  #DEVICE_RESERVED,d0
        beq.s   io_bad_address
        move.l  address_secondary,d2
        cmpi.l  #NOT_GIVEN,d2
        beq.s   .done
        moveq   #IO_NO_SECONDARY,d1
        cmp.l   d1,d2
        bhi.s   io_bad_address
        move.w  d2,d1
.done:  rts

io_bad_address:
        moveq   #IO_ERROR_ADDRESS,d0
        bra.s   io_fail
io_undefined:
        moveq   #IO_ERROR_UNDEFINED,d0
        bra.s   io_fail
io_wrong_device:
        moveq   #IO_ERROR_DEVICE,d0
io_fail:
        jmp     basic_error

; in:  D0.W, D1.W the statement's default address
open_addressed_output:
        bsr.s   io_address
        ; falls through

; in:  D0.W primary, D1.W secondary
io_open_output:
        bsr.s   note_address
        cmpi.w  #DEVICE_SCREEN,d0
        beq.s   open_screen_output
        cmpi.w  #LAST_BUS_DEVICE,d0
        bls     open_bus_output
        cmpi.w  #DEVICE_TAPE,d0
        beq     open_tape_output
        cmpi.w  #DEVICE_PROCESSOR,d0
        beq     open_processor
        bra.s   io_wrong_device

; in:  D0.W primary, D1.W secondary
io_open_input:
        bsr.s   note_address
        bsr     begin_input
        cmpi.w  #DEVICE_KEYBOARD,d0
        blo     open_bus_input
        beq.s   release_channel
        cmpi.w  #DEVICE_TAPE,d0
        beq     open_tape_input
        bhi.s   io_wrong_device
        cmpi.w  #IO_INPUT,d1
        beq.s   open_screen_for_values
        cmpi.w  #IO_GIN,d1
        beq.s   open_screen_for_values
        bra.s   io_wrong_device

; Keeps every register.
; in:  D0.W primary, D1.W secondary
note_address:
        move.w  d0,channel_primary
        move.w  d1,channel_secondary
        clr.l   channel_is_in_record            ; and the three flags after it
        rts

open_screen_output:
        lea     screen_text_channel(pc),a0
        cmpi.w  #IO_PRINT,d1
        beq.s   open_screen
        cmpi.w  #IO_LIST,d1
        beq.s   open_screen
open_screen_for_values:
        lea     screen_value_channel(pc),a0
open_screen:
        bsr.s   use_channel
        jmp     screen_open

release_channel:
        lea     idle_channel(pc),a0
        ; falls through

; Keeps D0-D5.
; in:  A0 a channel_kind
use_channel:
        lea     channel_put,a1
        rept    5
        move.l  (a0)+,(a1)+
        endr
io_nothing:
        rts

io_no_more:
        ori     #1,ccr
        rts

idle_channel:
        channel_kind io_nothing,0,io_no_more,io_nothing,io_nothing
screen_text_channel:
        channel_kind screen_put_byte,0,io_no_more,screen_close,io_nothing
screen_value_channel:
        channel_kind screen_put_byte,screen_put_number,io_no_more,screen_close,io_nothing

; in:  D1.W the secondary address for what follows
io_set_secondary:
        cmp.w   channel_secondary,d1
        beq.s   io_nothing
        move.w  channel_primary,d0
        cmpi.w  #LAST_BUS_DEVICE,d0
        bhi     io_open_output
        bsr     bus_send_held
        move.w  d1,channel_secondary
        st      bus_address_is_due
        rts

io_close_without_eoi:
        bsr     bus_send_held
        ; falls through

io_close:
        tst.b   channel_is_in_record
        beq.s   .close
        bsr     read_more                       ; the rest of the last record is dropped
        bra.s   io_close
.close: movea.l channel_close,a0
        jsr     (a0)
        bra     release_channel

; Keeps every register.
io_abort:
        movem.l d0-d2/a0-a1,-(sp)
        clr.b   bus_holds_byte
        movea.l channel_abort,a0
        jsr     (a0)
        bsr     release_channel
        movem.l (sp)+,d0-d2/a0-a1
        rts

; Keeps every register but D0.
io_put_line_end:
        moveq   #CR,d0
        tst.b   sends_line_feeds
        beq.s   io_put_byte
        bsr.s   io_put_byte
        moveq   #LF,d0
        ; falls through

; Keeps every register but D0.
; in:  D0.B
io_put_byte:
        jump_through channel_put

; Keeps every register but D0.
; out: D0.B the next byte; carry set if there is none
io_get_byte:
        jump_through channel_get

; in:  D0:D1
io_put_number:
        lea     io_number_text,a0
        move.b  #' ',(a0)+
        jsr     float_to_text
        move.l  a0,d0
        lea     io_number_text,a0
        sub.l   a0,d0
        ; falls through

; in:  A0 text, D0.L its length
io_put_text:
        movea.l channel_put,a1
        move.l  d0,d1
        bra.s   .count
.next:  move.b  (a0)+,d0
        jsr     (a1)
.count: subq.l  #1,d1
        bpl.s   .next
        rts
