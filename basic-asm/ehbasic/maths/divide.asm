; Division and square roots.

; Accumulator = accumulator / operand.
number_divide:
        tst.b   d3
        bne     .by_float
        tst.l   d2
        beq     error_divide_by_zero
        tst.b   d1
        bne     .promote
        cmpi.l  #$FFFF,d2
        bhi     .promote
        move.l  d0,d4
        bmi     .promote
        divu    d2,d4
        bvs     .promote
        cmpi.l  #$FFFF,d4
        bhi     .promote
        move.l  d4,d0                   ; nothing remains
        rts
.promote:
        bsr     operand_to_float
.by_float:
        tst.b   d1
        bne     float_divide
        bsr     promote
        bne     float_divide
        rts

; One step of long division, in base 65536.
; in:  D0.L the remainder, D5.W the digit to bring down, D2.L the divisor, D3.W its high half
; out: D0.L the new remainder, D5.W the digit of the quotient
divide_step macro
        divu    d3,d0
        bvc     .estimated\@
        sub.w   d2,d0                   ; the estimate is 65536
        swap    d0
        move.w  d5,d0
        clr.w   d5
        bra     .too_large\@
.estimated\@:
        move.w  d0,d4
        move.w  d5,d0
        move.w  d4,d5
        mulu    d2,d4
        sub.l   d4,d0
        bcc     .done\@
.too_large\@:
        subq.w  #1,d5
        add.l   d2,d0
        bcc     .too_large\@
.done\@:
        endm

float_divide:
        andi.w  #$FF,d1
        andi.w  #$FF,d3
        sub.w   d3,d1
        clr.w   d3
        eor.l   d3,d1
        addi.w  #BIAS,d1
        move.l  d2,d3
        swap    d3
        moveq   #0,d5
        cmp.l   d2,d0
        bcs     .divide
        addq.w  #1,d1
        lsr.l   #1,d0
        roxr.w  #1,d5
.divide:
        divide_step
        swap    d5
        divide_step
        sub.l   d0,d2
        cmp.l   d2,d0
        scc     d4                      ; at least half of the divisor remains
        ext.w   d4
        move.l  d5,d0
        bra     round_float

; Finds the root's top 16 bits by Newton's method, and the rest from what remains.
number_sqr:
        bsr     promote
        beq     .done
        tst.l   d1
        bmi     error_function_call
        moveq   #0,d5                   ; the bit that is shifted out
        move.l  d0,d2
        swap    d2
        lsr.w   #1,d2
        lsr.b   #1,d1
        bcs     .odd
        addi.w  #$8000,d2               ; the tangent at 1
        bra     .guessed
.odd:   addq.b  #1,d1
        addi.w  #$4000,d2               ; the tangent at 1/4
        lsr.l   #1,d0
        roxr.w  #1,d5
.guessed:
        addi.b  #BIAS/2,d1
        rept    2
        move.l  d0,d4
        divu    d2,d4
        bvs     .close
        add.w   d4,d2
        roxr.w  #1,d2
        endr
.close: move.w  d2,d4
        mulu    d2,d4
        sub.l   d4,d0
        bcc     .rest
        add.l   d4,d0
        subq.w  #1,d2
        bra     .close
.rest:  swap    d0                      ; its 17 bits and D5's one, halved, fill a long
        lsr.w   #1,d0
        move.w  d5,d0
        roxr.l  #1,d0
        divu    d2,d0
        bvc     .join
        moveq   #-1,d0
.join:  swap    d0
        move.w  d2,d0
        swap    d0
.done:  rts
