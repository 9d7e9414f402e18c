; The GPIB controller. docs/devices.md describes its registers.

GPIB_LINES              equ     $F00400
GPIB_DATA               equ     $F00402

; What the controller drives.
GPIB_ATN                equ     $01
GPIB_EOI                equ     $02             ; devices drive it too
GPIB_IFC                equ     $04
GPIB_REN                equ     $08
GPIB_STANDBY            equ     $10

; What the devices drive.
GPIB_DAV                equ     $01
GPIB_NRFD               equ     $04
GPIB_NDAC               equ     $08
GPIB_SRQ                equ     $10

; out: D0.B the devices' lines
gpib_lines:
        move.b  GPIB_LINES,d0
        rts

; in:  D0.B the controller's lines
gpib_control:
        move.b  d0,GPIB_LINES
        rts

; Accepts the talker's byte.
; out: D0.B the byte
gpib_read:
        move.b  GPIB_DATA,d0
        rts

; in:  D0.B a byte to send
gpib_write:
        move.b  d0,GPIB_DATA
        rts
