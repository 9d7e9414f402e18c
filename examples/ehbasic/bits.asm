; USR(x) counts the ones in the mantissa of x: for a whole number, the bits that are set in it.

MANTISSA equ    $590
EXPONENT equ    $594
SIGN     equ    $595

        org     $F0000
bits:   move.l  MANTISSA(a3),d1
        moveq   #0,d0
        moveq   #0,d2
.count: add.l   d1,d1
        addx.l  d2,d0
        tst.l   d1
        bne     .count
        tst.l   d0
        beq     .store          ; 0 has an exponent of 0
        move.b  #128+32+1,d2
.shift: move.l  d0,d1           ; the result must have its top bit set
        subq.b  #1,d2
        add.l   d0,d0
        bcc     .shift
.store: move.l  d1,MANTISSA(a3)
        move.b  d2,EXPONENT(a3)
        clr.b   SIGN(a3)
        rts
