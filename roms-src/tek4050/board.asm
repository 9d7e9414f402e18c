; The board of both Tektronix models: its jump table, its drivers, and BASIC.

        cpu     68000

ROM_START       equ     $E00000
ROM_SIZE        equ     $20000
HOST_PORT       equ     $F00500
BOARD_STATUS    equ     $2000           ; supervisor mode, with every interrupt allowed

        org     ROM_START
        dl      RESET_STACK,reset       ; the board shows these at address 0 too

; The jump table. Each entry keeps every register but D0, unless its driver says otherwise.
board_set_vectors:      bra.w   set_vectors
board_report:           bra.w   host_report
board_host_mode:        bra.w   host_mode
        include "terminal-entries.asm"
        include "io-entries.asm"

        include "reset.asm"
        include "../m68k/exceptions.asm"
        include "../m68k/host-port.asm"
        include "display.asm"
        include "keyboard.asm"
        include "timer.asm"
        include "tape.asm"
        include "gpib.asm"

        include "../../basic-asm/tek4050/tek4050.asm"
        assert  *<=ROM_START+ROM_SIZE
