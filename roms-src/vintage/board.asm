; The board's addresses.

        include "../protocols/host-port.asm"
        include "../protocols/tape.asm"

BOARD_RAM_LIMIT         equ     $A000
BOARD_ROM_START         equ     $A100
BOARD_FIRMWARE_START    equ     $FE00

        ram     $00
board_has_host:         ds      1       ; bit 7
board_has_tape:         ds      1       ; bit 7
board_break_seen:       ds      1       ; bit 7: Ctrl-C has been read from the 6850
board_keys_in:          ds      1       ; places in board_keys
board_keys_out:         ds      1
board_polls:            ds      1       ; counts while the board waits for a key
board_probe:            ds      2
BOARD_ZERO_PAGE_END:
        endram

BOARD_KEYS_SIZE         equ     32

        ram     $0200
irq_vector:             ds      2
nmi_vector:             ds      2
board_keys:             ds      BOARD_KEYS_SIZE ; keys that the break check had to read
BOARD_RAM_END:
        endram

ACIA_STATUS             equ     $A000   ; when read
ACIA_CONTROL            equ     $A000   ; when written
ACIA_DATA               equ     $A001
ACIA_HAS_KEY            equ     %00000001
ACIA_MAY_SEND           equ     %00000010
ACIA_RESET              equ     %00000011
ACIA_8N1_POLLED         equ     %00010101

VIA_INTERRUPT_ENABLE    equ     $A01E
VIA_DISABLE_ALL         equ     %01111111

HOST_MODE               equ     $A020   ; when read
HOST_REPORT             equ     $A020   ; when written
HOST_SIGNATURE          equ     $A021
HOST_BREAK              equ     $A022
HOST_NOISE              equ     $A023

TAPE_CONTROL            equ     $A030
TAPE_DATA               equ     $A031

BREAK_KEY               equ     $03
