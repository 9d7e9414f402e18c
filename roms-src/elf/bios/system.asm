; What the board has, and has not.

; The UART needs no baud rate, so this only turns echo on.
; out: RE.1
bios_setbd:
        ldi     BIOS_ECHO_ON
        phi     re
        retn

; out: RF the last address of RAM
bios_freemem:
        bios_load rf, BOARD_RAM_END
        retn

; out: RF=0, since none of the optional devices is supported
bios_getdev:
        bios_load rf, 0
        retn

; Ends any call that cannot be done.
; out: DF=1; D is kept
bios_fail:
        smi     0
        retn
