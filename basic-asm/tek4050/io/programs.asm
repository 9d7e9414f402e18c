; OLD, APPEND, SAVE, SECRET and the AUTO LOAD key.

APPEND_STEP             equ     10

statement_save:
        moveq   #0,d6
        move.l  #MAX_LINE_NUMBER,d7
        jsr     argument_kind
        beq.s   .open
        jsr     next_integer
        move.l  d0,d6
        jsr     optional_integer
        move.l  d0,d7
.open:  moveq   #DEVICE_TAPE,d0
        moveq   #IO_SAVE,d1
        bsr     open_addressed_output
        move.l  d6,d0
        move.l  d7,d1
        jsr     save_lines
        bra     io_close

statement_secret:
        moveq   #DEVICE_PROCESSOR,d0
        moveq   #IO_SECRET,d1
        bra     print_to

io_auto_load:
        clr.b   address_sign
        moveq   #TAPE_FIND,d0
        moveq   #1,d1
        bsr     tape_command
        bsr.s   statement_old
        jmp     run_after_statement

statement_old:
        bsr.s   open_program
        jsr     old_begin
        bra.s   load_program

statement_append:
        jsr     next_integer
        move.l  d0,d6
        moveq   #APPEND_STEP,d0
        jsr     optional_integer
        move.l  d0,d1
        move.l  d6,d0
        jsr     append_begin
        bsr.s   open_program
        bsr.s   load_program
        jmp     append_end

open_program:
        moveq   #DEVICE_TAPE,d0
        moveq   #IO_OLD,d1
        bsr     address_of_store
        bra     io_open_input

; Enters the lines of the open channel, and closes it.
load_program:
        cmpi.w  #DEVICE_TAPE,channel_primary
        bne.s   .load
        jsr     board_tape_contents
        cmpi.b  #TAPE_HOLDS_SECRET,d0
        bne.s   .load
        st      program_is_secret
.load:  sf      d6                              ; whether there was a line
.line:  addq.l  #1,file_line
        bsr.s   read_program_line
        beq.s   .next
        st      d6
        jsr     load_line
.next:  jsr     check_break
        tst.b   channel_is_at_end
        beq.s   .line
        clr.l   file_line
        sf      channel_is_at_end               ; it is no EOF condition
        or.b    channel_is_dead,d6
        bsr     io_close
        tst.b   d6
        bne.s   .done
        moveq   #IO_ERROR_NO_PROGRAM,d0
        bra     io_fail
.done:  rts

; Control characters before a line, such as the LF of a CR LF, are dropped.
; out: A0 the line, D0.L its length, with Z; channel_is_at_end set after the last
read_program_line:
        lea     io_buffer,a0
        moveq   #0,d1
.byte:  bsr     io_get_byte
        bcs.s   .last
        cmpi.b  #IO_END_MARK,d0
        bne.s   .text
        tst.b   channel_saw_eoi
        bne.s   .last
        tst.w   d1                              ; within a line it is a letter
        beq.s   .last
.text:  cmpi.b  #CR,d0
        beq.s   .line_end
        cmpi.b  #' ',d0
        bhi.s   .keep
        tst.w   d1
        beq.s   .taken
.keep:  cmpi.w  #IO_BUFFER_SIZE,d1
        beq.s   .too_long
        move.b  d0,0(a0,d1.w)
        addq.w  #1,d1
.taken: tst.b   channel_saw_eoi
        beq.s   .byte
.line_end:
        tst.b   channel_saw_eoi
        beq.s   .done
.last:  st      channel_is_at_end
        tst.b   channel_is_dead
        beq.s   .done
        moveq   #0,d1                           ; half a line is none
.done:  move.l  d1,d0
        rts
.too_long:
        moveq   #IO_ERROR_LONG_LINE,d0
        bra     io_fail
