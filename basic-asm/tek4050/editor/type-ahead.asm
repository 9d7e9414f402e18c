; The type-ahead buffer, for the keys that a person strikes while a program runs.
; Piped and pasted keys do not interrupt: they wait outside the machine until they are asked for.

; BACKSPACE, TAB, LF and RETURN, whose codes for CCINPUT are above 127.
CONTROLS_WITH_KEYS equ  1<<CHAR_BACKSPACE|1<<CHAR_TAB|1<<'\n'|1<<CR

; Lets keys interrupt if a program runs. Changes D0.
collect_keys:
        move.b  running,d0
        jmp     board_announce_keys

; Changes D0.
stop_collecting_keys:
        moveq   #0,d0
        jmp     board_announce_keys

; The interrupt's part. A key that finds the buffer full is lost.
; in:  D0.B the key. Keeps every register
buffer_key:
        cmpi.w  #TYPE_AHEAD_KEYS,keys_ahead
        beq     .done
        move.l  a0,-(sp)
        lea     type_ahead,a0
        adda.w  keys_ahead,a0
        move.b  d0,(a0)
        addq.w  #1,keys_ahead
        movea.l (sp)+,a0
.done:  rts

; Takes the oldest key, from the buffer or else from the keyboard. Keys must not be interrupting.
; out: N set if there is none; else D0.L the key, and `input_mode`. Keeps every other register
take_key:
        tst.w   keys_ahead
        bne     .buffered
        moveq   #0,d0
        jsr     board_key
        beq     .none
        move.l  d0,-(sp)
        jsr     board_host_mode
        move.b  d0,input_mode
        move.l  (sp)+,d0
        rts
.none:  moveq   #-1,d0
        rts
.buffered:
        clr.b   input_mode
        moveq   #0,d0
        move.b  type_ahead,d0
        movem.l d0/a0-a1,-(sp)
        subq.w  #1,keys_ahead
        move.w  keys_ahead,d0
        lea     type_ahead,a1
        lea     1(a1),a0
        bsr     copy_bytes
        movem.l (sp)+,d0/a0-a1
        tst.l   d0
        rts

statement_ccinput:
        bsr     next_target
        bsr     stop_collecting_keys
        bsr     take_key
        move.l  d0,d1
        bsr     collect_keys
        lea     name_buffer,a0
        moveq   #0,d0
        tst.l   d1
        bmi     store_string
        cmpi.b  #CR,d1
        bhi     .store
        move.w  #CONTROLS_WITH_KEYS,d2
        btst    d1,d2
        beq     .store
        addi.b  #KEY_RETURN-CR,d1
.store: move.b  d1,(a0)
        moveq   #1,d0
        bra     store_string
