; WBYTE and RBYTE, which leave the addressing to the program.

LARGEST_BYTE            equ     255
ZERO_WITH_EOI           equ     -256

; in:  A0 the channel_kind whose abort tidies the bus after an error
open_bare_bus:
        clr.l   channel_is_in_record            ; and the three flags after it
        bra     use_channel

; D7.B holds the lines that go with each byte.
statement_wbyte:
        lea     bus_channel(pc),a0
        bsr.s   open_bare_bus
        lea     write_bus_byte(pc),a4
        lea     bad_bus_byte(pc),a5
        tst.b   address_sign
        beq.s   .data
        moveq   #GPIB_ATN,d7
.command:
        jsr     argument_kind
        beq.s   .data
        bsr     one_item
        cmpi.b  #':',separator
        bne.s   .command
.data:  moveq   #0,d7
        bsr     each_item
        bsr     bus_release
        cmpi.b  #'%',address_sign
        bne     release_channel
        moveq   #GPIB_STANDBY,d0
        bsr     bus_drive
        jsr     board_bus_lines
        bsr     bus_note_eoi
        bsr     bus_release
        bra     release_channel

; in:  D0:D1 the byte, negated for EOI; D7.B the other lines
write_bus_byte:
        jsr     float_round_long
        move.l  d0,d1
        move.b  d7,d0
        tst.l   d1
        bpl.s   .check
        neg.l   d1
        ori.b   #GPIB_EOI,d0
.check: cmpi.l  #LARGEST_BYTE,d1
        bhi.s   bad_bus_byte
        bsr     bus_drive
        move.b  d1,d0
        bra     bus_send

bad_bus_byte:
        moveq   #IO_ERROR_BYTE,d0
        bra     io_fail

statement_rbyte:
        lea     bus_channel(pc),a0
        bsr     open_bare_bus
        lea     read_bus_byte(pc),a4
        lea     bad_bus_byte(pc),a5
        bsr     each_target
        bra     release_channel

; out: D0:D1 the byte, negated if it came with EOI; carry set after a time-out
read_bus_byte:
        bsr     bus_receive
        bcs.s   .done
        andi.l  #LARGEST_BYTE,d0
        tst.b   channel_saw_eoi
        beq.s   .float
        neg.l   d0
        bne.s   .float
        move.l  #ZERO_WITH_EOI,d0
.float: jsr     float_from_long
        tst.l   d0                              ; clears carry
.done:  rts
