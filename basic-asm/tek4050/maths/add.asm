; Addition, subtraction and signs.

float_neg:
        tst.l   d0
        beq.s   .done
        bchg    #FLOAT_SIGN_BIT,d0
.done:  rts

float_abs:
        bclr    #FLOAT_SIGN_BIT,d0
        rts

float_sgn:
        tst.l   d0
        beq.s   .done
        and.l   #1<<FLOAT_SIGN_BIT,d0
        or.l    #FLOAT_ONE,d0
        moveq   #0,d1
.done:  rts

sum_is_y:
        move.l  d2,d0
        move.l  d3,d1
sum_is_x:
        rts

float_sub:
        tst.l   d2
        beq.s   sum_is_x
        bchg    #FLOAT_SIGN_BIT,d2

float_add:
        move.l  d2,d5
        add.l   d5,d5
        beq.s   sum_is_x
        move.l  d0,d4
        add.l   d4,d4
        beq.s   sum_is_y
        cmp.l   d5,d4
        bhi.s   .ordered
        blo.s   .exchange
        cmp.l   d3,d1
        bhs.s   .ordered
.exchange:
        exg     d0,d2
        exg     d1,d3
        exg     d4,d5
.ordered:                               ; x has the larger magnitude
        swap    d4
        lsr.w   #EXPONENT_SHIFT+1,d4
        swap    d5
        lsr.w   #EXPONENT_SHIFT+1,d5
        beq     .tiny
        sub.w   d4,d5
        neg.w   d5                      ; how far y must move to the right
        cmp.w   #MANTISSA_BITS+1,d5
        bhi.s   sum_is_x
        suba.l  a1,a1
        tst.l   d0
        bpl.s   .signed
        movea.w #-SIGN_MASK,a1
.signed:
        movea.w d4,a0
        move.l  d0,d4
        eor.l   d2,d4                   ; bit 31: the signs differ
        bare_mantissa d0
        bare_mantissa d2
        ext.l   d5
        beq.s   .aligned
        move.w  d5,d4
        cmp.w   #32,d4
        bhs     .far
        moveq   #-1,d5
        lsl.l   d4,d5
        not.l   d5                      ; the bits that leave each long
        move.l  d2,-(sp)
        and.l   d5,(sp)
        and.l   d3,d5
        eor.l   d5,d3
        or.l    (sp)+,d3
        lsr.l   d4,d2
        ror.l   d4,d3
        ror.l   d4,d5
.aligned:                               ; y is D2:D3:D5
        move.w  a0,d4
        tst.l   d4
        bmi.s   .subtract
        add.l   d3,d1
        addx.l  d2,d0
        btst    #HIDDEN_BIT+1,d0
        bne.s   .carried
        subq.w  #1,d4
        bra     pack_rounded
.carried:
        halve64 d0,d1
        roxr.l  #1,d5
        bcc     pack_rounded
        or.w    #1,d5
        bra     pack_rounded

.subtract:
        subq.w  #1,d4
        neg.l   d5
        subx.l  d3,d1
        subx.l  d2,d0
        beq     float_zero
        move.l  #1<<HIDDEN_BIT,d2
        cmp.l   d2,d0
        bhs     pack_rounded
        moveq   #1<<(HIDDEN_BIT-16),d3
.by_words:
        cmp.l   d3,d0
        bhs.s   .by_bits
        swap    d0
        swap    d1
        swap    d5
        move.w  d1,d0
        move.w  d5,d1
        clr.w   d5
        sub.w   #16,d4
        bra.s   .by_words
.by_bits:
        subq.w  #1,d4
        add.l   d5,d5
        addx.l  d1,d1
        addx.l  d0,d0
        cmp.l   d2,d0
        blo.s   .by_bits
        bra     pack_rounded

.far:   sub.w   #32,d4
        move.l  d3,d5
        lsr.l   d4,d5
        lsl.l   d4,d5
        cmp.l   d3,d5
        beq.s   .nothing_lost
        bset    d4,d5
.nothing_lost:
        lsr.l   d4,d5
        move.l  d2,d3
        lsr.l   d4,d3
        ror.l   d4,d2
        eor.l   d3,d2
        or.l    d2,d5
        moveq   #0,d2
        bra     .aligned

.tiny:  cmp.w   #TINY_SCALE,d4
        blo     add_tiny
        rts
