; The 6850, the host port and the tape. The jump table in firmware.asm has the contracts.

acia_put:
        pha
.wait:  lda     ACIA_STATUS
        and     #ACIA_MAY_SEND
        beq     .wait
        pla
        sta     ACIA_DATA
        rts

keys_wait:
        inc     board_polls
        jsr     keys_take
        bcc     keys_wait
        rts

; A program that polls for keys leaves Ctrl-C to the break check.
keys_poll:
        jsr     keys_take
        bcc     .done
        cmp     #BREAK_KEY
        sec
        bne     .done
        ror     board_break_seen
        clc
.done:  rts

; out: C set and A = the oldest key, if there is one
keys_take:
        lda     board_keys_out
        cmp     board_keys_in
        bne     .held
        lda     ACIA_STATUS
        lsr     a
        assert  ACIA_HAS_KEY == 1
        bcc     .done
        lda     ACIA_DATA
.done:  rts
.held:  stx     board_probe
        and     #BOARD_KEYS_SIZE-1
        tax
        lda     board_keys,x
        inc     board_keys_out
        ldx     board_probe
        sec
        rts

; Without the host port, only reading a key shows whether it is Ctrl-C. Other keys are held.
keys_poll_break:
        bit     board_break_seen
        bmi     .break
        bit     board_has_host
        bpl     .serial
        lda     HOST_BREAK
        lsr     a
        rts
.serial:
        lda     ACIA_STATUS
        lsr     a
        bcc     .done
        lda     ACIA_DATA
        cmp     #BREAK_KEY
        beq     .break
        stx     board_probe
        pha
        lda     board_keys_in
        and     #BOARD_KEYS_SIZE-1
        tax
        lda     board_keys_in
        sec
        sbc     board_keys_out
        cmp     #BOARD_KEYS_SIZE
        pla
        bcs     .full
        sta     board_keys,x
        inc     board_keys_in
.full:  ldx     board_probe
        clc
.done:  rts
.break: lda     #0
        sta     board_break_seen
        sec
        rts

host_report:
        bit     board_has_host
        bpl     .done
        sta     HOST_REPORT
.done:  rts

host_mode:
        lda     board_has_host
        beq     .done
        lda     HOST_MODE
.done:  rts

; Without the host port, the only noise is how long the user took to type.
host_noise:
        lda     board_polls
        bit     board_has_host
        bpl     .done
        lda     HOST_NOISE
.done:  rts

tape_command:
        bit     board_has_tape
        bpl     tape_status
        sta     TAPE_CONTROL
tape_status:
        lda     #TAPE_ABSENT
        bit     board_has_tape
        bpl     .done
        lda     TAPE_CONTROL
.done:  cmp     #TAPE_READY
        rts

tape_get:
        lda     TAPE_DATA
        rts

tape_put:
        sta     TAPE_DATA
        rts
