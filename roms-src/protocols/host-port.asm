; The codes of the host port, which are the same on every board. docs/devices.md describes them.

HOST_PRESENT            equ     $C5     ; the signature

REPORT_PROMPT           equ     1
REPORT_INPUT            equ     2
REPORT_BUSY             equ     3
REPORT_RUN              equ     4
REPORT_DONE             equ     5
REPORT_FAILED           equ     6
REPORT_REFUSED          equ     7
REPORT_INPUT_OR_END     equ     8
REPORT_LOWER_CASE       equ     9

; The mode, as bit numbers for the 68000's BTST, and as masks.
MODE_NO_ECHO_BIT        equ     0
MODE_LISTING_BIT        equ     1
MODE_UNATTENDED_BIT     equ     2

MODE_NO_ECHO            equ     1<<MODE_NO_ECHO_BIT
MODE_LISTING            equ     1<<MODE_LISTING_BIT
