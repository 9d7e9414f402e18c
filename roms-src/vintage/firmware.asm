; The jump table, which is all that BASIC knows of the board. Every entry keeps X and Y.
; The firmware in turn knows basic_start (A = the first page above RAM) and basic_trap (a BRK).

board_put:
        jmp     acia_put                ; sends A, and keeps it
board_wait_key:
        jmp     keys_wait               ; A = the next key
board_poll_key:
        jmp     keys_poll               ; C set and A = a key, if there is one
board_poll_break:
        jmp     keys_poll_break         ; C set if the break key was pressed
board_report:
        jmp     host_report             ; tells the host A, a REPORT_ code
board_mode:
        jmp     host_mode               ; A = MODE_ bits
board_noise:
        jmp     host_noise              ; A = a byte that differs from run to run
board_tape_command:
        jmp     tape_command            ; gives the command A; A = the status, Z if ready
board_tape_status:
        jmp     tape_status             ; A = the status, Z if ready
board_tape_get:
        jmp     tape_get                ; A = the next byte
board_tape_put:
        jmp     tape_put                ; writes A

        include "drivers.asm"
        include "reset.asm"

        org     $FFFA
        dw      nmi_entry, reset, irq_entry
