; Catches the 68000's exceptions, on a board whose vectors from 2 up are in RAM.
; The board defines `exception_taken`, which does not return. It is entered with:
;   D0.W the vector's number   D1.L the PC   D3.W the SR at the time
;   D2.L the address of the access, after a bus or address error

VECTOR_BUS_ERROR        equ     2
VECTOR_ADDRESS_ERROR    equ     3
VECTOR_ILLEGAL          equ     4
VECTOR_ZERO_DIVIDE      equ     5
VECTOR_LINE_A           equ     10
VECTOR_LINE_F           equ     11
VECTOR_TRAP_0           equ     32
VECTORS_CAUGHT          equ     48

; Points every vector at the catcher. Changes D0, A0 and A1.
catch_exceptions:
        lea     VECTOR_BUS_ERROR*4,a0
        lea     exception_entries,a1
        moveq   #VECTORS_CAUGHT-VECTOR_BUS_ERROR-1,d0
.next:  move.l  a1,(a0)+
        addq.l  #4,a1
        dbra    d0,.next
        rts

; The return address that each entry leaves tells which vector was taken.
exception_entries:
        rept    VECTORS_CAUGHT-VECTOR_BUS_ERROR
        bsr.w   .caught
        endr
.caught:
        move.l  (sp)+,d0
        subi.l  #exception_entries+4-VECTOR_BUS_ERROR*4,d0
        lsr.w   #2,d0
        cmpi.w  #VECTOR_ADDRESS_ERROR,d0
        bhi     .short_frame
        move.l  2(sp),d2
        addq.l  #8,sp
.short_frame:
        move.w  (sp)+,d3
        move.l  (sp)+,d1
        bra     exception_taken

; Reads an address at which nothing may answer.
; in:  A0 the address
; out: D0.L the byte, or -1 and N set after a bus error
probe_byte:
        movem.l a1-a2,-(sp)
        movea.l VECTOR_BUS_ERROR*4,a1
        movea.l sp,a2
        move.l  #.absent,VECTOR_BUS_ERROR*4
        moveq   #0,d0
        move.b  (a0),d0
        bra     .done
.absent:
        moveq   #-1,d0
.done:  movea.l a2,sp
        move.l  a1,VECTOR_BUS_ERROR*4
        movem.l (sp)+,a1-a2
        tst.l   d0
        rts
