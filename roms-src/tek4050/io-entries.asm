; The part of the jump table that leads to the tape and the GPIB.
; Each entry keeps every register but D0.

board_tape_command:     bra.w   cartridge_command
board_tape_status:      bra.w   cartridge_status
board_tape_contents:    bra.w   cartridge_contents
board_tape_look:        bra.w   cartridge_look
board_tape_read:        bra.w   cartridge_read
board_tape_write:       bra.w   cartridge_write
board_bus_lines:        bra.w   gpib_lines
board_bus_control:      bra.w   gpib_control
board_bus_read:         bra.w   gpib_read
board_bus_write:        bra.w   gpib_write
