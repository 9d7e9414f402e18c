; INPUT: numbers and strings out of records of text.
;
; A record may be longer than any buffer, so it is read in pieces that do not split a number.

RECORD_PIECE            equ     IO_BUFFER_SIZE/2

; Three delimiters.
        ram     0
RECORD_END:             ds.b    1
FILE_END:               ds.b    1
DELETED_CHARACTER:      ds.b    1               ; none if it is above 127
        endram

usual_delimiters:
        dc.b    CR,IO_END_MARK,IO_END_MARK
        even

statement_input:
        moveq   #DEVICE_KEYBOARD,d0
        moveq   #IO_INPUT,d1
        bsr     io_address
        bsr     io_open_input
        lea     io_get_number(pc),a4
        lea     input_string(pc),a5
        bsr.s   each_target
        bra     io_close

; Fills the remaining arguments, and arrays element by element. Changes A2 and A3.
; in:  A4 a routine that gives a number in D0:D1, or sets carry;
;      A5 one that fills the string variable at A1
each_target:
        jsr     argument_kind
        beq.s   .done
        cmpi.w  #STRING_ARGUMENT,d0
        beq.s   .string
        bhi.s   .array
        jsr     (a4)
        bcs.s   .skip
        jsr     next_target
        jsr     store_number
        bra.s   each_target
.skip:  jsr     next_target
        bra.s   each_target
.string:
        jsr     next_target
        jsr     (a5)
        bra.s   each_target
.array: bsr     next_elements
.element:
        jsr     (a4)
        bcs.s   each_target
        move.l  d0,(a2)+
        move.l  d1,(a2)+
        cmpa.l  a3,a2
        blo.s   .element
        bra.s   each_target
.done:  rts

; Keeps D0-D5.
begin_input:
        clr.l   channel_next
        clr.l   channel_limit
        lea     usual_delimiters(pc),a0
        cmpi.b  #'%',address_sign
        bne.s   .chosen
        lea     percent_delimiters,a0
.chosen:
        move.l  a0,input_delimiters
        rts

; out: D0:D1 the next number; carry set if there is none
io_get_number:
        cmpi.w  #DEVICE_SCREEN,channel_primary
        bne.s   .scan
        jmp     screen_get_number
.more:  bsr     read_more
.scan:  movem.l channel_next,a0-a1
        cmpa.l  a1,a0
        beq.s   .none
        jsr     float_scan
        move.l  a0,channel_next
        tst.l   d2
        bne.s   .done
.none:  tst.b   channel_is_at_end
        beq.s   .more
        bra     io_no_more
.done:  rts

; Gives a variable the rest of the record, or the next record if nothing is left.
; in:  A1 the variable
input_string:
        cmpi.w  #DEVICE_SCREEN,channel_primary
        beq     io_wrong_device
        movea.l a1,a2
        move.l  channel_next,d0
        cmp.l   channel_limit,d0
        bne.s   .store
        bsr.s   read_more
        tst.b   channel_is_at_end
        beq.s   .store
        cmpi.w  #DEVICE_KEYBOARD,channel_primary
        beq.s   .done                           ; a user key leaves the variable as it was
.store: movea.l a2,a1
        jsr     string_room
        movea.l a0,a2
        movea.l a0,a3
        move.l  d0,d6                           ; the room that is left
        clr.l   STRING_LENGTH-STRING_TEXT(a2)
.piece: movem.l channel_next,a0-a1
        move.l  a1,channel_next
        bra.s   .test
.copy:  subq.l  #1,d6
        bmi.s   .copied
        move.b  (a0)+,(a3)+
.test:  cmpa.l  a1,a0
        bne.s   .copy
.copied:
        tst.b   channel_is_in_record
        beq.s   .length
        bsr.s   read_more
        bra.s   .piece
.length:
        suba.l  a2,a3
        move.l  a3,STRING_LENGTH-STRING_TEXT(a2)
.done:  rts

; Reads the next piece of the record, or the first of the next record.
; out: the text from channel_next to channel_limit
read_more:
        lea     io_buffer,a0
        move.l  a0,channel_next
        tst.b   channel_is_at_end
        bne.s   .stop
        jsr     check_break
        cmpi.w  #DEVICE_KEYBOARD,channel_primary
        beq.s   .keyboard
        movea.l input_delimiters,a1
        st      channel_is_in_record
.byte:  bsr     io_get_byte
        bcs.s   .file_end
        moveq   #$7F,d1
        and.b   d0,d1
        cmp.b   FILE_END(a1),d0
        beq.s   .file_end
        cmp.b   FILE_END(a1),d1
        beq.s   .file_end
        cmp.b   RECORD_END(a1),d0
        beq.s   .record_end
        cmp.b   RECORD_END(a1),d1
        beq.s   .record_end
        and.b   channel_saw_eoi,d0
        cmpi.b  #IO_END_MARK,d0                 ; with EOI it ends a file whatever the delimiters
        beq.s   .file_end
        cmp.b   DELETED_CHARACTER(a1),d1
        beq.s   .taken
        move.b  d1,(a0)+
.taken: tst.b   channel_saw_eoi
        bne.s   .record_end
        cmpa.w  #io_buffer+RECORD_PIECE,a0
        blo.s   .byte
        cmpa.w  #io_buffer+IO_BUFFER_SIZE,a0
        beq.s   .stop
        bsr.s   may_be_in_number
        beq.s   .byte
        bra.s   .stop
.keyboard:
        jsr     input_line
        bcs.s   .no_line
        move.l  a0,channel_next
        adda.l  d0,a0
        bra.s   .stop
.no_line:
        lea     io_buffer,a0
.file_end:
        st      channel_is_at_end
.record_end:
        sf      channel_is_in_record
.stop:  move.l  a0,channel_limit
        rts

; Keeps every register.
; in:  D1.B a character
; out: Z set if a number could go on after it
may_be_in_number:
        move.l  a0,-(sp)
        lea     .characters(pc),a0
.try:   cmp.b   (a0)+,d1
        beq.s   .done
        tst.b   (a0)
        bpl.s   .try
.done:  movea.l (sp)+,a0
        rts
.characters:
        dc.b    "0123456789.+-Ee",$80
        even
