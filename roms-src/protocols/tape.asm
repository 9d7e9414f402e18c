; The codes of the `Tape` device, which are the same on every board. docs/devices.md describes them.

; Commands.
TAPE_NAME               equ     1
TAPE_READ               equ     2
TAPE_WRITE              equ     3
TAPE_CLOSE              equ     4
TAPE_CANCEL             equ     5

; The status.
TAPE_READY              equ     0
TAPE_END                equ     1
TAPE_NOT_FOUND          equ     2
TAPE_BAD_NAME           equ     3
TAPE_FAULT              equ     4
TAPE_ABSENT             equ     5       ; from here up it is not the device that answers
