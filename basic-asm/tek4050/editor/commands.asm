; The keys that work only at the prompt.

break_at_prompt:
        clr.b   break_count
        clr.l   auto_number
        bsr     abandon_line
        bra     prompt

; Drops what has been typed.
abandon_line:
        tst.w   edit_length
        bne     clear_key
        rts

; Leaves the prompt, for a key that starts something.
leave_prompt:
        bsr     abandon_line
        bra     stop_waiting

user_key_at_prompt:
        bsr     take_user_key
        bne     prompt
        bsr     leave_prompt
        bsr     start_running
        lea     immediate_end(pc),a4
        bsr     interrupt_with_gosub
        bra     attend

step_key:
        bsr     leave_prompt
        move.l  step_number,d0
        bsr     find_line
        movea.l a0,a4
        bra     step_line

auto_load_key:
        bsr     leave_prompt
        clr.w   arguments_left
        jsr     io_auto_load
        bra     end_statement

rewind_key:
        bsr     leave_prompt
        lea     .text(pc),a0
        moveq   #.end-.text,d0
        bra     enter_text
.text:  db      "FIND 0"
.end:   even

; out: D1.L the number that the edited line starts with; N set if there is none. A2 past it
scan_typed_number:
        lea     edit_buffer,a2
        move.w  edit_length,d0
        move.b  #CR,(a2,d0.w)
        bra     scan_line_number

recall_next_line:
        moveq   #1,d2
        bra     recall_line.find

recall_line:
        moveq   #0,d2
.find:  bsr     refuse_if_secret
        bsr     scan_typed_number
        bmi     prompt
        move.l  d1,d0
        add.l   d2,d0
        cmpi.l  #MAX_LINE_NUMBER,d0
        bhi     prompt
        bsr     find_line
        tst.w   LINE_NUMBER+2(a0)
        beq     prompt
        movea.l a0,a2
        bsr     print_line_end
        moveq   #0,d0
        moveq   #FULL_KEYWORDS,d1
        bsr     spell_line
        cmpi.l  #MAX_SOURCE,d0
        bhi     .too_long
        bsr     edit_text
        bra     prompt
.too_long:
        stop_with MSG_LIST_TOO_LONG

; Starts offering line numbers, from a typed "first step" if there is one; or stops.
toggle_auto_number:
        tst.l   auto_number
        bne     break_at_prompt
        moveq   #DEFAULT_NUMBER,d2
        moveq   #DEFAULT_STEP,d3
        bsr     scan_typed_number
        ble     .start
        move.l  d1,d2
        cmpi.b  #',',(a2)
        bne     .step
        addq.l  #1,a2
.step:  bsr     scan_line_number
        ble     .start
        move.l  d1,d3
.start: move.l  d2,auto_number
        move.l  d3,auto_step
        bsr     abandon_line
        bsr     offer_number
        bra     prompt

; Puts the next automatic number, if any, into the editor.
offer_number:
        move.l  auto_number,d0
        beq     advance_auto_number.done
        cmpi.l  #MAX_LINE_NUMBER,d0
        bls     .offer
        clr.l   auto_number
        rts
.offer: lea     name_buffer,a0
        jsr     long_to_text
        move.b  #' ',(a0)+
        move.l  a0,d0
        lea     name_buffer,a0
        sub.l   a0,d0
        bra     edit_text

advance_auto_number:
        tst.l   auto_number
        beq     .done
        move.l  entered_number,d0
        add.l   auto_step,d0
        move.l  d0,auto_number
.done:  rts
