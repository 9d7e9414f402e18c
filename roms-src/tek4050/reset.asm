; Reset and the exception vectors.

KEYBOARD_VECTOR equ     $68             ; autovector 2
RESET_STACK     equ     $3F0

        ram     RESET_STACK
has_host_port:  ds.b    1
        endram

reset:  bsr     set_vectors
        bsr     host_reset
        jmp     basic_start

; Changes D0, A0 and A1.
set_vectors:
        bsr     catch_exceptions
        move.l  #basic_key_interrupt,KEYBOARD_VECTOR
        rts

exception_taken:
        jmp     basic_crash
