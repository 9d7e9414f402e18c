; The host port of docs/devices.md, on a 68000 board that may lack it.
; The board defines HOST_PORT, its address, and `has_host_port`, a byte of RAM.

        include "../protocols/host-port.asm"

HOST_MODE       equ     HOST_PORT       ; when read
HOST_REPORT     equ     HOST_PORT       ; when written
HOST_SIGNATURE  equ     HOST_PORT+2
HOST_BREAK      equ     HOST_PORT+4

; Looks for the port. Changes D0 and A0.
host_reset:
        lea     HOST_SIGNATURE,a0
        bsr     probe_byte
        cmpi.w  #HOST_PRESENT,d0
        seq     has_host_port
        rts

; in:  D0.B a report
host_report:
        tst.b   has_host_port
        beq     .done
        move.b  d0,HOST_REPORT
.done:  rts

; out: D0.B the mode of the latest key
host_mode:
        move.b  has_host_port,d0
        beq     .done
        move.b  HOST_MODE,d0
.done:  rts

; out: D0.B and the flags: 1 if the break key was pressed, 0 if not, -1 if there is no port to ask
host_break:
        move.b  has_host_port,d0
        not.b   d0
        bne     .done
        move.b  HOST_BREAK,d0
.done:  rts
