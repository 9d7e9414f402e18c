; USR(text): sends a string backwards, straight to the 6850, and returns it as it was.
; in:  A3 BASIC's variables

        cpu     68000
STATUS  equ     $F00000
DATA    equ     $F00002
READY   equ     1               ; a bit of STATUS
ARGUMENT equ    $590            ; from A3: the address of the string's descriptor

        org     $F0000
mirror: movea.l ARGUMENT(a3),a1
        movea.l (a1)+,a0        ; the text
        moveq   #0,d0
        move.w  (a1),d0         ; its length
        adda.l  d0,a0
        bra     .count
.send:  btst    #READY,STATUS
        beq     .send
        move.b  -(a0),DATA
.count: dbra    d0,.send
        rts
