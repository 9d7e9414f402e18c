; The board's addresses.

        include "../protocols/tape.asm"

BOARD_ROM_START equ     $FF8000
BOARD_RAM_LIMIT equ     $100000         ; reset looks for no RAM above this
BOARD_RAM_STEP  equ     $8000
RESET_STACK     equ     $0800

        ram     $0400
has_host_port:  ds.b    1
has_tape:       ds.b    1
has_via:        ds.b    1
        endram

ACIA_STATUS     equ     $F00000         ; when read
ACIA_CONTROL    equ     $F00000         ; when written
ACIA_DATA       equ     $F00002
ACIA_HAS_KEY    equ     0               ; bits of the status
ACIA_MAY_SEND   equ     1
ACIA_RESET      equ     %00000011
ACIA_POLLED_8N1 equ     %00010101

VIA_IER         equ     $F00100+2*14
VIA_DISABLE_ALL equ     %01111111

HOST_PORT       equ     $F00200

TAPE_CONTROL    equ     $F00300
TAPE_DATA       equ     $F00302
