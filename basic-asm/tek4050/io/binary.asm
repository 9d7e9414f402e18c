; WRITE and READ. An item has a header of two bytes: three bits of type, then its length.

ITEM_TYPE_SHIFT         equ     13
NUMBER_ITEM             equ     1
STRING_ITEM             equ     2
LONGEST_ITEM            equ     (1<<ITEM_TYPE_SHIFT)-1
NUMBER_HEADER           equ     NUMBER_ITEM<<ITEM_TYPE_SHIFT|VALUE_SIZE

statement_write:
        moveq   #DEVICE_TAPE,d0
        moveq   #IO_WRITE,d1
        bsr     address_of_store
        bsr     io_open_output
        lea     write_number(pc),a4
        lea     write_string(pc),a5
        bsr     each_item
        bra     io_close_without_eoi

; in:  D0:D1
write_number:
        jsr     float_to_tape
        lea     io_buffer,a0
        move.w  #NUMBER_HEADER,(a0)
        movem.l d0-d1,2(a0)
        moveq   #2+VALUE_SIZE,d0
        bra     io_put_text

; in:  A0 text, D0.L its length
write_string:
        move.l  d0,d1
        cmpi.l  #LONGEST_ITEM,d0
        bhi.s   .too_long
        ori.w   #STRING_ITEM<<ITEM_TYPE_SHIFT,d0
        lsr.w   #8,d0
        bsr     io_put_byte
        move.b  d1,d0
        bsr     io_put_byte
        move.l  d1,d0
        bsr     io_put_text
        moveq   #0,d0                           ; the format has one byte more, of no meaning
        bra     io_put_byte
.too_long:
        moveq   #IO_ERROR_LONG_STRING,d0
        bra     io_fail

statement_read:
        moveq   #DEVICE_DATA,d0
        moveq   #IO_READ,d1
        bsr     io_address
        cmpi.w  #DEVICE_DATA,d0
        bne.s   .device
        lea     number_from_data(pc),a4
        lea     string_from_data(pc),a5
        bra     each_target
.device:
        bsr.s   require_store
        bsr     io_open_input
        lea     number_from_item(pc),a4
        lea     string_from_item(pc),a5
        bsr     each_target
        bra     io_close

; io_address, for a statement that only the tape and the bus can serve.
address_of_store:
        bsr     io_address
require_store:
        cmpi.w  #LAST_BUS_DEVICE,d0
        bls.s   .done
        cmpi.w  #DEVICE_TAPE,d0
        bne     io_wrong_device
.done:  rts

; out: D0:D1; carry clear
number_from_data:
        jsr     read_data_item
        subq.w  #NUMBER_ARGUMENT,d2
        bne.s   wrong_item
        rts

; in:  A1 the variable
string_from_data:
        movea.l a1,a2
        jsr     read_data_item
        subq.w  #STRING_ARGUMENT,d2
        bne.s   wrong_item
        movea.l a2,a1
        movea.l a0,a2
        move.l  d0,d6
        jsr     string_room
        cmp.l   d0,d6
        bls.s   .fits
        move.l  d0,d6
.fits:  move.l  d6,STRING_LENGTH-STRING_TEXT(a0)
        bra.s   .count
.copy:  move.b  (a2)+,(a0)+
.count: dbra    d6,.copy
        rts

wrong_item:
        moveq   #IO_ERROR_ITEM,d0
        bra     io_fail

; out: D0:D1; carry set at the end of the file
number_from_item:
        bsr.s   read_item_header
        bcs.s   .done
        cmpi.w  #NUMBER_HEADER,d1
        bne.s   wrong_item
        lea     io_buffer,a0
        moveq   #VALUE_SIZE-1,d1
.byte:  bsr.s   read_item_byte
        bcs.s   .done
        move.b  d0,(a0)+
        dbra    d1,.byte
        movem.l io_buffer,d0-d1
        jsr     float_from_tape
        tst.l   d0                              ; clears carry
.done:  rts

; in:  A1 the variable
string_from_item:
        movea.l a1,a2
        bsr.s   read_item_header
        move.w  d1,d6
        subi.w  #STRING_ITEM<<ITEM_TYPE_SHIFT,d6
        cmpi.w  #LONGEST_ITEM,d6
        bhi.s   wrong_item
        movea.l a2,a1
        jsr     string_room
        move.l  d0,d2
        moveq   #0,d1
        bra.s   .count
.byte:  bsr.s   read_item_byte
        bcs.s   .length
        cmp.l   d2,d1
        beq.s   .count                          ; what does not fit is dropped
        move.b  d0,0(a0,d1.l)
        addq.l  #1,d1
.count: dbra    d6,.byte
.length:
        move.l  d1,STRING_LENGTH-STRING_TEXT(a0)
        ; falls through, for the byte after the text

; Keeps every register but D0.
; out: D0.B; carry set at the end of the file
read_item_byte:
        tst.b   channel_is_at_end
        bne     io_no_more
        bsr     io_get_byte
        scs     channel_is_at_end
        rts

; out: D1.W the header; at the end of the file, carry set and the header of an empty string
read_item_header:
        jsr     check_break
        bsr.s   read_item_byte
        bcs.s   .none
        cmpi.b  #IO_END_MARK,d0
        beq     wrong_item
        move.b  d0,d1
        lsl.w   #8,d1
        bsr.s   read_item_byte
        bcs.s   .none
        move.b  d0,d1
        rts
.none:  move.w  #STRING_ITEM<<ITEM_TYPE_SHIFT,d1
        bra     io_no_more
