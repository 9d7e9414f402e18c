; The reset vectors, and the jump table through which BASIC reaches the board.
; An entry keeps every register but D0 and its results. BASIC provides `basic_cold_start` and `basic_exception`.

        include "board.asm"

        org     BOARD_ROM_START
        dl      RESET_STACK
        dl      reset

board_send:         bra.w   acia_send           ; in: D0.B, which is kept
board_key:          bra.w   acia_key            ; out: carry set and D0.B, if a key has come
board_report:       bra.w   host_report         ; in: D0.B
board_mode:         bra.w   host_mode           ; out: D0.B
board_break:        bra.w   host_break          ; out: positive if pressed, negative if only the keyboard can tell
board_tape_command: bra.w   tape_command        ; in: D0.B
board_tape_status:  bra.w   tape_status         ; out: D0.B, and Z set if it is TAPE_READY
board_tape_read:    bra.w   tape_read           ; out: D0.B
board_tape_write:   bra.w   tape_write          ; in: D0.B, which is kept

; Sends a text, up to its first control character.
; in:  A1 the text, D1.W its length
; out: D1.W one less than the bytes left unsent; if there are any, A1 is past the first
board_send_text:    bra.w   acia_send_text

        include "reset.asm"
        include "drivers.asm"
        include "../m68k/host-port.asm"
        include "../m68k/exceptions.asm"
