; LOAD and SAVE. Both go through their vectors, with the file's name on the string stack.

; Operands: a size, and the tokens of the statements that follow. Loading overwrites this code,
; so those are compiled afresh when the file has ended.
op_load:
        lea     load_vector,a1
        bsr     call_with_name
        move.w  (a5)+,d1
        movea.l a5,a0
        adda.w  d1,a5
        tst.b   is_loading
        bne     .leave
        next
.leave: lea     after_load,a1
        bsr     copy_bytes
        move.l  sp,frames
        bra     prompt

; Operands: the first and last line numbers.
op_save:
        bsr     take_range
        lea     save_vector,a1
        bsr     call_with_name
        next

; Calls the vector at A1, offering the name as USR offers a string, and then drops the name.
call_with_name:
        move.l  a4,usr_mantissa
        move.b  #STRING_VALUE,value_type
        bsr     call_user
        addq.l  #STRING_SIZE,a4
        rts

load_from_tape:
        moveq   #TAPE_READ,d2
        bsr     open_file
        st      is_loading
        clr.l   file_line
        rts

save_to_tape:
        tst.b   is_loading
        bne     error_tape
        moveq   #TAPE_WRITE,d2
        bsr     open_file
        lea     board_tape_write(pc),a6
        bsr     first_in_range
.line:  bsr     list_line
        bcc     .line
close_file:
        moveq   #TAPE_CLOSE,d0
        bsr     board_tape_command
        bra     check_tape

; in:  D2.B TAPE_READ or TAPE_WRITE; the name on the string stack
open_file:
        moveq   #TAPE_NAME,d0
        bsr     board_tape_command
        movea.l STRING_TEXT(a4),a0
        move.w  STRING_LENGTH(a4),d1
        bra     .count
.name:  move.b  (a0)+,d0
        bsr     board_tape_write
.count: dbra    d1,.name
        move.b  d2,d0
        bsr     board_tape_command

; Raises the tape's error, if it has one.
; out: Z set if there is more to read. Changes D0.
check_tape:
        bsr     board_tape_status
        cmpi.b  #TAPE_NOT_FOUND,d0
        beq     error_file_not_found
        cmpi.b  #TAPE_BAD_NAME,d0
        beq     error_file_name
        cmpi.b  #TAPE_FAULT,d0
        beq     error_tape
        bhi     error_no_tape
        tst.b   d0
        rts

; The prompt comes here, in place of the keyboard, while a file is being loaded.
load_next_line:
        bsr     poll_break
        bsr     check_tape
        bne     .ended
        addq.l  #1,file_line
        lea     line_buffer,a1
        moveq   #0,d1
.byte:  bsr     board_tape_read
        cmpi.b  #CR,d0
        beq     .line
        bsr     keep_listed
        bsr     board_tape_status
        beq     .byte
.line:  bsr     end_listed
        bra     take_line
.ended: sf      is_loading
        bsr     close_file
        lea     no_text(pc),a0
        bsr     tokenise
        lea     after_load,a0
        lea     tokens,a1
        move.w  #MOST_TOKENS,d1
        bsr     copy_bytes
        bra     run_direct

; Gives up the file that is being loaded, if there is one. Changes D0.
cancel_loading:
        tst.b   is_loading
        beq     .done
        sf      is_loading
        moveq   #TAPE_CANCEL,d0
        bra     board_tape_command
.done:  rts

no_text:
        db      CR
        even
