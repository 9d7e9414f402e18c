; The board's addresses and ports.

        include "../protocols/host-port.asm"
        include "../protocols/tape.asm"

BOARD_RAM_START         equ     $0010
BOARD_RAM_END           equ     $7FFF
BOARD_ROM_START         equ     $8000
BOARD_RESET_STACK       equ     $00FF

        ram     $0000
board_tape_mark:        ds      1       ; BOARD_NO_TAPE if reset found none
        assert  * <= BOARD_RAM_START
        endram

; An unlikely byte, so that a program which takes over low memory still has its tape.
BOARD_NO_TAPE           equ     $68

; One port selects a device's register, and the other reads and writes it.
BOARD_SELECT_PORT       equ     6
BOARD_DATA_PORT         equ     7

UART_DATA               equ     $10
UART_STATUS             equ     $15
UART_HAS_KEY            equ     %00000001
UART_MAY_SEND           equ     %00100000

HOST_MODE               equ     $20     ; when read
HOST_REPORT             equ     $20     ; when written
HOST_SIGNATURE          equ     $21
HOST_BREAK              equ     $22

TAPE_CONTROL_REGISTER   equ     $30
TAPE_DATA_REGISTER      equ     $31
