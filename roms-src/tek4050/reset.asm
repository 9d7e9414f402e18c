; Reset and the exception vectors.

BUS_ERROR_VECTOR equ    $08
KEYBOARD_VECTOR equ     $68             ; autovector 2
VECTORS_END     equ     $100
RESET_STACK     equ     $3F0

        ram     RESET_STACK
has_host_port:  ds.b    1
        endram

reset:  bsr     host_probe
        bsr.s   set_vectors
        jmp     basic_start

set_vectors:
        move.l  a0,-(sp)
        lea     BUS_ERROR_VECTOR,a0
.fill:  move.l  #basic_crash,(a0)+
        cmpa.w  #VECTORS_END,a0
        bne.s   .fill
        move.l  #basic_key_interrupt,KEYBOARD_VECTOR
        movea.l (sp)+,a0
        rts
