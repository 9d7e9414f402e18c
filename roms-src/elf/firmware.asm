; The Elf's firmware: reset, drivers and the Elf BIOS. docs/elf-bios.md describes every entry.
;
; A ROM includes this file first and goes on at $8003. It must end below FIRMWARE_START and
; define basic_start, which is entered with P=3, X=2, SCRT in R4 and R5, and a small stack.
;
; R0 and R1 are the Pixie's. R2 points at a free byte, and nothing is kept below it.
; RE.0 is scratch, and RE.1 is odd while keys are to be echoed.

FIRMWARE_START  equ     $F800

        include "board.asm"
        include "macros.asm"

        org     BOARD_ROM_START
        lbr     board_reset

        org     FIRMWARE_START
; Other BIOSes have entries here for a disk, a clock chip and a second console.
        rept    32
        lbr     bios_fail
        endr

        include "reset.asm"
        include "drivers.asm"
        include "bios/scrt.asm"
        include "bios/console.asm"
        include "bios/strings.asm"
        include "bios/classes.asm"
        include "bios/numbers.asm"
        include "bios/maths.asm"
        include "bios/system.asm"

; All that an interpreter needs of its board. Each is an SCRT call that keeps every register
; but D, DF and RE.0; drivers.asm has the contracts.
        org     $FEE0
board_put:              lbr     driver_put
board_get:              lbr     driver_get
board_report:           lbr     driver_report
board_mode:             lbr     driver_mode
board_tape_command:     lbr     driver_tape_command
board_tape_get:         lbr     driver_tape_get
board_tape_put:         lbr     driver_tape_put

        include "bios/entries.asm"

        org     BOARD_ROM_START+3
