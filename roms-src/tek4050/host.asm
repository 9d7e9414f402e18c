; The host port, which a board need not have. docs/devices.md has its protocol.

HOST_PORT               equ     $F00500
HOST_SIGNATURE_PORT     equ     $F00502
HOST_SIGNATURE          equ     $C5

HOST_PROMPT             equ     1
HOST_INPUT              equ     2
HOST_BUSY               equ     3
HOST_RUN                equ     4
HOST_DONE               equ     5
HOST_FAILED             equ     6
HOST_REFUSED            equ     7

HOST_NO_ECHO_BIT        equ     0
HOST_LISTING_BIT        equ     1
HOST_UNATTENDED_BIT     equ     2

; Sets `has_host_port`. Where there is nothing, the read is a bus error.
host_probe:
        movea.l sp,a0
        clr.b   has_host_port
        move.l  #.done,BUS_ERROR_VECTOR
        cmpi.b  #HOST_SIGNATURE,HOST_SIGNATURE_PORT
        bne.s   .done
        st      has_host_port
.done:  movea.l a0,sp
        rts

; in:  D0.B the report
host_report:
        tst.b   has_host_port
        beq.s   .done
        move.b  d0,HOST_PORT
.done:  rts

; out: D0.B the mode
host_get_mode:
        move.b  has_host_port,d0
        beq.s   .done
        move.b  HOST_PORT,d0
.done:  rts
