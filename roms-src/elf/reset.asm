; From power-on to the interpreter.

BIOS_ECHO_ON    equ     1               ; in RE.1

; Entered with P=0.
board_reset:
        bios_load r2, BOARD_RESET_STACK
        bios_load r6, .with_scrt
        lbr     bios_initcall
.with_scrt:
        call    bios_setbd
        call    driver_find_tape
        lbr     basic_start
