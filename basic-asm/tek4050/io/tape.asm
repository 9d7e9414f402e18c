; The internal tape, device 33. FIND, MARK and KILL are PRINTs to a secondary address, on any device.

LAST_FILE               equ     255
LAST_UNIT               equ     9

TYP_NOTHING             equ     0
TYP_END                 equ     1
TYP_TEXT                equ     2

statement_find:
        moveq   #IO_FIND,d1
        bra.s   print_to_tape
statement_mark:
        moveq   #IO_MARK,d1
        bra.s   print_to_tape
statement_kill:
        moveq   #IO_KILL,d1
print_to_tape:
        moveq   #DEVICE_TAPE,d0
        bra     print_to

; in:  D1.W secondary
open_tape_output:
        lea     tape_data_channel(pc),a0
        moveq   #TAPE_WRITE_TEXT,d0
        cmpi.w  #IO_PRINT,d1
        beq     open_tape
        cmpi.w  #IO_LIST,d1
        beq     open_tape
        moveq   #TAPE_WRITE_BINARY,d0
        cmpi.w  #IO_WRITE,d1
        beq     open_tape
        cmpi.w  #IO_SAVE,d1
        beq.s   .save
        lea     .commands(pc),a1
.try:   move.w  (a1)+,d0
        movea.l (a1)+,a0
        bmi     collect_values
        cmp.w   d0,d1
        bne.s   .try
        bra     collect_values
.save:  lea     tape_program_channel(pc),a0
        moveq   #TAPE_WRITE_PROGRAM,d0
        tst.b   saves_in_secret
        beq     open_tape
        moveq   #TAPE_WRITE_SECRET,d0
        bra     open_tape
.commands:
        dc.w    IO_FIND
        dc.l    tape_find
        dc.w    IO_MARK
        dc.l    tape_mark
        dc.w    IO_KILL
        dc.l    tape_kill
        dc.w    IO_CLOSE
        dc.l    io_end
        dc.w    IO_STATUS
        dc.l    tape_set_format
        dc.w    -1                              ; any other means nothing here
        dc.l    io_nothing

; in:  D1.W secondary
open_tape_input:
        lea     tape_data_channel(pc),a0
        moveq   #TAPE_READ_TEXT,d0
        cmpi.w  #IO_INPUT,d1
        beq.s   open_tape
        moveq   #TAPE_READ_BINARY,d0
        cmpi.w  #IO_READ,d1
        beq.s   open_tape
        lea     tape_program_channel(pc),a0
        moveq   #TAPE_READ_PROGRAM,d0
        cmpi.w  #IO_OLD,d1
        bne     io_wrong_device
        ; falls through

; in:  D0.B a command to read or write; A0 the channel_kind
open_tape:
        bsr.s   tape_command
        bra     use_channel

tape_data_channel:
        channel_kind board_tape_write,0,board_tape_read,tape_end_data,io_nothing
tape_program_channel:
        channel_kind board_tape_write,0,board_tape_read,tape_end_program,tape_cancel

tape_end_data:
        bsr.s   check_tape
        tst.b   channel_is_at_end
        beq.s   .done
        moveq   #ON_EOF,d0
        jsr     raise_condition
        bne.s   .done
        moveq   #IO_ERROR_END_OF_FILE,d0
        bra     io_fail
.done:  rts

tape_end_program:
        bsr.s   check_tape
        moveq   #TAPE_CLOSE,d0
        ; falls through

; Keeps A0.
; in:  D0.B a command; D1.B its file number or count; D2.L its size
tape_command:
        jsr     board_tape_command
        ; falls through

; Turns a failure of the drive into an error.
check_tape:
        jsr     board_tape_status
        subq.w  #TAPE_ABSENT,d0
        bcc.s   .failed
        rts
.failed:
        cmpi.w  #TAPE_LAST_STATUS-TAPE_ABSENT,d0
        bls.s   .known
        moveq   #0,d0
.known: move.b  .errors(pc,d0.w),d0
        bra     io_fail
.errors:
        dc.b    IO_ERROR_NO_TAPE,IO_ERROR_NOT_FOUND,IO_ERROR_PROTECTED,IO_ERROR_TAPE_ACCESS
        dc.b    IO_ERROR_OPEN_FILE,IO_ERROR_END_OF_TAPE,IO_ERROR_TAPE_READ,IO_ERROR_END_OF_TAPE

; A SAVE that is broken off leaves the old file.
tape_cancel:
        moveq   #TAPE_CANCEL,d0
        jmp     board_tape_command

statement_close:
        jsr     argument_kind
        beq.s   io_end
        bsr     next_tape_unit
        ; falls through

io_end:
        jsr     board_tape_status
        cmpi.b  #TAPE_ABSENT,d0
        beq     io_nothing
        moveq   #TAPE_CLOSE,d0
        bra.s   tape_command

tape_find:
        moveq   #TAPE_FIND,d0
        tst.b   finds_headers
        beq.s   tape_numbered_command
        moveq   #TAPE_FIND_HEADER,d0
        bra.s   tape_numbered_command

tape_mark:
        move.l  channel_values+4,d2
        bmi.s   tape_bad_number
        tst.l   channel_values
        beq.s   tape_bad_number
        moveq   #TAPE_MARK,d0
        bra.s   tape_numbered_command

tape_kill:
        moveq   #TAPE_KILL,d0
tape_numbered_command:
        move.l  channel_values,d1
        cmpi.l  #LAST_FILE,d1
        bls     tape_command
tape_bad_number:
        moveq   #IO_ERROR_RANGE,d0
        bra     io_fail

; After 0,0,1, the usual records without headers, a file's header is read as its first line.
tape_set_format:
        movem.l channel_values,d0-d2
        subq.l  #1,d2
        or.l    d2,d0
        or.l    d1,d0
        seq     finds_headers
        rts

statement_tlist:
        moveq   #DEVICE_SCREEN,d0
        moveq   #IO_LIST,d1
        bsr     io_address
        cmpi.w  #DEVICE_TAPE,d0
        beq     io_wrong_device
        bsr     io_open_output
        moveq   #TAPE_LIST,d0
        bsr     tape_command
.next:  jsr     board_tape_read
        bcs.s   .done
        cmpi.b  #CR,d0
        beq.s   .line_end
        bsr     io_put_byte
        bra.s   .next
.line_end:
        bsr     io_put_line_end
        jsr     check_break
        bra.s   .next
.done:  bsr     io_end
        bra     io_close

function_typ:
        bsr.s   next_tape_unit
        moveq   #TYP_NOTHING,d1
        jsr     board_tape_contents
        beq.s   .done
        move.b  d0,d2
        moveq   #TYP_END,d1
        jsr     board_tape_status
        cmpi.b  #TAPE_AT_END,d0
        beq.s   .done
        moveq   #TYP_TEXT,d1
        cmpi.b  #TAPE_HOLDS_BINARY,d2
        bne.s   .done
        jsr     board_tape_look
        lsr.b   #ITEM_TYPE_SHIFT-8,d0
        beq     wrong_item
        cmpi.b  #STRING_ITEM,d0
        bhi     wrong_item
        add.b   d0,d1
.done:  move.l  d1,d0
        jmp     float_from_long

; Takes a logical unit, which must be 0: the others are the disk's.
next_tape_unit:
        jsr     next_integer
        beq     io_nothing
        moveq   #LAST_UNIT,d1
        cmp.l   d1,d0
        bhi.s   .no_unit
        moveq   #IO_ERROR_NO_ROM_PACK,d0
        bra     io_fail
.no_unit:
        moveq   #IO_ERROR_UNIT,d0
        bra     io_fail
