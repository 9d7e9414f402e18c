; Echoes lines. After each it works for a while, throwing keys away, and then sends a line feed.
; It also reads and writes the second ACIA, which must not reach the console.

STATUS  equ $010040
DATA    equ $010042
SECOND  equ 1
PRINTER equ $010001

        org $8000
        dl $8000, reset

reset:  move.b  d0,PRINTER
.wait:  btst    #0,STATUS+SECOND
        bne.s   .stuck
        btst    #1,STATUS+SECOND
        beq.s   .stuck
        btst    #0,STATUS
        beq.s   .wait
        move.b  DATA+SECOND,d0
        move.b  DATA,d0
        move.b  d0,DATA
        move.b  d0,DATA+SECOND
        cmp.b   #'\r',d0
        bne.s   .wait
        move.w  #500,d1
.work:  moveq   #30,d2
.pause: dbra    d2,.pause
        tst.b   STATUS
        tst.b   DATA
        dbra    d1,.work
        move.b  #'\n',DATA
        bra.s   .wait
.stuck: bra.s   .stuck
