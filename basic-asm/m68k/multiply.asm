; The product of two unsigned longs.
; in:  D0.L, D2.L
; out: D0.L its high half, D4.L its low half. Changes D2, D3 and D5.
multiply_longs:
        move.w  d0,d4
        move.w  d0,d5
        swap    d0
        move.w  d0,d3
        mulu    d2,d4
        mulu    d2,d3
        swap    d2
        mulu    d2,d5
        mulu    d2,d0
        add.l   d3,d5                   ; the two middle products
        move.l  d5,d3
        clr.w   d3
        addx.w  d3,d3
        swap    d3
        swap    d5
        clr.w   d5
        add.l   d5,d4
        addx.l  d3,d0
        rts
