; Power-on, and exceptions that nobody has claimed.

INTERRUPT_MASK  equ     $0700

; Finds out what the board has, and starts BASIC with A0 at the end of the RAM that it may use.
reset:  lea     RESET_STACK,sp
        bsr     catch_exceptions
        bsr     host_reset
        bsr     tape_reset
        lea     VIA_IER,a0
        bsr     probe_byte
        spl     has_via
        move.b  #ACIA_RESET,ACIA_CONTROL
        bsr     silence_devices
        bsr     measure_ram
        move.l  a0,d0
        lsr.l   #4,d0                   ; the top sixteenth is the user's
        suba.l  d0,a0
        bra     basic_cold_start

; out: A0 the end of RAM, whose contents are kept
measure_ram:
        suba.l  a0,a0
.more:  adda.l  #BOARD_RAM_STEP,a0
        cmpa.l  #BOARD_RAM_LIMIT,a0
        beq     .done
        bsr     probe_byte
        bmi     .done
        not.b   (a0)
        move.b  (a0),d1
        move.b  d0,(a0)
        not.b   d1
        cmp.b   d0,d1
        beq     .more
.done:  rts

; Stops every device from interrupting.
silence_devices:
        move.b  #ACIA_POLLED_8N1,ACIA_CONTROL
        tst.b   has_via
        beq     .done
        move.b  #VIA_DISABLE_ALL,VIA_IER
.done:  rts

; An interrupt with no handler, or with one that failed, would come straight back.
exception_taken:
        lea     RESET_STACK,sp
        move.w  sr,d4
        andi.w  #INTERRUPT_MASK,d4
        beq     basic_exception
        bsr     silence_devices
        bra     basic_exception
